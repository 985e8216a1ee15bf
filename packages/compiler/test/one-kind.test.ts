// A logic's bytes depend on the code that it reaches, and on nothing else.
import { codec } from "@jvx/anoma-encode";
import { printNoun } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, evaluate } from "../../../test/support/juvix.ts";

const JAM = `builtin anoma-encode axiom jam {A} : A -> Nat;
  {-# inline: false #-} hide {A} (x : A) : A := x;`;

const bytesOf = (source) => runProgram(compile(`${JAM}\n${source}`)).value;

const NAMES = ["a", "z", "mid", "B", "add'", "k9", "zz", "aa"];

/** Functions that call each other, with so few forms that many have the same outline. */
const groups = fc.integer({ min: 2, max: 4 }).chain((size) => {
  const index = fc.nat(size - 1);
  const member = fc.record({
    next: index,
    limit: fc.constantFrom("5", "7", "p", "q"),
    step: fc.constantFrom("2", "3", "q"),
  });
  const exactly = { minLength: size, maxLength: size };
  const spelling = fc.record({
    names: fc.shuffledSubarray(NAMES, exactly),
    order: fc.shuffledSubarray([...Array(size).keys()], exactly),
    other: fc.option(index),
  });
  return fc.record({
    members: fc.array(member, exactly),
    entries: fc.tuple(index, index),
    spellings: fc.array(spelling, { minLength: 3, maxLength: 3 }),
  });
});

function definitions(members, { names, order }) {
  return order
    .map((at) => {
      const { next, limit, step } = members[at];
      return `${names[at]} (k : Nat) : Nat -> Bool
        | zero := k == ${limit} | (suc n) := ${names[next]} (k + ${step}) n;`;
    })
    .join("\n");
}

const useOf = ([first, second], { names }) => `${names[first]} 0 n && ${names[second]} 1 n`;

describe("whatever the names, the order and the other callers", () => {
  const holds = (program) =>
    fc.assert(
      fc.property(groups, (group) => {
        const all = group.spellings.map((spelling) => bytesOf(program(group, spelling)));
        expect(new Set(all).size).toBe(1);
      }),
      { seed: 12, numRuns: 12 },
    );

  test("of top-level functions", () => {
    holds(({ members, entries }, spelling) => {
      const { names, other } = spelling;
      const call = other === null ? "true" : `${names[other]} (hide 1) (hide 2)`;
      return `p : Nat := 5; q : Nat := 2; ${definitions(members, spelling)}
        main : Nat := if | ${call} || hide true := jam \\{n := ${useOf(entries, spelling)}} | else := 0;`;
    });
  });

  test("of local functions", () => {
    holds(
      ({ members, entries }, spelling) => `
        logic (p q : Nat) : Nat -> Bool :=
          \\{n := let ${definitions(members, spelling)} in ${useOf(entries, spelling)}};
        main : Nat := jam (logic (hide 5) (hide 2));`,
    );
  });
});

test("local functions may stand anywhere among the values", () => {
  const [f, g, x] = ["f (m : Nat) : Nat := m + p;", "g (m : Nat) : Nat := f m * q;", "x := n * r;"];
  const all = [f + g + x, g + f + x, x + g + f, f + x + g].map((lets) =>
    bytesOf(`logic (p q r : Nat) : Nat -> Nat := \\{n := let ${lets} in g x + x};
      main : Nat := jam (logic (hide 1) (hide 2) (hide 3));`),
  );
  expect(new Set(all).size).toBe(1);
});

test("a function that is specialised both ways round has one order", () => {
  const shared = `small (n : Nat) : Bool := n < 5; large (n : Nat) : Bool := n < 700;
    turns (p q : Nat -> Bool) : Nat -> Bool | zero := true | (suc n) := p n && turns q p n;
    logic : Nat := jam \\{n := turns small large n};`;
  expect(bytesOf(`${shared} main : Nat := ite (turns large small (hide 2)) logic 0;`)).toBe(
    bytesOf(`${shared} main : Nat := logic;`),
  );
});

test("a neighbour that is too costly to specialise changes nothing", () => {
  const layers = [0, 1, 2, 3].map((at) => {
    const calls = [...Array(8).keys()].map((n) => `f${at + 1} \\{x := g (x * ${n + 2})}`);
    return `{-# inline: false #-} f${at} (g : Nat -> Nat) : Nat := ${calls.join(" + ")};`;
  });
  const shared = `{-# inline: false #-} f4 (g : Nat -> Nat) : Nat := g 1; ${layers.join("\n")}
    logic : Nat := jam \\{xs := all {Nat} \\{x := x > 2} xs};`;
  expect(bytesOf(`${shared} main : Nat := ite (f0 suc > 0) logic 0;`)).toBe(
    bytesOf(`${shared} main : Nat := logic;`),
  );
});

describe("beside an Int, a pair that looks like a negative one", () => {
  const MARKER = 0xffff_ffff_ff2d;

  test.each([
    ["Nat Nat", `${MARKER} 7`],
    ["Nat Nat", `${MARKER} 0`],
    ["Int Int", `${MARKER} 7`],
    ["Nat (List Nat)", `${MARKER} (1 :: nil)`],
    ["T T", `(int ${MARKER}) (int 7)`],
    ["T T", `(two (int ${MARKER}) (int 7)) (int 7)`],
    ["(Pair Nat Nat) Nat", `(${0xff9c51e70b3ad84627f16ec5a09d3b2dn}, 0) 7`],
  ])("stays a pair: %s, %s", (types, fields) => {
    const shown = evaluate(`${JAM} type T := int Int | two ${types}; open T;
      again : T -> Pair Bool T | (int n) := false, int n | (two a b) := true, two a b;
      main : List (Pair Bool T) := [again (hide (two ${fields})); again (hide (int -7))];`);
    expect(shown).toBe(`(true, two ${fields}) :: (false, int -7) :: nil`);
  });

  test("has the same noun in TypeScript", () => {
    const amount = codec.variant({ int: { n: codec.int }, two: { a: codec.nat, b: codec.nat } });
    const value = { type: "two", a: BigInt(MARKER), b: 7n };
    const source = `type T := int Int | two Nat Nat; main : T := T.two ${MARKER} 7;`;
    const noun = runProgram(compile(source)).value;
    expect(printNoun(amount.encode(value))).toBe(printNoun(noun));
    expect(amount.decode(noun)).toEqual(value);
  });
});
