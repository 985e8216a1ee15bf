import { Cell, parseNoun, printNoun } from "@jvx/nock";
import fc from "fast-check";
import { describe, expect, expectTypeOf, test } from "vitest";
import {
  anomaDecode,
  anomaEncode,
  codec,
  CodecError,
  fromAnomaContents,
  toAnomaContents,
  type Codec,
  type Infer,
} from "../src/index.ts";

const {
  bool,
  byte,
  byteArray,
  int,
  list,
  map,
  maybe,
  nat,
  record,
  set,
  string,
  tuple,
  unit,
  variant,
} = codec;

const shape = variant({ circle: { radius: nat }, box: { width: nat, height: nat }, point: {} });
const listLike = variant({ pair: { a: nat, b: nat }, none: {} });
const maybeLike = variant({ nothing: {}, just: { value: maybe(nat) } });
const nounLike = variant({ leaf: { n: int }, node: { a: nat, b: nat } });
const notNounLike = variant({ one: { items: list(nat) }, two: { a: nat, b: nat } });

describe("layouts", () => {
  test.each([
    ["0", bool, true],
    ["1", bool, false],
    ["255", byte, 255],
    ["18446744073709551616", nat, 2n ** 64n],
    ["7", int, 7n],
    ["[281474976710445 7]", int, -7n],
    ["0", string, ""],
    ["6513249", string, "abc"],
    ["[2 258]", byteArray, Uint8Array.of(2, 1)],
    ["[1 0]", unit, null],
    ["[1 2 0]", list(nat), [1n, 2n]],
    ["0", maybe(nat), undefined],
    ["[0 0]", maybe(nat), 0n],
    ["[1 0 3]", tuple(nat, bool, nat), [1n, true, 3n]],
    ["5", record({ only: nat }), { only: 5n }],
    ["[[1 0] 1]", record({ a: list(nat), b: bool }), { a: [1n], b: false }],
    ["[1 9 0]", shape, { type: "circle", radius: 9n }],
    ["[2 3 4 0]", shape, { type: "box", width: 3n, height: 4n }],
    ["[3 0]", shape, { type: "point" }],
    ["[6 0]", variant({ off: {}, on: {} }, { firstTag: 5 }), { type: "on" }],
    ["[1 0]", variant({ alone: {} }), { type: "alone" }],
    ["[1 2]", variant({ both: { a: nat, b: nat } }), { type: "both", a: 1n, b: 2n }],
    ["0", listLike, { type: "none" }],
    ["[1 2]", listLike, { type: "pair", a: 1n, b: 2n }],
    ["0", maybeLike, { type: "nothing" }],
    ["[0 0]", maybeLike, { type: "just", value: undefined }],
    ["4", nounLike, { type: "leaf", n: 4n }],
    ["[281474976710445 4]", nounLike, { type: "leaf", n: -4n }],
    ["[4 5]", nounLike, { type: "node", a: 4n, b: 5n }],
    ["[2 4 5 0]", notNounLike, { type: "two", a: 4n, b: 5n }],
    ["[[1 0] 0 0]", map(nat, bool), [[1n, true]]],
    ["84081", codec.encoded(list(nat)), [1n, 2n]],
  ])("%s (case %#)", (text, type, value) => {
    expect(printNoun(type.encode(value))).toBe(text);
    expect(type.decode(parseNoun(text))).toEqual(value);
  });

  test("a set drops repeats and lists in the order of toList", () => {
    expect(set(nat).decode(set(nat).encode([1n, 2n, 1n]))).toEqual([2n, 1n]);
  });

  test("keepsTags gives the layout of a lone field that is declared as a parameter", () => {
    const constructors = { one: { a: codec.nat }, two: { a: codec.nat, b: codec.nat } };
    const layoutOf = (options) =>
      printNoun(codec.variant(constructors, options).encode({ type: "one", a: 5n }));
    expect([layoutOf({}), layoutOf({ keepsTags: true })]).toEqual(["5", "[1 5 0]"]);
  });

  test("types are inferred", () => {
    expectTypeOf<Infer<typeof shape>["type"]>().toEqualTypeOf<"circle" | "box" | "point">();
    expectTypeOf(tuple(nat, string).decode(parseNoun("[1 2]"))).toEqualTypeOf<
      readonly [bigint, string]
    >();
  });
});

