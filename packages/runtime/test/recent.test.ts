import { expect, test, vi } from "vitest";
import { withRecent } from "../src/machine/recent.ts";

test("the keys that were used last are remembered, unless they are huge", () => {
  const compute = vi.fn((left, right) => [left, right]);
  const pair = withRecent(2, compute);
  const first = pair(1, 2);
  expect([pair(1, 3), pair(1, 2) === first, pair(4, 4)]).toEqual([[1, 3], true, [4, 4]]);
  expect(pair(1, 2)).toBe(first);
  expect(compute).toHaveBeenCalledTimes(3);
  pair(1, 3);
  expect(compute).toHaveBeenCalledTimes(4);
  const huge = 1n << (2n ** 21n);
  expect(pair(huge, 0)).not.toBe(pair(huge, 0));
});
