import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/commands/index.ts";
import {
  ENVIRONMENT,
  EXECUTABLE,
  folder,
  mainText,
  packageText,
} from "../../../test/support/cli.ts";

test("prints its version, also when linked as juvix", () => {
  const { at, jvx } = folder();
  fs.symlinkSync(EXECUTABLE, at("juvix"));
  const linked = spawnSync(at("juvix"), ["--version"], { encoding: "utf8", env: ENVIRONMENT });
  expect(linked.stdout).toMatch(/^jvx \d+\.\d+\.\d+\n$/);
  expect(jvx("--offline", "--version").stdout).toBe(linked.stdout);
});

test("every command has help with examples", () => {
  const { jvx } = folder();
  const overview = jvx().stdout;
  for (const { name } of Object.values(COMMANDS).flat()) {
    expect(overview).toContain(`\n  ${name}`);
    expect(jvx("help", name)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:"),
    });
  }
});

test.each([
  [["typechek"], "did you mean typecheck?"],
  [["typecheck", "--jsno"], "did you mean --json?"],
  [["typecheck", "Mian.juvix"], "did you mean `Main.juvix`?"],
  [["typecheck", "notes.txt"], "not a Juvix source file"],
  [["--log-level", "loud", "typecheck"], "Allowed choices"],
  [["compile", "native", "Main.juvix"], "only to Nock"],
  [["eval"], "not in a Juvix package"],
  [["run", "Main.juvix", "--gas", "lots"], "whole number"],
  [["new", "."], "not an empty folder"],
])("the wrong call %j exits with 2", (args, message) => {
  const { jvx } = folder({ "Main.juvix": mainText("main : Nat := 1;"), "notes.txt": "" });
  expect(jvx(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("global flags go anywhere", () => {
  const { jvx } = folder({ "Main.juvix": mainText("spin (n : Nat) : Nat := spin n;") });
  expect(jvx("typecheck", "Main.juvix").status).toBe(1);
  expect(jvx("--no-termination", "typecheck", "Main.juvix").status).toBe(0);
  const quiet = jvx(
    "typecheck",
    "Main.juvix",
    "--no-termination",
    "--no-stdlib",
    "--log-level",
    "error",
  );
  expect(quiet).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a diagnostic shows its place, in text and in JSON", () => {
  const { jvx, at } = folder({ "Main.juvix": mainText("main : Nat := missing;") });
  const { status, stdout, stderr } = jvx("typecheck", "Main.juvix");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("--> Main.juvix:3:15");
  expect(stderr).toContain("3 | main : Nat := missing;");
  expect(JSON.parse(jvx("typecheck", "--json", "Main.juvix").stdout).diagnostics).toMatchObject([
    { severity: "error", file: at("Main.juvix"), line: 3, column: 15, endColumn: 22 },
  ]);
});

test("--json gives one document even for a wrong call", () => {
  const { stdout } = folder().jvx("typecheck", "--json", "None.juvix");
  expect(JSON.parse(stdout).error.message).toContain("None.juvix");
});

test("colours can be forced and forbidden", () => {
  const { run } = folder({ "Main.juvix": mainText("main : Nat := missing;") });
  const isColoured = (env, ...flags) =>
    run(["typecheck", "Main.juvix", ...flags], { env }).stderr.includes("\u001b[");
  expect(isColoured({ FORCE_COLOR: "1" })).toBe(true);
  expect(isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" })).toBe(false);
  expect(isColoured({ FORCE_COLOR: "1" }, "--no-colors")).toBe(false);
});

test("--stdin stands in for the file", () => {
  const { run } = folder({ "Main.juvix": "broken" });
  const input = mainText("main : Nat := 1;");
  expect(run(["typecheck", "--stdin", "Main.juvix"], { input }).status).toBe(0);
});

test("init makes a package, once", () => {
  const { jvx } = folder({ "Deep/Module.juvix": "module Deep.Module;" });
  expect(jvx("typecheck", "Deep/Module.juvix").stderr).toContain("jvx init");
  expect(jvx("init").status).toBe(0);
  expect(jvx("typecheck").stderr).toBe("Checked 1 module: no errors.\n");
  expect(jvx("init").status).toBe(1);
});

test("the cache serves a second process, and clean deletes only what jvx made", () => {
  const { jvx, has } = folder({
    "Package.juvix": packageText('buildDir := just "."'),
    "Main.juvix": mainText("main : Nat := 1;"),
    "jvx/notes.txt": "mine",
  });
  const checks = () => jvx("typecheck", "--log-level", "verbose").stderr.includes("Checking Main");
  expect([checks(), checks()]).toEqual([true, false]);
  expect(jvx("clean").status).toBe(0);
  expect([checks(), has("Main.juvix"), has("jvx/notes.txt")]).toEqual([true, true, true]);
});

test("a build directory that cannot be made costs only the cache", () => {
  const files = { "Package.juvix": packageText(), "Main.juvix": mainText("main : Nat := 1;") };
  expect(folder({ ...files, ".juvix-build": "a file" }).jvx("typecheck").status).toBe(0);
});

test("links that lead nowhere or in a circle do no harm", () => {
  const { jvx, at } = folder({ "Package.juvix": packageText(), "Main.juvix": "module Main;" });
  fs.symlinkSync(".", at("loop"));
  fs.symlinkSync("nowhere", at("Gone.juvix"));
  expect(jvx("typecheck").stderr).toBe("Checked 1 module: no errors.\n");
});

test("nesting beyond Node's usual stack is checked, from a file and from stdin", () => {
  const input = mainText(`main : Nat := length (${"1 :: ".repeat(1800)}nil);`);
  const { run } = folder({ "Main.juvix": input });
  expect(run(["eval", "Main.juvix"])).toEqual({ status: 0, stdout: "1800\n", stderr: "" });
  expect(run(["eval", "--stdin", "Main.juvix"], { input }).stdout).toBe("1800\n");
});

test("processes that fill one cache at once leave it whole", async () => {
  const modules = Array.from({ length: 20 }, (_, n) => [
    `M${n}.juvix`,
    `module M${n}; axiom A : Type;`,
  ]);
  const { root, jvx } = folder({ "Package.juvix": packageText(), ...Object.fromEntries(modules) });
  const typecheck = () =>
    promisify(execFile)(process.execPath, [EXECUTABLE, "typecheck"], {
      cwd: root,
      env: ENVIRONMENT,
    });
  await Promise.all([typecheck(), typecheck(), typecheck()]);
  expect(jvx("typecheck", "--log-level", "verbose").stderr).toBe(
    "Checked 20 modules: no errors.\n",
  );
});
