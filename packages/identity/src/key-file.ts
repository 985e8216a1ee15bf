// The text of one identity in the keystore.
import { isCapability, type StoredIdentity } from "./backend.ts";
import { tagSize } from "./cipher.ts";
import { isRecord, readDocument, writeDocument } from "./documents.ts";
import { IdentityError } from "./error.ts";
import { hex, keySize, unhex } from "./keys.ts";
import { maxCost, saltSize } from "./lock.ts";

const format = { format: "jvx-identity", version: 1 };

export function formatKeyFile({ publicKey, secret }: StoredIdentity): string {
  const seed = secret?.seed;
  const secretField =
    seed instanceof Uint8Array
      ? { seed: hex(seed) }
      : { locked: seed && { cost: seed.cost, salt: hex(seed.salt), sealed: hex(seed.sealed) } };
  const capability = secret?.capability;
  return writeDocument(format, { publicKey: hex(publicKey), capability, ...secretField });
}

export function parseKeyFile(text: string, file: string): StoredIdentity {
  function refuse(fault: string): never {
    throw new IdentityError("keystore", `the key file \`${file}\` ${fault}`);
  }
  function invalid(name: string): never {
    refuse(`has no valid \`${name}\``);
  }
  const document = readDocument(format, text, refuse);
  const { capability, seed, locked } = document;
  const publicKey = unhex(document.publicKey, keySize) ?? invalid("publicKey");
  if ([capability, seed, locked].every((field) => field === undefined)) return { publicKey };
  if (!isCapability(capability)) invalid("capability");
  if (!isRecord(locked)) {
    return { publicKey, secret: { capability, seed: unhex(seed, keySize) ?? invalid("seed") } };
  }
  const { cost } = locked;
  if (typeof cost !== "number" || !Number.isInteger(cost) || cost < 1 || cost > maxCost) {
    invalid("cost");
  }
  const salt = unhex(locked.salt, saltSize) ?? invalid("salt");
  const sealed = unhex(locked.sealed, keySize + tagSize) ?? invalid("sealed");
  return { publicKey, secret: { capability, seed: { cost, salt, sealed } } };
}
