// Sharing lets a few cells stand for an enormous tree, and most work on a noun is in proportion
// to that tree. So prices and limits go by its size, which also does not depend on how the
// evaluator happened to share.

import { CodecError, type Codec } from "@jvx/anoma-encode";
import { bitLength, Cell, type Atom, type Noun } from "@jvx/nock";

const wordBytes = 8;
const maxSize = 2 ** 30;
const cellSizes = new WeakMap<Cell, number>();

/** Rounded up to a power of two. */
function atomSize(atom: Atom): number {
  return typeof atom === "number" ? 0 : sizeOfBits(bitLength(atom));
}

function sizeOfBits(bits: number): number {
  return bits <= 53 ? 0 : Math.max(wordBytes, 1 << (32 - Math.clz32((bits - 1) / 8)));
}

/** The size of a cell of two atoms, for a caller that has their lengths in bits. */
export function sizeOfPair(headBits: number, tailBits: number): number {
  return wordBytes + sizeOfBits(headBits) + sizeOfBits(tailBits);
}

/** Roughly the bytes of a noun written out with no sharing, up to 1 GiB. */
export function unsharedSize(noun: Noun): number {
  if (!(noun instanceof Cell)) return atomSize(noun);
  // The usual sample of a jet, and not worth remembering.
  if (!(noun.head instanceof Cell || noun.tail instanceof Cell)) {
    return wordBytes + atomSize(noun.head) + atomSize(noun.tail);
  }
  return cellSizes.get(noun) ?? measure(noun);
}

/**
 * Only one cell in this many has its size remembered, since a table of millions would be larger
 * than the noun. No cell is remembered twice, so a walk takes at most this many steps for each
 * distinct cell, however they are shared.
 */
const rememberEvery = 16;

function measure(root: Cell): number {
  let size = 0;
  let visited = 0;
  // Nouns to visit. Beneath the parts of a cell to remember lie undefined, the size so far, and it.
  const pending: (Noun | undefined)[] = [root];
  while (pending.length > 0 && size < maxSize) {
    const part = pending.pop();
    if (part === undefined) {
      const sizeBefore = pending.pop() as number;
      cellSizes.set(pending.pop() as Cell, size - sizeBefore);
      continue;
    }
    const known = part instanceof Cell ? cellSizes.get(part) : atomSize(part);
    if (known === undefined) {
      if (++visited % rememberEvery === 0) pending.push(part, size, undefined);
      pending.push((part as Cell).tail, (part as Cell).head);
    }
    size += known ?? wordBytes;
  }
  if (visited >= rememberEvery) cellSizes.set(root, Math.min(size, maxSize));
  return Math.min(size, maxSize);
}

/** A codec that refuses a noun above a size, before reading any of it. */
export function withinSize<T>(limit: number, inner: Codec<T>): Codec<T> {
  return {
    encode: (value) => inner.encode(value),
    decode(noun) {
      if (unsharedSize(noun) <= Math.min(limit, maxSize - 1)) return inner.decode(noun);
      throw new CodecError(`written out in full, it is larger than the limit of ${limit} bytes`);
    },
  };
}
