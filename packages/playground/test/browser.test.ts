// The page as the built executable writes and serves it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import {
  ENVIRONMENT,
  EXECUTABLE,
  folder,
  mainText,
  packageText,
} from "../../../test/support/cli.ts";
import { writeLink } from "../src/common/link.ts";
import { main, template } from "./support.ts";

const patient = { timeout: 60_000 };
const MARKUP = "<img src=x onerror=alert(1)>";

const empty = folder();
beforeAll(() => expect(empty.jvx("playground", "-o", "site").status).toBe(0));

test("the page is under 1.5 MB compressed", () => {
  const names = [
    "index.html",
    ...fs.readdirSync(empty.at("site/assets")).map((it) => `assets/${it}`),
  ];
  const sizes = names.map((name) => gzipSync(empty.read(`site/${name}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_500_000);
});

test("a project whose description is broken is reported, or can be left out", () => {
  const app = folder({ "Package.juvix": packageText("name := 5"), "Main.juvix": mainText("") });
  expect(app.jvx("playground", "-o", "site")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Package.juvix"),
  });
  expect(app.jvx("playground", "-o", "site", "--no-project").status).toBe(0);
});

describe.skipIf(lacksChromium("the browser tests of the playground"))("in a browser", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** Any error of a script, any alert, and any request to another place fails the test. */
  async function open(
    hash = "",
    options = {},
    address = pathToFileURL(empty.at("site/index.html")).href,
  ) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(patient.timeout);
    const complaints = [];
    const home = new URL(".", address).href;
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("dialog", (dialog) => dialog.type() === "alert" && complaints.push(dialog.message()));
    page.on(
      "request",
      (it) =>
        it.url().startsWith(home) || /^(?:blob|data):/.test(it.url()) || complaints.push(it.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(address + hash);
    return page;
  }

  const shows = (page, selector, text) =>
    page.locator(selector, { hasText: text }).first().waitFor();
  const ends = (page, text) => shows(page, "#result[aria-busy=false] .verdict", text);
  const linkTo = (files, name = "shared") =>
    writeLink({ name, files, open: "" }, Object.keys(files)[0]);

  async function append(page, text) {
    await page.click(".cm-content");
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.insertText(text);
  }

  test("verifies HelloWorld, submits it, explores the ledger and runs the tests", async () => {
    const page = await open();
    await ends(page, "Valid transaction");
    const names = await page.locator("#examples option").allTextContents();
    expect(names).toEqual(expect.arrayContaining(["counter", "token", "market", "escrow"]));
    expect(names).not.toContain("web");
    await page.click("#submit");
    await page.click("#result >> text=transaction 1");
    await shows(page, "#explorer h1", "Transaction 1");
    await page.click("#parts >> text=Resources");
    await shows(page, "#explorer tbody", "Hello World!");
    await page.click("#clear");
    await shows(page, "#explorer", "The ledger is empty");
    await page.click("#test");
    await ends(page, "4 tests passed");
  });

  test("the editor hovers, completes, fixes, formats and goes to definitions", async () => {
    const page = await open(await linkTo(main("main : Nat := lenght [1;2];")));
    await page.hover(".cm-lintRange-error");
    await page.click(".cm-diagnosticAction");
    await page.click("#format");
    await shows(page, ".cm-line", "main : Nat := length [1; 2];");
    const name = page.locator(".cm-line .ju-function", { hasText: "length" });
    await name.hover();
    await shows(page, ".description", "From Stdlib.");
    await append(page, "flipped : List Nat := ");
    await page.keyboard.type("rever");
    await shows(page, ".cm-completionInfo", "reverse");
    await name.click({ modifiers: ["ControlOrMeta"] });
    await shows(page, "#files [aria-current]", "read-only");
  });

  test("explains a rejection, and leads to its place", async () => {
    const files = template("counter");
    const page = await open(await linkTo({ "Create.juvix": "", ...files }));
    await ends(page, "Valid transaction");
    await page.keyboard.press("ControlOrMeta+Shift+Enter");
    await ends(page, "Committed");
    await page.click('#files [title="Counter.juvix"]');
    await page.click(".cm-content");
    await page.keyboard.press("ControlOrMeta+A");
    const greedy = files["Counter.juvix"].replace(/^(increment[^]*?) \+ 1/m, "$1 + 2");
    await page.keyboard.insertText(greedy);
    await page.selectOption("#program", "Increment.juvix");
    await page.click("#submit");
    await ends(page, "Rejected");
    await page.click(".finding header .place");
    await shows(page, "#files [aria-current]", "Counter");
    await page.locator(".cm-lintRange-error").first().waitFor();
  });

  test("stops a program that never ends, while the editor answers, and keeps the ledger", async () => {
    const spin = main("terminating\nspin (n : Nat) : Nat := spin (n + 1);\nmain : Nat := spin 0;");
    const { "HelloWorld.juvix": hello, "Package.juvix": description } = template("hello-world");
    const page = await open(
      await linkTo({ "HelloWorld.juvix": hello, "Package.juvix": description, ...spin }),
    );
    await ends(page, "Valid transaction");
    await page.click("#submit");
    await ends(page, "Committed");
    await page.selectOption("#program", "Main.juvix");
    await page.click("#run");
    await page.locator("#stop").waitFor();
    await append(page, "wrong : Nat := true;");
    await shows(page, "#to-problems small", "1");
    await page.click("#stop");
    await ends(page, "Stopped");
    await page.selectOption("#program", "HelloWorld.juvix");
    await page.click("#submit");
    await shows(page, ".finding", "already-created");
  });

  test("edits outlast a reload and a change of example, and a shared link has them", async () => {
    const page = await open("", { viewport: { width: 1200, height: 400 } });
    await ends(page, "Valid transaction");
    await append(page, "answer : Nat :=\n  42;");
    await page.selectOption("#examples", { label: "counter" });
    await shows(page, "#files", "Increment");
    await page.goBack();
    await page.click("#share");
    await shows(page, "#notice", "carries the code");
    await page.reload();
    await ends(page, "Valid transaction");
    await page.fill("#expression", "answer + 1");
    await page.press("#expression", "Enter");
    await shows(page, ".value", "43");
  });

  test("adds and deletes a module", async () => {
    const page = await open(
      await linkTo({ ...main("import Shop.Prices;"), "Package.juvix": packageText() }),
    );
    await shows(page, "#to-problems small", "1");
    page.on("dialog", (dialog) => dialog.accept("Shop.Prices"));
    await page.click("text=New module");
    await page.locator("#to-problems small:empty").waitFor({ state: "attached" });
    await page.click("[data-action=remove]");
    await shows(page, "#to-problems small", "1");
  });

  test("a damaged link says so, and the first example opens", async () => {
    const page = await open((await linkTo(main(""))).slice(0, -10));
    await shows(page, "#notice", "damaged");
    await ends(page, "Valid transaction");
  });

  test("what a link's author wrote stays text, and its workers can reach nothing", async () => {
    const hello = template("hello-world");
    const text = hello["HelloWorld.juvix"]
      .replace("Hello World!", MARKUP)
      .replace("The transaction that says hello.", MARKUP);
    const files = {
      "HelloWorld.juvix": text,
      "Package.juvix": hello["Package.juvix"],
      [`${MARKUP}.juvix`]: `"${MARKUP}"`,
    };
    const page = await open(await linkTo(files, MARKUP));
    await ends(page, "Valid transaction");
    await page.click("#submit");
    await ends(page, "Committed");
    await page.click("#to-ledger");
    for (const part of ["#examples", "#files", "#summary", "#result", "#problems", "#explorer"]) {
      await expect.poll(() => page.textContent(part), patient).toContain(MARKUP);
    }
    expect(await page.locator("img[src=x]").count()).toBe(0);

    let visits = 0;
    const server = http.createServer((_, response) => response.end(String(++visits)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/`;
    expect(page.workers()).toHaveLength(2);
    for (const worker of page.workers()) {
      const reach = (to) =>
        fetch(to, { mode: "no-cors" }).then(
          () => "reached",
          () => "refused",
        );
      expect(await worker.evaluate(reach, url)).toBe("refused");
    }
    expect(visits).toBe(0);
  });

  test("fits a phone, in light and dark", async () => {
    const page = await open("#example=token&file=Mint.juvix", {
      viewport: { width: 360, height: 640 },
      colorScheme: "dark",
    });
    await page.click("#run");
    await page.fill("[data-parameter=quantity]", "3");
    expect(await page.isVisible("#editor")).toBe(false);
    await page.click("#submit");
    await ends(page, "Committed");
    for (const view of ["code", "result", "problems", "ledger"]) {
      await page.click(`#to-${view}`);
      expect(await page.isVisible(`#${view}`)).toBe(true);
      expect(await page.evaluate(() => document.body.scrollWidth)).toBe(360);
    }
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).not.toBe("rgb(255, 255, 255)");
    await page.click(".switch-theme");
    expect(await background()).toBe("rgb(255, 255, 255)");
  });

  const DOCUMENTED = mainText(
    "module Inner;\r\n--- >>> twice 21\r\n--- 42\r\ntwice (n : Nat) : Nat := n + n;\r\nend;\nmain : Nat := 7;",
  );

  test("is served with the project first, as it was last saved", async () => {
    const app = folder({ "Package.juvix": packageText(), "Main.juvix": DOCUMENTED });
    const server = spawn(process.execPath, [EXECUTABLE, "playground", "--port", "0"], {
      cwd: app.root,
      env: ENVIRONMENT,
    });
    onTestFinished(() => void server.kill());
    const url = String((await once(server.stdout, "data"))[0]).trim();
    await shows(await open("", {}, url), ".value", "7");
    app.write("Main.juvix", mainText("main : Nat := 8;"));
    await expect
      .poll(async () => (await fetch(`${url}assets/examples.js`)).text(), patient)
      .toContain(":= 8;");
    expect(await (await fetch(url)).text()).not.toContain("<script>");
  });

  test("the documentation runs its examples, and those of the libraries", async () => {
    const app = folder({ "Package.juvix": packageText(), "Main.juvix": DOCUMENTED });
    expect(app.jvx("html", "--playground").status).toBe(0);
    const page = await open("", {}, pathToFileURL(app.at("html/Main.html")).href);
    await page.click(".runnable > a");
    await shows(page, ".value", "42");

    const library = fs
      .readdirSync(app.at("html"))
      .find((it) => it.startsWith("Stdlib") && /runnable.*\n<samp>/.test(app.read(`html/${it}`)));
    await page.goto(pathToFileURL(app.at(`html/${library}`)).href);
    await page.click(".runnable:has(samp) a.to-view");
    await ends(page, "Value");
    await shows(page, "#files [aria-current]", "read-only");
  });
});
