import type { Atom } from "./noun.ts";
import { checkConvertible } from "./scratch.ts";
import { bitsOfBigint, normalised } from "./words.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
/** Two characters to an item, as they lie in memory: the digits of each byte, and `0x`. */
const HEX_PAIRS = pairsOf(
  Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0")).join(""),
);
const HEX_PREFIX = pairsOf("0x")[0]!;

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
  if (bytes.length <= 6) return bytes.reduceRight((high, byte) => high * 256 + byte, 0);
  // Hexadecimal is the only linear way into a bigint.
  const pairs = new Uint16Array(1 + bytes.length);
  pairs[0] = HEX_PREFIX;
  for (let from = bytes.length - 1, to = 1; from >= 0; from--)
    pairs[to++] = HEX_PAIRS[bytes[from]!]!;
  return atom(BigInt(decoder.decode(pairs)));
}

/**
 * An atom's little-endian bytes: as few as hold it, or padded with zeros to `length`.
 * @throws RangeError if the atom does not fit in `length` bytes.
 */
export function atomToBytes(value: Atom, length?: number): Uint8Array {
  if (typeof value === "bigint") checkConvertible(value);
  const hex = value === 0 ? "" : value.toString(16);
  const needed = Math.ceil(hex.length / 2);
  if (length !== undefined && length < needed) {
    throw new RangeError(`an atom of ${needed} bytes does not fit in ${length}`);
  }
  const bytes = new Uint8Array(length ?? needed);
  let from = hex.length;
  let to = 0;
  for (; from >= 2; from -= 2) {
    bytes[to++] = (hexDigit(hex, from - 2) << 4) | hexDigit(hex, from - 1);
  }
  if (from === 1) bytes[to] = hexDigit(hex, 0);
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

function pairsOf(text: string): Uint16Array {
  return new Uint16Array(encoder.encode(text).buffer);
}

function hexDigit(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + 9 * (code >> 6);
}
