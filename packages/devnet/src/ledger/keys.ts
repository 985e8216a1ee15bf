// A key of keyed storage is a path such as `prices/gold` or `users/7`, whose parts are words or
// numbers. A scry gives the parts as a list. A stepped program has only atoms for keys, so it
// gives the parts' bytes joined by slashes.
import { atom, atomToBytes, atomToText, bytesToAtom, textToAtom, type Atom } from "@jvx/nock";
import { StorageError } from "../errors.ts";

const slash = 0x2f;
const maxKeyBytes = 1024;
const maxDigitsPerByte = 3;

function checkLength(length: number): void {
  if (length > maxKeyBytes) throw new StorageError(`a key has at most ${maxKeyBytes} bytes`);
}

export function joinParts(parts: readonly Atom[]): Atom {
  const bytes = parts.map((part) => atomToBytes(part));
  checkLength(bytes.reduce((sum, { length }) => sum + length + 1, -1));
  return bytesToAtom(Uint8Array.from(bytes.flatMap((part) => [slash, ...part]).slice(1)));
}

function isPart(text: string): boolean {
  return /^[^\p{C}\p{Z}](?:[^\p{C}\p{Zl}\p{Zp}]*[^\p{C}\p{Z}])?$/u.test(text);
}

function readPart(text: string): Atom {
  return /^\d+$/.test(text) ? atom(BigInt(text)) : textToAtom(text);
}

function showPart(part: Atom): string {
  const text = atomToText(part);
  return isPart(text) && readPart(text) === part ? text : String(part);
}

function partsOf(key: string): string[] {
  // Before any digits are converted, which for millions of them is slow.
  checkLength(key.length / maxDigitsPerByte);
  const parts = key.split("/");
  if (parts.every(isPart)) return parts;
  throw new StorageError(`${JSON.stringify(key)} is not a key, such as prices/gold or users/7`);
}

/**
 * The atom by which a stepped program names a key.
 * @throws StorageError if the path is too long, or has a part that is empty or not printable.
 */
export function keyToAtom(key: string): Atom {
  return joinParts(partsOf(key).map(readPart));
}

function canonicalPath(joined: Atom): string {
  const bytes = atomToBytes(joined);
  checkLength(bytes.length);
  const parts: number[][] = [[]];
  for (const byte of bytes) {
    if (byte === slash) parts.push([]);
    else parts.at(-1)?.push(byte);
  }
  const key = parts.map((part) => showPart(bytesToAtom(Uint8Array.from(part)))).join("/");
  // A number may happen to hold a slash after a zero byte, which a part would lose.
  return keyToAtom(key) === joined ? key : String(joined);
}

/** Nock cannot tell `users/97` from `users/a`, so a key is stored under an id and shown by name. */
export interface Key {
  readonly id: string;
  readonly name: string;
}

/** A key as a program gives it. */
export function keyOfAtom(joined: Atom): Key {
  const id = canonicalPath(joined);
  return { id, name: id };
}

/** A key as a person writes it. */
export function parseKey(path: string): Key {
  const parts = partsOf(path).map((part) => part.replace(/^0+(?=\d+$)/, ""));
  return { id: canonicalPath(keyToAtom(path)), name: parts.join("/") };
}
