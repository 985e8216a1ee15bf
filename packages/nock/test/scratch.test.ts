import { expect, test } from "vitest";
import { atomToBytes, cue, jam, list, withScratchLimit } from "../src/index.ts";

const tenCells = list([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);

test("a budget of cells is shared by the calls that are given it", () => {
  const budget = { cells: 19 };
  expect(cue(jam(tenCells), budget)).toEqual(tenCells);
  expect(() => cue(jam(tenCells), budget)).toThrow("too large: it has more than 9 cells");
});

test("a scratch limit refuses large conversions, for as long as its work runs", () => {
  const bytes = jam(tenCells);
  withScratchLimit(9 * 256, () => {
    expect(() => cue(bytes)).toThrow("more than 9 cells");
    expect(() => jam(tenCells)).toThrow("a noun has more than 9 cells");
    expect(() => atomToBytes(1n << (8n * 288n))).toThrow("an atom has more than 288 bytes");
    expect(atomToBytes((1n << (8n * 288n)) - 1n)).toHaveLength(288);
  });
  expect(withScratchLimit(10 * 256, () => cue(jam(tenCells)))).toEqual(tenCells);
});
