import { spawn } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  ENVIRONMENT,
  EXECUTABLE,
  folder,
  mainText,
  packageText,
} from "../../../test/support/cli.ts";

const MESSY = "module Main; x  :  Nat  :=  1; -- é\n";
const TIDY = "module Main;\n\nx : Nat := 1; -- é\n";

const TESTS = mainText(`{-# test: true #-} holds : Bool := true;
{-# test: true #-} short (items : List Nat) : Bool := length items < 2;`);

function project(main: string, others = {}) {
  return folder({ "Package.juvix": packageText(), "Main.juvix": main, ...others });
}

/** A running command, whose output can be waited for. */
function start(root: string, ...args: string[]) {
  const child = spawn(process.execPath, [EXECUTABLE, ...args], { cwd: root, env: ENVIRONMENT });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  async function sees(text: string) {
    await vi.waitFor(() => expect(output).toContain(text), { timeout: 60_000 });
    output = output.slice(output.indexOf(text) + text.length);
  }
  return { child, sees, exit: new Promise((resolve) => child.on("close", resolve)) };
}

describe("format", () => {
  test("prints a file, lists a project's, and checks without changing anything", () => {
    const app = project(MESSY, { "Tidy.juvix": TIDY, ".hidden/Main.juvix": MESSY });
    app.jvx("format", "--in-place", "Package.juvix");
    expect(app.jvx("format", "Main.juvix")).toMatchObject({ status: 0, stdout: TIDY });
    expect(app.jvx("format")).toMatchObject({ status: 0, stdout: "Main.juvix\n" });
    expect(app.jvx("format", "--check")).toMatchObject({ status: 1, stdout: "" });
    expect(app.jvx("format", "--check", "Tidy.juvix").status).toBe(0);
    expect(app.read("Main.juvix")).toBe(MESSY);
  });

  test("leaves a package within a package alone, unless it is named", () => {
    const inner = {
      "vendor/lib/Package.juvix": "module Package;\n",
      "vendor/lib/Main.juvix": MESSY,
    };
    const app = project(TIDY, inner);
    expect(app.jvx("format").stdout).not.toContain("vendor");
    expect(app.jvx("format", "vendor/lib").stdout).toBe("vendor/lib/Main.juvix\n");
    expect(folder(inner).jvx("format", ".").stdout).toBe("vendor/lib/Main.juvix\n");
  });

  test("keeps encodings, line endings, modes and links, and leaves a broken file alone", () => {
    const forms = {
      "Mark.juvix": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
      "Little.juvix": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
      "Big.juvix": (text) => Buffer.from(text, "utf16le").swap16(),
      "Broken.juvix": () => Buffer.from("module Broken; x := ("),
      "Latin.juvix": () => Buffer.from(MESSY, "latin1"),
    };
    const app = folder({ "real.txt": MESSY });
    for (const [name, form] of Object.entries(forms)) app.write(name, form(MESSY));
    fs.chmodSync(app.at("Big.juvix"), 0o600);
    fs.symlinkSync("real.txt", app.at("Link.juvix"));
    const { status, stderr } = app.jvx("format", "--in-place", ".", "Link.juvix");
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/Broken\.juvix:1.*Latin\.juvix:1/s),
    ]);
    for (const [name, form] of Object.entries(forms)) {
      expect(fs.readFileSync(app.at(name))).toEqual(form(TIDY));
    }
    expect(fs.statSync(app.at("Big.juvix")).mode & 0o777).toBe(0o600);
    expect(app.read("real.txt")).toBe(TIDY);
    expect(fs.readdirSync(app.root)).toHaveLength(7);
  });

  test("reads standard input, as Markdown if its name says so", () => {
    const app = folder();
    const fenced = (code) => `Prose.\n\n\`\`\`juvix\n${code}\`\`\`\n`;
    expect(app.run(["format", "--stdin"], { input: MESSY }).stdout).toBe(TIDY);
    expect(app.run(["format", "--stdin", "Main.juvix.md"], { input: fenced(MESSY) }).stdout).toBe(
      fenced(TIDY),
    );
    expect(app.run(["format", "--stdin"], { input: "module (" })).toMatchObject({
      status: 1,
      stdout: "",
    });
    expect(app.jvx("format").status).toBe(2);
  });
});

