// What could escape a scope, run at the level of types, or be needed after it was erased.
import { describe, expect, test } from "vitest";
import { check, evaluate } from "../../../test/support/juvix.ts";

const INDEXED = `
  type Of (n : Nat) := mk;
  at (n : Nat) : Of n := Of.mk;
  index {n : Nat} (_ : Of n) : Nat := n;
  type Row (ns : List Nat) := mk;
  row {ns : List Nat} (_ : Row ns) : List Nat := ns;
  type Is A (x : A) := mk;
  trait type Sized A := mk@{size : Nat};`;

function gives(cases) {
  test.each(cases)("%s", (_, source, expected) => {
    expect(evaluate(INDEXED + source)).toBe(expected);
    expect(evaluate(INDEXED + source, { optimise: false })).toBe(expected);
  });
}

function refuses(code, cases) {
  test.each(cases)(`${code}: %s`, (_, source) => {
    expect(check(INDEXED + source).codes).toEqual([code]);
  });
}

const warningsOf = (source) => {
  const { report, warnings } = check(INDEXED + source);
  expect(report).toBe("");
  return warnings.map(({ code }) => code).filter((code) => !code.startsWith("scope/unused"));
};

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

describe("a computation in a type keeps its variables", () => {
  gives([
    [
      "a list",
      "two (a b : Nat) : Row [b; a] := Row.mk; main : List Nat := row (two 1 2);",
      "2 :: 1 :: nil",
    ],
    [
      "a case",
      `before (n : Nat) : Of (case n of | zero := 0 | suc k := k) := Of.mk;
       main : List Nat := [index (before 8); index (before 3)];`,
      "7 :: 2 :: nil",
    ],
    [
      "a recursive let",
      `twice (n : Nat) : Of (let go : Nat -> Nat | zero := 0 | (suc k) := suc (suc (go k)); in go n) := Of.mk;
       main : Nat := index (twice 4);`,
      "8",
    ],
    [
      "a case that is applied",
      `via (b : Bool) (n : Nat) : Of ((case b of | true := suc | false := id) n) := Of.mk;
       main : Nat := index (via true 4);`,
      "5",
    ],
    [
      "two that are written alike are equal",
      `same (n : Nat) (x : Of (case n of | zero := 1 | suc k := k)) : Of (case n of | zero := 1 | suc j := j) := x;
       listed (x : Row [1; 2]) : Row (1 :: [2]) := x;
       main : List Nat := row (listed Row.mk);`,
      "1 :: 2 :: nil",
    ],
    [
      "an instance that a signature finds",
      `sized {A} {{Sized A}} : Of (Sized.size {A}) := Of.mk;
       instance ofBool : Sized Bool := Sized.mk 2;
       main : Nat := index (sized {Bool});`,
      "2",
    ],
  ]);

  refuses("type/mismatch", [
    ["lists of other items", "one (n : Nat) : Row [n] := Row.mk; r : Row [2] := one 1;"],
    [
      "a case at another type",
      `pick (A : Type) (x : case true of _ := A) (f : (B : Type) -> (case true of _ := B) -> Nat) : Nat := f Nat x;`,
    ],
    [
      "a case with other arguments",
      `f (b : Bool) (x : Of ((case b of _ := suc) 1)) : Of ((case b of _ := suc) 2) := x;`,
    ],
  ]);
});

