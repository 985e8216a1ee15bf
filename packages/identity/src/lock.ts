// A seed under a passphrase: scrypt (RFC 7914) makes the key that seals it.
import { randomBytes, scrypt } from "node:crypto";
import { seal, unseal } from "./cipher.ts";
import { IdentityError } from "./error.ts";

/** A seed that only its passphrase opens. */
export interface LockedSeed {
  /** The binary logarithm of scrypt's N; r is 8 and p is 1. */
  readonly cost: number;
  readonly salt: Uint8Array;
  readonly sealed: Uint8Array;
}

export const saltSize = 16;
/** 128 MB, the least that OWASP advises. */
const defaultCost = 17;
/** 1 GB. A damaged file must not be able to ask for more. */
export const maxCost = 20;

function deriveKey(passphrase: string, salt: Uint8Array, cost: number): Promise<Uint8Array> {
  const N = 2 ** cost;
  return new Promise((resolve, reject) => {
    // Systems differ in how they compose the same typed accent.
    scrypt(
      passphrase.normalize("NFC"),
      salt,
      32,
      { N, maxmem: 2048 * N + 2 ** 20 },
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}

export async function lock(
  seed: Uint8Array,
  passphrase: string,
  context: Uint8Array,
): Promise<LockedSeed> {
  if (passphrase === "") throw new IdentityError("passphrase", "the passphrase is empty");
  const salt = randomBytes(saltSize);
  const key = await deriveKey(passphrase, salt, defaultCost);
  return { cost: defaultCost, salt, sealed: seal(key, seed, context) };
}

export async function unlock(
  { cost, salt, sealed }: LockedSeed,
  passphrase: string,
  context: Uint8Array,
): Promise<Uint8Array | undefined> {
  return unseal(await deriveKey(passphrase, salt, cost), sealed, context);
}
