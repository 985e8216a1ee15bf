// Each program is checked, compiled and run, so a wrong elaboration shows as a wrong value.
import { describe, expect, test } from "vitest";
import { check, evaluate } from "../../../test/support/juvix.ts";

function gives(cases) {
  test.each(cases)("%s", (_, source, expected) => {
    expect(evaluate(source)).toBe(expected);
    expect(evaluate(source, { optimise: false })).toBe(expected);
  });
}

describe("names", () => {
  gives([
    ["a definition may be used above its place", "main : Nat := later + 1; later : Nat := 2;", "3"],
    [
      "an inner module hides the outer one's names",
      "n : Nat := 1; module M; n : Nat := 2; m : Nat := n; end; main : Nat := M.m + n;",
      "3",
    ],
    [
      "the file's own name qualifies",
      "n : Nat := 1; module M; n : Nat := Main.n + 10; end; main : Nat := M.n;",
      "11",
    ],
    [
      "a let value sees the name that it hides",
      "main : Nat := let n := 1; in let n := n + 1; in n;",
      "2",
    ],
    [
      "a let function may be used above its place",
      "main : Nat := let a := twice 2; twice (n : Nat) : Nat := n * 2; in a;",
      "4",
    ],
    ["a let may hide an imported name", "main : Nat := let map := 5; in map;", "5"],
    [
      "using renames",
      "one : Nat := 1; module M; a : Nat := one; end; open M using {a as b}; main : Nat := b;",
      "1",
    ],
    [
      "a public import is a module",
      {
        "A.juvix": "module A; import Stdlib.Data.List as L public;",
        "Main.juvix":
          "module Main; import Stdlib.Prelude open; import A; main : Nat := A.L.length [true];",
      },
      "1",
    ],
    [
      "two imports share one alias",
      "import Stdlib.Data.Nat as X; import Stdlib.Data.Bool as X; main : X.Bool := X.true;",
      "true",
    ],
    [
      "an alias of a constructor is a pattern",
      "syntax alias yes := true; main : Nat := case true of | yes := 1 | false := 0;",
      "1",
    ],
    [
      "an alias of an imported operator is a plain name",
      "syntax alias tuple := ,; main : Pair Nat Nat := tuple 1 2;",
      "1, 2",
    ],
    [
      "an alias of an operator of this file is an operator",
      "syntax operator <+> additive; <+> (a b : Nat) : Nat := a + b; syntax alias plus := <+>; main : Nat := 1 plus 2;",
      "3",
    ],
    [
      "a type's module holds its members",
      "type Box := mk@{size : Nat} with grow (b : Box) : Box := mk (size b + 1); end; main : Box := Box.grow (Box.mk 1);",
      "mk 2",
    ],
    [
      "a top-level pattern defines its variables",
      "(a, b) : Pair Nat Nat := 1, 2; main : Nat := a + b;",
      "3",
    ],
    [
      "names of JavaScript's prototypes are ordinary",
      "__proto__ : Nat := 1; constructor : Nat := 2; main : Nat := __proto__ + constructor;",
      "3",
    ],
  ]);
});

describe("operators", () => {
  gives([
    [
      "above and below",
      "syntax fixity mid := binary {assoc := left; above := [additive]; below := [multiplicative]}; syntax operator % mid; % (a b : Nat) : Nat := a * 10 + b; main : Nat := 1 + 2 % 3 * 2;",
      "27",
    ],
    [
      "a given precedence",
      "syntax fixity low := binary {precedence := 1; assoc := right}; syntax operator ~ low; ~ (a b : Nat) : Nat := sub a b; main : Nat := 9 ~ 2 + 2 ~ 1;",
      "6",
    ],
    [
      "postfix",
      "syntax fixity post := unary {above := [multiplicative]}; syntax operator ! post; ! (n : Nat) : Nat := n * 2; main : Nat := 1 + 2 ! !;",
      "9",
    ],
    [
      "++ binds tighter than ::",
      "main : List (List Nat) := [1] ++ [2] :: nil;",
      "(1 :: 2 :: nil) :: nil",
    ],
    [
      "++ reads as it used to where only that is well typed",
      "main : List Nat := [1] ++ 2 :: [3];",
      "1 :: 2 :: 3 :: nil",
    ],
  ]);
});

