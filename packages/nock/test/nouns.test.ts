import * as peer from "@urbit/nockjs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  atom,
  atomToBytes,
  atomToText,
  bitLength,
  byteLength,
  bytesToAtom,
  cell,
  cue,
  CueError,
  edit,
  equal,
  fragment,
  isCell,
  jam,
  list,
  listItems,
  mug,
  parseNoun,
  peg,
  printNoun,
  textToAtom,
  tuple,
} from "../src/index.ts";

const settings = { seed: 7, numRuns: 400 };
const atoms = fc.oneof(
  fc.nat(4),
  fc.constantFrom(70_000, 2n ** 70n),
  fc
    .tuple(fc.nat(130), fc.bigInt(0n, 2n ** 130n))
    .map(([shift, value]) => atom(value >> BigInt(shift))),
);
const { noun: nouns } = fc.letrec((tie) => ({
  noun: fc.oneof(
    { maxDepth: 5 },
    atoms,
    fc.tuple(tie("noun"), tie("noun")).map(([a, b]) => cell(a, b)),
    fc.tuple(tie("noun"), tie("noun")).map(([a, b]) => tuple(a, b, parseNoun(printNoun(a)))),
  ),
}));
const toPeer = (noun) =>
  isCell(noun) ? new peer.Cell(toPeer(noun.head), toPeer(noun.tail)) : new peer.Atom(BigInt(noun));

describe("atoms", () => {
  test("are numbers up to 2^53 − 1, and bigints above", () => {
    expect([atom(2n ** 53n - 1n), atom(2n ** 53n), atom(-0)]).toEqual([2 ** 53 - 1, 2n ** 53n, 0]);
    for (const bad of [-1, -1n, 0.5, 2 ** 53, Number.NaN])
      expect(() => atom(bad)).toThrow(RangeError);
  });

  test("convert to little-endian bytes and back", () => {
    expect([...atomToBytes(258, 3)]).toEqual([2, 1, 0]);
    expect(() => atomToBytes(258, 1)).toThrow(/does not fit/);
    expect(bytesToAtom(Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 0, 0))).toBe(1);
    expect(atomToText(textToAtom("\ufeffλ → x"))).toBe("\ufeffλ → x");
    fc.assert(
      fc.property(atoms, (value) => {
        expect(bytesToAtom(atomToBytes(value))).toBe(value);
        expect(byteLength(value)).toBe(atomToBytes(value).length);
        expect(bitLength(value)).toBe(value === 0 ? 0 : value.toString(2).length);
      }),
      settings,
    );
  });
});

test("bitLength is exact on both sides of each power of two", () => {
  for (const bits of [53, 54, 63, 64, 65, 95, 96, 511, 512, 513, 1024, 4097, 1_000_003]) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, power].map((value) => bitLength(atom(value)))).toEqual([bits, bits + 1]);
  }
});

test("tuples, lists and axes", () => {
  const noun = tuple(cell(4, 5), 6, 7);
  expect([tuple(), tuple(3), listItems(list([1, 2])), listItems(noun)]).toEqual([
    0,
    3,
    [1, 2],
    undefined,
  ]);
  expect([0, 5, 7, 14, 2 ** 40].map((axis) => fragment(noun, axis))).toEqual([
    undefined,
    5,
    7,
    undefined,
    undefined,
  ]);
  expect(printNoun(edit(noun, 5, 9))).toBe("[[4 9] 6 7]");
  expect([edit(noun, 0, 9), edit(noun, 12, 9)]).toEqual([undefined, undefined]);
  expect([peg(7, 2), peg(1, 6), peg(2 ** 52, 3)]).toEqual([14, 6, 2n ** 53n + 1n]);
});

