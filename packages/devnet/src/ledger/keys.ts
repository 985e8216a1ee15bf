// A key of keyed storage is a path such as `prices/gold` or `users/7`, whose parts are words or
// numbers. A scry gives the parts as a list. A stepped program has only atoms for keys, so it
// gives the parts' bytes joined by slashes.
import { atom, atomToBytes, atomToText, bytesToAtom, textToAtom, type Atom } from "@jvx/nock";
import { StorageError } from "../errors.ts";

const slash = 0x2f;
const maxKeyBytes = 1024;

function checkLength(length: number): void {
  if (length > maxKeyBytes) throw new StorageError(`a key has at most ${maxKeyBytes} bytes`);
}

export function joinParts(parts: readonly Atom[]): Atom {
  const bytes = parts.map((part) => atomToBytes(part));
  checkLength(bytes.reduce((sum, { length }) => sum + length + 1, -1));
  return bytesToAtom(Uint8Array.from(bytes.flatMap((part) => [slash, ...part]).slice(1)));
}

function readPart(text: string): Atom {
  return /^\d+$/.test(text) ? atom(BigInt(text)) : textToAtom(text);
}

function showPart(part: Atom): string {
  const text = atomToText(part);
  return /^[^\p{C}\p{Z}]+$/u.test(text) && readPart(text) === part ? text : String(part);
}

/**
 * The atom by which a stepped program names a key.
 * @throws StorageError if the path has an empty part, or is too long.
 */
export function keyToAtom(key: string): Atom {
  const parts = key.split("/");
  if (!parts.includes("")) return joinParts(parts.map(readPart));
  throw new StorageError(`${JSON.stringify(key)} is not a key, such as prices/gold or users/7`);
}

/** The one way of writing a key, under which it is stored. */
export function atomToKey(joined: Atom): string {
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

export function normaliseKey(key: string): string {
  return atomToKey(keyToAtom(key));
}