describe("anomaEncode", () => {
  test.each([
    ["0", 2],
    ["1", 12],
    ["[1 2]", 4657],
    ["[10000 10000]", 4952983169],
  ])("%s", (text, jammed) => {
    expect(anomaEncode(parseNoun(text))).toBe(jammed);
    expect(printNoun(anomaDecode(jammed))).toBe(text);
  });

  test("writes a short repeated cell again, as Anoma's node does", () => {
    // 10 (10 01 01) (10 01 01), least significant bit first.
    expect(anomaEncode(parseNoun("[[0 0] 0 0]"))).toBe(0b10100110100101);
  });

  test("round-trips any value", () => {
    const type = record({ name: string, keys: list(byteArray), more: maybe(tuple(int, bool)) });
    const values = fc.record({
      name: fc.string({ unit: "grapheme" }),
      keys: fc.array(fc.uint8Array()),
      more: fc.option(fc.tuple(fc.bigInt(), fc.boolean()), { nil: undefined }),
    });
    fc.assert(
      fc.property(values, (value) => {
        expect(anomaDecode(type, anomaEncode(type, value))).toEqual(value);
      }),
      { seed: 1 },
    );
  });

  test("handles a long list and a large byte array", () => {
    const type = tuple(list(byte), byteArray);
    const bytes = Uint8Array.from({ length: 250_000 }, (_, index) => index % 250);
    const [items, array] = anomaDecode(type, anomaEncode(type, [[...bytes], bytes]));
    expect(Buffer.from(items).equals(bytes) && Buffer.from(array).equals(bytes)).toBe(true);
  });
});

describe("ByteArray", () => {
  test("01 00 and 01 have the same contents, and the size tells them apart", () => {
    expect(toAnomaContents(Uint8Array.of(1, 0))).toBe(1);
    expect(toAnomaContents(Uint8Array.of(1))).toBe(1);
    expect(fromAnomaContents(2, 1)).toEqual(Uint8Array.of(1, 0));
    expect(printNoun(byteArray.encode(Uint8Array.of(1, 0)))).toBe("[2 1]");
    expect(printNoun(byteArray.encode(Uint8Array.of(1)))).toBe("[1 1]");
  });
});

describe("errors", () => {
  const nested = record({ actions: list(record({ id: nat, nonce: byteArray })) });

  test.each([
    [nested, "[[1 5] 0]", "actions[0].nonce: expected a cell [size contents], found 5"],
    [nested, "[[1 0 0] 7]", "actions: expected a list that ends in 0, found a cell"],
    [tuple(nat, nat, nat), "[1 2]", "expected 3 fields, found 2"],
    [tuple(nat, bool), "[1 2]", "[1]: expected a Bool, 0 or 1, found 2"],
    [byte, "256", "expected a byte, found 256"],
    [string, "255", "expected UTF-8 text, found 255"],
    [byteArray, "[1 256]", "expected at most 1 bytes, found 2"],
    [byteArray, "[99999999999 0]", "expected a size of at most"],
    [codec.sizedByteArray(32), "[31 0]", "expected 32 bytes, found 31"],
    [maybe(nat), "[1 1]", "expected 0 or [0 value]"],
    [int, "[1 2]", "expected an Int"],
    [shape, "[4 0]", "expected the tag of one of circle, box, point, found 4"],
    [shape, "[3 1]", "expected 0 after the last field, found 1"],
    [set(nat), "[1 2]", "expected the two sides of a set"],
    [map(nat, nat), "[[1 2] [[1 3] 0 0] 0]", "the map holds a key twice"],
    [record({ logic: codec.encoded(nat) }), "0", "logic: not a jammed noun"],
  ])("decoding case %# names the fault", (type, text, message) => {
    expect(() => type.decode(parseNoun(text))).toThrow(CodecError);
    expect(() => type.decode(parseNoun(text))).toThrow(message);
  });

  test.each([
    [nested, { actions: [{ id: -1n }] }, "actions[0].id: expected a natural number, found -1"],
    [nested, { actions: [{ id: 1n }] }, "actions[0].nonce: expected a Uint8Array, found undefined"],
    [nested, null, "expected an object, found null"],
    [codec.atom, 1.5, "expected a natural number, found 1.5"],
    [string, "a\0", "does not end in U+0000"],
    [string, "\ud800", "no lone surrogate"],
    [tuple(nat, nat), [1n], "expected an array of 2, found an array of 1"],
    [shape, { type: "line" }, 'type: expected one of circle, box, point, found "line"'],
    [
      map(nat, nat),
      [
        [1n, 2n],
        [1n, 3n],
      ],
      "the map holds a key twice",
    ],
  ])("encoding case %# names the fault", (type, value, message) => {
    expect(() => type.encode(value)).toThrow(message);
  });

  test("a recursive codec works, and refuses a depth that would overflow the stack", () => {
    type Tree = { readonly children: readonly Tree[] };
    const tree: Codec<Tree> = record({ children: list(codec.lazy(() => tree)) });
    const deep = (depth) => Array.from({ length: depth }).reduce((inner) => new Cell(inner, 0), 0);
    expect(() => tree.decode(deep(100_000))).toThrow("nested more than 400 deep");
    expect(tree.decode(deep(1))).toEqual({ children: [{ children: [] }] });
  });
});
