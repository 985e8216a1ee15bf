import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../../test/support/juvix.ts";
import { translateToIsabelle } from "../src/isabelle/index.ts";

function translate(sources, options?) {
  const { build, report, project } = check(sources);
  expect(report).toBe("");
  const { theories, diagnostics } = translateToIsabelle(build, options);
  const oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("\\<Rightarrow>", "=>");
  return {
    names: theories.map(({ name }) => name),
    text: oneLine(theories.map(({ text }) => text).join("")),
    refusals: diagnostics.map(
      (it) => `${project.textOf(it.file).slice(it.start, it.end)}: ${it.message}`,
    ),
  };
}

const POINT = "type Point := mk@{x : Nat; y : Nat};";

test.each([
  ["arithmetic", "f (a b : Nat) : Nat := sub a 1 * (b + 2);", '"f a b = ((a - 1) * (b + 2))"'],
  ["a section", "f : List Nat -> List Nat := map ((+) 1);", "map (\\<lambda> x . 1 + x)"],
  ["a right fold", "f (ns : List Nat) : Nat := foldr (+) 0 ns;", "x + x') ns 0)"],
  ["strings", 'f : String := "a" ++str "é\'";', "''a'' @ [CHR 0xC3, CHR 0xA9, CHR 0x27]"],
  ["a record", POINT, 'record Point = x :: nat y :: nat fun x :: "Point => nat"'],
  [
    "an update",
    `${POINT} f (p : Point) : Point := p@Point{y := Point.x p};`,
    "p (| Point.y := Point.x p |)",
  ],
  [
    "named arguments",
    `${POINT} f : Point := Point.mk@{y := 1; x := y + 1};`,
    "let y' = 1; x' = y' + 1 in (| Point.x = x', Point.y = y' |)",
  ],
  [
    "a whole record",
    `${POINT} f : Point -> Nat | Point.mk@{y := n} := n;`,
    '"f (| Point.x = v, Point.y = n |) = n"',
  ],
  [
    "a nested record",
    `${POINT} f (m : Maybe Point) : Nat := case m of | just Point.mk@{x := zero; y} := y | _ := 1;`,
    "(Some v) => (case Point.x v of 0 => Point.y v | _ => 1) | v' => 1",
  ],
  [
    "a named pattern",
    "f : List Nat -> List Nat | (_ :: rest@(_ :: _)) := rest | _ := [];",
    "# rest) => (case rest of (v'0 # v'1) => rest | _ => [])",
  ],
  [
    "a side condition",
    "f (m : Maybe Nat) : Nat := case m of | just n | if n > 1 := n | _ := 0;",
    "(Some n) => if n > 1 then n else 0",
  ],
  [
    "a recursive record",
    "type Tree := mk@{below : List Tree};",
    'datatype Tree = mk "Tree list" fun Tree_below',
  ],
  [
    "mutual types",
    "type A X := stop | a (B X); type B Y := b Y (A Y);",
    `datatype 'X A = stop | a "'X B" and 'X B = b 'X "'X A"`,
  ],
  [
    "mutual functions",
    "up : Nat -> Bool | zero := true | (suc n) := down n; down : Nat -> Bool | zero := false | (suc n) := up n;",
    'fun up :: "nat => bool" and down :: "nat => bool" where',
  ],
  [
    "local recursion",
    "f (k n : Nat) : Nat := let go : Nat -> Nat | zero := k | (suc m) := go m; in go n;",
    'fun f_go where "f_go k 0 = k" | "f_go k (Suc m) = (f_go k m)" fun f',
  ],
  ["`terminating`", "terminating f (n : Nat) : Nat := f n;", "function (sequential) f"],
  [
    "derived equality",
    "type T := t Nat; deriving instance eqT : Eq T; f (a : T) : Bool := [a] == [];",
    '"f a = ([a] = [])"',
  ],
  [
    "an equality of one's own",
    "type T := t; instance eqT : Eq T := Eq.mk \\{_ _ := false}; f (a : T) : Bool := a == a;",
    "eq_eq eqT a a",
  ],
  [
    "names",
    "value (_x end' o : Nat) : Nat := _x + o; <+> (a : Nat) : Nat := a;",
    `"value' x end' o' = (x + o')" fun lt_plus_gt`,
  ],
  ["a shadowed name", "rev (ns : List Nat) : List Nat := reverse ns;", '"rev ns = (List.rev ns)"'],
  [
    "comments",
    "-- a *) b\n--- See @{x}.\nf : Nat := 1;",
    "(* a * ) b *) text \\<open> See @ {x}. \\<close> definition f",
  ],
  [
    "pragmas",
    `{-# isabelle-ignore: true, isabelle-operator: {name: "^", prec: 80, assoc: right} #-}
     axiom power : Nat -> Nat -> Nat; f (n : Nat) : Nat := power (n + 1) 2;`,
    'begin fun f :: "nat => nat" where "f n = ((n + 1) ^ 2)"',
  ],
])("translates %s", (_what, source, expected) => {
  const { text, refusals } = translate(source);
  expect(refusals).toEqual([]);
  expect(text).toContain(expected);
});

test("each module is a theory, with only what is used of a library", () => {
  const { names, text } = translate({
    "A/B.juvix": "module A.B; import Stdlib.Prelude open; f (m : Maybe Nat) : Bool := isJust m;",
    "Main.juvix": "module Main; import Stdlib.Prelude open; import A.B; f : Bool := A.B.f nothing;",
  });
  expect(names).toEqual(["Stdlib_Data_Maybe_Base", "A_B", "Main_Juvix"]);
  expect(text).toContain('imports Main A_B begin definition f :: bool where "f = (A_B.f None)"');
  expect(text).not.toContain("fromMaybe");
});

test("--only-types leaves the equations out", () => {
  expect(translate("f (n : Nat) : Nat := n;", { onlyTypes: true }).text).toContain(
    'consts f :: "nat => nat" end',
  );
});

describe("what HOL cannot express is reported once, and left out with its users", () => {
  test.each([
    [
      "bad {F : Type -> Type} (x : F Nat) : F Nat := x;",
      "bad: HOL cannot express a parameter that is a function on types",
    ],
    [
      "bad (f : {A : Type} -> A -> A) : Nat := f 1;",
      "bad: HOL cannot express a parameter or a field that is itself",
    ],
    [
      "type Bad A := stop | more (Bad (List A));",
      "more: HOL cannot express a type that mentions itself",
    ],
    [
      "bad {A} (x : A) : Nat -> Nat | zero := 0 | (suc n) := bad [x] n;",
      "bad: HOL cannot express a function that calls",
    ],
    [
      "bad (m : Maybe Nat) : Maybe Nat := m >>= just; user : Maybe Nat := bad nothing;",
      ">>=: HOL cannot express",
    ],
  ])("%s", (source, expected) => {
    const { text, refusals } = translate(`${source} good : Nat := 1;`);
    expect(refusals).toEqual([expect.stringContaining(expected)]);
    expect(text).toMatch(/begin definition good :: nat where "good = 1" \(\* Left out: [Bb]ad/);
  });
});

test("the manual's example is what it gives", () => {
  const manual = fs.readFileSync(
    path.join(import.meta.dirname, "../../../docs/isabelle.md"),
    "utf8",
  );
  const [source, theory] = [...manual.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block);
  expect(translateToIsabelle(check(source).build).theories[0].text).toContain(theory);
});
