// Calls and files that work with Juvix, and so must work here.
import { expect, test } from "vitest";
import { folder, mainText, packageText } from "../../../test/support/cli.ts";

const app = (body) => folder({ "Package.juvix": packageText(), "Main.juvix": mainText(body) });

test("a compiled program is called with a tuple or a formula, and from the Nock prompt", () => {
  const { jvx, run, write } = app("main (a b : Nat) : Nat := a * b;");
  jvx("compile", "anoma", "Main.juvix");
  const call = (args, ...flags) => {
    write("args", args);
    const command = ["dev", "nockma", "run", "builtin-evaluator", "Main.nockma", "--args", "args"];
    const { status, stdout } = jvx(...command, ...flags);
    return status === 0 ? stdout.trim() : status;
  };
  expect(call("[1 7]")).toBe("7");
  expect(call("[quote 6 7]")).toBe("42");
  expect(call("[[1 6] 4 1 6]")).toBe("42");
  expect(call("[1 6 7]", "--args-as", "formula")).toBe("42");
  expect(call("[1 6 7]", "--args-as", "tuple")).toBe(1);
  const input = "[0 7]\n[9 2 10 [6 1 6 7] 0 1]\n";
  expect(run(["dev", "nockma", "repl", "Main.nockma"], { input }).stdout).toBe("0\n42\n");
});

test("`help` may follow global flags, and an extension needs no dot", () => {
  const { jvx, has } = app("main : Nat := 1;");
  for (const flags of [["--offline"], ["--log-level", "warn"]]) {
    expect(jvx(...flags, "help", "typecheck").stdout).toContain("Usage: jvx typecheck");
  }
  expect(jvx("html", "--ext=md", "--output-dir", "site").status).toBe(0);
  expect(has("site/Main.md")).toBe(true);
});

test("lines may end in CR alone", () => {
  const literate = (body) =>
    `# Notes\n\n\`\`\`juvix\n${mainText(body)}\`\`\`\n`.replaceAll("\n", "\r");
  const { jvx, write } = folder({ "Main.juvix.md": literate("--- One.\nmain : Nat := 1;") });
  expect(jvx("eval", "Main.juvix.md").stdout).toBe("1\n");
  expect(jvx("format", "Main.juvix.md").stdout).toMatch(/^# Notes\r[^\n]*$/);
  write("Main.juvix.md", literate("main : Nat := true;"));
  expect(jvx("eval", "Main.juvix.md").stderr).toContain("Main.juvix.md:6:15");
});

test("a green JUnit file does not outlive tests that no longer compile", () => {
  const { jvx, read, write } = app("{-# test: true #-} holds : Bool := true;");
  expect(jvx("test", "--junit", "report.xml").status).toBe(0);
  expect(jvx("test", "Missing.juvix", "--junit", "report.xml").status).toBe(2);
  expect(read("report.xml")).toMatch(/errors="1".*did not finish/s);
  write("Main.juvix", mainText("{-# test: true #-} holds : Bool := 1 < missing;"));
  expect(jvx("test", "--junit", "report.xml").status).toBe(1);
  expect(read("report.xml")).toMatch(/errors="1".*scope\/unknown-name/s);
});
