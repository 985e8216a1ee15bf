// Programs from the Juvix compiler carry Anoma's library inside them, as do closures that were
// proved on Anoma's node. We know that library by its hash, so that its jets fire unasked.

import { anomaEncode, sha256 } from "@jvx/anoma-encode";
import { Cell, equal, fragment, mug, type Noun } from "@jvx/nock";

const versionAxis = 32767;
const version = 909;
const libraryMug = 1981741261;
const libraryHash = 0x6a0d89c03ca946daf98c5a10f5a733edd4a358f66d8f3b26077c02f42b474464n;

let recognised: Cell | undefined;

function isAnomaLibrary(cell: Cell): boolean {
  if (fragment(cell, versionAxis) !== version || mug(cell) !== libraryMug) return false;
  if (recognised !== undefined) return equal(cell, recognised);
  if (sha256(anomaEncode(cell)) !== libraryHash) return false;
  recognised = cell;
  return true;
}

/** Anoma's library, if the noun holds a copy of it. Always the same copy, so that jets are reused. */
export function bundledLibrary(noun: Noun): Cell | undefined {
  const cells = new Set(noun instanceof Cell ? [noun] : []);
  for (const cell of cells) {
    if (isAnomaLibrary(cell)) return recognised;
    if (cell.head instanceof Cell) cells.add(cell.head);
    if (cell.tail instanceof Cell) cells.add(cell.tail);
  }
  return undefined;
}
