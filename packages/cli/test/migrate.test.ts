import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { folder, packageText } from "../../../test/support/cli.ts";
import { writeAll } from "../src/migration/write-all.ts";

const OLD_PACKAGE = packageText().replace("@{", "@?{");
const OLD_MAIN = `module Main;
import Stdlib.Prelude open;
type Coin := heads | tails;
main : Bool := null [heads];
`;

test("--check and --diff change nothing; a run mends the package, and a second finds nothing", () => {
  const { run, read } = folder({ "Package.juvix": OLD_PACKAGE, "Main.juvix": `\uFEFF${OLD_MAIN}` });
  expect(run(["typecheck"]).stderr).toContain("`jvx migrate` mends this");
  expect(run(["migrate", "--check"]).status).toBe(1);
  const diff = run(["migrate", "--diff"]);
  expect(diff.stdout).toContain("--- a/Main.juvix\n+++ b/Main.juvix\n");
  expect(diff.stdout).toContain("-main : Bool := null [heads];\n");
  expect([diff.status, read("Package.juvix")]).toEqual([0, OLD_PACKAGE]);

  expect(run(["migrate"]).status).toBe(0);
  expect(read("Main.juvix")).toMatch(/^\uFEFFmodule Main;/);
  expect(run(["eval", "Main.juvix"]).stdout).toBe("false\n");
  expect(run(["migrate", "--check"])).toMatchObject({ status: 0, stdout: "" });
});

test("what needs a person is listed at its line in the migrated file", () => {
  const { run } = folder({ "Main.juvix": `${OLD_MAIN}lost : Nat := gone;\n` });
  const { status, stdout } = run(["migrate", "--json"]);
  const { changes, diagnostics } = JSON.parse(stdout);
  expect(changes[0].rules).toEqual({ "exported-constructors": 1, "renamed-names": 1 });
  expect([status, ...diagnostics.map(({ line, code }) => [line, code])]).toEqual([
    1,
    [6, "scope/unknown-name"],
  ]);
});

test.skipIf(process.getuid?.() === 0)("if one file cannot be written, none is", () => {
  const { run, read, at } = folder({ "Package.juvix": OLD_PACKAGE, "Main.juvix": OLD_MAIN });
  fs.chmodSync(at("Package.juvix"), 0o444);
  expect(run(["migrate"]).stderr).toContain("no file has been changed");
  expect(read("Main.juvix")).toBe(OLD_MAIN);
});

test("nor is any when a later one has gone", () => {
  const { at, read, root } = folder({ "Main.juvix": "old" });
  const rewrite = (name) => ({
    file: at(name),
    before: Buffer.from("old"),
    after: Buffer.from("new"),
  });
  expect(() => writeAll([rewrite("Main.juvix"), rewrite("Gone.juvix")])).toThrow("Gone.juvix");
  expect([read("Main.juvix"), ...fs.readdirSync(root)]).toEqual(["old", "Main.juvix"]);
});

test("an older git dependency works with no step, and after an update", () => {
  const { run, at, write } = folder({
    "app/Package.juvix": packageText('dependencies := [defaultStdlib; git "lib" "../lib" "main"]'),
    "app/Use.juvix":
      "module Use; import Stdlib.Prelude open; import Main; main : Bool := Main.main;",
    "lib/Package.juvix": OLD_PACKAGE,
  });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.test", ...args], {
      cwd: at("lib"),
    });
  const commit = (text: string) => {
    write("lib/Main.juvix", text);
    git("add", ".");
    git("commit", "--quiet", "--no-gpg-sign", "--message", "Change");
  };
  const value = () => run(["eval", "Use.juvix"], { cwd: "app" }).stdout;
  git("init", "--quiet", "--initial-branch", "main");
  commit(OLD_MAIN);
  expect(value()).toBe("false\n");
  commit(OLD_MAIN.replace("[heads]", "(tail [heads])"));
  expect(run(["dependencies", "update"], { cwd: "app" }).status).toBe(0);
  expect(value()).toBe("true\n");
});

test("format --migration export-constructors", () => {
  const { run } = folder({ "Main.juvix": "module Main;\n\ntype T := a | b;\n" });
  expect(run(["format", "--migration", "export-constructors", "Main.juvix"]).stdout).toBe(
    "module Main;\n\ntype T :=\n  | a\n  | b;\n\nopen T using {a; b} public;\n",
  );
  expect(run(["format", "--migration", "other", "Main.juvix"]).status).toBe(2);
});
