// HPKE (RFC 9180) in base mode, with DHKEM(X25519, HKDF-SHA256), HKDF-SHA256 and ChaCha20-Poly1305.
import { Chacha20Poly1305 } from "@hpke/chacha20poly1305";
import { CipherSuite, DhkemX25519HkdfSha256, HkdfSha256, HpkeError } from "@hpke/core";
import { joinBytes } from "./cipher.ts";

/** The length of the encapsulated key, with which each result starts. */
export const encapsulationSize = 32;

export interface Binding {
  readonly info: Uint8Array;
  readonly aad: Uint8Array;
}

const suite = new CipherSuite({
  kem: new DhkemX25519HkdfSha256(),
  kdf: new HkdfSha256(),
  aead: new Chacha20Poly1305(),
});

/** `SealBase`. Only a test vector fixes `ekm`, the material of the ephemeral key. */
export async function sealBase(
  publicKey: Uint8Array,
  plain: Uint8Array,
  { info, aad }: Binding,
  ekm?: Uint8Array,
): Promise<Uint8Array> {
  const recipientPublicKey = await suite.kem.deserializePublicKey(publicKey);
  const { enc, ct } = await suite.seal({ recipientPublicKey, info, ekm }, plain, aad);
  return joinBytes(new Uint8Array(enc), new Uint8Array(ct));
}

/** `OpenBase`; undefined if it was sealed for another key, or altered. */
export async function openBase(
  secretKey: Uint8Array,
  sealed: Uint8Array,
  { info, aad }: Binding,
): Promise<Uint8Array | undefined> {
  const recipientKey = await suite.kem.deserializePrivateKey(secretKey);
  const [enc, ct] = [sealed.subarray(0, encapsulationSize), sealed.subarray(encapsulationSize)];
  try {
    return new Uint8Array(await suite.open({ recipientKey, enc, info }, ct, aad));
  } catch (error) {
    if (error instanceof HpkeError) return undefined;
    throw error;
  }
}
