import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { NodeClient } from "../../packages/devnet/src/client.ts";
import { root, run } from "../../scripts/workspace.mjs";
import { lacksChromium, launchChromium } from "../support/chromium.ts";

describe.skipIf(lacksChromium("the web example"))("examples/web", () => {
  const example = path.join(root, "examples/web");
  let ledger, server, exited, browser, pageUrl, nodeUrl;

  beforeAll(async () => {
    ledger = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-web-"));
    const args = [path.join(example, "start.mjs"), "--port", "0", "--data-dir", ledger];
    server = spawn(process.execPath, args);
    exited = once(server, "exit");
    let errors = "";
    server.stderr.on("data", (text) => (errors += text));
    const failed = exited.then(() => Promise.reject(new Error(errors)));
    const [line] = await Promise.race([once(server.stdout, "data"), failed]);
    [pageUrl, nodeUrl] = String(line).match(/http\S+/g);
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server.kill();
    await exited;
    fs.rmSync(ledger, { recursive: true });
  });

  async function open() {
    const page = await browser.newPage();
    const shown = async () => {
      await page.locator("button:enabled").waitFor();
      return Promise.all([page.textContent("output"), page.textContent("[role=alert]")]);
    };
    await page.goto(pageUrl);
    return { page, shown, increment: () => page.click("button").then(shown) };
  }

  test("the page and its generated modules typecheck", () => {
    expect(run(path.join(root, "node_modules/.bin/tsc"), ["-p", example])).toBe("");
  });

  test("each click is a transaction on the node, which every visitor sees", async () => {
    const first = await open();
    expect(await first.shown()).toEqual(["0", ""]);
    expect(await first.increment()).toEqual(["1", ""]);
    const second = await open();
    expect(await second.shown()).toEqual(["1", ""]);
    expect(await second.increment()).toEqual(["2", ""]);
    expect(await first.increment()).toEqual(["3", ""]);

    const node = new NodeClient(nodeUrl);
    expect((await node.unspent()).map(({ resource }) => resource.value)).toEqual([3]);
    expect((await node.status()).transactions).toBe(4);
  });

  test("the page says so when the node does not answer", async () => {
    const { page, shown, increment } = await open();
    const [count] = await shown();
    await page.route(`${nodeUrl}**`, (request) => request.abort());
    expect(await increment()).toEqual([count, expect.stringContaining("no answer from")]);
  });
});
