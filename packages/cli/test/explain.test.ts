import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compileEntry } from "@jvx/compiler";
import { check } from "../../../test/support/juvix.ts";
import { readExplanations } from "../src/explanations.ts";
import { folder } from "../../../test/support/cli.ts";

const PACKAGES = path.join(import.meta.dirname, "../..");
const explanations = readExplanations(path.join(PACKAGES, "cli/explanations"));

/** The files of one side of a diff. Lines before any `@@ FILE` are the body of `Main`. */
function side(diff, sign) {
  const files = {};
  let file = "Main.juvix";
  for (const line of diff) {
    if (line.startsWith("@@ ")) file = line.slice(3);
    else if (line[0] === " " || line[0] === sign) {
      const header = file === "Main.juvix" ? "module Main;\nimport Stdlib.Prelude open;\n" : "";
      files[file] = `${files[file] ?? header}${line.slice(1)}\n`;
    }
  }
  return files;
}

function codesOf(files, compiles) {
  const { build } = check(files);
  if (!compiles || build.hasErrors) return build.diagnostics.map(({ code }) => code);
  const entry = build.findEntry(build.roots[0], "main");
  if (typeof entry !== "string") return [entry.code];
  return (compileEntry(build, entry).diagnostics ?? []).map(({ code }) => code);
}

test.each(explanations.filter(({ isSketch }) => !isSketch))(
  "the example of $code has that fault alone, and its fix has none",
  ({ code, diff }) => {
    const compiles = code.startsWith("compile/");
    expect([...new Set(codesOf(side(diff, "-"), compiles))]).toEqual([code]);
    const isAboutUse = code.startsWith("scope/unused");
    const remaining = codesOf(side(diff, "+"), compiles);
    expect(remaining.filter((each) => isAboutUse || !each.startsWith("scope/unused"))).toEqual([]);
  },
);

test("every code in the sources is explained", () => {
  const families = new Set(explanations.map(({ code }) => code.split("/")[0]));
  const quoted = new RegExp(`"((?:${[...families].join("|")})/[a-z-]+)"`, "g");
  const used = fs.readdirSync(PACKAGES).flatMap((name) => {
    const source = path.join(PACKAGES, name, "src");
    const files = fs.existsSync(source) ? fs.readdirSync(source, { recursive: true }) : [];
    return files
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => {
        const text = fs.readFileSync(path.join(source, file), "utf8");
        const details = name === "syntax" ? [...text.matchAll(/\bproblem\(\s*"([a-z-]+)"/g)] : [];
        return [
          ...[...text.matchAll(quoted)].map((it) => it[1]),
          ...details.map((it) => `syntax/${it[1]}`),
        ];
      });
  });
  const explained = new Set(explanations.map(({ code }) => code));
  expect(used.length).toBeGreaterThan(100);
  expect([...new Set(used)].filter((code) => !explained.has(code))).toEqual([]);
});

test("the command shows a code, lists a family, and guesses at a misspelling", () => {
  const { jvx } = folder();
  expect(jvx("explain", "error[type/undecided]").stdout).toContain(
    "+ size : Nat := length {Nat} nil;",
  );
  expect(jvx("explain", "coverage").stdout).toBe(
    "coverage/missing\ncoverage/redundant\ntransaction/coverage\n",
  );
  expect(jvx("explain", "type/mismach")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean `type/mismatch`?"),
  });
});