describe("arguments", () => {
  const scale = "scale (n : Nat) {by : Nat := 2} {plus : Nat := by + n} : Nat := n * by + plus;";
  gives([
    [
      "defaults see earlier arguments",
      `${scale} main : List Nat := [scale 3; scale 3 {10}; scale@{n := 3; plus := 0}];`,
      "11 :: 43 :: 6 :: nil",
    ],
    [
      "a local function has defaults",
      "main : Nat := let k := 5; f {n : Nat := k} (m : Nat) : Nat := n + m; in f 1 + f@{n := 1; m := 1};",
      "8",
    ],
    ["a default type", "same {A : Type := Int} (a : A) : A := a; main : Int := same 1 - 2;", "-1"],
    [
      "a named argument sees the one before it",
      "type P := mk@{x : Nat; y : Nat}; main : P := P.mk@{y := 2; x := y * 3};",
      "mk 6 2",
    ],
    [
      "a pun means the outer name",
      "type P := mk@{x : Nat; y : Nat}; main : P := let x := 1; in P.mk@{x; y := x + 1};",
      "mk 1 2",
    ],
    [
      "a named function may recurse",
      "type F := mk@{f : Nat -> Nat}; main : Nat := F.f F.mk@{f : Nat -> Nat | zero := 0 | (suc n) := f n + 2} 3;",
      "6",
    ],
    [
      "a named argument may be more general than its parameter",
      "run (f : Nat -> Nat) : Nat := f 1; main : Nat := run@{f {A} (a : A) : A := a};",
      "1",
    ],
    [
      "named types",
      "pick {A B} (a : A) (_ : B) : A := a; main : Int := pick {Int} {Bool} 1 true;",
      "1",
    ],
    [
      "a polymorphic argument",
      "twice (f : {A : Type} -> A -> A) : Pair Nat Bool := f 1, f true; main : _ := twice id;",
      "1, true",
    ],
    [
      "an implicit that only passes through",
      "tag {A} : Nat := 1; again : {A : Type} -> Nat := tag; main : Nat := again {Bool};",
      "1",
    ],
    [
      "types are values where they are explicit",
      "size (_ : Type) : Nat := 1; main : List Nat := map size [Nat; Bool];",
      "1 :: 1 :: nil",
    ],
  ]);

  test("an argument that a default uses is evaluated once", () => {
    const traces = [];
    const source = `import Stdlib.Debug.Trace open; ${scale} main : Nat := scale (trace 3);`;
    expect(evaluate(source, { trace: (text) => traces.push(text) })).toBe("11");
    expect(traces).toEqual(["3"]);
  });
});

