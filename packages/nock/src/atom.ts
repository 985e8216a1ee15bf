import { bigintOfBytes, bytesOfBigint, MAX_REMEMBERED } from "./digits.ts";
import type { Atom } from "./noun.ts";
import { bitsOfBigint, normalised } from "./words.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * The atom for a natural number, in its normal form.
 * @throws RangeError if the value is negative, fractional, or a `number` too large to be exact.
 */
export function atom(value: number | bigint): Atom {
  if (typeof value === "bigint") {
    if (value >= 0n) return normalised(value);
  } else if (Number.isSafeInteger(value) && value >= 0) {
    return Math.abs(value); // −0 becomes 0
  }
  throw new RangeError(`an atom must be an exact natural number, but got ${value}`);
}

/** The number of bits up to the highest that is set; 0 has none. */
export function bitLength(value: Atom): number {
  if (typeof value === "number") {
    return value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);
  }
  return bitsOfBigint(value);
}

/** The number of bytes up to the highest that is not zero; 0 has none. */
export function byteLength(value: Atom): number {
  return Math.ceil(bitLength(value) / 8);
}

/** Reads little-endian bytes as an atom, in linear time. */
export function bytesToAtom(bytes: Uint8Array): Atom {
  return atomOfBytes(bytes, bytes.length);
}

/** Likewise, for the first `count` bytes alone. */
export function atomOfBytes(bytes: Uint8Array, count: number): Atom {
  let length = count;
  while (length > 0 && bytes[length - 1] === 0) length--;
  if (length > 6) return normalised(bigintOfBytes(bytes, length));
  let value = 0;
  while (length > 0) value = value * 256 + bytes[--length]!;
  return value;
}

/**
 * An atom's little-endian bytes: as few as hold it, or padded with zeros to `length`.
 * @throws RangeError if the atom does not fit in `length` bytes.
 */
export function atomToBytes(value: Atom, length?: number): Uint8Array {
  const large = typeof value === "bigint" && value > 0n ? bytesOfBigint(value) : undefined;
  const needed = large?.length ?? byteLength(Number(value));
  if (length !== undefined && length < needed) {
    throw new RangeError(`an atom of ${needed} bytes does not fit in ${length}`);
  }
  // A buffer too large to be remembered was made for this atom alone.
  if (length === undefined && needed > MAX_REMEMBERED && large) return large.buffer;
  const bytes = new Uint8Array(length ?? needed);
  if (large && needed > 64) bytes.set(large.buffer.subarray(0, needed));
  else if (large) for (let at = 0; at < needed; at++) bytes[at] = large.buffer[at]!;
  else for (let at = 0, rest = Number(value); at < needed; at++, rest /= 256) bytes[at] = rest;
  return bytes;
}

/** The atom whose bytes are the UTF-8 of a text: `%puts` is `textToAtom("puts")`. */
export function textToAtom(text: string): Atom {
  return bytesToAtom(encoder.encode(text));
}

/** An atom's bytes read as UTF-8. Invalid sequences become U+FFFD. */
export function atomToText(value: Atom): string {
  return decoder.decode(atomToBytes(value));
}
