// The user's keystore, as commands see it.
import type { Capability, Identity, KeyOptions } from "@jvx/identity";
import { checkPublicKey, Identities, keystoreBackend } from "@jvx/identity";
import type { PassphraseFlags } from "./passphrase.ts";
import { existingPassphrase } from "./passphrase.ts";

export const identities = new Identities(keystoreBackend());

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("hex");
}

export function unlocking(
  name: string,
  flags: PassphraseFlags,
  capability?: Capability,
): KeyOptions {
  return { capability, passphrase: () => existingPassphrase(flags, `the identity \`${name}\``) };
}

export function connect(
  name: string,
  flags: PassphraseFlags,
  capability: Capability,
): Promise<Identity> {
  return identities.connect(name, unlocking(name, flags, capability));
}

/** Of a stored identity, or written out as 64 hexadecimal digits, which no name can be. */
export function publicKeyOf(text: string): Uint8Array {
  if (/^[\da-f]{64}$/i.test(text)) return checkPublicKey(Buffer.from(text, "hex"));
  return identities.describe(text).publicKey;
}

/** Gives each key's name here, or else the key in full. */
export function keyNamer(): (publicKey: Uint8Array) => string {
  const known = identities.list(() => undefined);
  const names = new Map(known.map(({ publicKey, name }) => [toHex(publicKey), name]));
  return (publicKey) => names.get(toHex(publicKey)) ?? toHex(publicKey);
}
