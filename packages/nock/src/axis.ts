// Tree addressing: axis 1 is the whole noun, 2n the head of n, and 2n + 1 its tail.
import { atom } from "./atom.ts";
import { Cell, isCell, type Atom, type Noun } from "./noun.ts";

/** The turns from the root to an axis above 0, as "0" for head and "1" for tail. */
export function pathTo(axis: Atom): string {
  return axis.toString(2).slice(1);
}

/** Nock's `/[axis noun]`, or `undefined` if the noun has no such axis. */
export function fragment(noun: Noun, axis: Atom): Noun | undefined {
  if (axis === 0) return undefined;
  let part = noun;
  if (typeof axis === "number" && axis < 2 ** 31) {
    for (let bit = 30 - Math.clz32(axis); bit >= 0; bit--) {
      if (typeof part !== "object") return undefined;
      part = (axis >> bit) & 1 ? part.tail : part.head;
    }
    return part;
  }
  for (const turn of pathTo(axis)) {
    if (!isCell(part)) return undefined;
    part = turn === "1" ? part.tail : part.head;
  }
  return part;
}

/** Nock's `#[axis value noun]`: a copy with one part replaced, or `undefined` for a bad axis. */
export function edit(noun: Noun, axis: Atom, value: Noun): Noun | undefined {
  // Every call of a gate replaces its sample.
  if (axis === 6 && isCell(noun) && isCell(noun.tail)) {
    return new Cell(noun.head, new Cell(value, noun.tail.tail));
  }
  if (axis === 0) return undefined;
  const path = pathTo(axis);
  const siblings: Noun[] = [];
  let part = noun;
  for (const turn of path) {
    if (!isCell(part)) return undefined;
    siblings.push(turn === "1" ? part.head : part.tail);
    part = turn === "1" ? part.tail : part.head;
  }
  return siblings.reduceRight<Noun>(
    (child, sibling, depth) =>
      path[depth] === "1" ? new Cell(sibling, child) : new Cell(child, sibling),
    value,
  );
}

/** The axis of the part at `inner` within the part at `outer`: `peg(7, 2)` is 14. */
export function peg(outer: Atom, inner: Atom): Atom {
  if (outer === 0 || inner === 0) throw new RangeError("0 is not an axis");
  return atom(BigInt(`0b${outer.toString(2)}${pathTo(inner)}`));
}
