// Code that was written for an earlier release of the standard library, and checks as it is.
import { expect, test } from "vitest";
import { evaluate } from "../../../test/support/juvix.ts";

test.each([
  [
    "trait type Semigroup A := mk@{op : A}; instance s : Semigroup Nat := Semigroup.mk 1; main : Nat := Semigroup.op;",
  ],
  ["show (n : Nat) : Nat := n; main : Nat := show 1;"],
  ["import Stdlib.Debug open; impossible : Nat := 1; main : Nat := impossible;"],
  ["import Stdlib.Data.Set open; empty : Nat := 1; main : Nat := empty;"],
  ["main : Nat := length (id [] ++ 2 :: []);"],
  ["main : Nat := sub (length ([1] ++ 2 :: ([1] ++ 2 :: []))) 3;"],
])("code for version 0.11 of the standard library: %s", (source) => {
  expect(evaluate(source)).toBe("1");
});
