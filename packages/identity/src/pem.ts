// Ed25519 keys in the PEM files of OpenSSL (RFC 7468, RFC 8410).
import { createPrivateKey, createPublicKey, type KeyObject } from "node:crypto";
import { IdentityError } from "./error.ts";
import {
  bytesOf,
  checkPublicKey,
  privateKeyObject,
  publicKeyObject,
  publicKeyOf,
  sameBytes,
} from "./keys.ts";

interface Block {
  readonly label: string;
  readonly der: Buffer;
}

export interface PemKey {
  readonly publicKey: Uint8Array;
  readonly seed?: Uint8Array;
}

const encryptedLabel = "ENCRYPTED PRIVATE KEY";
const keyLabels = ["PRIVATE KEY", encryptedLabel, "PUBLIC KEY"];
const makeOne = "`openssl genpkey -algorithm ed25519` makes such a file";

/** Line breaks, indentation and text round the blocks are lost and gained in copying: none counts. */
function keyBlocks(text: string): Block[] {
  const pattern = /-----BEGIN ([A-Z\d ]{1,40})-----([^-]*)(-----END \1-----)?/g;
  const found = [...text.replace(/[^\S\n]+/g, " ").matchAll(pattern)];
  const blocks = found.filter(([, label = ""]) => keyLabels.includes(label));
  if (blocks.length === 0) {
    const label = found[0]?.[1];
    const holds = label === undefined ? "no `-----BEGIN …-----` line" : `a block \`${label}\``;
    const message = `expected a PEM block \`PRIVATE KEY\` or \`PUBLIC KEY\`, found ${holds}`;
    throw new IdentityError("key", message, makeOne);
  }
  return blocks.map(([, label = "", body = "", end]) => {
    const digits = body.replace(/\s|\\[rn]/g, "");
    if (end && /^[A-Za-z\d+/]+={0,2}$/.test(digits)) {
      return { label, der: Buffer.from(digits, "base64") };
    }
    const fault = end ? "is not base64" : "has no `-----END …-----` line after its base64";
    throw new IdentityError("key", `the PEM block \`${label}\` ${fault}`);
  });
}

function openBlock({ label, der }: Block, passphrase: string | undefined): KeyObject {
  try {
    return label === "PUBLIC KEY"
      ? createPublicKey({ key: der, format: "der", type: "spki" })
      : createPrivateKey({ key: der, format: "der", type: "pkcs8", passphrase });
  } catch {
    throw label === encryptedLabel
      ? new IdentityError("passphrase", "the passphrase does not open this PEM file")
      : new IdentityError("key", `the PEM block \`${label}\` is damaged`);
  }
}

function keyIn(block: Block, passphrase: string | undefined): PemKey {
  const key = openBlock(block, passphrase);
  if (key.asymmetricKeyType !== "ed25519") {
    const message = `expected an Ed25519 key, found one of type ${key.asymmetricKeyType}`;
    throw new IdentityError("key", message, makeOne);
  }
  const bytes = bytesOf(key);
  return key.type === "public"
    ? { publicKey: checkPublicKey(bytes) }
    : { publicKey: publicKeyOf(bytes), seed: bytes };
}

/**
 * Whether a PEM file needs a passphrase.
 * @throws IdentityError if it holds no key.
 */
export function isEncryptedPem(text: string): boolean {
  return keyBlocks(text).some(({ label }) => label === encryptedLabel);
}

/** The one key in a file, which may hold both of its halves. */
export function readPem(text: string, passphrase: string | undefined): PemKey {
  return keyBlocks(text)
    .map((block) => keyIn(block, passphrase))
    .reduce((kept, next) => {
      if (sameBytes(kept.publicKey, next.publicKey)) return kept.seed ? kept : next;
      const hint = "put each in a file of its own";
      throw new IdentityError("key", "the PEM file holds more than one key", hint);
    });
}

export function writePrivatePem(seed: Uint8Array, passphrase: string | undefined): string {
  const protection = passphrase === undefined ? {} : { cipher: "aes-256-cbc", passphrase };
  return String(privateKeyObject(seed).export({ format: "pem", type: "pkcs8", ...protection }));
}

export function writePublicPem(publicKey: Uint8Array): string {
  return String(publicKeyObject(publicKey).export({ format: "pem", type: "spki" }));
}
