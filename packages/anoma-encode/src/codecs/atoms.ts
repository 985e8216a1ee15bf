import {
  atomToBytes,
  bytesToAtom,
  Cell,
  isAtom,
  atom as toAtom,
  type Atom,
  type Noun,
} from "@jvx/nock";
import { fromAnomaContents, toAnomaContents } from "../byte-array.ts";
import { isMagnitude, NEGATIVE } from "../beside-int.ts";
import type { Codec } from "../codec.ts";
import { CodecError, unexpectedNoun, unexpectedValue } from "../error.ts";
import { spending } from "./budget.ts";

/** Any noun, as it is: for closures, and for parts that are not yours to read. */
export const noun: Codec<Noun> = {
  encode: (value) => (value instanceof Cell ? value : atom.encode(value)),
  decode: (value) => value,
};

/** `Nat` as an `Atom`: a `number` while that is exact, and a `bigint` above. */
export const atom: Codec<Atom> = {
  isScalar: isAtom,
  encode(value) {
    const whole = typeof value === "bigint" || Number.isSafeInteger(value);
    if (!whole || value < 0) unexpectedValue("a natural number", value);
    return toAtom(BigInt(value));
  },
  decode: (value) => (value instanceof Cell ? unexpectedNoun("an atom", value) : value),
};

/** `Nat`, always as a `bigint`. */
export const nat: Codec<bigint> = {
  isScalar: isAtom,
  encode: (value) => atom.encode(value),
  decode: (value) => BigInt(atom.decode(value)),
};

/**
 * `Int`. From 0 up it is the atom. The Juvix compiler has no negative numbers in Nock; jvx writes
 * one as `[0xffffffffff2d magnitude]`.
 */
export const int: Codec<bigint> = {
  isScalar: (value) => isAtom(value) || (value.head === NEGATIVE && isMagnitude(value.tail)),
  encode(value) {
    if (typeof value !== "bigint") unexpectedValue("a bigint", value);
    return value < 0n ? new Cell(NEGATIVE, toAtom(-value)) : toAtom(value);
  },
  decode(value) {
    if (isAtom(value)) return BigInt(value);
    if (value.head !== NEGATIVE || value.tail === 0) unexpectedNoun("an Int", value);
    return -nat.decode(value.tail);
  },
};

/** `Byte`: a number from 0 to 255. */
export const byte: Codec<number> = {
  isScalar: isAtom,
  encode: (value) => (isByte(value) ? value : unexpectedValue("a byte", value)),
  decode: (value) => (isByte(value) ? value : unexpectedNoun("a byte", value)),
};

function isByte(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 256;
}

/** `Bool`: true is 0 and false is 1. */
export const bool: Codec<boolean> = {
  isScalar: isAtom,
  encode: (value) =>
    typeof value === "boolean" ? Number(!value) : unexpectedValue("a boolean", value),
  decode: (value) =>
    value === 0 || value === 1 ? value === 0 : unexpectedNoun("a Bool, 0 or 1", value),
};

/** `String`: one atom of UTF-8 bytes. Text that an atom cannot hold exactly is refused. */
export const string: Codec<string> = {
  isScalar: isAtom,
  encode(value) {
    if (typeof value !== "string") unexpectedValue("a string", value);
    if (value.endsWith("\0")) unexpectedValue("a string that does not end in U+0000", value);
    if (/\p{Surrogate}/u.test(value)) unexpectedValue("a string with no lone surrogate", value);
    return bytesToAtom(new TextEncoder().encode(value));
  },
  decode(value) {
    const bytes = atomToBytes(atom.decode(value));
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      return unexpectedNoun("UTF-8 text", value);
    }
  },
};

const bytesPerItem = 16;

/** `ByteArray`: `[size contents]`, so that trailing zeros are kept. */
export const byteArray: Codec<Uint8Array> = {
  encode(value) {
    if (!(value instanceof Uint8Array)) unexpectedValue("a Uint8Array", value);
    return new Cell(value.length, toAnomaContents(value));
  },
  decode(value) {
    if (!(value instanceof Cell)) unexpectedNoun("a cell [size contents]", value);
    const bytes = fromAnomaContents(Number(atom.decode(value.head)), atom.decode(value.tail));
    return spending(bytes.length / bytesPerItem, () => bytes);
  },
};

/** A `ByteArray` of exactly `size` bytes, such as a key or a nonce. */
export function sizedByteArray(size: number): Codec<Uint8Array> {
  const checked = (array: Noun): Noun => {
    if (!(array instanceof Cell) || array.head === size) return array;
    throw new CodecError(`expected ${size} bytes, found ${Number(atom.decode(array.head))}`);
  };
  return {
    encode: (value) => checked(byteArray.encode(value)),
    decode: (value) => byteArray.decode(checked(value)),
  };
}
