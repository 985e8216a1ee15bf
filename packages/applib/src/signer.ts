// A signature approves one action: it is made over the jam of `["action/1" consumed created]`, with
// both lists of resources in full. The token template checks the same message in Juvix.

import { anomaEncode, keyPairFromSeed, signDetached } from "@jvx/anoma-encode";
import { atomToBytes, bytesToAtom, list, textToAtom, tuple, type Atom, type Noun } from "@jvx/nock";

/** Whatever holds an Ed25519 key: a keystore, a wallet, WebCrypto. */
export interface Signer {
  /** 32 bytes. */
  readonly publicKey: Uint8Array;
  /** The 64-byte signature of the message. */
  sign(message: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/** Applib's `Identity`, which a Juvix program takes in order to sign. */
export interface Identity {
  /** 32 bytes. */
  readonly publicKey: Uint8Array;
  /** 64 bytes: the seed, then the public key. */
  readonly secretKey: Uint8Array;
}

/** Keeps approvals apart from whatever else a key signs, and versions their format. */
export const approvalPurpose: Atom = textToAtom("action/1");

const signatureSize = 64;

export function random32(): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(32));
}

/** Fresh randomness for a transaction function, as `--arg random` gives it. */
export function randomSeed(): bigint {
  return BigInt(bytesToAtom(random32()));
}

/** The keys of a 32-byte secret `seed`, or else new ones. */
export function createIdentity(seed: Uint8Array = random32()): Identity {
  if (seed.length !== 32) throw new RangeError(`expected a seed of 32 bytes, found ${seed.length}`);
  const { publicKey, secretKey } = keyPairFromSeed(seed);
  return { publicKey: atomToBytes(publicKey, 32), secretKey: atomToBytes(secretKey, 64) };
}

/** A signer that keeps its key in memory. Without a 32-byte secret `seed`, the key is new. */
export function createSigner(seed?: Uint8Array): Signer {
  const { publicKey, secretKey } = createIdentity(seed);
  const secret = bytesToAtom(secretKey);
  return {
    publicKey,
    sign: (message) => atomToBytes(signDetached(bytesToAtom(message), secret), signatureSize),
  };
}

/** The signer's approval of an action, in the form of app data. */
export async function approve(signer: Signer, consumed: Noun[], created: Noun[]): Promise<Atom> {
  const message = anomaEncode(tuple(approvalPurpose, list(consumed), list(created)));
  const signature = await signer.sign(atomToBytes(message));
  if (signature.length !== signatureSize) {
    throw new RangeError(`expected a signature of 64 bytes, found ${signature.length}`);
  }
  return bytesToAtom(signature);
}
