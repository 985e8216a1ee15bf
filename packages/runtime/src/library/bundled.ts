// Programs from the Juvix compiler carry Anoma's library inside them, as do closures that were
// proved on Anoma's node. A gate carries only its own layer and those within. We know each layer by
// its hash, so that its jets fire unasked.

import { anomaEncode, sha256 } from "@jvx/anoma-encode";
import { Cell, equal, fragment, mug, type Atom, type Noun } from "@jvx/nock";
import { anomaLibrary, innermostLayer } from "./library.ts";

export interface Fingerprint {
  /** The layer's axis in the whole library. */
  readonly layer: number;
  readonly mug: number;
  /** The SHA-256 of its jam. */
  readonly hash: Atom;
}

/** The outermost layer that a noun holds, inside empty ones so that the library's axes fit. */
export interface FoundLibrary {
  readonly library: Cell;
  readonly layer: number;
}

/** The atom that Anoma's library ends in. */
const version = 909;

const anomaLayers: readonly Fingerprint[] = [
  {
    layer: 1,
    mug: 1981741261,
    hash: 0x6a0d89c03ca946daf98c5a10f5a733edd4a358f66d8f3b26077c02f42b474464n,
  },
  {
    layer: 3,
    mug: 196662797,
    hash: 0x2306c70bbfaa1bfbdcaafc83c13a7c1a14073eb29ce55b76c23199e3cfdabd4fn,
  },
  {
    layer: 7,
    mug: 1384009401,
    hash: 0xf1ba452a96fa17e07be4f38ea67e5d1cdf3387de9f483a0b42fd68b2610f389bn,
  },
  {
    layer: 15,
    mug: 20493734,
    hash: 0xf9758c853a4650326b1615a49e33e48fdae969ca9e234eed507deaf6651b9b25n,
  },
  {
    layer: 31,
    mug: 1258224070,
    hash: 0x522d01ccf9284d1bc48e2a99eada5a697731f6ca62551c358ad10ed4442c08e1n,
  },
  {
    layer: 63,
    mug: 1993123302,
    hash: 0xef50097e54edc2413895fb5d1ed7c07e4b4a7cfc6ed904a0f39a845bf6bc300dn,
  },
  {
    layer: 127,
    mug: 1694808605,
    hash: 0xa0d0a993eda8f9429ded2fa5b99711037c2cf072fe55ca2a4b3831f5fe855c18n,
  },
  {
    layer: 255,
    mug: 1812395411,
    hash: 0x0fb2e2338d85dad63253b7363057b1504a8e0e6570f6263f0f6da0c628dbd837n,
  },
  {
    layer: 511,
    mug: 903000751,
    hash: 0xca6f06b9f027070b4d2bdc8d56b2d2636dfca5d2c4ab6a243539a8535432dc46n,
  },
  {
    layer: 1023,
    mug: 171152136,
    hash: 0xd189b2af5da04a84db6bb5db2df9e6925b8b566bb4a4c11151ba5608d4bf86b4n,
  },
  {
    layer: 2047,
    mug: 1083230258,
    hash: 0xe524b89c5f52d5d3fc87cdb15f9040957c611bd36df44d3d1b567b1303f502f1n,
  },
  {
    layer: 4095,
    mug: 280455508,
    hash: 0xfe737869108d638e199aa3adf0d2268b811f0193b50c698d259bb5a9d0d42641n,
  },
  {
    layer: 8191,
    mug: 703853248,
    hash: 0x548ccdb3b7a7a115371de46d496fae8b3ab683b53d3ee0f2d4b37e76530f381dn,
  },
];

/** Each distinct cell of a noun, those nearest the root first. */
function* cellsOf(noun: Noun): Generator<Cell> {
  const cells = new Set(noun instanceof Cell ? [noun] : []);
  for (const cell of cells) {
    yield cell;
    if (cell.head instanceof Cell) cells.add(cell.head);
    if (cell.tail instanceof Cell) cells.add(cell.tail);
  }
}

const maxQuickSteps = 5000;

/** False only if the noun has no such tail. Most closures are too small to be worth a `Set`. */
function mayHaveTail(noun: Noun, tail: Atom): boolean {
  const pending = [noun];
  for (let steps = 0; steps < maxQuickSteps; steps++) {
    const part = pending.pop();
    if (part === undefined) return false;
    if (typeof part !== "object") continue;
    if (part.tail === tail) return true;
    pending.push(part.tail, part.head);
  }
  return true;
}

/**
 * Finds the layers with these fingerprints, which go from the outermost inwards. It always gives the
 * same copy of a layer, so that jets are reused.
 */
export function libraryFinder(
  fingerprints: readonly Fingerprint[],
): (noun: Noun) => FoundLibrary | undefined {
  const known = new Map<number, FoundLibrary>();

  function recognise(cell: Cell): FoundLibrary | undefined {
    let end: Noun = cell;
    // Anoma's library has one more layer within the innermost that has arms of ours.
    for (let depth = 0; depth <= fingerprints.length && end instanceof Cell; depth++)
      end = end.tail;
    const print = end === version && fingerprints.find((each) => each.mug === mug(cell));
    if (!print) return undefined;
    const { layer, hash } = print;
    const found = known.get(layer);
    if (found) return equal(cell, fragment(found.library, layer) ?? 0) ? found : undefined;
    if (sha256(anomaEncode(cell)) !== hash) return undefined;
    let library = cell;
    for (let axis = layer; axis > 1; axis >>= 1) library = new Cell(0, library);
    return known.set(layer, { library, layer }).get(layer);
  }

  return (noun) => {
    if (!mayHaveTail(noun, version)) return undefined;
    let outermost: FoundLibrary | undefined;
    for (const cell of cellsOf(noun)) {
      const found = recognise(cell);
      if (found && found.layer < (outermost?.layer ?? Infinity)) outermost = found;
      if (outermost?.layer === 1) break;
    }
    return outermost;
  };
}

/** As much of Anoma's library as the noun holds. */
export const bundledLibrary = libraryFinder(anomaLayers);

/** Whether a noun holds any layer of jvx's library, for which Anoma's node has no jets. */
export function holdsOwnLibrary(noun: Noun): boolean {
  const innermost = fragment(anomaLibrary(), innermostLayer) as Cell;
  for (const cell of cellsOf(noun)) {
    if (cell.tail === innermost.tail && equal(cell, innermost)) return true;
  }
  return false;
}
