// Bytes and nouns as text, with nothing that a browser lacks.
import { bytesToAtom, Cell, jam, type Atom, type Noun } from "@jvx/nock";
import { transactionCodec, type Transaction } from "@jvx/runtime";

const hashBytes = 32;
/** Small enough to pass as arguments. */
const chunkBytes = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + chunkBytes));
  }
  return btoa(binary);
}

/** Skips white space, and gives undefined for text that is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function jamToBase64(noun: Noun): string {
  return toBase64(jam(noun));
}

/** A hash or a public key as hexadecimal bytes, in the order in which they are written down. */
export function toHex(atom: Atom): string {
  const digits = atom.toString(16).padStart(2 * hashBytes, "0");
  let hex = "";
  for (let end = digits.length; end > 0; end -= 2) {
    hex += digits.slice(Math.max(end - 2, 0), end).padStart(2, "0");
  }
  return hex;
}

export function fromHex(hex: string): Atom {
  return bytesToAtom(Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16)));
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function nounOf(transaction: Transaction | Noun): Noun {
  const isNoun = typeof transaction !== "object" || transaction instanceof Cell;
  return isNoun ? transaction : transactionCodec.encode(transaction);
}
