import { Cell, equal, mug, parseNoun, printNoun, tuple } from "@jvx/nock";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  compareByMug,
  compareByPriority,
  compareByStructure,
  setFromList,
  setToList,
  setUnion,
} from "../src/index.ts";

const atoms = fc.nat(60);
const items = fc.array(
  fc.oneof(
    atoms,
    fc.tuple(atoms, atoms).map(([a, b]) => new Cell(a, b)),
  ),
  { maxLength: 40 },
);

/** A treap by its definition: the top item, and the treaps of those on either side of it. */
function treap(nouns) {
  const [top] = nouns.toSorted(compareByPriority);
  if (top === undefined) return 0;
  const side = (sign) => treap(nouns.filter((noun) => Math.sign(compareByMug(noun, top)) === sign));
  return tuple(top, side(-1), side(1));
}

test("a set is the one treap of its items", () => {
  fc.assert(
    fc.property(items, (nouns) => equal(setFromList(nouns), treap(nouns))),
    { seed: 1 },
  );
});

test("toList gives each item once, by descending mug", () => {
  expect(setToList(setFromList([1, 2]))).toEqual([2, 1]);
  fc.assert(
    fc.property(items, (nouns) => {
      const descending = [...new Set(nouns.map(mug))].sort((a, b) => b - a);
      expect(setToList(setFromList(nouns)).map(mug)).toEqual(descending);
    }),
    { seed: 2 },
  );
});

test("a union is the set of both lists", () => {
  fc.assert(
    fc.property(items, items, (a, b) =>
      equal(setUnion(setFromList(a), setFromList(b)), treap([...a, ...b])),
    ),
    { seed: 3 },
  );
});

test("items with one mug are ordered by value", () => {
  const seen = new Map();
  let later = 0;
  for (; !seen.has(mug(later)); later++) seen.set(mug(later), later);
  const earlier = seen.get(mug(later));
  expect(printNoun(setFromList([later, earlier]))).toBe(`[${earlier} 0 ${later} 0 0]`);
});

test("structural order puts atoms first, then compares heads before tails", () => {
  const sorted = ["0", "9", "18446744073709551616", "[0 1]", "[0 0 0]", "[1 0]", "[[0 0] 0]"];
  const shuffled = sorted.toReversed().map((text) => parseNoun(text));
  expect(shuffled.sort(compareByStructure).map((noun) => printNoun(noun))).toEqual(sorted);
});

test("a tree of any depth is read, but not one that shares its sides", () => {
  const chain = Array.from({ length: 100_000 }).reduce((left, _, item) => tuple(item, left, 0), 0);
  expect(setToList(chain)).toHaveLength(100_000);
  const shared = Array.from({ length: 60 }).reduce((side, _, item) => tuple(item, side, side), 0);
  expect(() => setToList(shared)).toThrow("holds an item twice");
});
