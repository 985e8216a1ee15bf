// The web template as its user meets it: `jvx` on the PATH, and then npm.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { NodeClient } from "@jvx/devnet/client";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { environment, run } from "../../scripts/workspace.mjs";
import { lacksChromium, launchChromium } from "../support/chromium.ts";
import { EXECUTABLE, folder } from "../support/cli.ts";

describe.skipIf(lacksChromium("the web template"))("the web template", () => {
  const app = folder();
  const bin = folder();
  const env = {
    ...environment,
    NO_COLOR: "1",
    PATH: `${bin.root}${path.delimiter}${process.env.PATH}`,
  };
  const npm = (...args) => run("npm", args, { cwd: app.root, env });
  let server, exited, browser, pageUrl, nodeUrl;

  beforeAll(async () => {
    fs.symlinkSync(EXECUTABLE, bin.at("jvx"));
    expect(app.jvx("new", ".", "--template", "web").status).toBe(0);
    npm("install", "--prefer-offline", "--no-audit");
    const args = [app.at("node_modules/.bin/vite"), "--host", "127.0.0.1", "--port", "0"];
    server = spawn(process.execPath, args, { cwd: app.root, env });
    exited = once(server, "close");
    let output = "";
    for (const stream of [server.stdout, server.stderr])
      stream.on("data", (text) => (output += text));
    await vi.waitFor(() => expect(output).toMatch(/Local:.*http\S+\n/), 90_000);
    [nodeUrl, pageUrl] = output.match(/http\S+/g);
    browser = await launchChromium();
  }, 300_000);

  afterAll(async () => {
    await browser?.close();
    server?.kill();
    await exited;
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

  test("a mistake in the Juvix is shown on the page, until it is mended", async () => {
    const { page, shown } = await open();
    const [count] = await shown();
    const source = app.read("Count.juvix");
    app.write("Count.juvix", source.replace(":= Counter.count", ":= Counter.cuont"));
    await page.getByText("scope/unknown-name").waitFor();
    app.write("Count.juvix", source.replace(":= Counter.count", ":= 100 + Counter.count"));
    await page.getByText(String(100 + Number(count)), { exact: true }).waitFor();
  });

  test("the page builds and typechecks", () => {
    npm("run", "build");
    expect(app.read("dist/index.html")).toContain("/assets/index-");
  });
});
