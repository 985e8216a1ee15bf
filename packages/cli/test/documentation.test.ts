import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import { findFaults } from "../../../test/support/links.ts";
import {
  ENVIRONMENT,
  EXECUTABLE,
  folder,
  mainText,
  packageText,
} from "../../../test/support/cli.ts";

const DOUBLE = "--- Twice ;n;.\ndouble (n : Nat) : Nat := n + n;";
const project = (body = DOUBLE, others = {}) =>
  folder({ "Package.juvix": packageText(), "Main.juvix": mainText(body), ...others });

const RECORD = ".jvx-written.json";

function siteIn(app, name) {
  const files = fs.readdirSync(app.at(name), { recursive: true });
  const isFile = (file) => file !== RECORD && fs.statSync(app.at(`${name}/${file}`)).isFile();
  return new Map(files.filter(isFile).map((file) => [file, app.read(`${name}/${file}`)]));
}

describe("html", () => {
  test("a new project's site reaches into the libraries, with no dead link", () => {
    const app = folder();
    app.jvx("new", "app");
    expect(app.run(["docs"], { cwd: "app" })).toMatchObject({ status: 0, stdout: "" });
    const site = siteIn(app, "app/html");
    expect(site.get("HelloWorld.html")).toMatch(/href="BaseLayer[\w.]+html#Resource"/);
    expect(findFaults(site)).toEqual([]);
  });

  test("takes Juvix's flags", () => {
    const app = project();
    const flags =
      "--only-source --only-code --non-recursive --ext .judoc --prefix-url /x/ --prefix-id y --theme mocha --no-footer --folder-structure";
    expect(app.jvx("html", "Main.juvix", "--output-dir", "out", ...flags.split(" ")).status).toBe(
      0,
    );
    expect(fs.readdirSync(app.at("out")).sort()).toEqual([RECORD, "Main.judoc", "assets"]);
    expect(app.read("out/Main.judoc")).toContain('href="/x/Juvix/Builtin/V1/Nat/Base.judoc#yNat"');
  });

  test("deletes the pages that it no longer makes, and nothing of anyone else's", () => {
    const names = ["Old/Gone", "Edited", "Apart"];
    const modules = names.map((name) => [`${name}.juvix`, `module ${name.replace("/", ".")};`]);
    const app = project(DOUBLE, { ...Object.fromEntries(modules), "html/CNAME": "mine" });
    const html = (...args) => app.jvx("html", "--non-recursive", "--folder-structure", ...args);
    html("Apart.juvix");
    html();
    app.write("html/Edited.html", "mine now");
    for (const [file] of modules) fs.rmSync(app.at(file));
    expect(html().status).toBe(0);
    expect(fs.readdirSync(app.at("html")).sort().join(" ")).toBe(
      `${RECORD} Apart-src.html Apart.html CNAME Edited.html Main-src.html Main.html assets index.html`,
    );
  });

  test("deletes nothing outside its folder, whatever the record there says", () => {
    const app = project();
    app.jvx("html", "--non-recursive");
    fs.copyFileSync(app.at("html/Main.html"), app.at("copy.html"));
    fs.symlinkSync(app.root, app.at("html/up"));
    const record = app.read(`html/${RECORD}`);
    app.write(
      `html/${RECORD}`,
      record.replace(/"Main.html"(:".*?")/, '"../copy.html"$1,"up/copy.html"$1'),
    );
    expect([app.jvx("html", "--non-recursive").status, app.has("copy.html")]).toEqual([0, true]);
  });

  test("copies a picture, unless it is a link out of the package", () => {
    const app = project(DOUBLE, { "README.md": "![a](a.png) ![b](b.png)", "a.png": "picture" });
    fs.symlinkSync(folder({ other: "private" }).at("other"), app.at("b.png"));
    app.jvx("html", "--non-recursive");
    expect(fs.readdirSync(app.at("html/assets/images/0"))).toEqual(["a.png"]);
  });

  test("--check counts, and fails on a broken comment that otherwise only warns", () => {
    expect(project().jvx("html", "--check")).toMatchObject({
      status: 0,
      stdout: "Documented: 1 of 2 public items (50%).\n",
    });
    const app = project(`--- @param m A typo.\n${DOUBLE}`);
    const { status, stdout } = app.jvx("html", "--check", "--json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([
      { code: "doc/unknown-parameter", line: 3, column: 12 },
    ]);
    expect(app.has("html")).toBe(false);
    expect(app.jvx("html", "--non-recursive")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Main.juvix:3:12"),
    });
  });

  test("--open starts the browser at the front page", async () => {
    const app = project(DOUBLE, { browser: '#!/bin/sh\necho "$1" > opened\n' });
    fs.chmodSync(app.at("browser"), 0o755);
    app.run(["html", "--non-recursive", "--open"], { env: { BROWSER: app.at("browser") } });
    await expect
      .poll(() => app.read("opened"), { timeout: 60_000 })
      .toMatch(/^file:.*\/html\/index\.html\n$/);
  });

  test("--json prints the model", () => {
    const docs = JSON.parse(project().jvx("html", "--json", "--non-recursive").stdout);
    expect(docs).toMatchObject({
      format: 1,
      packages: [{ name: "app", modules: [{ definitions: [{ name: "double" }] }] }],
    });
  });

  test("says what stands in its way", () => {
    const app = project(DOUBLE, { taken: "", "empty/notes.txt": "" });
    for (const [args, status, message] of [
      [["--theme", "pink"], 2, "latte"],
      [["--ext", "/../x"], 2, "such as `.html`"],
      [["--port", "70000"], 2, "at most 65535"],
      [["empty"], 2, "no module to document"],
      [["--non-recursive", "-o", "taken"], 1, "cannot write `taken/"],
    ]) {
      expect(app.jvx("html", ...args)).toMatchObject({
        status,
        stderr: expect.stringContaining(message),
      });
    }
    const broken = project("x : Nat := nope;");
    expect(broken.jvx("html").status).toBe(1);
    expect(broken.has("html")).toBe(false);
  });
});

