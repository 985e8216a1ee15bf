// Sharing lets a few cells stand for an enormous tree, and most work on a noun is in proportion
// to that tree. So prices and limits go by its size, which also does not depend on how the
// evaluator happened to share.

import { CodecError, type Codec } from "@jvx/anoma-encode";
import { byteLength, Cell, type Atom, type Noun } from "@jvx/nock";

const wordBytes = 8;
const maxSize = 2 ** 30;
const cellSizes = new WeakMap<Cell, number>();

/** Rounded up to a power of two. */
function atomSize(atom: Atom): number {
  if (typeof atom === "number") return 0;
  return Math.max(wordBytes, 1 << (32 - Math.clz32(byteLength(atom) - 1)));
}

/** Roughly the bytes of a noun written out with no sharing, up to 1 GiB. */
export function unsharedSize(noun: Noun): number {
  if (!(noun instanceof Cell)) return atomSize(noun);
  // The usual sample of a jet, and not worth remembering.
  if (!(noun.head instanceof Cell || noun.tail instanceof Cell)) {
    return wordBytes + atomSize(noun.head) + atomSize(noun.tail);
  }
  const isUnknown = (part: Noun): part is Cell => part instanceof Cell && !cellSizes.has(part);
  const known = (part: Noun): number =>
    part instanceof Cell ? (cellSizes.get(part) ?? 0) : atomSize(part);
  const pending = isUnknown(noun) ? [noun] : [];
  for (let cell = pending.at(-1); cell !== undefined; cell = pending.at(-1)) {
    if (isUnknown(cell.head)) pending.push(cell.head);
    else if (isUnknown(cell.tail)) pending.push(cell.tail);
    else {
      const size = wordBytes + known(cell.head) + known(cell.tail);
      if (size >= maxSize) return maxSize;
      cellSizes.set(cell, size);
      pending.pop();
    }
  }
  return known(noun);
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
