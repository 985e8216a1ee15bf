import type { Capability } from "./backend.ts";
import { IdentityError } from "./error.ts";
import { statement, type ReadsForEvidence } from "./evidence.ts";
import { signWith } from "./keys.ts";

/** A connection to an identity. It never gives out the key, and is a `Signer` for `@jvx/applib`. */
export interface Identity {
  readonly name: string;
  /** The external identity: 32 bytes, for verifying and for encrypting. */
  readonly publicKey: Uint8Array;
  /** What this handle may do, which can be less than the identity may. */
  readonly capability: Capability;
  /** The 64-byte Ed25519 signature. Needs `commit`. */
  sign(message: Uint8Array): Uint8Array;
  /** Evidence that the owner of a public key reads for this identity. Needs `commit`. */
  grantReadsFor(reader: Uint8Array): ReadsForEvidence;
  /** Opens what `Identities.encrypt` made. Needs `decrypt`. */
  decrypt(ciphertext: Uint8Array): Promise<Uint8Array>;
}

/** `holder` names who lacks the capability. */
export function checkCapability(holder: string, held: Capability, wanted: Capability): void {
  if (held === "both" || held === wanted) return;
  const action = held === "commit" ? "decrypt" : "sign";
  const message = `${holder} cannot ${action}: its only capability is \`${held}\``;
  throw new IdentityError("capability", message);
}

/** The seed stays in this closure, where neither `console.log` nor `JSON.stringify` finds it. */
export function createHandle(
  { name, publicKey, capability }: Pick<Identity, "name" | "publicKey" | "capability">,
  seed: Uint8Array,
  isStillStored: () => boolean,
): Identity {
  function seedFor(wanted: Capability): Uint8Array {
    checkCapability(`this handle of \`${name}\``, capability, wanted);
    if (isStillStored()) return seed;
    throw new IdentityError("unknown", `the identity \`${name}\` has been deleted`);
  }
  const sign = (message: Uint8Array): Uint8Array => signWith(seedFor("commit"), message);
  return {
    name,
    publicKey: publicKey.slice(),
    capability,
    sign,
    grantReadsFor: (reader) => ({
      owner: publicKey.slice(),
      reader,
      signature: sign(statement(publicKey, reader)),
    }),
    async decrypt(ciphertext) {
      const { openEnvelope } = await import("./envelope.ts");
      const data = await openEnvelope(ciphertext, publicKey, seedFor("decrypt"));
      if (data) return data;
      const message = `the message was not encrypted to \`${name}\`, or has been altered`;
      throw new IdentityError("ciphertext", message);
    },
  };
}
