import { describe, expect, test } from "vitest";
import { check, render } from "../../../test/support/juvix.ts";

const HEADER = "module Main;\nimport Stdlib.Prelude open;\n";

/** One mistake each, which must give one error. */
const mistakes = [
  ["scope/unknown-name", "f (n : Nat) : Nat := n+1;"],
  ["scope/unknown-name", "f (n : Nat) : Bool := n != 1;"],
  ["scope/unknown-name", "f (b : Bool) : Bool := !b;"],
  ["scope/unknown-name", "f (x : a) : Nat := 1;"],
  ["scope/unknown-name", "type R := mk@{size : Nat};\nf (r : R) : Nat := r.size;"],
  ["scope/unknown-parameter", "type R := mk@{a : Nat; b : Nat};\nr : R := R@{a := 1; b := 2};"],
  ["scope/unknown-parameter", "type R := mk@{a : Nat};\nf (r : R) : R := r@{a := 1};"],
  ["scope/builtin", "builtin nat type N := none | next Bool;"],
  ["type/mismatch", "ns : List Nat := [1, 2];"],
  ["type/no-instance", "f (n : Nat) : Nat := n - 1;"],
  ["type/no-instance", 's : String := "a" + "b";'],
  ["type/undecided", "f : _ := \\{x := x};"],
  ["type/computed-type", "type T := mk (case true of _ := T -> Nat);"],
  ["type/computed-type", "terminating F (A : Type) : Type := F A;\ntype T := mk (F Nat);"],
  [
    "type/computed-type",
    "trait type T (F : Type -> Type) := mk;\ninstance t : T \\{A := A} := T.mk;",
  ],
  ["scope/unknown-name", "total : Nat := lenght [1];"],
  ["scope/unknown-name", "line : Type := Queue Nat;"],
  ["scope/unknown-name", "type Colour := red | green;\nstop : Colour := red;"],
  ["scope/unknown-name", "n : Nat := Lsit.length 1;"],
  ["scope/unknown-name", "n : Nat := 1 +- 2;"],
  ["scope/unknown-name", "f : List Nat -> Nat\n  | (cons a _) := a\n  | _ := 0;"],
  ["scope/unknown-field", "type R := mk@{size : Nat};\nf : R -> Nat\n  | R.mk@{sise} := sise;"],
  ["scope/duplicate", "type R := mk@{size : Nat};\nf (r : R) : R := r@R{size := 1; size := 2};"],
  ["scope/missing-argument", "type R := mk@{a : Nat; b : Nat; c : Nat};\nr : R := R.mk@{b := 1};"],
  ["scope/builtin", "builtin trace axiom peek : Nat -> Nat;"],
  ["scope/builtin", "builtin maybe type Option A := none | both A A;"],
  ["scope/ambiguous", "length : Nat := 1;\nn : Nat := length;"],
  [
    "type/mismatch",
    "import Stdlib.Data.Map as Map open using {Map};\nbalance (owner : Nat) (ledger : Map Nat Nat) : Nat :=\n  Map.lookup owner ledger;",
  ],
  ["type/mismatch", 'found : Maybe Nat := just "one";'],
  ["type/mismatch", "add (a b : Nat) : Nat := a + b;\nn : Nat := add 1;"],
  ["type/mismatch", 'Amount : Type := Nat;\nn : Amount := "one";'],
  ["type/mismatch", 'syntax alias Flag := Bool;\nb : Flag := "yes";'],
  ["type/mismatch", "module Own;\n  type Unit := unit;\nend;\nu : Own.Unit := unit;"],
  ["type/mismatch", "s : String := 1;"],
  ["type/mismatch", "n : Nat := -1;"],
  ["type/mismatch", "one {A} : A := 1;"],
  ["type/no-instance", "n : Nat := if | 1 + 1 := 1 | else := 2;"],
  ["type/mismatch", "f (a b : Nat) : String := a + b;"],
  [
    "type/mismatch",
    "type Some := mk : {A : Type} -> A -> Some;\nf (s : Some) : _ := case s of Some.mk a := a;",
  ],
  ["type/mismatch", "type V (n : Nat) := mk;\nf (v : V 1) : V 2 := v;"],
  ["type/mismatch", "xs : List Nat := [1] ++ 2 :: true;"],
  ["type/too-many-patterns", "n : Nat := \\{x := x};"],
  ["type/no-instance", "type T := t;\nb : Bool := [T.t] == [T.t];"],
  ["type/no-instance", "s : String := Show.show not;"],
  ["type/ambiguous-instance", "n {{a : Show Nat}} : String := Show.show 1;"],
  ["type/undecided", "n : Nat := length nil;"],
  [
    "termination/recursion",
    "ping (n : Nat) : Nat := pong n;\npong (n : Nat) : Nat := ping (n + 1);",
  ],
  ["termination/recursion", "f : Nat -> Nat\n  | zero := 0\n  | (suc n) := f (suc n);"],
  ["termination/recursion", "n : Nat := let go (k : Nat) : Nat := go k; in go 1;"],
  ["termination/recursion", "f {n : Nat := f} : Nat := n;"],
  ["termination/recursion", "T : Type := T -> Nat;"],
  ["positivity/negative", "type Test A := mk (A -> Bool);\ntype T := mk (List (Test T));"],
  [
    "coverage/missing",
    "f : List Nat -> Maybe Bool -> Nat\n  | nil (just true) := 0\n  | [_] _ := 1;",
  ],
  [
    "coverage/missing",
    "type Colour := red | green;\nf (c : Colour) : Nat := case c of Colour.red := 0;",
  ],
  ["coverage/missing", "f (n : Nat) : Nat := case n of m if m > 0 := 1;"],
  [
    "coverage/redundant",
    "type Colour := red | green;\nf : Colour -> Nat\n  | red := 0\n  | green := 1;",
  ],
];

