// Damages our own sources a word at a time, so that most mutants parse and reach the checker.
import { renderDiagnostic } from "@jvx/syntax";
import { expect, test } from "vitest";
import { ownSources, randomSource } from "../../../test/support/sources.ts";
import { compileProgram } from "../src/emit/program.ts";
import { check } from "../../../test/support/juvix.ts";

const ROUNDS = Number(process.env.JVX_MUTANTS ?? 400);
const WORD = /[^\s(){}[\];@\\]+/g;
const EXTRAS = [
  "_",
  "Type",
  "0",
  "-1",
  '""',
  "[]",
  "{_}",
  "{{_}}",
  "(_ _)",
  "\\{x := x x}",
  "->",
  "terminating",
  "instance",
];

function mutate(text, random) {
  const words = [...text.matchAll(WORD)].slice(2);
  const pick = () => words[random(words.length)];
  const { 0: word, index } = pick();
  const replacements = [
    () => "",
    () => pick()[0],
    () => pick()[0],
    () => `${word} ${pick()[0]}`,
    () => `{${word}}`,
    () => `${word}@{}`,
    () => EXTRAS[random(EXTRAS.length)],
  ];
  return (
    text.slice(0, index) +
    replacements[random(replacements.length)]() +
    text.slice(index + word.length)
  );
}

test("a damaged module gets diagnostics, or else compiles", { timeout: ROUNDS * 500 }, () => {
  const random = randomSource(Number(process.env.JVX_SEED ?? 1));
  const sources = ownSources()
    .map(({ text }) => text.replace(/^\s*--.*\n/gm, "").replace(/module \S+;/, "module Main;"))
    .filter((text) => text.length > 300 && text.length < 4000 && !check(text).build.hasErrors);
  expect(sources.length).toBeGreaterThan(50);

  const families = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    let text = sources[random(sources.length)];
    for (let count = 1 + random(2); count > 0; count--) text = mutate(text, random);
    try {
      const { build, errors } = check({ "Main.juvix": text });
      const [module] = build.roots;
      for (const diagnostic of [...build.diagnostics, ...(module.analyse()?.diagnostics ?? [])]) {
        families.add(diagnostic.code.split("/")[0]);
        expect(renderDiagnostic(diagnostic, { source: () => text })).not.toMatch(
          /undefined|\[object/,
        );
      }
      // What is cached must survive JSON, with or without errors.
      expect(JSON.stringify(module.checked)).not.toContain('"kind":"meta"');
      const { functions } = errors.length === 0 ? module.checked.erased : { functions: [] };
      for (const { id } of functions.slice(0, 8))
        compileProgram(build.world, id, { target: "eval" });
    } catch (error) {
      throw new Error(`mutant ${round}:\n${text}`, { cause: error });
    }
  }
  expect([...families]).toEqual(expect.arrayContaining(["syntax", "scope", "type"]));
});
