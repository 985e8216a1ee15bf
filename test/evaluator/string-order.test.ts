import fc from "fast-check";
import { expect, test } from "vitest";
import { JetRegistry, textToAtom } from "@jvx/nock";
import { anomaLibrary, runProgram } from "@jvx/runtime";
import { jetsOf } from "../../packages/runtime/src/library/jets.ts";
import { compile } from "../support/juvix.ts";

const program = compile("main (a b : String) : Bool := a < b;");
const all = jetsOf(anomaLibrary());
const order = all.find(({ name }) => name === "string order");
const others = all.filter((jet) => jet !== order);

test.each(["interpreter", "eager"])("the jet costs what the compiler's code does: %s", (tier) => {
  let fired = 0;
  const counted = { ...order, run: (...args) => (fired++, order.run(...args)) };
  const [jetted, plain] = [[...others, counted], others].map((jets) => new JetRegistry(jets));
  const text = fc.string({ unit: fc.constantFrom(..."ab~é"), maxLength: 30, size: "max" });
  fc.assert(
    fc.property(text, text, text, (prefix, a, b) => {
      const args = [prefix + a, prefix + b].map(textToAtom);
      const outcome = runProgram(program, { args, tier, jets: jetted });
      expect(outcome).toEqual(runProgram(program, { args, tier, jets: plain }));
      expect(outcome.value).toBe(a < b ? 0 : 1);
    }),
    { seed: 3, numRuns: 200 },
  );
  expect(fired).toBeGreaterThan(100);
});
