// What prose can hold beyond Markdown: diagrams, mathematics and citations.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { readLibrary } from "../src/disk.ts";
import { document } from "./support.ts";

const siteOf = (markdown, options = {}) =>
  document({
    "Guide.juvix.md": `\`\`\`juvix\nmodule Guide;\n\`\`\`\n\n${markdown}\n`,
    "Plain.juvix": "module Plain;",
  }).site(options);

test.each([
  ["Take $a_1 * b_2 * c$.", ["a_1 * b_2 * c"]],
  ["Take \\(x < y\\) and $$z$$.", ["x &lt; y", "z"]],
  ["$$\na\n- b\n$$", ["a\n- b"]],
  ["```math\nx\n```", ["x"]],
  ["\\begin{align}a \\\\ b\\end{align}", ["\\begin{align}a \\\\ b\\end{align}"]],
  ["From $5 to $10, f $ g $ x, f <$> g <$> x, `$a$`, \\$b\\$ and \\[c\\].", []],
])("the mathematics of %j", (markdown, expected) => {
  const found = siteOf(markdown)
    .get("Guide.html")
    .matchAll(/<code class="math[^>]*>(.*?)<\/code>/gs);
  expect([...found].map(([, source]) => source)).toEqual(expected);
});

test("a citation names its authors, and its work is listed once", () => {
  const bibliography = String.raw`@article{kg, author = {G{\"o}del, Kurt}, year = 1931,
    title = {{On} <b>proofs}, journal = {Monatshefte}, url = {javascript:alert(1)}}`;
  const readBibliography = () => [bibliography];
  const page = siteOf("See [@kg, p. 4; @lost] and [@kg].", { readBibliography }).get("Guide.html");
  expect(page.replace(/<[^>]*>/g, "")).toContain("See [Gödel 1931, p. 4; lost] and [Gödel 1931].");
  expect(page.match(/<li id="@cite.*?<\/li>/g)).toEqual([
    '<li id="@cite-kg">Kurt Gödel. <i>On &lt;b&gt;proofs</i>. Monatshefte, 1931.</li>',
  ]);
});

test("a re-exported name comes with its signature and summary", () => {
  const page = document({
    "Inner.juvix": "module Inner;\n--- Gives it back. At once.\nsame {A} (x : A) : A := x;",
    "Outer.juvix": "module Outer; import Inner open using {same as keep} public;",
  })
    .site()
    .get("Outer.html");
  expect(page.replace(/<[^>]*>/g, "")).toContain("keep {A} (x : A) : AGives it back.\n");
});

test("a library is in the site, and on a page, only where it is needed", () => {
  const site = siteOf("$x$", { readLibrary });
  expect([site.has("assets/katex/katex.js"), site.has("assets/mermaid/mermaid.js")]).toEqual([
    true,
    false,
  ]);
  expect(site.get("Guide.html")).toContain("katex.js");
  expect(site.get("Plain.html")).not.toContain("katex");
});

test.skipIf(lacksChromium("diagrams and mathematics"))(
  "a browser draws both, and text stays text",
  async () => {
    const attack = "<img src='http://127.0.0.1:9/x' onerror='document.title=1'>";
    const markdown = [
      `\`\`\`mermaid\n%%{init: {"securityLevel": "loose", "htmlLabels": true}}%%\nflowchart LR\n  A["Mint ${attack}"] --> B[Spend]\n\`\`\``,
      "```mermaid\nno such diagram\n```",
      "$\\newcommand{\\half}{\\frac12}$ $\\half$ $\\href{javascript:1}{x}$ $\\frac{$",
    ];
    const root = freshFolder();
    for (const [name, content] of siteOf(markdown.join("\n\n"), { readLibrary })) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), content);
    }
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const fetched = [];
    await page.route(/^https?:/, (route) => (fetched.push(route.request().url()), route.abort()));
    await page.goto(pathToFileURL(path.join(root, "Guide.html")).href);
    await page.locator(".diagram[title]").waitFor();

    expect(await page.locator(".drawn svg").textContent()).toContain("Spend");
    expect(await page.locator(".diagram:visible").allTextContents()).toEqual(["no such diagram"]);
    expect(await page.locator(".katex mfrac").count()).toBe(1);
    expect(await page.locator(".math").allTextContents()).toEqual(["\\frac{"]);
    expect(await page.locator("main img, .katex a").count()).toBe(0);
    expect([fetched, await page.title()]).toEqual([[], expect.stringContaining("Guide")]);
  },
);
