import { NockCrash, parseNoun, printNoun } from "@jvx/nock";
import { expect, test } from "vitest";
import { callClosure, runProgram } from "../src/index.ts";

const run = (text, options) => printNoun(runProgram(parseNoun(text), options).value);

test("the library takes the place of the final 0", () => {
  expect(run("[[9 2 10 [6 0 6] 9 4 0 32767] 0 0]", { args: [6, 7] })).toBe("42");
});

test("in the Juvix compiler's layout it lands at axis 63, and axis 62 is left alone", () => {
  expect(run("[[[0 62] 9 174 0 63] 0 0 0 77 0]")).toBe("[77 2]");
});

test("a program that does not end in 0 keeps its context, and so does any closure", () => {
  expect(run("[[0 7] 0 5]")).toBe("5");
  expect(callClosure(parseNoun("[[0 7] 0 0]")).value).toBe(0);
});

test("arguments form a tuple, and without any the sample stays", () => {
  const echo = "[[0 6] 9 0]";
  expect([[], [1], [1, 2, 3]].map((args) => run(echo, { args }))).toEqual(["9", "1", "[1 2 3]"]);
});

test("storage answers scries, then the handler, and a missing key crashes", () => {
  const get = (key, scry) =>
    run("[[12 [1 0] 0 6] 0 0]", {
      args: [parseNoun(key)],
      storage: parseNoun("[[1 0] [[2 3] 4] 0]"),
      scry,
    });
  expect([get("1", () => 8), get("[2 3]"), get("5", () => 8)]).toEqual(["0", "4", "8"]);
  expect(() => get("5")).toThrow("no value is stored under 5");
  expect(() => run("[[0 1] 0 0]", { storage: parseNoun("[1 0]") })).toThrow(
    "storage[0]: expected a cell",
  );
});

test("traces arrive even if the program then crashes", () => {
  const traces = [];
  expect(() => run("[[11 [%puts 1 5] 0 0] 0 0]", { trace: (value) => traces.push(value) })).toThrow(
    NockCrash,
  );
  expect(traces).toEqual([5]);
});

test("gas stops a loop", () => {
  expect(() => run("[[9 2 0 1] 0 0]", { gas: 1000 })).toThrow("out of gas");
});

test.each(["5", "[1 2]", "[1 2 0]"])("%s is not a program", (text) => {
  expect(() => run(text)).toThrow("cannot be called");
});