describe("nothing leaves its scope", () => {
  refuses("type/mismatch", [
    [
      "a pattern's variable, inside a list",
      "one (n : Nat) : Row [n] := Row.mk; main : List Nat := row (case 3 of k := one k);",
    ],
    [
      "a pattern's variable, inside a case",
      "f (n : Nat) : Of (case n of m := m) := Of.mk; main : Nat := index (case 3 of k := f k);",
    ],
    [
      "a local instance",
      `type Box := mk (Sized Nat);
       sized {{Sized Nat}} : Of (Sized.size {Nat}) := Of.mk;
       f (box : Box) : Nat := index (case box of Box.mk _ := sized);`,
    ],
    [
      "a type parameter, through a result that was left out",
      `terminating cast {A} (x : A) (b : Bool) : _ := if | b := cast {String} "s" false | else := x;`,
    ],
    [
      "a number whose type was not known yet",
      "is {A} (x : A) : Is A x := Is.mk; five : Is Nat 5 := is 3;",
    ],
  ]);

  gives([
    [
      "a result that was left out may be the same at every call",
      `count {A} (xs : List A) : _ := case xs of | nil := 0 | _ :: rest := count rest;
       last {A} (x : A) (xs : List A) : _ := case xs of | y :: rest := last y rest | nil := x;
       main : Pair Nat Bool := count [1], last true [false];`,
      "0, false",
    ],
  ]);
});

describe("what runs in a type is total", () => {
  refuses("coverage/missing", [
    ["a result", "t : Of (case 0 of suc k := k) := Of.mk;"],
    ["a parameter", "f (_ : Of (case 0 of suc k := k)) : Nat := 0;"],
    ["a local signature", "n : Nat := let t : Of (case 0 of suc k := k) := Of.mk; in index t;"],
    ["an axiom", "axiom a : Of (\\{(suc k) := k} 0);"],
    ["a type's parameter", "type Odd (x : Of (case 0 of suc k := k)) := mk;"],
  ]);

  const COIN = "type Coin := mk Nat;";
  test.each([
    ["a method uses itself", `${COIN} instance e : Eq Coin := Eq.mk \\{a b := b == a};`],
    [
      "it is passed by name",
      `${COIN} instance e : Eq Coin := Eq.mk \\{a b := Eq.isEqual {{e}} a b};`,
    ],
    [
      "through a helper",
      `${COIN} instance e : Eq Coin := Eq.mk same; same (a b : Coin) : Bool := a == b;`,
    ],
    ["through another instance", `${COIN} instance e : Eq Coin := Eq.mk \\{a b := [a] == [b]};`],
    [
      "a field is built from itself",
      "instance s : Sized Nat := Sized.mk (suc (Sized.size {Nat}));",
    ],
    [
      "a call stands in an instance argument",
      "f (n : Nat) : Nat := Sized.size {Nat} {{Sized.mk (f n)}};",
    ],
    ["a call is inferred", "f (n : Nat) : Nat := let t : Of (f n) := Of.mk; in index t;"],
    [
      "a local loop is inferred",
      "n : Nat := let t : Of (let go (k : Nat) : Nat := go k; in go 0) := Of.mk; in index t;",
    ],
  ])("a warning where %s", (_, source) => {
    expect(warningsOf(source)).toEqual(["termination/implicit"]);
  });

  test.each([
    [
      "a method takes its argument apart",
      `type Tree := node Nat (List Tree);
       instance e : Eq Tree := Eq.mk \\{(Tree.node a xs) (Tree.node b ys) := a == b && xs == ys};
       instance s : Show Tree := Show.mk \\{(Tree.node _ xs) := concatStr (map Show.show xs)};`,
    ],
    [
      "a helper takes it apart",
      `type Chain := stop | link Chain;
       instance e : Eq Chain := Eq.mk same;
       same : Chain -> Chain -> Bool | (Chain.link a) (Chain.link b) := a == b | _ _ := true;`,
    ],
    [
      "a projection takes it apart",
      `type Node := mk@{next : Maybe Node};
       instance e : Eq Node := Eq.mk \\{a b := Node.next a == Node.next b};`,
    ],
    [
      "one method uses another",
      `trait type Step A := mk@{once : A -> A; twice : A -> A};
       instance s : Step Nat := Step.mk@{once := suc; twice (n : Nat) : Nat := Step.once (Step.once n)};`,
    ],
    [
      "the user vouches for it",
      `${COIN} terminating instance e : Eq Coin := Eq.mk \\{a b := a == b};`,
    ],
  ])("no warning where %s", (_, source) => {
    expect(warningsOf(source)).toEqual([]);
  });
});

