import { runProgram } from "@jvx/runtime";
import { expect, test } from "vitest";
import { check } from "../../../test/support/juvix.ts";
import { compileEntry, logicHashes, Logics } from "../src/index.ts";

const { build, report } = check(`
  import Applib open;
  amount (args : Logic.Args) : Nat := Resource.quantity (Logic.Args.self args);
  positive' : Logic := Logic.mk \\{args := amount args > 0};
  atMost (limit : Nat) : Logic := Logic.mk \\{args := amount args <= limit};
  small : Logic := atMost 5;
  isBetween (low high : Nat) (args : Logic.Args) : Bool := low < amount args && amount args < high;
  between (low high : Nat) : Encoded Logic := encode (Logic.mk (isBetween low high));
  countdown (n : Nat) : Logic :=
    let go : Nat -> Logic.Args -> Bool | zero args := amount args == n | (suc m) args := go m args;
    in Logic.mk (go 3);
  parity (isEven : Bool) : Logic :=
    if | isEven := Logic.mk \\{args := mod (amount args) 2 == 0}
       | else := Logic.mk \\{args := mod (amount args) 2 == 1};

  a : Encoded Logic := encode positive';
  b : Encoded Logic := encode (atMost 9);
  c : Encoded Logic := encode (atMost 5);
  d : Encoded Logic := between 1 7;
  e : Encoded Logic := encode (countdown 2);
  f : Encoded Logic := encode (parity false);
  foreign : Encoded Logic := encode Logic.alwaysTrue;
`);
const logics = new Logics(build);
const bytesOf = (name) =>
  runProgram(compileEntry(build, build.findEntry(build.roots[0], name)).program).value;

test("a build's logics are listed by definition", () => {
  expect(report).toBe("");
  expect(logics.all.map(({ name, isExact }) => [name, isExact])).toEqual([
    ["Main.positive'", true],
    ["Main.atMost", false],
    ["Main.small", true],
    ["Main.between", false],
    ["Main.countdown", false],
    ["Main.parity", true],
    ["Main.parity (2)", true],
  ]);
});

test.each([
  ["a", "Main.positive'"],
  ["b", "Main.atMost"],
  ["c", "Main.small"],
  ["d", "Main.between"],
  ["e", "Main.countdown"],
  ["f", "Main.parity (2)"],
])("the logic that %s stores is known as %s, and by its hash", (definition, name) => {
  const bytes = bytesOf(definition);
  const found = logics.find(bytes);
  expect(found?.name).toBe(name);
  expect(logicHashes(bytes)[found.isExact ? "exact" : "code"]).toBe(found.hash);
});

test("other code, and what is no code, is not known", () => {
  for (const logic of [bytesOf("foreign"), 0, 2, 12345]) {
    expect(logics.find(logic)).toBeUndefined();
    expect(logicHashes(logic).code).toMatch(/^[0-9a-f]{64}$/);
  }
});
