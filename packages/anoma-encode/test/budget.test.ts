import { cell, list } from "@jvx/nock";
import { expect, test } from "vitest";
import { codec } from "../src/index.ts";

const copies = (count, noun) => list(Array(count).fill(noun));
const megabyte = cell(2 ** 20, 0);

test("a value that is huge only through sharing is refused, and the next one is read", () => {
  const arrays = codec.list(codec.list(codec.byteArray));
  expect(() => arrays.decode(copies(100, copies(100, megabyte)))).toThrow(
    "more than 10000000 items",
  );
  expect(arrays.decode(copies(3, copies(3, megabyte)))[2]).toHaveLength(3);
});

test("the parts of a recursive value share one budget", () => {
  const tree = codec.lazy(() =>
    codec.variant({ leaf: {}, node: { left: tree, right: tree, data: codec.byteArray } }),
  );
  const grow = (depth) => {
    const below = depth > 0 && grow(depth - 1);
    return below ? list([2, below, below, megabyte]) : list([1]);
  };
  expect(tree.decode(grow(3)).type).toBe("node");
  expect(() => tree.decode(grow(100))).toThrow("more than 10000000 items");
});
