// Cheap ways into a bigint, which has no accessors. Two tricks serve. A bigint stored in a typed
// array gives its lowest 64 bits, where `Number` would call into the engine's runtime. And comparing
// two bigints looks at their lengths first, so a table of powers measures one without copying it.
import type { Atom } from "./noun.ts";

const word = new BigUint64Array(1);
const halves = new Uint32Array(word.buffer);
word[0] = 1n;
const LOW = halves[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;
const LARGEST_NUMBER = BigInt(Number.MAX_SAFE_INTEGER);

/** Atoms of up to 4 kB are measured against a table, which is filled as it is needed. */
const TABLED_WORDS = 512;
const limits = Array.from<bigint | undefined>({ length: TABLED_WORDS + 1 });
const shifts = Array.from<bigint | undefined>({ length: TABLED_WORDS + 1 });
/** A program mostly works on atoms of one length, or on one that grows a little at a time. */
let lastLength = 3;

export function widened(value: Atom): bigint {
  if (typeof value === "bigint") return value;
  halves[LOW] = value;
  halves[HIGH] = value / 2 ** 32;
  return word[0]!;
}

/** The atom for a bigint that is not negative. */
export function normalised(value: bigint): Atom {
  if (value > LARGEST_NUMBER) return value;
  word[0] = value;
  // Arithmetic on doubles would box a small result, and slow all the code that it reaches.
  return halves[HIGH] === 0 ? halves[LOW]! : halves[HIGH]! * 2 ** 32 + halves[LOW]!;
}

export function bitsOfBigint(value: bigint): number {
  if (value < limitOf(1)) return bitsOfWord(value);
  const below = wordsOf(value) - 1;
  if (below < TABLED_WORDS) return 64 * below + bitsOfWord(value >> shiftOf(below));
  // A binary search. A shift copies only what it leaves, so all of them copy less than the atom.
  let length = 0;
  let rest = value;
  for (let bits = 2 ** 31; bits >= 64; bits /= 2) {
    const high = rest >> BigInt(bits);
    if (high === 0n) continue;
    length += bits;
    rest = high;
  }
  return length + bitsOfWord(rest);
}

/** The atom `low + high · 2^shift`, where `low` has no more than `shift` bits. */
export function joinAtoms(low: Atom, high: Atom, shift: number): Atom {
  if (high === 0) return low;
  if (typeof high === "number" && shift < 53) {
    const joined = (low as number) + high * 2 ** shift;
    if (joined <= Number.MAX_SAFE_INTEGER) return joined;
  }
  return widened(low) | (widened(high) << widened(shift));
}

/** Where two atoms first differ, counting from their lowest bytes. */
export interface Difference {
  /** The index of that byte. */
  readonly index: number;
  /** Whether the first atom has the lesser byte there. */
  readonly isLess: boolean;
}

/** Compares two atoms as text, in linear time. They must differ. */
export function firstDifference(a: Atom, b: Atom): Difference {
  const left = widened(a);
  const right = widened(b);
  const early = differenceOfWords(left, right, 0);
  if (early !== undefined) return early;
  const differing = left ^ right;
  // Subtracting 1 flips the lowest bit that is set, and all below it.
  const words = (bitsOfBigint(differing ^ (differing - 1n)) - 1) >> 6;
  const shift = widened(64 * words);
  return differenceOfWords(left >> shift, right >> shift, 8 * words)!;
}

/** Looks at the lowest eight bytes, of which the first has the given index. */
function differenceOfWords(left: bigint, right: bigint, index: number): Difference | undefined {
  word[0] = left;
  const low = halves[LOW]!;
  const high = halves[HIGH]!;
  word[0] = right;
  if (low !== halves[LOW]) return differenceOfHalves(low, halves[LOW]!, index);
  return high === halves[HIGH] ? undefined : differenceOfHalves(high, halves[HIGH]!, index + 4);
}

function differenceOfHalves(left: number, right: number, index: number): Difference {
  const differing = left ^ right;
  const shift = (31 - Math.clz32(differing & -differing)) & ~7;
  const isLess = ((left >>> shift) & 255) < ((right >>> shift) & 255);
  return { index: index + (shift >> 3), isLess };
}

/** The length of a bigint of two words or more, or one more than the table holds. */
function wordsOf(value: bigint): number {
  if (value < limitOf(2)) return 2;
  // The length is over `least` and at most `most`.
  let least = 2;
  let most = TABLED_WORDS + 1;
  if (value >= limitOf(lastLength - 1)) {
    if (value < limitOf(lastLength)) return lastLength;
    least = lastLength;
  } else most = lastLength - 1;
  for (let step = 1; most - least > 1; step *= 2) {
    const middle = Math.min(least + step, (least + most) >> 1);
    if (value < limitOf(middle)) most = middle;
    else least = middle;
  }
  lastLength = Math.min(most, TABLED_WORDS);
  return most;
}

/** The least bigint that does not fit in so many words. */
function limitOf(words: number): bigint {
  return (limits[words] ??= 1n << shiftOf(words));
}

function shiftOf(words: number): bigint {
  return (shifts[words] ??= BigInt(64 * words));
}

function bitsOfWord(value: bigint): number {
  word[0] = value;
  return halves[HIGH] === 0 ? 32 - Math.clz32(halves[LOW]!) : 64 - Math.clz32(halves[HIGH]!);
}