describe("types", () => {
  const vector =
    "type Vector A (n : Nat) := mk (List A); push {A} {n : Nat} (a : A) : Vector A n -> Vector A (suc n) | (Vector.mk as) := Vector.mk (a :: as); empty {A} : Vector A 0 := Vector.mk nil;";
  gives([
    [
      "an alias with parameters",
      "Twice (A : Type) : Type := Pair A A; main : Twice Nat := 1, 2;",
      "1, 2",
    ],
    ["a local alias", "main : Nat := let T : Type := Nat; n : T := 1; in n;", "1"],
    ["an alias defined later", "main : T := 1; T : Type := Nat;", "1"],
    [
      "the kind of an implicit is inferred",
      "keep {F} {A} (x : F A) : F A := x; main : Maybe Nat := keep (just 1);",
      "just 1",
    ],
    [
      "a hole is solved by the body",
      "wrap {A} (a : A) : _ := a :: nil; main : List Bool := wrap true;",
      "true :: nil",
    ],
    [
      "mutual definitions share their holes",
      "isEven : _ | zero := true | (suc n) := isOdd n; isOdd : _ | zero := false | (suc n) := isEven n; main : Bool := isEven 4;",
      "true",
    ],
    [
      "an index is a value at run time",
      `${vector} size {A} {n : Nat} (_ : Vector A n) : Nat := n; main : Nat := size (push 1 (push 2 empty));`,
      "2",
    ],
    [
      "a literal equals its successors",
      `${vector} main : Vector Nat 2 := push 1 (push 2 empty);`,
      "mk (1 :: 2 :: nil)",
    ],
    [
      "instances by index",
      "trait type Known (n : Nat) := mk@{value : Nat}; instance z : Known 0 := Known.mk 0; instance s {n : Nat} {{k : Known n}} : Known (suc n) := Known.mk (Known.value {{k}} + 10); main : Nat := Known.value {3};",
      "30",
    ],
    [
      "an update may change a type argument",
      'type Tagged A := mk@{tag : Nat; item : A}; main : Tagged String := (Tagged.mk 1 true)@Tagged{item := "a"};',
      'mk 1 "a"',
    ],
    [
      "an update alone is a function",
      "type P := mk@{x : Nat; y : Nat}; main : List P := map (@P{y := 0}) [P.mk 1 2];",
      "mk 1 0 :: nil",
    ],
    [
      "a constructor may hide a type",
      "type Shown := mk : {A : Type} -> A -> (A -> String) -> Shown; text : Shown -> String | (Shown.mk a f) := f a; main : String := text (Shown.mk 1 natToString);",
      '"1"',
    ],
    ["a negative literal makes its neighbours Int", "main : _ := [1; -2];", "1 :: -2 :: nil"],
  ]);
});

describe("traits", () => {
  const sized =
    "trait type Sized A := mk@{size : A -> Nat}; open Sized using {size}; instance nat : Sized Nat := Sized.mk id;";
  gives([
    [
      "instances compose",
      `${sized} instance pair {A B} {{Sized A}} {{Sized B}} : Sized (Pair A B) := Sized.mk \\{(a, b) := size a + size b}; main : Nat := size (1, 2, 3);`,
      "6",
    ],
    [
      "an instance may use itself",
      `${sized} instance list {A} {{Sized A}} : Sized (List A) := Sized.mk \\{nil := 0 | (a :: rest) := size a + size rest}; main : Nat := size [1; 2];`,
      "3",
    ],
    [
      "an instance may pass itself",
      `${sized} instance list : Sized (List Nat) := Sized.mk \\{nil := 0 | (_ :: rest) := suc (size {{list}} rest)}; main : Nat := size [5; 5];`,
      "2",
    ],
    [
      "an instance parameter passes through a definition without parameters",
      `${sized} measure : {{Sized Nat}} -> Nat -> Nat := size; main : Nat := measure {{Sized.mk (const 9)}} 1;`,
      "9",
    ],
    [
      "an instance field is a coercion",
      `${sized} trait type Heavy A := mk@{{{sized}} : Sized A; unit : Nat}; weigh {A} {{Heavy A}} (a : A) : Nat := size a * Heavy.unit {A}; instance heavy : Heavy Nat := Heavy.mk@{unit := 10}; main : Nat := weigh 2;`,
      "20",
    ],
    [
      "a declared coercion",
      `${sized} coercion instance shown {A} {{Eq A}} : Sized A := Sized.mk (const 7); main : List Nat := [size true; size 1];`,
      "7 :: 1 :: nil",
    ],
    [
      "a matched field of a trait's type is an instance",
      "type Packed A := mk@{order : Ord A; item : A}; same {A} : Packed A -> Bool | Packed.mk@{item} := item <= item; main : Bool := same (Packed.mk ordNatI 1);",
      "true",
    ],
    [
      "an instance at a function type",
      `${sized} instance fun {A} {{Sized A}} : Sized (Bool -> A) := Sized.mk \\{f := size (f true)}; main : Nat := size \\{true := 4 | false := 5};`,
      "4",
    ],
    [
      "the user's Ord String wins over ours",
      'instance flat : Ord String := Ord.mk \\{_ _ := Equal}; main : Bool := "a" < "b";',
      "false",
    ],
    [
      "deriving reaches through other types",
      "type Rose := node Nat (List Rose); deriving instance e : Eq Rose; deriving instance o : Ord Rose; leaf (n : Nat) : Rose := Rose.node n nil; main : _ := Rose.node 1 [leaf 2] == Rose.node 1 [leaf 2], Ord.compare (Rose.node 1 [leaf 2]) (Rose.node 1 [leaf 3]);",
      "true, LessThan",
    ],
    [
      "do binds and lets",
      "main : Maybe Nat := do {(a, b) <- just (1, 2); let c := a + b; in just unit; pure (c * 2)};",
      "just 6",
    ],
  ]);
});