test.each(mistakes)("%s in %j", (code, body) => {
  expect(check(HEADER + body).codes).toEqual([code]);
});

test("the wording of each error", async () => {
  const reports = mistakes.map(([, body]) => check(HEADER + body).report);
  await expect(`${reports.join("\n\n")}\n`).toMatchFileSnapshot("diagnostics.snap.txt");
});

test("every independent error is reported, in source order", () => {
  const { places } = check(`${HEADER}
a : Nat := "one";
b : Nat := missing + true;
c : Nat := a + b;
d : Unknown := 1;
e : Nat := d;
f : Maybe Nat -> Nat | (just n) := n;
g (n : Nat) : Nat := g n;`);
  expect(places).toEqual([
    "Main.juvix:4 type/mismatch",
    "Main.juvix:5 scope/unknown-name",
    "Main.juvix:5 type/mismatch",
    "Main.juvix:7 scope/unknown-name",
    "Main.juvix:9 coverage/missing",
    "Main.juvix:10 termination/recursion",
  ]);
});

describe("nothing follows from", () => {
  test.each([
    [
      "a missing import",
      "import Gone open;\nn : Gone.T := fromThere (Show.show not);",
      "scope/missing-module",
    ],
    [
      "a broken type",
      "type T := a | b );\nopen T;\nx : T := a;\ny : T := T.b;",
      "syntax/unmatched-bracket",
    ],
    [
      "a refused instance",
      'type T := t;\ninstance i (n : Nat) : Show T := Show.mk (const "");\ns : String := Show.show T.t;',
      "type/instance-parameter",
    ],
    [
      "an unknown function",
      "n : Nat := length (unknown nil \\{x := x + 1});",
      "scope/unknown-name",
    ],
    ["a broken let", "n : Nat := let x := unknown; in length x + x;", "scope/unknown-name"],
  ])("%s", (_, body, code) => {
    expect(check(HEADER + body).codes).toEqual([code]);
  });

  test("an error in another module", () => {
    const files = {
      "A.juvix": "module A; import Stdlib.Prelude open; f : Oops -> Nat := const 1;",
      "B.juvix": "module B; import Stdlib.Prelude open; import A open; n : Nat := f nil;",
    };
    expect(check(files).codes).toEqual(["scope/unknown-name"]);
  });
});

test.each([
  "total : Nat := lenght [1];",
  "line : Type := Queue Nat;",
  "type Colour := red | green;\nstop : Colour := red;",
  "f (m : Maybe Nat) : Nat := id m;",
  "f (m : Maybe Nat) : Nat := suc (id m);",
  "f (n : Nat) : Maybe Nat := n + n;",
  "f (n : Nat) : List Nat := n;",
  "f (n : Nat) : Int := n;",
  "f (n : Nat) : String := n;",
])("the first fix mends %j", (body) => {
  let text = HEADER + body;
  for (let round = 0; round < 2; round++) {
    const edits = check(text).errors[0]?.fixes[0].edits ?? [];
    for (const edit of edits.toReversed())
      text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  }
  expect(text).not.toBe(HEADER + body);
  expect(check(text).report).toBe("");
});

describe("warnings", () => {
  const warningsOf = (sources) => {
    const { warnings, project } = check(sources);
    return { codes: warnings.map(({ code }) => code), text: render(project, warnings) };
  };

  test("a variable named like a constructor says so", () => {
    const { text } = warningsOf("type Colour := red | green; f : Colour -> Nat | red := 1;");
    expect(text).toContain("`Colour.red`");
  });

  test("parameters, and names that start with an underscore, may go unused", () => {
    expect(warningsOf("f (a : Nat) : Nat -> Nat | _b := let _c := 1; in 0;").codes).toEqual([]);
  });

  test("an import that provides an instance is used", () => {
    const files = {
      "T.juvix": "module T; type T := t;",
      "I.juvix": "module I; import Stdlib.Prelude open; import T open; deriving instance e : Eq T;",
      "U.juvix":
        "module U; import Stdlib.Prelude open; import T open; import I open; b : Bool := T.t == T.t;",
    };
    expect(warningsOf(files).codes).toEqual([]);
    files["U.juvix"] = files["U.juvix"].replace("T.t == T.t", "const true T.t");
    expect(warningsOf(files).codes).toEqual(["scope/unused-import"]);
  });
});

describe("limits", () => {
  test("types that double at each step are refused", () => {
    const lets = Array.from({ length: 40 }, (_, n) => `x${n + 1} := x${n}, x${n};`).join(" ");
    expect(check(`big : _ := let x0 := true; ${lets} in x40;`).codes).toEqual(["type/too-complex"]);
  });

  test("a chain of operators past the limit is refused", () => {
    expect(check(`n : Nat := 0${" + 1".repeat(5000)};`).codes).toEqual(["syntax/too-deep"]);
  });

  test("a long list is fine", () => {
    expect(check(`ns : List Nat := [${"1; ".repeat(20_000)}];`).codes).toEqual([]);
  });
});
