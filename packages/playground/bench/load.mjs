// From a cold load to a verified HelloWorld: a new browser context each time, over loopback, from the
// built `jvx playground`, which compresses nothing. Usage: node bench/load.mjs [--json] [--runs N]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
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

/** Of all the browser's processes and threads, by process. It is steadier on a busy machine. */
async function processorSeconds(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}

/** A new window loads pages of the browser's own, which are no part of ours. */
async function whenIdle(session) {
  const total = (seconds) => [...seconds.values()].reduce((sum, it) => sum + it);
  let now = await processorSeconds(session);
  for (let wait = 0, earlier = 0; wait < 20 && total(now) - earlier > 0.02; wait++) {
    earlier = total(now);
    await sleep(500);
    now = await processorSeconds(session);
  }
  return now;
}

async function load(browser, url) {
  const page = await browser.newPage();
  const responses = [];
  page.on("response", (response) => response.url().startsWith(url) && responses.push(response));
  await page.addInitScript(watchForVerdict);
  const session = await browser.newBrowserCDPSession();
  const before = await whenIdle(session);
  await page.goto(url);
  const { verdict, milliseconds } = await page.evaluate("verified");
  const after = [...(await processorSeconds(session))];
  const spent = after.reduce((sum, [id, seconds]) => sum + seconds - (before.get(id) ?? 0), 0);
  if (!verdict.startsWith("Valid transaction")) throw new Error(`HelloWorld gave: ${verdict}`);
  const bodies = await Promise.all(responses.map((response) => response.body()));
  await page.close();
  return {
    milliseconds,
    processorMilliseconds: 1000 * spent,
    gzippedBytes: bodies.reduce((sum, it) => sum + gzipSync(it).length, 0),
  };
}

const browser = await launchChromium();
const server = spawn(process.execPath, [jvx, "playground", "--no-project", "--port", "0"]);
try {
  const url = String((await once(server.stdout, "data"))[0]).trim();
  const loads = [];
  for (let run = 0; run < Number(flags.runs); run++) loads.push(await load(browser, url));
  const least = (what) => Math.round(Math.min(...loads.map((it) => it[what])));
  const result = Object.fromEntries(Object.keys(loads[0]).map((what) => [what, least(what)]));
  console.log(flags.json ? JSON.stringify(result) : result);
} finally {
  server.kill();
  await browser.close();
}
