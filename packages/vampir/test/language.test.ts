import { describe, expect, test } from "vitest";
import { check, compile, limits, PRIME } from "../src/index.ts";
import { Grammar } from "../src/language/grammar.ts";
import { outcome, refusal } from "./support.ts";

const inputNames = (text) => compile(text).inputs.map(({ name }) => name);
const warnings = (text) => compile(text).warnings.map(({ message }) => message);

test("the grammar passes Chevrotain's validation", () => {
  expect(() => new Grammar(true)).not.toThrow();
});

test.each([
  "0x1f + 0o17 + 0b11 = 49;",
  `${PRIME + 5n} = 5;`,
  "2 + 3 * 4 ^ 2 = 50; 10 - 3 - 2 = 5; 2 ^ 3 ^ 2 = 512; 100 \\ 7 % 4 = 2;",
  "(-2) ^ 2 = 4; (--3) = 3; def f x = x; (-f 2) + 2 = 0; f (-1) + 1 = 0;",
  "0 ^ 0 = 1; 2 ^ (-1) = 1; 1 / 3 * 3 = 1; 5 | 0 = 0; 6 | 2 = 3;",
  "(1, 2, 3) = (1, (2, 3)); 1 + 1 : 3 : [] = 2 : (3 : []); 1 = 1 = ();",
  "def (a, b) as both = 1, 2; both = (b - 1, a + 1);",
  "def first (h : t as all) = (h, all); first (4 : []) = (4, 4 : []);",
  "def f 0x10 () [] = 1; f 16 () [] = 1;",
  "def define = 1; def funny = 2; def public = 3; define + funny = public;",
  "def f as bs cs = as + bs + cs; def g (a : as) = as; f 1 2 3 = 6; g (1 : []) = [];",
  "def id x = x; (id 1, id (), id id 2) = (1, (), 2);",
  "def f x = { def twice g y = g (g y); twice twice fun n { n + x } 0 }; f 3 = 12;",
  "def add a b = a + b; def inc = add 1; def big = add 100; (inc 1, big 1, inc 2) = (2, 101, 3);",
  "def a = 1; def f x = x + a; def a = 10; f 0 = 1;",
  "a = 2; def a = 1; def a = a + 1;",
  "(def a = 1; a = 1; def a = 2; a) = 2;",
  "def a = def b = 5; b = 5; b; def c = 1;",
  "def f a = { (def a = 2; a) = 2; a }; f 1 = 1;",
  "def never x = { 1 = 2; x }; def half a b = { 1 = 2 }; half 1;",
  "iter 0 fun x { 1 = 2; x } 7 = 7; iter 200 fun x { x + 2 } 1 = 401;",
  "fold (1 : 2 : 3 : []) fun digit rest { digit + 10 * rest } 0 = 321;",
  "def iter = 1; def fresh x = 2; def each = fold; fresh iter = each [] fun a b { b } 2;",
  "fresh (1, 2 : [], ()) = (1, 2 : [], ());",
  "/* 1 = 2; /* */ 1 = 1; // 1 = 2;",
])("holds: %s", (text) => {
  expect(outcome(text)).toBe("holds");
});

test.each([
  ["def unused = { 1 = 2; 3 };", "false-equation"],
  ["def f 0 b = b; f 1;", "false-equation"],
  ["fresh (1 = 2);", "false-equation"],
  ["// comment\r1 = 2;", "false-equation"],
  ["(1, 2 : []) = (1, 3 : []);", "false-equation"],
  ["1 : [] = 1 : 2 : [];", "shape"],
  ["def f x = { 1 : [] = []; x }; f 1;", "shape"],
  ["def a : b : [] = 1 : [];", "shape"],
  ["def a : [] = 1 : 2 : [];", "shape"],
  ["def f x = x + 1; f = f;", "shape"],
  ["fresh (1, fun x { x });", "shape"],
  ["2 ^ fresh 2;", "not-constant"],
  ["iter (0 * x);", "not-constant"],
  ["x / 0;", "division-by-zero"],
  ["1 % 0;", "division-by-zero"],
  ["0 * (x % 2) = 0;", "needs-fresh"],
  ["def half = x \\ 2; fresh half = half;", "needs-fresh"],
  ["x = y;", "input-type,input-type"],
  ["x = 1 : [];", "input-type"],
  ["def f n = f (n + 0) + 1;", "input-type"],
  ["def f x = x x;", "type"],
  ["def f g = (g 1, g ());", "type"],
  ["def y = x; y = 1; y = ();", "type"],
  ["def f x = { def y = x; y + 1; y = () };", "type"],
  ["1 + (); () + 1;", "type,type"],
  ["-1 = 1; (-1 + 2); { 1; }; { 1 } + 2; def a = 1", "syntax,syntax,syntax,syntax,syntax"],
  ["def a = 1\ndef b = 2;\nb = 3;", "syntax"],
  ["0b12 = 0x;", "syntax,syntax"],
  ["// nothing", "syntax"],
  ["pub x;", "syntax"],
])("%s is refused: %s", (text, codes) => {
  expect(outcome(text)).toBe(codes);
});

