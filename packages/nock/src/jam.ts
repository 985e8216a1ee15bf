// Bits go least significant first. An atom is `0` and its mat; a cell is `1 0`, its head and its
// tail; a back-reference is `1 1` and the mat of a bit offset.
import { bitLength } from "./atom.ts";
import { bytesOfBigint } from "./digits.ts";
import { InternedNoun } from "./intern.ts";
import type { Atom, Noun } from "./noun.ts";

/**
 * Whose choice of back-references to follow. Urbit and Juvix refer back to every repeated cell.
 * Anoma's node does so only where that is no longer, and its commitments depend on those bytes.
 */
export type JamDialect = "urbit" | "anoma";

/** Serialises a noun. The bytes are those of the jam atom, little-endian, as in a `.nockma` file. */
export function jam(noun: Noun, dialect: JamDialect = "urbit"): Uint8Array {
  const { atoms, heads, tails, root } = new InternedNoun(noun);
  const out = new BitWriter();
  // Where a part can be referred to; nothing refers to the root, so 0 means nowhere.
  const atomOffsets = zeros(atoms.length);
  const cellOffsets = zeros(heads.length);
  // An entry of `heads.length` or more marks the end of that cell's encoding.
  const pending = [root];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (id >= heads.length) {
      const offset = cellOffsets[id - heads.length]!;
      if (2 + matLength(offset) > out.length - offset) cellOffsets[id - heads.length] = 0;
      continue;
    }
    const start = out.length;
    const earlier = id < 0 ? atomOffsets[~id]! : cellOffsets[id]!;
    if (earlier !== 0) {
      out.write(0b11, 2);
      out.writeMat(earlier);
    } else if (id < 0) {
      out.write(0, 1);
      if (out.writeMat(atoms[~id]!) > bitLength(start)) atomOffsets[~id] = start;
    } else {
      out.write(0b01, 2);
      cellOffsets[id] = start;
      if (dialect === "anoma") pending.push(id + heads.length);
      pending.push(tails[id]!, heads[id]!);
    }
  }
  return out.finish();
}

/** A typed array is the smaller, but takes longer to allocate than a small noun takes to jam. */
function zeros(length: number): number[] | Float64Array {
  return length > 1000 ? new Float64Array(length) : Array<number>(length).fill(0);
}

function matLength(value: number): number {
  const bits = bitLength(value);
  return bits === 0 ? 1 : bits + 2 * bitLength(bits);
}

/** Every jam starts in this buffer, and is copied out of it. */
const firstBuffer = new Uint8Array(2 ** 14);

class BitWriter {
  #bytes = firstBuffer;
  #full = 0;
  /** The bits that do not yet fill a byte, and how many they are. */
  #partial = 0;
  #partialCount = 0;

  get length(): number {
    return 8 * this.#full + this.#partialCount;
  }

  /** Writes a value that fits in `count` bits, at most 24. */
  write(value: number, count: number): void {
    this.#makeRoom(4);
    let bits = this.#partial | (value << this.#partialCount);
    let left = this.#partialCount + count;
    for (; left >= 8; left -= 8, bits >>>= 8) this.#bytes[this.#full++] = bits;
    this.#partial = bits;
    this.#partialCount = left;
  }

  /** Writes an atom after its length, and returns that length in bits. */
  writeMat(value: Atom): number {
    if (typeof value === "number") {
      const bits = bitLength(value);
      this.#writeLength(bits);
      this.#writeNumber(value, bits);
      return bits;
    }
    const { buffer, length } = bytesOfBigint(value);
    const last = length - 1;
    const topBits = bitLength(buffer[last]!);
    this.#writeLength(8 * last + topBits);
    this.#writeBytes(buffer, last);
    this.write(buffer[last]!, topBits);
    return 8 * last + topBits;
  }

  finish(): Uint8Array {
    if (this.#partialCount > 0) this.write(0, 8 - this.#partialCount);
    return this.#bytes.slice(0, this.#full);
  }

  #makeRoom(count: number): void {
    if (this.#full + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(2 * this.#bytes.length, this.#full + count + 64));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  #writeBytes(source: Uint8Array, count: number): void {
    this.#makeRoom(count);
    const bytes = this.#bytes;
    const start = this.#full;
    const shift = this.#partialCount;
    let carry = this.#partial;
    for (let at = 0; at < count; at++) {
      const bits = carry | (source[at]! << shift);
      bytes[start + at] = bits;
      carry = bits >> 8;
    }
    this.#full += count;
    this.#partial = carry;
  }

  /** The length of the length in unary, then the length without its top bit. */
  #writeLength(length: number): void {
    const width = 32 - Math.clz32(length);
    this.#writeNumber(0, width);
    this.write(1, 1);
    if (width > 1) this.#writeNumber(length ^ (1 << (width - 1)), width - 1);
  }

  #writeNumber(value: number, count: number): void {
    let rest = value;
    let left = count;
    for (; left > 24; left -= 24, rest = Math.floor(rest / 2 ** 24))
      this.write(rest & 0xffffff, 24);
    this.write(rest, left);
  }
}
