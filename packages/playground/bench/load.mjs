// From a cold load to a verified HelloWorld: a new browser context each time, over loopback, from the
// built `jvx playground`, which compresses nothing. Usage: node bench/load.mjs [--json] [--runs N]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../../../scripts/chromium.mjs";

const { values: flags } = parseArgs({
  options: { json: { type: "boolean" }, runs: { type: "string", default: "5" } },
});
const jvx = fileURLToPath(new URL("../../cli/bin/jvx.cjs", import.meta.url));

/** Runs in the page, whose clock starts with the navigation. */
function watchForVerdict() {
  globalThis.verified = new Promise((resolve) => {
    new MutationObserver(() => {
      const verdict = document.querySelector(".verdict")?.textContent;
      if (verdict) resolve({ verdict, milliseconds: performance.now() });
    }).observe(document, { childList: true, subtree: true });
  });
}

async function load(browser, url) {
  const page = await browser.newPage();
  const responses = [];
  page.on("response", (response) => response.url().startsWith(url) && responses.push(response));
  await page.addInitScript(watchForVerdict);
  await page.goto(url);
  const { verdict, milliseconds } = await page.evaluate("verified");
  if (!verdict.startsWith("Valid transaction")) throw new Error(`HelloWorld gave: ${verdict}`);
  const bodies = await Promise.all(responses.map((response) => response.body()));
  await page.close();
  return { milliseconds, gzippedBytes: bodies.reduce((sum, it) => sum + gzipSync(it).length, 0) };
}

const browser = await launchChromium();
const server = spawn(process.execPath, [jvx, "playground", "--no-project", "--port", "0"]);
try {
  const url = String((await once(server.stdout, "data"))[0]).trim();
  const loads = [];
  for (let run = 0; run < Number(flags.runs); run++) loads.push(await load(browser, url));
  const times = loads.map(({ milliseconds }) => Math.round(milliseconds));
  const result = { milliseconds: Math.min(...times), times, gzippedBytes: loads[0].gzippedBytes };
  console.log(flags.json ? JSON.stringify(result) : result);
} finally {
  server.kill();
  await browser.close();
}
