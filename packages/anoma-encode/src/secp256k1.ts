// ECDSA over secp256k1 as the Anoma library offers it. A message is not hashed: it is taken as a
// 32-byte digest. Each atom holds its bytes in their usual order, so a key's first byte is lowest.

import { bytesToAtom, type Atom } from "@jvx/nock";
import { loadSecp256k1 } from "#curves";
import { fromAnomaContents } from "./byte-array.ts";
import { CodecError, within } from "./error.ts";

const digestSize = 32;
const secretKeySize = 32;
const signatureSize = 64;
const publicKeySize = 65;

/** A compact signature, and the number that lets a verifier recover the public key from it. */
export interface RecoverableSignature {
  readonly signature: Atom;
  readonly recoveryId: number;
}

function secretKeyBytes(secretKey: Atom): Uint8Array {
  return within("secretKey", () => {
    const bytes = fromAnomaContents(secretKeySize, secretKey);
    if (loadSecp256k1().utils.isValidSecretKey(bytes)) return bytes;
    throw new CodecError("expected a number above 0 and below the curve's order");
  });
}

/**
 * The uncompressed, 65-byte public key.
 * @throws CodecError if the secret key is not valid.
 */
export function secp256k1PublicKey(secretKey: Atom): Atom {
  return bytesToAtom(loadSecp256k1().getPublicKey(secretKeyBytes(secretKey), false));
}

/**
 * Signs deterministically (RFC 6979), with a low `s`.
 * @throws CodecError if the message has more than 32 bytes, or the secret key is not valid.
 */
export function secp256k1Sign(message: Atom, secretKey: Atom): RecoverableSignature {
  const digest = within("message", () => fromAnomaContents(digestSize, message));
  const options = { prehash: false, format: "recovered" } as const;
  const signed = loadSecp256k1().sign(digest, secretKeyBytes(secretKey), options);
  return { signature: bytesToAtom(signed.subarray(1)), recoveryId: signed[0] ?? 0 };
}

/** Whether the key's owner signed the message. Malformed input gives false. */
export function secp256k1Verify(message: Atom, signature: Atom, publicKey: Atom): boolean {
  const curve = loadSecp256k1();
  try {
    return curve.verify(
      fromAnomaContents(signatureSize, signature),
      fromAnomaContents(digestSize, message),
      fromAnomaContents(publicKeySize, publicKey),
      { prehash: false },
    );
  } catch {
    return false;
  }
}
