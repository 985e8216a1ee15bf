// Ed25519 keys as bytes (RFC 8032). A secret key is its 32-byte seed.
import { createPrivateKey, createPublicKey, sign, type KeyObject } from "node:crypto";
import { isEd25519PublicKey, verifyEd25519 } from "@jvx/anoma-encode";
import { IdentityError } from "./error.ts";

export const keySize = 32;
export const signatureSize = 64;

// What precedes the key's bytes in PKCS #8 and in SubjectPublicKeyInfo (RFC 8410).
const privatePrefix = Buffer.from("302e020100300506032b657004220420", "hex");
const publicPrefix = Buffer.from("302a300506032b6570032100", "hex");

export function hex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("hex");
}

/** Undefined unless the value is exactly `size` bytes in hexadecimal. */
export function unhex(value: unknown, size: number): Uint8Array | undefined {
  const fits = typeof value === "string" && value.length === 2 * size && /^[\da-f]*$/i.test(value);
  return fits ? Uint8Array.from(Buffer.from(value, "hex")) : undefined;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(left, right) === 0;
}

export function privateKeyObject(seed: Uint8Array): KeyObject {
  const key = Buffer.concat([privatePrefix, seed]);
  return createPrivateKey({ key, format: "der", type: "pkcs8" });
}

export function publicKeyObject(publicKey: Uint8Array): KeyObject {
  const key = Buffer.concat([publicPrefix, publicKey]);
  return createPublicKey({ key, format: "der", type: "spki" });
}

/** The seed of a private key, or the point of a public one. */
export function bytesOf(key: KeyObject): Uint8Array {
  const { d, x = "" } = key.export({ format: "jwk" });
  return Uint8Array.from(Buffer.from(d ?? x, "base64url"));
}

export function publicKeyOf(seed: Uint8Array): Uint8Array {
  return bytesOf(createPublicKey(privateKeyObject(seed)));
}

/**
 * Gives back its argument, if that is a sound Ed25519 public key.
 * @throws IdentityError otherwise.
 */
export function checkPublicKey(bytes: Uint8Array): Uint8Array {
  if (isEd25519PublicKey(bytes)) return bytes;
  throw new IdentityError("key", "that is not a usable Ed25519 public key");
}

export function signWith(seed: Uint8Array, message: Uint8Array): Uint8Array {
  return Uint8Array.from(sign(null, message, privateKeyObject(seed)));
}

/** Whether the key's owner signed the message, by the same rules as a logic applies. */
export function verify(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  return verifyEd25519(signature, message, publicKey);
}
