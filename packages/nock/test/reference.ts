// The rules of Nock 4K, transcribed as plainly as possible. It shares only `Cell` with the product.
import { Cell } from "../src/index.ts";

export class Crash extends Error {}
export class TooLong extends Error {}

const isCell = (noun) => noun instanceof Cell;
const normal = (value) => (value <= Number.MAX_SAFE_INTEGER ? Number(value) : value);

function halves(noun) {
  if (!isCell(noun)) throw new Crash();
  return [noun.head, noun.tail];
}

function slot(axis, noun) {
  if (isCell(axis) || axis === 0) throw new Crash();
  if (axis === 1) return noun;
  return halves(slot(normal(BigInt(axis) / 2n), noun))[Number(BigInt(axis) % 2n)];
}

function replace(axis, part, noun) {
  if (isCell(axis) || axis === 0) throw new Crash();
  if (axis === 1) return part;
  const sibling = slot(normal(BigInt(axis) ^ 1n), noun);
  const parent = BigInt(axis) % 2n === 0n ? new Cell(part, sibling) : new Cell(sibling, part);
  return replace(normal(BigInt(axis) / 2n), parent, noun);
}

const same = (a, b) =>
  a === b || (isCell(a) && isCell(b) && same(a.head, b.head) && same(a.tail, b.tail));

/** `*[subject formula]`. Throws `Crash`, or `TooLong` after `steps` reductions. */
export function reference(subject, formula, { steps, scry, trace }) {
  let left = steps;
  function nock(a, f) {
    if (--left < 0) throw new TooLong();
    const [op, rest] = halves(f);
    if (isCell(op)) return new Cell(nock(a, op), nock(a, rest));
    if (op === 0) return slot(rest, a);
    if (op === 1) return rest;
    if (op === 3) return isCell(nock(a, rest)) ? 0 : 1;
    if (op === 4) {
      const value = nock(a, rest);
      if (isCell(value)) throw new Crash();
      return normal(BigInt(value) + 1n);
    }
    const [b, c] = halves(rest);
    if (op === 2) return nock(nock(a, b), nock(a, c));
    if (op === 5) return same(nock(a, b), nock(a, c)) ? 0 : 1;
    if (op === 6) {
      const branches = halves(c);
      const test = nock(a, b);
      if (test !== 0 && test !== 1) throw new Crash();
      return nock(a, branches[test]);
    }
    if (op === 7) return nock(nock(a, b), c);
    if (op === 8) return nock(new Cell(nock(a, b), a), c);
    if (op === 9) {
      const core = nock(a, c);
      return nock(core, slot(b, core));
    }
    if (op === 10) return replace(halves(b)[0], nock(a, b.tail), nock(a, c));
    if (op === 11) {
      const clue = isCell(b) ? nock(a, b.tail) : 0;
      if (isCell(b) && b.head === 0x73747570) trace(clue);
      return nock(a, c);
    }
    if (op !== 12) throw new Crash();
    nock(a, b);
    const found = scry(nock(a, c));
    if (found === undefined) throw new Crash();
    return found;
  }
  return nock(subject, formula);
}
