// Between bytes and bigints. Hexadecimal is the only linear way, and it is slow, while a transaction
// holds the same logic and tags many times over, and each jam, hash or signature wants their bytes
// again. So the latest conversions are remembered. Nothing here allocates a buffer for a short atom:
// that would cost more than converting it.
import { checkConvertible } from "./scratch.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder();
/** Two characters to an item, as they lie in memory: the digits of each byte, and `0x`. */
const HEX_PAIRS = pairsOf(
  Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0")).join(""),
);
const HEX_PREFIX = pairsOf("0x")[0]!;

/** Shorter atoms, secret keys among them, are never remembered. */
const MIN_REMEMBERED = 256;
export const MAX_REMEMBERED = 2 ** 15;
const SLOTS = 16;

/** The first `length` bytes of a buffer, which the next conversion may overwrite. */
export interface Bytes {
  buffer: Uint8Array;
  length: number;
}

interface Slot extends Bytes {
  value: bigint;
}

const slots: Slot[] = [];
let nextSlot = 0;
const short: Bytes = { buffer: new Uint8Array(MIN_REMEMBERED), length: 0 };
let pairs = new Uint16Array(MIN_REMEMBERED);

function roomFor(value: bigint, length: number): Bytes {
  if (length > MAX_REMEMBERED) return { buffer: new Uint8Array(length), length };
  if (length < MIN_REMEMBERED) {
    short.length = length;
    return short;
  }
  const slot = (slots[nextSlot] ??= { buffer: new Uint8Array(0), length, value });
  nextSlot = (nextSlot + 1) % SLOTS;
  if (slot.buffer.length < length) slot.buffer = new Uint8Array(2 * length);
  slot.length = length;
  slot.value = value;
  return slot;
}

/** The little-endian bytes of a bigint above 0, with no zeros at the end. */
export function bytesOfBigint(value: bigint): Readonly<Bytes> {
  for (const slot of slots) if (slot.value === value) return slot;
  checkConvertible(value);
  const hex = value.toString(16);
  const bytes = roomFor(value, Math.ceil(hex.length / 2));
  const { buffer } = bytes;
  let from = hex.length;
  let to = 0;
  for (; from >= 2; from -= 2) {
    buffer[to++] = (hexDigit(hex, from - 2) << 4) | hexDigit(hex, from - 1);
  }
  if (from === 1) buffer[to] = hexDigit(hex, 0);
  return bytes;
}

/** The bigint of the first `length` bytes, of which the last is not zero. */
export function bigintOfBytes(bytes: Uint8Array, length: number): bigint {
  const isRemembered = length >= MIN_REMEMBERED && length <= MAX_REMEMBERED;
  const known = isRemembered ? slots.find((slot) => holds(slot, bytes, length)) : undefined;
  if (known) return known.value;

  if (pairs.length <= length && isRemembered) pairs = new Uint16Array(2 * length);
  const text = pairs.length > length ? pairs.subarray(0, 1 + length) : new Uint16Array(1 + length);
  text[0] = HEX_PREFIX;
  for (let from = length - 1, to = 1; from >= 0; from--) text[to++] = HEX_PAIRS[bytes[from]!]!;
  const value = BigInt(decoder.decode(text));
  if (isRemembered) roomFor(value, length).buffer.set(bytes.subarray(0, length));
  return value;
}

function holds(slot: Slot, bytes: Uint8Array, length: number): boolean {
  if (slot.length !== length) return false;
  const { buffer } = slot;
  // From the end, since resources begin with their logic and differ in their last fields.
  for (let at = length - 1; at >= 0; at--) if (buffer[at] !== bytes[at]) return false;
  return true;
}

function pairsOf(text: string): Uint16Array {
  return new Uint16Array(encoder.encode(text).buffer);
}

function hexDigit(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + 9 * (code >> 6);
}
