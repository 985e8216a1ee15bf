// ChaCha20-Poly1305 (RFC 8439) under keys that are each used once, so the nonce is fixed.
import { createCipheriv, createDecipheriv } from "node:crypto";

export const tagSize = 16;
const algorithm = "chacha20-poly1305";
const nonce = new Uint8Array(12);

/** `context` is not encrypted, but the result opens only with the same bytes. */
export function seal(key: Uint8Array, plain: Uint8Array, context: Uint8Array): Uint8Array {
  const cipher = createCipheriv(algorithm, key, nonce, { authTagLength: tagSize });
  cipher.setAAD(context, { plaintextLength: plain.length });
  return joinBytes(cipher.update(plain), cipher.final(), cipher.getAuthTag());
}

/** Undefined if the key, the context or any byte differs from what was sealed. */
export function unseal(
  key: Uint8Array,
  sealed: Uint8Array,
  context: Uint8Array,
): Uint8Array | undefined {
  const length = sealed.length - tagSize;
  if (length < 0) return undefined;
  const decipher = createDecipheriv(algorithm, key, nonce, { authTagLength: tagSize });
  decipher.setAAD(context, { plaintextLength: length });
  decipher.setAuthTag(sealed.subarray(length));
  const plain = decipher.update(sealed.subarray(0, length));
  try {
    return joinBytes(plain, decipher.final());
  } catch {
    return undefined;
  }
}

/** Unlike `Buffer.concat`, this never shares its memory with Node's pool, where keys may lie. */
export function joinBytes(...parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
