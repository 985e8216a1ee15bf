import { describe, expect, test } from "vitest";
import {
  findCodeBlocks,
  limits,
  parseExpression,
  parseModule,
  parseStatements,
} from "../src/index.ts";
import { ownSources, tour } from "../../../test/support/sources.ts";
import { parseBody, shapeOf } from "./support.ts";

function expression(text) {
  const { tree, diagnostics } = parseExpression(text, "input");
  expect(diagnostics).toEqual([]);
  return tree;
}

function statement(body) {
  const { tree, diagnostics } = parseBody(body);
  expect(diagnostics).toEqual([]);
  return tree.statements[0];
}

/** Each atom as its kind and the text that it spans. */
function atoms(text) {
  const tree = expression(text);
  return (tree.kind === "sequence" ? tree.items : [tree]).map(
    ({ kind, start, end }) => `${kind} ${text.slice(start, end)}`,
  );
}

test("our own sources parse", () => {
  expect(ownSources().flatMap(({ text, file }) => parseModule(text, file).diagnostics)).toEqual([]);
});

describe("expressions", () => {
  test.each([
    ["x+1 a--b is-ok? x:y", ["name x+1", "name a--b", "name is-ok?", "name x:y"]],
    ["a, b", ["name a", "name ,", "name b"]],
    ["n - 1 -1 2x", ["name n", "name -", "integer 1", "integer -1", "integer 2", "name x"]],
    ["f {g {x}} {{d}} { {y} }", ["name f", "group {g {x}}", "group {{d}}", "group { {y} }"]],
    ["A → Type 1 -> _", ["name A", "arrow →", "universe Type 1", "arrow ->", "hole _"]],
    ["A -> (x y : B) -> C x", ["name A", "arrow ->", "function-type (x y : B) -> C x"]],
    ["r@R{a := 1} f@{b}", ["name r", "update @R{a := 1}", "named-call f@{b}"]],
    ["all (x in xs) {p x} && q", ["iterator-call all (x in xs) {p x}", "name &&", "name q"]],
    ["all (x in xs) p x && q", ["iterator-call all (x in xs) p x && q"]],
    ["f (let x := 1 in x)", ["name f", "group (let x := 1 in x)"]],
    ["case x of {y := 1} + 2", ["case case x of {y := 1}", "name +", "integer 2"]],
    [
      "as builtin instance trait left init",
      "as builtin instance trait left init".split(" ").map((word) => `name ${word}`),
    ],
  ])("%s", (text, expected) => expect(atoms(text)).toEqual(expected));

  test("a qualified name has a span for each part", () => {
    expect(expression("Ab.C.::").name).toMatchObject({
      qualifier: [
        { text: "Ab", start: 0, end: 2 },
        { text: "C", start: 3, end: 4 },
      ],
      last: { text: "::", start: 5, end: 7 },
    });
  });

  test("integers in each base", () => {
    const values = expression("[0xfF; -0b101; 0o17; 007; 18446744073709551617]").items.map(
      ({ value }) => value,
    );
    expect(values).toEqual([255n, -5n, 15n, 7n, 2n ** 64n + 1n]);
  });

  test("escapes in strings", () => {
    expect(expression(String.raw`"\t\"\\\955\x3bb\o101\SOH\SO\&H\^A\DEL"`).value).toBe(
      '\t"\\λλA\x01\x0eH\x01\x7f',
    );
  });

  test("braces tell implicit from instance", () => {
    expect(["(a)", "{a}", "{{a}}", "{ {a} }"].map((text) => expression(text).plicity)).toEqual([
      "explicit",
      "implicit",
      "instance",
      "implicit",
    ]);
  });

  test("an unbraced case takes every branch that follows", () => {
    const { branches } = expression("case a of | x := case b of | y := 1; | z := 2");
    expect(branches).toHaveLength(1);
    expect(branches[0].outcomes[0].body.branches).toHaveLength(2);
  });

  test("side conditions belong to their pattern", () => {
    const { branches } = expression(
      "case a of | x | if p := 1 | if q := 2 | y if r := 3 | else := 4 | _ := 5",
    );
    const conditions = branches.map(({ outcomes }) =>
      outcomes.map(({ condition }) => condition?.name.last.text),
    );
    expect(conditions).toEqual([["p", "q"], ["r", undefined], [undefined]]);
  });

  test("the statements of do", () => {
    const { statements } = expression("do {x :: _ <- a; let y := x in f y; g}");
    expect(statements.map(({ kind }) => kind)).toEqual(["bind", "let", "action", "action"]);
  });

  test("initialisers and ranges", () => {
    expect(expression("for (a := 0; b, c := p) (x in xs; y in ys) {a}")).toMatchObject({
      initialisers: [{ pattern: { kind: "name" } }, { pattern: { kind: "sequence" } }],
      ranges: [{}, {}],
      body: { kind: "name" },
    });
  });
});

