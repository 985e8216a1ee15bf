import { expect, test } from "vitest";
import { HALTING_STATE, nockRunnable, parseNoun } from "../src/index.ts";

const START = { key: 0, value: 0 };
// Reads key 5, then writes back one more and halts.
const INCREMENT = parseNoun(`[6 [5 [1 0] 0 2] [1 1 5 0] [1 ${HALTING_STATE}] [[0 6] 4 0 7] 1 0]`);

test("a program reads, writes and halts, with gas carried across its steps", () => {
  const runnable = nockRunnable();
  expect(runnable.startingState).toEqual({ noun: 0, gas: 1000 });
  const first = runnable.executeStep(INCREMENT, runnable.startingState, START);
  expect(first).toEqual({ state: { noun: 1, gas: 995 }, requests: [{ kind: "read", key: 5 }] });
  expect(runnable.halted(first.state)).toBe(false);
  const second = runnable.executeStep(INCREMENT, first.state, { key: 5, value: 41 });
  expect(second.requests).toEqual([{ kind: "write", key: 5, value: 42 }]);
  expect(second.state.gas).toBe(983);
  expect(runnable.halted(second.state)).toBe(true);
});

test("a program with no gas left is halted, and cannot step", () => {
  const runnable = nockRunnable({ gas: 5 });
  const { state } = runnable.executeStep(INCREMENT, runnable.startingState, START);
  expect(runnable.halted(state)).toBe(true);
  expect(() => runnable.executeStep(INCREMENT, state, START)).toThrow(/out of gas/);
});

test.each([
  ["[1 7]", "a step must give [state requests], but got 7"],
  ["[1 0 5 6]", "the requests must be a list, but got [5 6]"],
  ["[1 0 [[1 2] 3] 0]", "with an atom as the key, but got [[1 2] 3]"],
])("the result of %s is refused", (program, message) => {
  const { executeStep, startingState } = nockRunnable();
  expect(() => executeStep(parseNoun(program), startingState, START)).toThrow(message);
});