describe("division", () => {
  test.each([
    ["a / b = 0;", 0, 0, "division-by-zero"],
    ["0 * (a / b) = 0;", 1, 0, "division-by-zero"],
    ["a / b = a / b;", 1, 0, "division-by-zero"],
    ["a / b; a = 1;", 1, 0, "holds"],
    ["fresh (a % b) = 0;", 1, 0, "division-by-zero"],
    ["a | b = 0;", 0, 0, "holds"],
    ["a | b = 0;", 1, 0, "division-by-zero"],
    ["fresh (a | b) = 0;", 1, 0, "holds"],
    ["b = 1; a / b = 1;", 1, 0, "false-equation"],
  ])("%s with %i and %i: %s", (text, a, b, expected) => {
    expect(outcome(text, { a, b })).toBe(expected);
  });
});

describe("inputs", () => {
  test("a tuple splits by pair position, and `pub` covers all its parts", () => {
    const circuit = compile("pub q,n; z = n + 0; q = (1, (), 2, 3);");
    expect(circuit.inputs).toEqual([
      ...["q.0", "q.1.1.0", "q.1.1.1", "n"].map((name) => ({ name, isPublic: true })),
      { name: "z", isPublic: false },
    ]);
  });

  test("one that feeds no equation is dropped, unless it is public or helps the prover", () => {
    expect(inputNames("pub p; dead + 1; fresh (helper + 1) = 2;")).toEqual(["p", "helper"]);
  });

  test("a name is an input in the definitions above its own", () => {
    expect(inputNames("def y = x + 1; def x = 2; y = x;")).toEqual(["x"]);
  });

  test("names that objects inherit are names like any other", () => {
    expect(outcome("constructor + __proto__ = 3;")).toBe("inputs");
    const inputs = JSON.parse('{"constructor": 1, "__proto__": 2}');
    expect(outcome("constructor + __proto__ = 3;", inputs)).toBe("holds");
  });
});

describe("gates", () => {
  test.each([
    ["2 * 3 + 4 = x;", 0],
    ["1 * x + 0 - 0 = y / 1;", 0],
    ["x * y + y * x = 2;", 2],
    ["x ^ 16 = 1;", 4],
    ["fresh x * 2 + fresh x * 2 = 1;", 3],
    ["fresh (x * x * x) = 1;", 0],
  ])("%s has %i", (text, gates) => {
    expect(compile(text).gates).toBe(gates);
  });

  test("are counted where they are written", () => {
    expect(compile("def cube n = n * n * n; cube a + cube b = c;").gatesByDefinition).toEqual([
      { name: "cube", gates: 4 },
      { name: "(top level)", gates: 1 },
    ]);
  });
});

test("types are shown as a reader would write them", () => {
  const { types } = compile("def swap (a, b) = (b, a); def each = fold; def t = (1, (), []);");
  expect(types.map(({ name, type }) => `${name}: ${type}`)).toEqual([
    "swap: (a, b) -> (b, a)",
    "each: [a] -> (a -> b -> b) -> b -> b",
    "t: (int, (), [a])",
  ]);
});

