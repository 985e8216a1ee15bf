import { atomToBytes, atomToText, Cell, cue, CueError, textToAtom } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import { unsharedSize } from "../size.ts";
import type { CheckedResource } from "./report.ts";

const shortBytes = 4;
const maxLabelLength = 40;
const maxEncodedLabelBytes = 2048;
const maxTextsInLabel = 3;

function leadingHex(atom: Atom, count: number): string {
  const bytes = atomToBytes(BigInt.asUintN(8 * count, BigInt(atom)), count);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The first four bytes of a kind or an id, in hexadecimal. */
export function shortHash(hash: Atom): string {
  return leadingHex(hash, shortBytes);
}

/** An atom in quotes, if it is one line of printable text. */
function quoted(atom: Atom): string | undefined {
  // One printable byte is more likely a small number than a name.
  if (atom <= 0xff) return undefined;
  const text = atomToText(atom);
  if (/[\p{C}\p{Zl}\p{Zp}]/u.test(text.replace(/\n$/, "")) || textToAtom(text) !== atom) {
    return undefined;
  }
  const characters = Array.from(text);
  const cut = characters.length > maxLabelLength ? "…" : "";
  return JSON.stringify(characters.slice(0, maxLabelLength).join("") + cut);
}

function decoded(label: Atom): Noun | undefined {
  if (unsharedSize(label) > maxEncodedLabelBytes) return undefined;
  try {
    return cue(atomToBytes(label));
  } catch (error) {
    if (error instanceof CueError) return undefined;
    throw error;
  }
}

/** Most applications encode their label: a string, or a record with a name somewhere in it. */
function encodedTexts(label: Atom): string | undefined {
  const noun = decoded(label) ?? 0;
  if (!(noun instanceof Cell)) return quoted(noun);
  const parts = new Set<Noun>([noun]);
  for (const part of parts) if (part instanceof Cell) parts.add(part.head).add(part.tail);
  const texts = [...parts].flatMap((part) => (part instanceof Cell ? [] : (quoted(part) ?? [])));
  return texts.length === 0 ? undefined : `[${texts.slice(0, maxTextsInLabel).join(" ")} …]`;
}

/** A label on one short line: its text, plain or encoded, or else a number or its first bytes. */
export function describeLabel(label: Atom): string {
  const text = quoted(label) ?? encodedTexts(label);
  return text ?? (typeof label === "number" ? String(label) : `bytes ${leadingHex(label, 7)}…`);
}

/** Such as `created resource 1f0c44a9 (label "apple", quantity 2)`. */
export function describeResource({ side, id, resource }: CheckedResource): string {
  const { label, quantity } = resource;
  return `${side} resource ${shortHash(id)} (label ${describeLabel(label)}, quantity ${quantity})`;
}