describe("patterns", () => {
  gives([
    [
      "conditions fall through to later rows",
      "f (n : Maybe Nat) : Nat := case n of | just m | if m > 5 := 1 | if m > 2 := 2 | _ := 3; main : List Nat := map f [just 9; just 3; just 0];",
      "1 :: 2 :: 3 :: nil",
    ],
    [
      "named and list patterns",
      "f : List Nat -> List Nat | all@[_; b] := b :: all | other := other; main : List Nat := f [1; 2];",
      "2 :: 1 :: 2 :: nil",
    ],
    [
      "clauses with different numbers of patterns",
      "f : Bool -> Nat -> Nat | true := suc | false n := n; main : Nat := f true 1 + f false 10;",
      "12",
    ],
    [
      "an implicit pattern",
      "f : {A : Type} -> A -> List A | {B} b := (::) {B} b nil; main : List Nat := f 1;",
      "1 :: nil",
    ],
    [
      "iterators take patterns",
      "main : Nat := for (sum := 0) (a, b in [1, 2; 3, 4]) {sum + a * b};",
      "14",
    ],
  ]);
});

describe("printing", () => {
  gives([
    [
      "strings are escaped",
      String.raw`main : String := "a\"\\\n\1\&2λ";`,
      String.raw`"a\"\\\n\1\&2λ"`,
    ],
    ["functions and types", "main : Pair (Nat -> Nat) Type := suc, Nat;", "<function>, <type>"],
    ["a Field is signed", "main : Field := 1 - 3;", "-2"],
  ]);

  test("a long list prints without the stack", () => {
    expect(evaluate("main : List Nat := replicate 100000 7;")).toHaveLength(500_003);
  });
});

test.each([
  [
    "a lexicographic order",
    "ack : Nat -> Nat -> Nat | zero n := suc n | (suc m) zero := ack m 1 | (suc m) (suc n) := ack m (ack (suc m) n);",
  ],
  ["arguments that swap", "f : Nat -> Nat -> Nat | zero b := b | (suc a) b := f b a;"],
  [
    "a case on a parameter",
    "f (xs : List Nat) : Nat := case xs of | nil := 0 | _ :: rest := f rest;",
  ],
  [
    "a case on a pair of parameters",
    "f (xs ys : List Nat) : Nat := case xs, ys of | _ :: a, _ :: b := f a b | _ := 0;",
  ],
  [
    "a local function that calls the outer one",
    "f : Nat -> Nat | zero := 0 | (suc n) := let g (k : Nat) : Nat := f n + k; in g 1;",
  ],
  [
    "a cycle beside a loop that is vouched for",
    "terminating f : Nat -> Nat | zero := f 1 | (suc n) := g n; g (n : Nat) : Nat := f n;",
  ],
  [
    "a type under a parameter that is never used",
    "type Ghost A := mk; type T := mk (Ghost (T -> Nat));",
  ],
  ["a type that gives itself", "type Stream := mk Nat (Unit -> Stream);"],
])("accepts %s", (_, source) => {
  expect(check(source).report).toBe("");
});

