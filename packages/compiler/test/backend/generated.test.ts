import { jam, NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { expect, test } from "vitest";
import { generateProgram } from "./generate.ts";
import { interpret } from "./reference.ts";
import { compile, observe } from "./terms.ts";

// Set JVX_PROGRAMS for a longer search.
const PROGRAMS = Number(process.env["JVX_PROGRAMS"] ?? 200);

test("generated programs give the same traces, result and crashes at each level", () => {
  const outcomes = { crashed: 0, traced: 0 };
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const program = generateProgram(seed);
    const expected = interpret(program);
    expect(observe(program, { optimise: false }), `seed ${seed}, -O0`).toEqual(expected);
    expect(observe(program), `seed ${seed}`).toEqual(expected);
    if (expected.at(-1) === "crash") outcomes.crashed++;
    if (expected.length > 1) outcomes.traced++;
  }
  expect(outcomes.traced).toBeGreaterThan(PROGRAMS / 4);
  expect(outcomes.crashed).toBeGreaterThan(0);
  expect(outcomes.crashed).toBeLessThan(PROGRAMS / 2);
}, 120_000);

function underTier(program, tier) {
  const traces: Uint8Array[] = [];
  try {
    const { value, gasUsed } = runProgram(program, { tier, trace: (it) => traces.push(jam(it)) });
    return { traces, gasUsed, value: jam(value) };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return { traces, gasUsed: error.gasUsed, crash: error.message, spot: error.spot };
  }
}

test("generated programs behave alike, to the unit of gas, in the interpreter and compiled", () => {
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const options = { optimise: seed % 3 > 0, spots: "crashes" } as const;
    const { program } = compile(generateProgram(seed), options);
    expect(underTier(program, "eager"), `seed ${seed}`).toEqual(underTier(program, "interpreter"));
  }
}, 120_000);
