import { atomToBytes, bytesToAtom, type Atom } from "@jvx/nock";
import { sha256 as sha256Bytes } from "@noble/hashes/sha2.js";
import { keccak_256 as keccak256Bytes } from "@noble/hashes/sha3.js";
import { nodeCrypto } from "./node-crypto.ts";

/** Up to here, a call into OpenSSL would cost more than it saves. */
const maxBytesInJavaScript = 128;

function bytesOf(input: Atom | Uint8Array): Uint8Array {
  return input instanceof Uint8Array ? input : atomToBytes(input);
}

/** Hoon's `shax`: the SHA-256 digest, as an atom. An atom's bytes have no trailing zeros. */
export function sha256(input: Atom | Uint8Array): Atom {
  const bytes = bytesOf(input);
  const crypto = bytes.length > maxBytesInJavaScript ? nodeCrypto() : undefined;
  return bytesToAtom(crypto ? crypto.hash("sha256", bytes, "buffer") : sha256Bytes(bytes));
}

/** Ethereum's Keccak-256 digest, as an atom. An atom's bytes have no trailing zeros. */
export function keccak256(input: Atom | Uint8Array): Atom {
  return bytesToAtom(keccak256Bytes(bytesOf(input)));
}