test("html writes the modules that it can, and keeps the last page of one that is broken", () => {
  const app = project(DOUBLE, {
    "Old.juvix": "module Old;",
    "works.bib": "@book{a, author={A. Turing}, year=1936}",
  });
  app.jvx("html", "--non-recursive");
  app.write("Old.juvix", "module Misnamed;");
  app.write("New.juvix", "--- See [@a].\nmodule New;");
  const { status, stderr } = app.jvx("html", "--non-recursive");
  expect([status, app.has("html/Old.html")]).toEqual([1, true]);
  expect(stderr).toContain("scope/module-name");
  expect(app.read("html/New.html")).toContain("Turing 1936");
});

describe("html --serve", () => {
  async function serve(app) {
    const args = [EXECUTABLE, "html", "--serve", "--non-recursive", "--port", "0"];
    const server = spawn(process.execPath, args, { cwd: app.root, env: ENVIRONMENT });
    onTestFinished(() => void server.kill());
    let log = "";
    server.stderr.on("data", (data) => (log += data));
    return { url: String((await once(server.stdout, "data"))[0]).trim(), log: () => log };
  }
  const patient = { timeout: 60_000 };

  test("keeps the last good site through an error, and answers only to localhost", async () => {
    const app = project();
    const { url, log } = await serve(app);
    const page = async (name) => (await fetch(url + name)).text();
    app.write("Main.juvix", mainText("x : Nat := nope;"));
    await expect.poll(log, patient).toContain("nope");
    expect(await page("Main.html")).toContain("Twice");
    app.write("Main.juvix", mainText(DOUBLE));
    app.write("README.md", "Welcome.");
    await expect.poll(() => page(""), patient).toContain("Welcome.");
    expect((await fetch(`${url}Package.juvix`)).status).toBe(404);
    const [refusal] = await once(
      http.get(url, { headers: { host: "elsewhere.test" } }),
      "response",
    );
    expect(refusal.resume().statusCode).toBe(403);
    expect(app.jvx("html", "--port", new URL(url).port).stderr).toContain("it is in use");
    expect(app.has("html")).toBe(false);
  });

  test.skipIf(lacksChromium("the test of reloading"))("an open page reloads on save", async () => {
    const app = project();
    const [{ url }, browser] = await Promise.all([serve(app), launchChromium()]);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${url}Main.html`);
    app.write("Main.juvix", mainText(DOUBLE.replace("Twice", "Two times")));
    await expect.poll(() => page.getByText("Two times").count(), patient).toBe(1);
  });
});

test("markdown writes literate modules, and refuses a block that it cannot read", () => {
  const text = "# Notes\n\n```juvix\nmodule A.Notes;\naxiom X : Type;\n```\n";
  const app = project(DOUBLE, { "A/Notes.juvix.md": text });
  expect(app.jvx("markdown", "--folder-structure", "--write-assets").status).toBe(0);
  expect([...siteIn(app, "markdown").keys()].sort()).toEqual([
    "A/Notes.md",
    "assets/code.css",
    "assets/theme.css",
  ]);
  expect(app.jvx("markdown", "--stdout", "--no-path", "A/Notes.juvix.md").stdout).toMatch(
    /^# Notes\n\n<pre.* id="X" href="#X"/,
  );
  app.write("A/Notes.juvix.md", text.replace("```juvix", "```juvix hidden"));
  expect(app.jvx("markdown")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("error[doc/block-attribute]"),
  });
});

test("dev latex prints code and its package", () => {
  const app = project();
  const latex = (...args) => app.jvx("dev", "latex", ...args);
  expect(latex("export", "Main.juvix", "--mode", "raw", "--statements", "double").stdout).toMatch(
    /^\\textcolor\{ju-function\}\{double\}.*\n$/,
  );
  expect(latex("export", "Main.juvix", "--statements", "doubel")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean `double`?"),
  });
  expect(latex("getJuvixSty").stdout).toContain("\\ProvidesPackage{juvix}");
});
