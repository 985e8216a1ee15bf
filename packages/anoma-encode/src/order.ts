import { Cell, equal, mug, type Noun } from "@jvx/nock";

/** Hoon's `dor`, as a comparator: atoms by value, atoms before cells, cells by head and then tail. */
export function compareByStructure(a: Noun, b: Noun): number {
  if (equal(a, b)) return 0;
  while (a instanceof Cell && b instanceof Cell) {
    const sameHead = mug(a.head) === mug(b.head) && equal(a.head, b.head);
    [a, b] = sameHead ? [a.tail, b.tail] : [a.head, b.head];
  }
  if (a instanceof Cell) return 1;
  return b instanceof Cell || a < b ? -1 : 1;
}

/** Hoon's `gor`, as a comparator: the left-to-right order of a set's items. */
export function compareByMug(a: Noun, b: Noun): number {
  return mug(a) - mug(b) || compareByStructure(a, b);
}

/** Hoon's `mor`, as a comparator: the top-to-bottom order of a set's items. */
export function compareByPriority(a: Noun, b: Noun): number {
  return mug(mug(a)) - mug(mug(b)) || compareByStructure(a, b);
}
