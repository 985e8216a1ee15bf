import { atomToBytes, bytesToAtom, type Atom } from "@jvx/nock";
import { sha256 as sha256Bytes } from "@noble/hashes/sha2.js";
import { keccak_256 as keccak256Bytes } from "@noble/hashes/sha3.js";

function bytesOf(input: Atom | Uint8Array): Uint8Array {
  return input instanceof Uint8Array ? input : atomToBytes(input);
}

/** Hoon's `shax`: the SHA-256 digest, as an atom. An atom's bytes have no trailing zeros. */
export function sha256(input: Atom | Uint8Array): Atom {
  return bytesToAtom(sha256Bytes(bytesOf(input)));
}

/** Ethereum's Keccak-256 digest, as an atom. An atom's bytes have no trailing zeros. */
export function keccak256(input: Atom | Uint8Array): Atom {
  return bytesToAtom(keccak256Bytes(bytesOf(input)));
}
