import { anomaEncode, sha256 } from "@jvx/anoma-encode";
import { cell, edit, evaluate, fragment, mug, parseNoun, tuple } from "@jvx/nock";
import { expect, test } from "vitest";
import { gateArms } from "../src/axes.ts";
import { anomaLibrary, holdsOwnLibrary } from "../src/index.ts";
import { libraryFinder } from "../src/library/bundled.ts";
import { jetsWithin } from "../src/library/jets.ts";

// Stands in for Anoma's library: it has that one's axes and ending, and is not ours.
const theirs = edit(anomaLibrary(), 16383, cell(0, 909));
const layers = Array.from({ length: 13 }, (_, depth) => 2 ** (depth + 1) - 1);
const find = libraryFinder(
  layers.map((layer) => {
    const noun = fragment(theirs, layer);
    return { layer, mug: mug(noun), hash: sha256(anomaEncode(noun)) };
  }),
);

test.each(layers)("a noun that holds only layer %i and those within has their jets", (layer) => {
  const held = fragment(theirs, layer);
  const found = find(tuple(fragment(theirs, 8191), 1, held));
  expect(found.layer).toBe(layer);
  const addAt = (2 * (gateArms.add.layer + 1)) / (layer + 1) - 1;
  const formula = parseNoun(`[9 2 10 [6 1 1000000 1] 9 ${gateArms.add.arm} 0 ${addAt}]`);
  const jets = jetsWithin(found.library, found.layer);
  expect(evaluate(held, formula, { jets, gas: 100 }).value).toBe(1_000_001);
});

test("a layer that has been altered is not taken for the library's, though those within are", () => {
  expect(find(edit(fragment(theirs, 511), 2, cell(0, 1))).layer).toBe(1023);
  expect(find(anomaLibrary())).toBeUndefined();
});

test("our own library is known by any of its layers", () => {
  expect(holdsOwnLibrary(tuple(1, fragment(anomaLibrary(), 1023), 2))).toBe(true);
  expect(holdsOwnLibrary(theirs)).toBe(false);
});
