// The built packages, bundled for a browser with no polyfill and no special setting.
import { format } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksChromium, launchChromium } from "../support/chromium.ts";
import { expectPrinted, packages, readmeExamples } from "../support/packages.ts";

const FOR_BROWSERS = ["nock", "anoma-encode", "runtime", "applib", "syntax", "compiler", "docs"];

// Each package is found among the dependencies of some other.
const nodePaths = packages.map(({ folder }) => `${folder}/node_modules`);

/** An import from `node:` fails the build. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname, loader: "ts" };
  const options = { bundle: true, platform: "browser", format: "esm", minify: true, write: false };
  return (await build({ stdin, nodePaths, ...options })).outputFiles[0].text;
}

test("all of @jvx/nock is under 30 kB gzipped", async () => {
  expect(gzipSync(await bundle('export * from "@jvx/nock";')).length).toBeLessThan(30_000);
});

describe.skipIf(lacksChromium("the packages in a browser"))("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  const examples = packages
    .filter(({ name }) => FOR_BROWSERS.includes(name))
    .flatMap(readmeExamples);

  test.each(examples)("the example $name prints what it does in Node", async (example) => {
    const page = await browser.newPage();
    // As text, so that the test runner does not rewrite the import.
    const printed = await page.evaluate(`(async () => {
      const calls = [];
      console.log = (...values) => calls.push(values);
      const code = ${JSON.stringify(await bundle(example.code))};
      await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
      return calls;
    })()`);
    await page.close();
    expect(printed.length).toBeGreaterThan(0);
    expectPrinted(printed.map((values) => format(...values)).join("\n"), example.promised);
  });
});
