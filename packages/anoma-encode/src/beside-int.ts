// In `type Amount := signed Int | fraction Nat Nat` an Int stands bare beside the pairs, and a
// negative one is itself the pair `[NEGATIVE magnitude]`. A `fraction` that would look the same has
// its first field escaped: `NEGATIVE` becomes `[ESCAPE 0]`, and to make room for that, `[ESCAPE n]`
// becomes `[ESCAPE n+1]`. Every other value is the plain pair.
import { atom, Cell, isCell, type Atom, type Noun } from "@jvx/nock";

/** Marks a negative Int. It is not valid UTF-8, and no everyday number. */
export const NEGATIVE = 0xffff_ffff_ff2d;

/** Marks an escaped field. It is arbitrary, and long enough that no value has it by chance. */
export const ESCAPE = 0xff9c_51e7_0b3a_d846_27f1_6ec5_a09d_3b2dn;

/** The noun for a constructor of two fields whose sibling holds an Int. */
export function escape(pair: Cell): Cell {
  const { head, tail } = pair;
  if (!isMagnitude(tail)) return pair;
  if (head === NEGATIVE) return new Cell(new Cell(ESCAPE, 0), tail);
  const count = countIn(head);
  return count === undefined ? pair : new Cell(new Cell(ESCAPE, atom(BigInt(count) + 1n)), tail);
}

/** The inverse of `escape`. */
export function unescape(noun: Cell): Cell {
  const { head, tail } = noun;
  const count = isMagnitude(tail) ? countIn(head) : undefined;
  if (count === undefined) return noun;
  return new Cell(count === 0 ? NEGATIVE : new Cell(ESCAPE, atom(BigInt(count) - 1n)), tail);
}

/** Whether it can follow `NEGATIVE` in an Int. */
export function isMagnitude(noun: Noun): noun is Atom {
  return !isCell(noun) && noun !== 0;
}

function countIn(noun: Noun): Atom | undefined {
  return isCell(noun) && noun.head === ESCAPE && !isCell(noun.tail) ? noun.tail : undefined;
}
