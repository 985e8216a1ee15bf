// Bytes and nouns as text, with nothing that a browser lacks.
import {
  atomToBytes,
  byteLength,
  bytesToAtom,
  Cell,
  jam,
  toBase64,
  type Atom,
  type Noun,
} from "@jvx/nock";
import { transactionCodec, type Transaction } from "@jvx/runtime";

const hashBytes = 32;
const digitPairs = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function jamToBase64(noun: Noun): string {
  return toBase64(jam(noun));
}

/** A hash or a public key as hexadecimal bytes, in the order in which they are written down. */
export function toHex(atom: Atom): string {
  const bytes = atomToBytes(atom, Math.max(hashBytes, byteLength(atom)));
  let hex = "";
  for (const byte of bytes) hex += digitPairs[byte];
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
