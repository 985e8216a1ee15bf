// Hoon's `og` generator. Its state is one atom, and the first state is the seed.
// It is deterministic: whoever knows the seed knows every draw.

import { bytesToAtom, textToAtom, atom as toAtom, type Atom } from "@jvx/nock";
import { fromAnomaContents } from "./byte-array.ts";
import { sha256 } from "./hash.ts";

const blockBytes = 32;

/** A draw from the generator, with the state to use for the next one. */
export interface Draw<T> {
  readonly value: T;
  readonly next: Atom;
}

function xor(...atoms: Atom[]): Atom {
  return toAtom(atoms.reduce<bigint>((result, atom) => result ^ BigInt(atom), 0n));
}

function saltedHash(salt: string, atom: Atom): Atom {
  return sha256(xor(textToAtom(salt), sha256(atom)));
}

/** Draws an atom of at most `count` bits. */
export function randomBits(state: Atom, count: number): Draw<Atom> {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`expected a whole number of bits, found ${count}`);
  }
  const blocks = new Uint8Array(Math.ceil(count / (8 * blockBytes)) * blockBytes);
  let block = saltedHash("og-a", xor(count, state));
  for (let offset = 0; offset < blocks.length; offset += blockBytes) {
    block = saltedHash("og-b", xor(count - 8 * offset, state, block));
    blocks.set(fromAnomaContents(blockBytes, block), offset);
  }
  const value = toAtom(BigInt.asUintN(count, BigInt(bytesToAtom(blocks))));
  return { value, next: saltedHash("og-s", xor(state, value)) };
}

/** `anoma-random-next-bytes`: draws exactly `count` bytes. */
export function randomBytes(state: Atom, count: number): Draw<Uint8Array> {
  const { value, next } = randomBits(state, 8 * count);
  return { value: fromAnomaContents(count, value), next };
}

/** `anoma-random-generator-split`: two states whose draws are independent. */
export function splitRandom(state: Atom): [Atom, Atom] {
  return [saltedHash("split-l", state), saltedHash("split-r", state)];
}