describe("warnings", () => {
  const FRESH = "no equation constrains this `fresh` value";
  test.each([
    ["pub y; def r = fresh (y \\ 2); r + r = y;", []],
    ["pub y; 1 / y = z;", []],
    ["def r = fresh 1; def s = fresh r; s = 1;", [FRESH]],
    ["def f x = fresh x; f 1; f 2;", [FRESH]],
    ["def r = fresh 1; r * r - r ^ 2 = 0;", [FRESH]],
    ["fresh (x + 0) = 1;", ["no equation constrains the private input `x`"]],
    ["(x + 1) - x = y;", ["no equation constrains the private input `x`"]],
    ["pub x; def x = 5; x = y;", ["no equation constrains the public input `x`"]],
    ["def (a, b) = q; a = 1; b + 1;", ["no equation constrains the private input `q.1`"]],
    ["1 = 2;", ["this equation is false whatever the inputs"]],
  ])("%s", (text, expected) => {
    expect(warnings(text)).toEqual(expected);
  });
});

describe("size", () => {
  const nested = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)} = 1;`;
  const doubling = (count, first, next) =>
    [first, ...Array.from({ length: count }, (_, n) => next(n))].join("\n");

  test("long runs and deep calls need no stack", () => {
    const ones = Array(20_000).fill("1");
    expect(outcome(`${ones.join(" + ")} = 20000;`)).toBe("holds");
    const chain = `fold (${ones.join(" : ")} : []) fun n next x { next (x + n) } fun x { x }`;
    expect(outcome(`${chain} 0 = 20000;`)).toBe("holds");
    expect(outcome(nested(limits.nesting))).toBe("holds");
  });

  test.each([
    [nested(limits.nesting + 1), "nested over 300"],
    [`def ${"(".repeat(9999)}a${")".repeat(9999)} = 1;`, "nested over 300"],
    [`${"def a = ".repeat(9999)}1;`, "nested over 300"],
    ["1;".repeat(limits.tokens / 2 + 1), "names, numbers and signs"],
    ["iter 1000001;", "from 0 to 1,000,000"],
    ["iter (-1);", "the count is -1"],
    [`iter 2000 fun f x { ${"(-".repeat(150)}f x${")".repeat(150)} } fun x { x } 1;`, "nests over"],
    [doubling(40, "def f0 x = (x, x);", (n) => `def f${n + 1} x = f${n} (f${n} x);`), "to infer"],
    [
      doubling(40, "def f0 x = x : [];", (n) => `def f${n + 1} x = f${n} (f${n} x);`),
      "2,000 levels",
    ],
    ["iter 9999 fun y { y ^ (-2) } x = 1;", "more than 1,000,000 gates"],
    ["iter 1000000 (iter 1000000 fun x { x }) 1;", "more than 20,000,000 steps"],
  ])("limit %#", (text, message) => {
    const error = refusal(() => compile(text));
    expect(error.diagnostics.map(({ code }) => code)).toEqual(["vampir/limit"]);
    expect(error.message).toContain(message);
  });
});

test("a file reads alike however an editor saved it", () => {
  const text = "// é\ndef a = 2;\n\ta * x = 6;";
  const windows = `\uFEFF${text.replaceAll("\n", "\r\n").replaceAll(" ", "\u00A0")}`;
  const wide = Buffer.from(windows, "utf16le");
  for (const saved of [windows, Buffer.from(windows), wide, Buffer.from(wide).swap16()]) {
    expect(outcome(saved, { x: 3 })).toBe("holds");
    expect(outcome(saved, { x: 4 })).toBe("false-equation");
  }
  expect(outcome(Buffer.from(text, "latin1"))).toBe("syntax/encoding");
});

test("the wording of errors", async () => {
  const programs = [
    "def bit b = { b * (b - 1) = 0; b };\ndef both (a, b) = bit a * bit b;\nboth (1, x) = 1;",
    "def step next n = next (n - 1);\niter 3 step fun 0 { () } x;",
    "def area (w, h) = w * h;\narea 3 = x;",
    "def square n = n * n;\nsqare x = 4;",
    "def a = 1\ndef b = -a;\n(-a + 1) = [1];\na == 1;\npub x;",
    "def f x = { x + (1 };",
    "x\u200b = 1; /* open",
    "def low n = n % 2;\nlow x = 1;",
    "1 / (x - 2) = 1;",
  ];
  const shown = programs.map((text) => refusal(() => check(compile(text), { x: 2 })).message);
  await expect(`${shown.join("\n\n")}\n`).toMatchFileSnapshot("errors.snap.txt");
});
