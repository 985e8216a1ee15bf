import {
  atomToBytes,
  atomToText,
  bitLength,
  Cell,
  cue,
  CueError,
  isAtom,
  textToAtom,
} from "@jvx/nock";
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
  // One byte that is no letter is more likely a small number than a name.
  if (atom <= 0xff && !/[a-z]/i.test(atomToText(atom))) return undefined;
  const text = atomToText(atom);
  if (/[\p{C}\p{Zl}\p{Zp}]/u.test(text.replace(/\n$/, "")) || textToAtom(text) !== atom) {
    return undefined;
  }
  const characters = Array.from(text.slice(0, 2 * maxLabelLength + 1));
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
  const names = [...parts].filter(isAtom).filter((atom) => quoted(atom) !== undefined);
  // Beside a longer name, a lone letter is probably a number.
  const words = names.filter((atom) => atom > 0xff);
  const shown = (words.length > 0 ? words : names).slice(0, maxTextsInLabel);
  return shown.length === 0 ? undefined : `[${shown.map(quoted).join(" ")} …]`;
}

/** A label on one short line: its text, encoded or plain, or else a number or its first bytes. */
export function describeLabel(label: Atom): string {
  if (label <= 0xff) return String(label);
  // The jam of a short text is often printable too, whereas a text is hardly ever a jam.
  const text = encodedTexts(label) ?? quoted(label);
  return text ?? (typeof label === "number" ? String(label) : `bytes ${leadingHex(label, 7)}…`);
}

/** A quantity in decimal or, from 10^30 up, its order of magnitude. */
export function describeQuantity(quantity: bigint): string {
  if (quantity < 10n ** 30n) return String(quantity);
  return `about 10^${Math.round((bitLength(quantity) - 1) * Math.log10(2))}`;
}

/** Such as `created resource 1f0c44a9 (label "apple", quantity 2)`. */
export function describeResource({ side, id, resource }: CheckedResource): string {
  const [label, quantity] = [describeLabel(resource.label), describeQuantity(resource.quantity)];
  return `${side} resource ${shortHash(id)} (label ${label}, quantity ${quantity})`;
}
