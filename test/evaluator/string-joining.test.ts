import fc from "fast-check";
import { expect, test } from "vitest";
import { cell, NockCrash, textToAtom } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { compile } from "../support/juvix.ts";

const program = compile("main (a b : String) : String := a ++str b;");

function outcome(args, tier) {
  try {
    return runProgram(program, { args, tier });
  } catch (error) {
    if (error instanceof NockCrash) return { message: error.message, gasUsed: error.gasUsed };
    throw error;
  }
}

test("compiled code joins strings of any length as the interpreter does, for the same gas", () => {
  const sizes = fc.oneof(fc.nat(9), fc.nat(70), fc.nat(5000));
  const text = fc.tuple(fc.constantFrom("a", "\u0001", "é"), sizes).map(([it, n]) => it.repeat(n));
  fc.assert(
    fc.property(text, text, (a, b) => {
      const args = [a, b].map(textToAtom);
      const compiled = outcome(args, "eager");
      expect(compiled).toEqual(outcome(args, "interpreter"));
      expect(compiled.value).toBe(textToAtom(a + b));
    }),
    { seed: 3, numRuns: 150 },
  );
});

test("both refuse a cell alike", () => {
  const args = [textToAtom("a"), cell(1, 2)];
  expect(outcome(args, "eager")).toEqual(outcome(args, "interpreter"));
  expect(outcome(args, "eager").message).toMatch(/^cat: /);
});
