import { expect, test } from "vitest";
import { generateProgram } from "./generate.ts";
import { interpret } from "./reference.ts";
import { observe } from "./terms.ts";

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
