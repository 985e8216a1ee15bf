import { expect, test } from "vitest";
import { parseModule, renderDiagnostic } from "../src/index.ts";
import { parseBody } from "./support.ts";

function report(text, diagnostics) {
  return diagnostics
    .map((diagnostic) => renderDiagnostic(diagnostic, { source: () => text }))
    .join("\n\n");
}

const fixable = [
  ["expected-assign", "a : Nat = 1;"],
  ["expected-assign", "f : Nat -> Nat\n  | n = n;"],
  ["expected-assign", "type T = one | two;"],
  ["expected-assign", "a : Nat := let b = 1 in b;"],
  ["expected-assign", "a : R := mk@{b = 1};"],
  ["expected-assign", "a : R := r@R{b = 1};"],
  ["expected-assign", "a : Nat := case b of | zero -> 1;"],
  ["expected-assign", "a : F := \\{x => x};"],
  ["missing-semicolon", "a : Nat := 1\nb : Nat := 2;"],
  ["missing-semicolon", "a : Nat := f x\n\ninstance\nb {A} : Eq A := c;"],
  ["missing-semicolon", "type T := one | two\nb : T := one;"],
  ["missing-semicolon", "a : Nat := 1\n--- Two.\nb : Nat := 2;"],
  ["missing-semicolon", "import A\nopen B;"],
  ["missing-semicolon", "a : Nat :=\n  let\n    b := 1\n    c := 2;\n  in b;"],
  ["missing-semicolon", "type R :=\n  mk@{\n    a : Nat\n    b : Nat;\n  };"],
  ["missing-semicolon", "a : R :=\n  mk@{\n    b := 1\n    c := 2;\n  };"],
  ["missing-at", "a : R := mk {b := 1};"],
  ["missing-space", "f (x:Nat) : Nat := x;"],
  ["missing-space", "a: Nat := 1;"],
  ["missing-end", "module A;\n  a : Nat := 1;"],
  ["unclosed-bracket", "a : Nat := f (g 1;\nb : Nat := (2);"],
  ["unclosed-bracket", "a : List Nat := [1; 2;\nb : Nat := 2;"],
  ["unmatched-bracket", "a : Nat := f 1);"],
  ["unclosed-string", 'a : String := "one;\nb : String := "two";'],
  ["curly-quotes", "a : String := “one”;"],
  ["invisible-character", "a : Nat :=\u200b 1;"],
];

const others = [
  ["dangling-judoc", "--- Nothing follows."],
  ["dangling-judoc", "type T :=\n  | one\n  --- Misplaced.\n  | two;"],
  ["bad-pragma", "{-# inline true #-}\na : Nat := 1;"],
  ["bad-pragma", "{-# inline: true, inline: false #-}\na : Nat := 1;"],
  ["bad-pragma", "{-#\n  test:\n    runs: 1\n    runs: 2\n#-}\na : Nat := 1;"],
  ["bad-pragma", "{-# inline: true #-} {-# inline: true #-}\na : Nat := 1;"],
  ["bad-pragma", "{-# unroll: many #-}\na : Nat := 1;"],
  ["bad-pragma", "{-# argnames: [1st] #-}\na : Nat := 1;"],
  ["bad-pragma", "{-# isabelle-function: f #-}\na : Nat := 1;"],
  ["unexpected-token", "data T = A;"],
  ["unexpected-token", "type T := {a : Nat};"],
  ["unexpected-token", "type T := mk@{a : Nat, b : Nat};"],
  ["unexpected-token", "open import A;"],
  ["bad-escape", String.raw`a : String := "C:\Users";`],
  ["unclosed-comment", "a : Nat := {- one;\nb : Nat := 2;"],
  ["missing-type", "f (x : Nat) := x;"],
  ["missing-else", "a : Nat := if | b := 1;"],
  ["unmatched-end", "end;\na : Nat := 1;"],
  ["local-instance", "a : Nat := let instance b : T := c in 1;"],
  ["expected-instance", "coercion a : T := b;"],
  ["misplaced-default", "axiom a {n : Nat := 1} : T;"],
  ["misplaced-declaration", "a : Nat := let syntax operator + plus in 1;"],
  ["implicit-field", "type R := mk@{{a} : Nat};"],
  ["empty-selection", "import A using {};"],
  ["repeated-setting", "syntax iterator f {init := 1; init := 2};"],
  ["unexpected-token", "syntax fixity f := ternary;"],
  ["unexpected-token", "a : Nat := if b then 1 else 2;"],
  ["unexpected-token", "f : Nat -> Nat | 0 := 1;"],
  ["unexpected-token", "f (end : Nat) : Nat := 1;"],
  ["unexpected-token", "f x : Nat := x;"],
  ["unexpected-token", "a : Nat;"],
  ["unexpected-token", "a : Nat := ;"],
  ["unexpected-token", "a : Nat := 1.5;"],
  ["unexpected-token", "a : Nat := b where b := 1;"],
  ["unexpected-token", "a : F := \\ x -> x;"],
];

test.each([...fixable, ...others])("%s in %j", (code, body) => {
  expect(parseBody(body).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([
    `syntax/${code}`,
  ]);
});

test.each(fixable)("the fix for %s mends %j", (_, body) => {
  const { text, diagnostics } = parseBody(body);
  const [edit] = diagnostics[0].fixes[0].edits;
  expect(
    parseModule(text.slice(0, edit.start) + edit.text + text.slice(edit.end), "M.juvix")
      .diagnostics,
  ).toEqual([]);
});

test("the wording of each error", async () => {
  const reports = [...fixable, ...others].map(([, body]) => {
    const { text, diagnostics } = parseBody(body);
    return report(text, diagnostics);
  });
  await expect(`${reports.join("\n\n")}\n`).toMatchFileSnapshot("errors.snap.txt");
});

test.each([
  ["missing-header", "", "Empty.juvix"],
  ["missing-header", "a : Nat := 1;", "A.juvix"],
  ["no-code-blocks", "# Only prose\n", "A.juvix.md"],
])("%s in %j", (code, text, file) => {
  expect(parseModule(text, file).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([
    `syntax/${code}`,
  ]);
});

test("each broken statement is reported, and the rest is kept", () => {
  const { tree, diagnostics } = parseBody(`
a : Nat := (1 +;
type T := one | two ) | three;
module Inner;
  b (x : ) : Nat := let y := 1; z := 2 in y;
  c : Nat := 3;
end;
d : Nat := case 1 of;
e : Nat := 5;`);
  const summary = (node) => {
    if (node.kind === "invalid") return `invalid ${node.names.map(({ text }) => text)}`;
    return node.kind === "module"
      ? node.statements.map(summary)
      : `${node.name.text} ${node.body.kind}`;
  };
  expect(diagnostics).toHaveLength(4);
  expect(tree.statements.map(summary)).toEqual([
    "a invalid",
    "invalid T,one,two,three",
    ["invalid b", "c integer"],
    "d invalid",
    "e integer",
  ]);
});

test.each([
  "let\n    x := 1;",
  "let x := 1 in",
  "mk@{\n    x := 1;",
  "do {\n    x <- y;",
  "f (",
  "case x of\n    | y :=",
  "x.",
])("definitions after the half-written %j survive", (unfinished) => {
  const { tree, diagnostics } = parseBody(
    `a : Nat :=\n  ${unfinished}\n\nb : Nat := 2;\n\nc : Nat := 3;`,
  );
  expect(diagnostics).toHaveLength(1);
  expect(tree.statements.map(({ name }) => name?.text)).toEqual(["a", "b", "c"]);
});
