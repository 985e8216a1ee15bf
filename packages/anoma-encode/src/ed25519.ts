// Ed25519 as the Anoma library offers it: messages, keys and signatures are all atoms.
// A secret key is libsodium's 64 bytes, the seed and then the public key.

import { atomToBytes, bytesToAtom, type Atom } from "@jvx/nock";
import { concatBytes } from "@noble/hashes/utils.js";
import { fromAnomaContents } from "./byte-array.ts";
import { engine, keySize, signatureSize, verifyEd25519 } from "./ed25519-bytes.ts";
import { CodecError, within } from "./error.ts";

/** An Ed25519 key pair: 64 and 32 bytes, as atoms. */
export interface KeyPair {
  readonly secretKey: Atom;
  readonly publicKey: Atom;
}

/** The key pair of a 32-byte seed. */
export function keyPairFromSeed(seed: Uint8Array): KeyPair {
  const publicKey = engine().publicKeyOf(seed);
  return {
    secretKey: bytesToAtom(concatBytes(seed, publicKey)),
    publicKey: bytesToAtom(publicKey),
  };
}

function signBytes(message: Uint8Array, secretKey: Atom): Uint8Array {
  const key = within("secretKey", () => fromAnomaContents(2 * keySize, secretKey));
  return engine().sign(message, key.subarray(0, keySize));
}

/**
 * The 64-byte signature of a message. Juvix signs `anomaEncode` of a value.
 * @throws CodecError if the key has more than 64 bytes.
 */
export function signDetached(message: Atom, secretKey: Atom): Atom {
  return bytesToAtom(signBytes(atomToBytes(message), secretKey));
}

/** The signature, followed by the message. */
export function sign(message: Atom, secretKey: Atom): Atom {
  const bytes = atomToBytes(message);
  return bytesToAtom(concatBytes(signBytes(bytes, secretKey), bytes));
}

/** Whether the key's owner signed the message. A malformed key or signature gives false. */
export function verifyDetached(signature: Atom, message: Atom, publicKey: Atom): boolean {
  try {
    return verifyEd25519(
      fromAnomaContents(signatureSize, signature),
      atomToBytes(message),
      fromAnomaContents(keySize, publicKey),
    );
  } catch (error) {
    if (error instanceof CodecError) return false;
    throw error;
  }
}

/** The message inside the result of `sign`, or undefined if the key's owner did not sign it. */
export function verify(signed: Atom, publicKey: Atom): Atom | undefined {
  const bytes = atomToBytes(signed);
  const signature = bytesToAtom(bytes.subarray(0, signatureSize));
  const message = bytesToAtom(bytes.subarray(signatureSize));
  return verifyDetached(signature, message, publicKey) ? message : undefined;
}
