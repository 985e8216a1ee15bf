// Nouns whose types are not known, shown as readably as they can be.
import type { Atom, Noun } from "@jvx/nock";
import {
  atomToBytes,
  atomToText,
  bytesToAtom,
  cue,
  CueError,
  isCell,
  jam,
  textToAtom,
} from "@jvx/nock";

/** The name of the identity whose public key has these 64 hexadecimal digits. */
export type KeyNamer = (publicKey: string) => string | undefined;

/** A noun shares its parts, so a short one can be astronomically long as text. */
export const MAX_PARTS = 100_000;

const KEY_BYTES = 32;

/** Lowest byte first, as IDs and keys are shown. */
export function hexOf(atom: Atom, size?: number): string {
  return Array.from(atomToBytes(atom, size), (it) => it.toString(16).padStart(2, "0")).join("");
}

export function keyName(atom: Atom, nameOfKey: KeyNamer): string | undefined {
  const isKeySized = typeof atom === "bigint" && atom >> BigInt(8 * KEY_BYTES) === 0n;
  return isKeySized ? nameOfKey(hexOf(atom, KEY_BYTES)) : undefined;
}

/** The noun that an atom is exactly the encoding of. */
export function decoded(atom: Atom): Noun | undefined {
  try {
    const noun = cue(atomToBytes(atom));
    const isExact = bytesToAtom(jam(noun, "anoma")) === atom || bytesToAtom(jam(noun)) === atom;
    return isExact ? noun : undefined;
  } catch (error) {
    if (error instanceof CueError) return undefined;
    throw error;
  }
}

export function isText(atom: Atom): boolean {
  return textToAtom(atomToText(atom)) === atom;
}

/** Printable text of at least this many characters, in quotes. */
function quoted(noun: Noun, least: number): string | undefined {
  const text = !isCell(noun) && isText(noun) ? atomToText(noun) : "";
  const isProse = text.length >= least && !/[^\P{C}\n\t]|[\p{Zl}\p{Zp}]/u.test(text);
  return isProse ? JSON.stringify(text) : undefined;
}

/** A label or a value. One up to `largestNumber` is taken for a number, whatever else it could be. */
export function showUntyped(atom: Atom, largestNumber: number, nameOfKey: KeyNamer): string {
  if (atom <= largestNumber) return String(atom);
  // The encoding of a short text is often printable too, whereas a text is hardly ever an encoding.
  const noun = decoded(atom);
  const isMeant =
    noun !== undefined && (isCell(noun) || quoted(noun, 1) || keyName(noun, nameOfKey));
  return isMeant ? showNoun(noun, nameOfKey) : showAtom(atom, 2, nameOfKey);
}

export function showNoun(noun: Noun, nameOfKey: KeyNamer): string {
  return isCell(noun) ? showCell(noun, nameOfKey) : showAtom(noun, 1, nameOfKey);
}

function showAtom(atom: Atom, leastText: number, nameOfKey: KeyNamer): string {
  const known = keyName(atom, nameOfKey) ?? quoted(atom, leastText);
  return known ?? (atom < 1n << 128n ? String(atom) : `<bytes ${hexOf(atom)}>`);
}

function showCell(root: Noun, nameOfKey: KeyNamer): string {
  let text = "";
  const pending: (string | { noun: Noun; isTail: boolean })[] = [{ noun: root, isTail: false }];
  for (let parts = 0, next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (++parts > 4 * MAX_PARTS || text.length > 40 * MAX_PARTS) return `${text}…`;
    if (typeof next === "string") text += next;
    else if (!isCell(next.noun)) text += showAtom(next.noun, 3, nameOfKey);
    else {
      const { head, tail } = next.noun;
      if (!next.isTail) pending.push("]");
      pending.push({ noun: tail, isTail: true }, " ", { noun: head, isTail: false });
      if (!next.isTail) text += "[";
    }
  }
  return text;
}
