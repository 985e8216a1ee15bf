import { atomToBytes, atomToText, textToAtom, type Atom } from "@jvx/nock";
import type { CheckedResource } from "./report.ts";

const shortBytes = 4;
const maxLabelLength = 40;

function leadingHex(atom: Atom, count: number): string {
  const bytes = atomToBytes(BigInt.asUintN(8 * count, BigInt(atom)), count);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The first four bytes of a kind or an id, in hexadecimal. */
export function shortHash(hash: Atom): string {
  return leadingHex(hash, shortBytes);
}

/** A label on one short line: quoted if it is printable text, or else a number or its first bytes. */
export function describeLabel(label: Atom): string {
  const text = atomToText(label);
  // One printable byte is more likely a small number than a name.
  if (label > 0xff && textToAtom(text) === label && !/[\p{C}\p{Zl}\p{Zp}]/u.test(text)) {
    const characters = Array.from(text);
    const cut = characters.length > maxLabelLength ? "…" : "";
    return JSON.stringify(characters.slice(0, maxLabelLength).join("") + cut);
  }
  return typeof label === "number" ? String(label) : `bytes ${leadingHex(label, 7)}…`;
}

/** Such as `created resource 1f0c44a9 (label "apple", quantity 2)`. */
export function describeResource({ side, id, resource }: CheckedResource): string {
  const { label, quantity } = resource;
  return `${side} resource ${shortHash(id)} (label ${describeLabel(label)}, quantity ${quantity})`;
}
