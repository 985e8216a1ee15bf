// The back end as Juvix programs meet it, with the bundled libraries' traits in the way.
import { fragment, jam, tuple } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import { compile, evaluate } from "../../../../test/support/juvix.ts";

/** The gas of one more turn of a loop that counts down from main's argument. */
function gasPerTurn(source: string): number {
  const program = compile(source);
  const gas = (turns: number) => runProgram(program, { args: [turns] }).gasUsed;
  return gas(12) - gas(11);
}

describe("an abstraction costs no gas", () => {
  const byHand = `
    loop : Nat -> Nat -> Nat
      | zero total := total
      | (suc n) total := if | total < 1000 := loop n (total + 3) | else := total;
    main (n : Nat) : Nat := loop n 0;`;

  test("in a stack of monads", () => {
    const withMonads = `
      import Mtl open;
      loop : Nat -> ErrorT String (StateT Nat Identity) Unit
        | zero := pure unit
        | (suc n) := do {
            total <- get;
            if | total < 1000 := put (total + 3) | else := throw "full";
            loop n;
          };
      main (n : Nat) : Nat := snd (Identity.run (runState 0 (runError (loop n))));`;
    expect(gasPerTurn(withMonads)).toBe(gasPerTurn(byHand));
  });

  test("in a function that is generic in its numbers", () => {
    const generic = `
      loop {A} {{Natural A}} {{Ord A}} : Nat -> A -> A
        | zero total := total
        | (suc n) total := if | total < 1000 := loop n (total + 3) | else := total;
      main (n : Nat) : Nat := loop n 0;`;
    expect(gasPerTurn(generic)).toBe(gasPerTurn(byHand));
  });
});

test("two programs that reach one logic in different ways agree on its bytes", () => {
  const rule = `
    module Rule;
    import Stdlib.Prelude open;
    builtin anoma-encode axiom encode {A} : A -> Nat;
    within {A} {{Ord A}} (limit : A) (amounts : List A) : Bool := all (x in amounts) {x <= limit};
    logic (limit : Nat) : Nat := encode (within limit);`;
  const bytes = (main: string, args: number[]) => {
    const header = "module Main; import Stdlib.Prelude open; import Rule open;";
    const program = compile({ "Rule.juvix": rule, "Main.juvix": `${header} ${main}` });
    return jam(runProgram(program, { args }).value);
  };
  const constant = bytes("main : Nat := logic 10;", []);
  const busy = "main (n : Nat) : Nat := if | within 3 [n; 1] := 0 | else := logic (n + 1);";
  expect(bytes(busy, [9])).toEqual(constant);
  expect(bytes(busy, [8])).not.toEqual(constant);
});

test("a negative Int is told from a sibling constructor of two fields", () => {
  const source = `
    type Sum := literal Int | plus Sum Sum;
    open Sum;
    total : Sum -> Int
      | (literal n) := n
      | (plus a b) := total a + total b;
    main : Int := total (plus (literal -5) (plus (literal 2) (literal -1)));`;
  expect(evaluate(source)).toBe("-4");
});

test("an updated value shares the cells of its unchanged last fields", () => {
  const program = compile(`
    type Shape := dot | box Nat Nat Nat;
    main : Shape -> Shape
      | (Shape.box width height depth) := Shape.box (suc width) height depth
      | Shape.dot := Shape.dot;`);
  const rest = tuple(5, 6, 0);
  const { value } = runProgram(program, { args: [tuple(2, 4, rest)] });
  expect(value).toEqual(tuple(2, 5, 5, 6, 0));
  expect(fragment(value, 7)).toBe(rest);
});

test("strings are ordered by their first difference, wherever it falls", () => {
  const texts = ["", "abcde", "abcdef", "abcdefa", "abcdefghijkl", "abcdefghijkm", "abcdeg", "b"];
  const quoted = `${texts.map((text) => `"${text}" :: `).join("")}nil`;
  expect(evaluate(`main : List String := mergeSort (reverse (${quoted}));`)).toBe(quoted);
});