describe("statements", () => {
  test("each kind in the tour", () => {
    const kinds = new Set(parseModule(tour, "Tour.juvix").tree.statements.map(({ kind }) => kind));
    expect([...kinds].sort().join(" ")).toBe(
      "alias axiom deriving destructure fixity function import iterator module open operator type",
    );
  });

  test("parameters", () => {
    const { parameters } = statement(
      "f {A B} {{Eq A}} {{o : Ord A}} (x _ : A) {n : Nat := 1} : A := x;",
    );
    const summary = parameters.map((each) => [
      each.plicity,
      each.names.map(({ text }) => text).join(),
      !!each.type,
      !!each.defaultValue,
    ]);
    expect(summary).toEqual([
      ["implicit", "A,B", false, false],
      ["instance", "", true, false],
      ["instance", "o", true, false],
      ["explicit", "x,_", true, false],
      ["implicit", "n", true, true],
    ]);
  });

  test("the shapes of constructors", () => {
    const { constructors } = statement(
      "type T := a | b (List T) T | c (x : T) : T | d {x : T} | e@{};",
    );
    expect(constructors.map(({ shape }) => shape.kind)).toEqual([
      "positional",
      "positional",
      "signature",
      "record",
      "record",
    ]);
  });

  test("a span runs from the first keyword to before the semicolon", () => {
    const { text, tree } = parseBody("--- doc\nbuiltin b terminating f : T := x ;");
    expect(text.slice(tree.statements[0].start, tree.statements[0].end)).toBe(
      "builtin b terminating f : T := x",
    );
  });

  test("settings come in any order", () => {
    expect(
      statement("syntax fixity f := binary {below := [a; b;]; assoc := left; precedence := -3;};"),
    ).toMatchObject({
      associativity: "left",
      below: [{}, {}],
      above: undefined,
      precedence: { value: -3 },
    });
  });

  test.each(["a : T := b", "a : T := b; end;", ""])("a file may end with %j", (body) => {
    expect(parseBody(body).diagnostics).toEqual([]);
  });

  test("statements at a prompt", () => {
    const { tree, diagnostics } = parseStatements("import A open; x : Nat := 1", "input");
    expect([tree.map(({ kind }) => kind), diagnostics]).toEqual([["import", "function"], []]);
  });
});

describe("Judoc and pragmas", () => {
  test.each([
    "type R := mk@{--- Its size.\n size : N};",
    "type R := mk {-- plain\n size : N};",
    "a : R := r@R{-- larger\n size := 2};",
    "a : F := \\{-- any\n x := x};",
    "a : M := do {-- first\n x};",
    "a : N := f {-- implicit\n x};",
    "open A using {-- one\n x};",
  ])("`{--` is a brace and a comment in %j", (text) => {
    expect(parseBody(text).diagnostics).toEqual([]);
    const { tree, diagnostics } = parseBody(`${text}\n{-- Later. --}\naxiom b : T;`);
    expect([diagnostics, tree.statements[1].doc.parts[0].text]).toEqual([[], "Later."]);
  });

  test("lines are joined, and code is parsed where it stands", () => {
    const { text, tree } = parseBody(
      "--- Joins ;[a; b];\n---   twice.\n---\n--- One ;in; two; done\naxiom a : T;",
    );
    const { parts } = tree.statements[0].doc;
    expect(parts.map((part) => part.text)).toEqual([
      "Joins ",
      "[a; b]",
      "\n  twice.\n\nOne ",
      "in",
      " two; done",
    ]);
    expect(text.slice(parts[1].expression.start, parts[1].expression.end)).toBe("[a; b]");
    expect(parts[3].expression).toBeUndefined();
  });

  test("rules and bare dashes are plain comments", () => {
    const { tree, diagnostics } = parseBody("---\n------\n---x\n");
    expect([tree.comments.length, diagnostics]).toEqual([3, []]);
  });

  test.each([
    [
      "inline: 2, specialise: [1, f], note: two words",
      { inline: 2, specialise: [1, "f"], note: "two words" },
    ],
    ['isabelle-operator: {name: "#", prec: 65}', { "isabelle-operator": { name: "#", prec: 65 } }],
    [
      "\n  unroll: 3 # why\n  argnames:\n    - a\n    - b\n  more:\n    x: 'it''s'\n  last: no\n",
      { unroll: 3, argnames: ["a", "b"], more: { x: "it's" }, last: false },
    ],
    ["inline: case\n    eval: false", { inline: "case", eval: false }],
    ["", {}],
  ])("pragma %j", (yaml, values) => {
    expect(statement(`{-# ${yaml} #-}\naxiom a : T;`).pragmas.values).toEqual(values);
  });
});

