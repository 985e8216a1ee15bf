import { atomToBytes, bytesToAtom, type Atom } from "@jvx/nock";
import { sha256 as sha256Bytes } from "@noble/hashes/sha2.js";
import { keccak_256 as keccak256Bytes } from "@noble/hashes/sha3.js";

/** Hoon's `shax`: SHA-256 of the atom's bytes, without trailing zeros, as an atom. */
export function sha256(atom: Atom): Atom {
  return bytesToAtom(sha256Bytes(atomToBytes(atom)));
}

/** Ethereum's Keccak-256 of the atom's bytes, without trailing zeros, as an atom. */
export function keccak256(atom: Atom): Atom {
  return bytesToAtom(keccak256Bytes(atomToBytes(atom)));
}
