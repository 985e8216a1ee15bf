// Urbit's 31-bit hash of a noun, built on MurmurHash3 (x86, 32 bits).
import { bytesOfBigint } from "./digits.ts";
import type { Atom, Cell, Noun } from "./noun.ts";

const ATOM_SEED = 0xcafebabe | 0;
const CELL_SEED = 0xdeadbeef | 0;
const TRIES = 8;

/** The hash that orders Anoma's sets. It is never 0, and each cell remembers its own. */
export function mug(noun: Noun): number {
  if (typeof noun !== "object") return mugAtom(noun);
  if (noun.memo !== 0) return noun.memo;
  const parents: Cell[] = [];
  let current: Cell | undefined = noun;
  while (current !== undefined) {
    const { head, tail }: Cell = current;
    if (typeof head === "object" && head.memo === 0) {
      parents.push(current);
      current = head;
    } else if (typeof tail === "object" && tail.memo === 0) {
      parents.push(current);
      current = tail;
    } else {
      const low = typeof head === "object" ? head.memo : mugAtom(head);
      const high = typeof tail === "object" ? tail.memo : mugAtom(tail);
      current.memo = mugWords(low, high, CELL_SEED, 0xfffe);
      current = parents.pop();
    }
  }
  return noun.memo;
}

function mugAtom(value: Atom): number {
  if (typeof value === "number") {
    return mugWords(value | 0, (value / 2 ** 32) | 0, ATOM_SEED, 0x7fff);
  }
  const { buffer: bytes, length } = bytesOfBigint(value);
  for (let attempt = 0; attempt < TRIES; attempt++) {
    let hash = ATOM_SEED + attempt;
    let word = 0;
    for (let index = 0; index < length; index++) {
      word |= bytes[index]! << (8 * (index & 3));
      if ((index & 3) === 3) {
        hash = absorb(hash, word);
        word = 0;
      }
    }
    const folded = finish(hash ^ scramble(word), length);
    if (folded !== 0) return folded;
  }
  return 0x7fff;
}

/** The mug of the significant bytes of `low + high · 2^32`. */
function mugWords(low: number, high: number, seed: number, fallback: number): number {
  const length = high === 0 ? (39 - Math.clz32(low)) >> 3 : (71 - Math.clz32(high)) >> 3;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    let hash = (seed + attempt) | 0;
    hash = length >= 4 ? absorb(hash, low) : hash ^ scramble(low);
    hash = length === 8 ? absorb(hash, high) : hash ^ scramble(high);
    const folded = finish(hash, length);
    if (folded !== 0) return folded;
  }
  return fallback;
}

function scramble(word: number): number {
  const spread = Math.imul(word, 0xcc9e2d51);
  return Math.imul((spread << 15) | (spread >>> 17), 0x1b873593);
}

function absorb(hash: number, word: number): number {
  const mixed = hash ^ scramble(word);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + (0xe6546b64 | 0)) | 0;
}

/** Murmur's final avalanche, folded to 31 bits. */
function finish(state: number, length: number): number {
  let hash = state ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  hash ^= hash >>> 16;
  return (hash >>> 31) ^ (hash & 0x7fffffff);
}
