import { cell, list } from "@jvx/nock";
import { expect, test } from "vitest";
import { unsharedSize } from "../src/size.ts";

test("a size is that of the tree, however it is shared and whatever was measured before", () => {
  const doubled = (times) =>
    Array(times)
      .fill(0)
      .reduce((noun) => cell(noun, noun), 0);
  const items = list(Array.from({ length: 100 }, () => doubled(10)));
  const itemBytes = 8 * 2 ** 10;
  expect(unsharedSize(items.tail)).toBe(99 * itemBytes);
  expect(unsharedSize(items)).toBe(100 * itemBytes);
  expect(unsharedSize(doubled(26))).toBe(8 * (2 ** 26 - 1));
  expect(unsharedSize(doubled(500))).toBe(2 ** 30);
});
