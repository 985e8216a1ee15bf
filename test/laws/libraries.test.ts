// Our Juvix libraries and templates are tested in Juvix, by the engine of `jvx test`.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { check, evaluate, libraries, render } from "../support/juvix.ts";
import { findTests, runTests } from "@jvx/testing";

const PACKAGES = path.join(import.meta.dirname, "../../packages");

function checkFolder(folder: string) {
  const root = path.join(PACKAGES, folder);
  const names = fs.readdirSync(root, { recursive: true, encoding: "utf8" });
  const read = (name) => fs.readFileSync(path.join(root, name), "utf8").replace("{{name}}", "app");
  const sources = names.filter((name) => name.endsWith(".juvix"));
  const checked = check(Object.fromEntries(sources.map((name) => [name, read(name)])));
  expect(checked.report).toBe("");
  return checked;
}

function expectAllToPass({ build, project }, tests, atLeast: number) {
  const failures = [...runTests(build, tests, { seed: 1, runs: 50 })].flatMap(
    ({ test, failure }) => {
      if (!failure) return [];
      const inputs = failure.inputs.map(({ text }) => text);
      return [test.name, render(project, [failure.diagnostic]), inputs, failure.details];
    },
  );
  expect(failures).toEqual([]);
  expect(tests.length).toBeGreaterThanOrEqual(atLeast);
}

test.each([
  ["stdlib/test/laws", 140],
  ["applib/test/laws", 50],
  ["cli/templates/hello-world", 4],
  ["cli/templates/counter", 6],
  ["cli/templates/token", 8],
])("the tests of %s pass", (folder, atLeast) => {
  const checked = checkFolder(folder);
  expectAllToPass(checked, findTests(checked.build), atLeast);
});

test("the Judoc examples of the bundled libraries hold", () => {
  const checked = check("");
  const modules = ["base", "stdlib", "package", "mtl", "applib"].flatMap((library) =>
    [...libraries.modulesOf(library)].map((name) => checked.build.module(`${library}/${name}`)),
  );
  expectAllToPass(checked, findTests(checked.build, modules), 21);
});

test("the IO actions, which no law can observe, print and read", () => {
  const actions = `print [1] >>> printLn true >>> printBool false >>> printBoolLn true
    >>> printInt -1 >>> printIntLn -2 >>> printNat 3 >>> printNatLn 4
    >>> printString "a" >>> readLn printStringLn`;
  const output = evaluate(`main : IO := ${actions};`, { readLine: () => "b" });
  expect(output).toBe("(1 :: nil)true\nfalsetrue\n-1-2\n34\nab\n");
});