describe("test", () => {
  test("shows a failure, remembers it with its seed, and forgets it once it passes", () => {
    const app = project(TESTS);
    const first = app.jvx("test", "--junit", "out.xml");
    expect(first.status).toBe(1);
    expect(first.stdout).toMatch(/input: items := 0 :: 0 :: nil\n\n2 tests: 1 failed, 1 passed/);
    expect(app.read("out.xml")).toContain('tests="2" failures="1"');
    const [, cases, seed] = /case (\d+) of --seed (\d+)/.exec(first.stdout)!.map(Number);
    expect(JSON.parse(app.jvx("test", "--failed", "--json").stdout).tests).toMatchObject([
      { name: "Main.short", status: "failed", cases, seed },
    ]);
    app.write("Main.juvix", TESTS.replace("< 2", "< 1000"));
    expect(app.jvx("test", "--failed").stdout).toContain("1 test: 1 passed");
    expect(app.jvx("test", "--failed")).toMatchObject({
      status: 0,
      stdout: "No test failed last time.\n",
    });
  });

  test("filters by name, and fails when that leaves nothing to run", () => {
    const app = project(TESTS);
    expect(app.jvx("test", "holds").status).toBe(0);
    expect(app.jvx("test", "Main.juvix", "--list").stdout).toBe("Main.holds\nMain.short\n");
    expect(app.jvx("test", "holsd")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("`holds`?"),
    });
    const none = project(mainText("")).jvx("test");
    expect(none).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("there are no tests"),
    });
  });

  test("--debug binds the inputs of the failing case", () => {
    const { status, stdout } = project(TESTS).run(["test", "--debug"], {
      input: "length items\nshort items\n",
    });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/`short items`.\n2\nfalse\n$/)]);
  });
});

describe("repl", () => {
  test("answers a piped session, and goes on after an error", () => {
    const app = project(mainText("--- Three.\nwidth : Nat := 3;"));
    const input = `:load Main.juvix\nhalf : Nat -> Nat\n  | n := div n 2;\nhalf (width\n + 5)\nexit
:tpye\n:t half\n:doc width\n:{\n1\n+ 1\n:}\nreadLn printString\nread\n:root\n:quit\n7\n`;
    const { status, stdout, stderr } = app.run(["repl"], { input });
    expect([status, stdout]).toEqual([1, `4\nNat -> Nat\nThree.\n2\nread\n${app.root}\n`]);
    expect(stderr).toMatch(/unknown-name.*:quit to leave.*did you mean `:type`/s);
  });

  test.skipIf(process.platform === "win32")("SIGINT stops an endless evaluation", async () => {
    const { child, sees, exit } = start(folder().root, "repl");
    child.stdin.write(`import Stdlib.Debug open\nterminating spin (n : Nat) : Nat := spin (suc n)
spin (trace 123)\n`);
    await sees("123\n");
    child.kill("SIGINT");
    expect(await exit).toBe(130);
  });

  test("dev nockma repl evaluates against a subject", () => {
    const app = folder({ "pair.nockma": "[7 8]" });
    const input = `[0 3]\n"a/b" / [0\n 1]\n:set-stack 41\n[4 0 1]\n:dump out\n[0 0]\n:reload\n:get-stack\n:dir 6\n`;
    const { stdout, stderr } = app.run(["dev", "nockma", "repl", "pair.nockma"], { input });
    expect(stdout).toBe("8\n6434657\n42\n[7 8]\nRL\n");
    expect(stderr).toContain("the program failed");
    expect(app.read("out")).toBe("42\n");
  });
});

describe("--watch", () => {
  test("typecheck notices edits, new modules and deletions", async () => {
    const app = project(mainText(""));
    const { sees } = start(app.root, "typecheck", "--watch");
    await sees("Watching");
    app.write("Main.juvix", mainText("import Beds.Herbs open; x : Nat := y;"));
    await sees("missing-module");
    app.write("Beds/Herbs.juvix", "module Beds.Herbs; import Stdlib.Prelude open; y : Nat := 1;");
    await sees("2 modules: no errors.");
    fs.rmSync(app.at("Beds"), { recursive: true });
    await sees("missing-module");
  }, 200_000);

  test.each([
    ["run", "main : Nat := 6 * 7;", "42\n", "6", "9", "63\n"],
    ["test", "{-# test: true #-} law : Bool := 1 > 2;", "1 failed", "1 >", "3 >", "1 passed"],
  ])("%s runs again", async (command, body, before, old, replacement, after) => {
    const app = project(mainText(body));
    const { sees } = start(app.root, command, "Main.juvix", "--watch");
    await sees(before);
    app.write("Main.juvix", mainText(body.replace(old, replacement)));
    await sees(after);
  });
});

test("a developer command that only Juvix has says so in one line", () => {
  expect(folder().jvx("dev", "core", "eval", "--no-io", "x.jvc")).toMatchObject({
    status: 2,
    stderr: "error: jvx has no `dev core`; use Juvix itself for that\n",
  });
});

test("doctor passes on a sound set-up, and names what is missing", () => {
  expect(project(mainText("")).jvx("doctor")).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining("help"),
  });
  const app = folder({ "Package.juvix": packageText('main := just "Gone.juvix"') });
  const { status, stdout } = app.run(["doctor", "--json"], { env: { PATH: "" } });
  const troubled = JSON.parse(stdout).checks.filter((check) => check.status !== "ok");
  expect([status, troubled]).toMatchObject([
    1,
    [
      { name: "git", status: "warning" },
      { name: "project", status: "error" },
    ],
  ]);
});