describe("a type former is a function wherever it may be called", () => {
  gives([
    ["a type", "main : Nat := length (map Maybe [Nat; Bool]);", "2"],
    ["partly applied", "main : Nat := length (map (Pair Nat) [Nat]);", "1"],
    [
      "an alias",
      "Two (A B : Type) : Type := Pair A B; main : Nat := length (zipWith Two [Nat] [Nat]);",
      "1",
    ],
    ["a local alias", "main : Nat := let F := List; in length (map F [F Nat]);", "1"],
    [
      "a parameter",
      `explicit (F : Type -> Type) : Nat := length (map F [F Nat]);
       implicit {F : Type -> Type} (_ : F Nat) : Nat := length (map F [Nat; Nat]);
       main : Nat := explicit List + implicit [1];`,
      "3",
    ],
    [
      "a field",
      "type W := mk (Type -> Type); main : Nat := case W.mk List of W.mk F := length (map F [F Nat]);",
      "1",
    ],
  ]);
});

describe("instances", () => {
  const SIDES = "type Ping := ping Pong | quiet; type Pong := pong (List Ping);";
  const MAIN = `serve : Ping := Ping.ping (Pong.pong [Ping.quiet]);
    main : List Bool := [serve == serve; serve == Ping.ping (Pong.pong [])];`;
  gives([
    [
      "are derived for mutually recursive types",
      `${SIDES} deriving instance a : Eq Ping; deriving instance b : Eq Pong; ${MAIN}`,
      "true :: false :: nil",
    ],
    [
      "may be written for one of those",
      `${SIDES} deriving instance a : Eq Ping;
       instance b : Eq Pong := Eq.mk \\{(Pong.pong xs) (Pong.pong ys) := xs == ys}; ${MAIN}`,
      "true :: false :: nil",
    ],
    [
      "are told apart by any part of their type",
      `${numbered(1000, (n) => `type T${n} := mk; instance i${n} : Sized (List T${n}) := Sized.mk ${n};`)}
       instance ofSeven : Sized (Of 7) := Sized.mk 1;
       instance ofEight : Sized (Of 8) := Sized.mk 2;
       main : Nat := foldl (+) (Sized.size {Of 8}) [${numbered(1000, (n) => `Sized.size {List T${n}};`)}];`,
      "499502",
    ],
  ]);
  refuses("type/no-instance", [
    [
      "one further down is otherwise not visible",
      "type In := in'; type Out := out In; deriving instance a : Eq Out; deriving instance b : Eq In;",
    ],
  ]);
});

describe("work does not double", () => {
  const lets = numbered(60, (n) => `x${n + 1} := Nat.div x${n} x${n};`);
  const nested = (inner) =>
    Array.from({ length: 40 }).reduce((rest) => `(xs ++ 1 :: ${rest})`, inner);
  gives([
    [
      "with each let in a type",
      `f (x0 : Nat) : Nat := let ${lets} t := id (at x60); in index t; main : Nat := f 1;`,
      "1",
    ],
    [
      "with each `++` beside a `::`",
      `xs : List Nat := [2]; main : Nat := length ${nested("xs")};`,
      "81",
    ],
  ]);
  refuses("type/mismatch", [
    ["nor with a mistake inside", `xs : List Nat := [2]; ys : List Nat := ${nested("true")};`],
  ]);
});

describe("a definition that a trial reading first asks for", () => {
  gives([
    [
      "keeps what was solved",
      "main : List Nat := [1] ++ same 2 :: []; same {A} (x : A) : A := x;",
      "1 :: 2 :: nil",
    ],
  ]);
  refuses("type/mismatch", [
    ["keeps its errors", 'main : List Nat := [1] ++ odd 2 :: []; odd (x : "no") : Nat := 1;'],
  ]);
});

test.each(['"a\\0"', '"\\NUL"', '"\\55296"'])("%s is more than an atom can hold", (literal) => {
  expect(warningsOf(`s : String := ${literal}; whole : String := "a\\0b😀";`)).toEqual([
    "type/lossy-string",
  ]);
});