describe("literate files", () => {
  const text =
    "# T\n```juvix hide\nmodule T;\n```\nSee ```a``` and\n````md\n```juvix\nno\n```\n````\n- item\n  ```juvix extract-module-statements 1\n  axiom a : A\n  ```\n```juvix\naxiom b : B;\n```\n";

  test("blocks and their attributes", () => {
    expect(findCodeBlocks(text).map(({ attributes }) => attributes)).toEqual([
      ["hide"],
      ["extract-module-statements", "1"],
      [],
    ]);
  });

  test("offsets are those of the file, and a block ends a statement", () => {
    const { tree, diagnostics } = parseModule(text, "T.juvix.md");
    expect(diagnostics).toEqual([]);
    expect(tree.statements.map(({ start, end }) => text.slice(start, end))).toEqual([
      "axiom a : A",
      "axiom b : B",
    ]);
  });
});

describe("files as people save them", () => {
  test.each([
    ["CRLF", tour.replaceAll("\n", "\r\n")],
    ["tabs", tour.replace(/^ +/gm, "\t")],
    ["no-break spaces", tour.replace(/^ +| (?=:=)/gm, "\u00a0")],
    ["a byte-order mark", `\ufeff${tour}`],
    ["no final newline", tour.trimEnd()],
  ])("%s", (_, text) => {
    expect(shapeOf(parseModule(text, "Tour.juvix"))).toBe(shapeOf(parseModule(tour, "Tour.juvix")));
  });
});

describe("limits", () => {
  const codes = (body) => parseBody(body).diagnostics.map(({ code }) => code);
  const nestings = [
    ["(", ")"],
    ["[", "]"],
    ["let x := ", " in x"],
    ["f@{x := ", "}"],
    ["case x of y if c := ", ""],
    ["do {let x := ", " in x}"],
    ["for (x in ", ") {x}"],
    ["(x : A) -> ", ""],
  ];

  test.each(nestings)("nesting of %s", (opener, closer) => {
    const nested = (depth) => `a : T := ${opener.repeat(depth)}x${closer.repeat(depth)};`;
    expect(codes(nested(120))).toEqual([]);
    expect(codes(nested(10_000))).toEqual(["syntax/too-deep"]);
  });

  test("the limit is exact where the stack allows", () => {
    const nested = (depth) => `f : T | ${"x@".repeat(depth - 1)}y := 1;`;
    expect([codes(nested(limits.depth)), codes(nested(limits.depth + 1))]).toEqual([
      [],
      ["syntax/too-deep"],
    ]);
  });

  test("nesting of patterns and modules", () => {
    expect(codes(`f : T | ${"x@".repeat(5000)}y := 1;`)).toEqual(["syntax/too-deep"]);
    expect(codes(`${"module A; ".repeat(5000)}${"end; ".repeat(5000)}`)).toEqual([
      "syntax/too-deep",
    ]);
  });

  test("flat things may be long", () => {
    const count = 20_000;
    const body = `a : T := [${"1; ".repeat(count)}] ${"+ 1 ".repeat(count)} do {${"x; ".repeat(count)}};${"axiom b : T;".repeat(count)}`;
    expect(codes(body)).toEqual([]);
  });

  test("size and number of errors", () => {
    expect(codes(" ".repeat(limits.size))).toEqual(["syntax/too-large"]);
    expect(codes("(".repeat(limits.words))).toEqual(["syntax/too-large"]);
    expect(codes("a : := 1;\n".repeat(1000))).toHaveLength(limits.errors);
  });
});
