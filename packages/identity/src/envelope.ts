// An encrypted message. Its body is sealed once, under a fresh key that HPKE wraps for each reader:
//
//   "jvx-enc" | version (1 byte) | readers (2 bytes, big-endian) | 80 bytes a reader | body | tag
//
// The body's tag covers all that precedes it, so no reader can be added or removed either.
import type { ed25519 } from "@noble/curves/ed25519.js";
import { randomBytes } from "node:crypto";
import { joinBytes, seal, tagSize, unseal } from "./cipher.ts";
import { IdentityError } from "./error.ts";
import { encapsulationSize, openBase, sealBase, type Binding } from "./hpke.ts";
import { checkPublicKey, keySize, sameBytes } from "./keys.ts";

const magic = new TextEncoder().encode("jvx-enc");
const version = 1;
const prefixSize = magic.length + 3;
const wrappedSize = encapsulationSize + keySize + tagSize;
/** Readers are not named, so each wrapped key costs whoever decrypts an attempt. */
const maxReaders = 1000;

/** Loading the curve takes milliseconds, which a command that only signs should not pay. */
async function curveTools(): Promise<typeof ed25519.utils> {
  return (await import("@noble/curves/ed25519.js")).ed25519.utils;
}

/** Two Ed25519 keys share each X25519 key; naming the reader tells them apart. */
function bindingFor(reader: Uint8Array): Binding {
  return { info: joinBytes(magic, Uint8Array.of(version)), aad: reader };
}

export async function sealEnvelope(
  data: Uint8Array,
  readers: readonly Uint8Array[],
): Promise<Uint8Array> {
  if (readers.length > maxReaders) {
    const message = `a message has at most ${maxReaders} readers, and this would have ${readers.length}`;
    throw new IdentityError("evidence", message);
  }
  const { toMontgomery } = await curveTools();
  const key = randomBytes(keySize);
  const wrapped = await Promise.all(
    readers.map((reader) =>
      sealBase(toMontgomery(checkPublicKey(reader)), key, bindingFor(reader)),
    ),
  );
  const counts = Uint8Array.of(version, readers.length >> 8, readers.length & 0xff);
  const header = joinBytes(magic, counts, ...wrapped);
  return joinBytes(header, seal(key, data, header));
}

function headerOf(envelope: Uint8Array): Uint8Array {
  if (envelope.length < prefixSize || !sameBytes(envelope.subarray(0, magic.length), magic)) {
    throw new IdentityError("ciphertext", "the input is not a message encrypted by jvx");
  }
  const [found, high = 0, low = 0] = envelope.subarray(magic.length, prefixSize);
  if (found !== version) {
    const message = `the message has format version ${found}, and this jvx reads version ${version}`;
    throw new IdentityError("ciphertext", message, "it is damaged, or needs a newer jvx");
  }
  const readers = (high << 8) | low;
  const size = prefixSize + readers * wrappedSize;
  if (readers <= maxReaders && size + tagSize <= envelope.length) return envelope.subarray(0, size);
  throw new IdentityError("ciphertext", "the message is cut short or has been altered");
}

/** Undefined if none of the wrapped keys is this reader's. */
export async function openEnvelope(
  envelope: Uint8Array,
  reader: Uint8Array,
  seed: Uint8Array,
): Promise<Uint8Array | undefined> {
  const header = headerOf(envelope);
  const secretKey = (await curveTools()).toMontgomerySecret(seed);
  for (let at = prefixSize; at < header.length; at += wrappedSize) {
    const key = await openBase(
      secretKey,
      header.subarray(at, at + wrappedSize),
      bindingFor(reader),
    );
    if (key === undefined) continue;
    const data = unseal(key, envelope.subarray(header.length), header);
    if (data) return data;
    throw new IdentityError("ciphertext", "the message is cut short or has been altered");
  }
  return undefined;
}