test.each([
  [
    "a constant that stays the same",
    "f : Nat -> Nat -> Nat | zero zero := 0 | zero (suc n) := f zero n | (suc m) n := f m (n + n);",
  ],
  ["a constant that is a part", "f : List Nat -> Nat | (_ :: nil) := f nil | _ := 0;"],
  ["a list that is built again", "f : List Nat -> Nat | [_; b] := f [b] | _ := 0;"],
  [
    "an empty list beside one that shrinks",
    "f : List Nat -> List Nat -> Nat | [] [] := 0 | [] (_ :: b) := f [] b | (x :: a) b := f a (x :: b);",
  ],
])("recursion ends on %s", (_, source) => {
  expect(check(source).report).toBe("");
});

test.each([
  "f : List Nat -> Nat | nil := f nil | _ := 0;",
  "f : List Nat -> Nat | [a; b] := f [b; a] | _ := 0;",
  "f : List Nat -> Nat | [_] := f [0] | _ := 0;",
  "f : Nat -> Nat | (suc zero) := 0 | n := f zero;",
])("recursion may not end in %s", (source) => {
  expect(check(source).codes).toEqual(["termination/recursion"]);
});

describe("corners", () => {
  gives([
    [
      "an operator declared above its type is exported with it",
      {
        "Row.juvix":
          "module Row; import Stdlib.Prelude open; syntax operator Row.:+ cons; type Row := stop | :+ Nat Row;",
        "Main.juvix":
          "module Main; import Stdlib.Prelude open; import Row open; open Row.Row; main : Row := 1 :+ stop;",
      },
      "1 :+ stop",
    ],
    [
      "the file's name does not qualify a re-export over a type's field",
      {
        "Other.juvix": "module Other; import Stdlib.Prelude open; size : Nat := 1;",
        "Main.juvix":
          "module Main; import Stdlib.Prelude open; import Other open public; type Main := mk@{size : Nat}; main : Nat := Main.size (Main.mk 2);",
      },
      "2",
    ],
    [
      "a polymorphic part of a pair is instantiated",
      "two : Pair ({A : Type} -> A -> A) Nat := \\{ {_} x := x}, 1; f : Nat -> Nat := fst two; main : Nat := f 3;",
      "3",
    ],
    [
      "an alias may use another that takes an instance",
      "Sorted (A : Type) {{Ord A}} : Type := List A; Ranks : Type := Sorted Nat; main : Ranks := [1];",
      "1 :: nil",
    ],
    [
      "a field's type may be a let",
      "type T := mk (let A := Nat; in A); main : T := T.mk 1;",
      "mk 1",
    ],
  ]);
});

describe("a let value that only one branch uses", () => {
  const STOP = 'import Stdlib.Debug open; stop (_ : Nat) : Nat := failwith "stopped";';
  gives([
    [
      "waits for an if",
      `${STOP} main : Nat := let x := stop 1; in if | true := 0 | else := x;`,
      "0",
    ],
    [
      "waits for a case, with what it needs",
      `${STOP} main : Nat := let x := stop 1; y := suc x; in case 0 of | zero := 0 | _ := y;`,
      "0",
    ],
    [
      "waits for a lazy operator",
      `${STOP} main : Bool := let x := stop 1; in true || x == 1;`,
      "true",
    ],
    [
      "may recurse",
      "terminating f (n : Nat) : Nat := let rest := f (sub n 1); in ite (n == 0) 0 (n + rest); main : Nat := f 4;",
      "10",
    ],
    [
      "keeps its own variables",
      "f (a : Nat) : Nat := let x := let b := a + 1; in b * b; in case a of | zero := 0 | suc c := c + x; main : Nat := f 2;",
      "10",
    ],
  ]);

  test.each([
    ["used twice", "let x := stop 1; in if | true := 0 | else := x + x"],
    ["used under a lambda", "let x := stop 1; in if | true := 0 | else := \\{_ := x} 1"],
    ["never used", "let _x := stop 1; in 0"],
    ["beside a failure", 'let x := stop 1; in if | true := 0 | false := failwith "no" | else := x'],
    ["a failure itself", 'let x := failwith "stopped"; in if | true := 0 | else := x'],
  ])("is evaluated at once if it is %s", (_, body) => {
    expect(() => evaluate(`${STOP} main : Nat := ${body};`)).toThrow("failed: stopped");
  });
});
