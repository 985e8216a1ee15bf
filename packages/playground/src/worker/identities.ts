import { keyPairFromSeed, type KeyPair } from "@jvx/anoma-encode";
import type { Identities, KeyNamer } from "@jvx/app";
import { atomToBytes, cell, textToAtom, tuple } from "@jvx/nock";
import { PEOPLE } from "../common/people.ts";

const KEY_BYTES = 32;

const pairs = new Map<string, KeyPair>();

function pairOf(name: string): KeyPair {
  let pair = pairs.get(name);
  if (!pair) pairs.set(name, (pair = keyPairFromSeed(atomToBytes(textToAtom(name), KEY_BYTES))));
  return pair;
}

export const identities: Identities = {
  has: (name) => PEOPLE.includes(name),
  publicKey: (name) => cell(KEY_BYTES, pairOf(name).publicKey),
  secret: (name) =>
    tuple(cell(KEY_BYTES, pairOf(name).publicKey), 2 * KEY_BYTES, pairOf(name).secretKey),
};

export const nameOfKey: KeyNamer = (key) => PEOPLE.find((name) => hexOfKey(name) === key);

function hexOfKey(name: string): string {
  const bytes = atomToBytes(pairOf(name).publicKey, KEY_BYTES);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