describe("mug, jam and cue", () => {
  test("match the published vectors", () => {
    const jams = ["0", "1", "[1 2]", "[1 2 0]", "[10000 10000]"].map((text) =>
      bytesToAtom(jam(parseNoun(text))),
    );
    expect(jams).toEqual([2, 12, 4657, 84081, 4952983169]);
    expect([0, 1, 10000, cell(0, 0)].map(mug)).toEqual([
      2046756072, 1901865568, 795713195, 422532488,
    ]);
  });

  test("agree with @urbit/nockjs, and round-trip in both dialects", () => {
    fc.assert(
      fc.property(nouns, (noun) => {
        expect(BigInt(bytesToAtom(jam(noun)))).toBe(peer.jam(toPeer(noun)).number);
        expect(mug(noun)).toBe(toPeer(noun).mug());
        expect(cue(jam(noun))).toEqual(noun);
        expect(cue(jam(noun, "anoma"))).toEqual(noun);
        expect(mug(noun)).toBe(toPeer(noun).mug());
      }),
      settings,
    );
  });

  test("Anoma's dialect writes a small cell again, where a reference would be longer", () => {
    const bits = (dialect) => bytesToAtom(jam(parseNoun("[[0 0] 0 0]"), dialect)).toString(2);
    expect(bits("urbit")).toBe("100100" + "11" + "101001" + "01");
    expect(bits("anoma")).toBe("101001" + "101001" + "01");
  });

  test("cue refuses every proper prefix, and never fails in another way", () => {
    fc.assert(
      fc.property(nouns, fc.uint8Array(), (noun, garbage) => {
        const bytes = jam(noun);
        expect(() => cue(bytes.subarray(0, -1))).toThrow(CueError);
        expect(() => cue(Uint8Array.of(...bytes, 1))).toThrow(/more data follows/);
        try {
          cue(garbage);
        } catch (error) {
          expect(error).toBeInstanceOf(CueError);
        }
      }),
      settings,
    );
    expect(() => cue(new Uint8Array(3))).toThrow(/empty/);
    expect(() => cue(Uint8Array.of(0b111_01))).toThrow(/points at no noun \(at bit 2\)/);
    expect(() => cue(Uint8Array.of(0, 0, 0, 0, 0, 1))).toThrow(/impossible length/);
  });
});

test.each([
  ["to the left", (noun) => cell(noun, 0)],
  ["to the right", (noun) => cell(0, noun)],
])("no walk overflows on a noun that is deep %s", (_, wrap) => {
  const deep = Array.from({ length: 150_000 }).reduce(wrap, 1);
  const copy = parseNoun(printNoun(cue(jam(deep, "anoma"))));
  expect(equal(copy, deep)).toBe(true);
  expect(mug(copy)).toBe(mug(deep));
});

describe("text", () => {
  test.each([
    ["[1 [2 3]] -- a comment", "[1 2 3]"],
    ["[[1.406 2]3]", "[[1406 2] 3]"],
    [
      "[@ quote apply isCell suc = if seq push call replace hint scry]",
      "[0 1 2 3 4 5 6 7 8 9 10 11 12]",
    ],
    ["[S L RL true false nil void stdlib_placeholder]", "[1 2 6 0 1 0 0 0]"],
    ['[%puts "ab" ""]', "[1937012080 25185 0]"],
    [
      String.raw`["\n" "\65" "\x41\&1" "\o101" "\SOH" "\^A" "\DEL" "\""]`,
      "[10 65 12609 65 1 1 127 34]",
    ],
    ["[tag@a.b stdlib@add args@[@ S] tag@c 1 2]", "[1 2]"],
  ])("%s reads as %s", (text, plain) => {
    expect(printNoun(parseNoun(text))).toBe(plain);
  });

  test.each([
    ["", "line 1, column 1: expected a noun, found the end of the text"],
    ["[1\n  [2]]", "line 2, column 3: a cell needs at least two items"],
    ["[1 [2 3]", "line 1, column 1: this `[` is never closed"],
    ["[1 2]]", "line 1, column 6: expected the end of the text, found `]`"],
    ["[1 -2]", "line 1, column 4: expected a noun, found `-`"],
    ["[1 0x10]", "line 1, column 4: `0x10` is not a decimal number"],
    ["hello", "line 1, column 1: unknown name `hello`"],
    ['[1 "a', "line 1, column 4: this string is never closed"],
    ['"a\\q"', "line 1, column 3: invalid escape in a string"],
  ])("%j is refused", (text, message) => {
    expect(() => parseNoun(text)).toThrow(message);
  });

  test("printing can be cut short, even for a noun that is vast as a tree", () => {
    const vast = Array.from({ length: 99 }).reduce((noun) => tuple(1, noun, noun), 0);
    expect(printNoun(vast, { maxLength: 8 })).toBe("[1 [1 [1…");
    expect(printNoun(cell(1, 2), { maxLength: 5 })).toBe("[1 2]");
  });
});
