// A jet for the order of Juvix's strings, which are atoms of UTF-8 with the first byte lowest.
import { Cell, firstDifference, parseNoun, tuple, type Atom, type Jet, type Noun } from "@jvx/nock";

/** The arms that the compiler writes for the order of strings. Logics hold them, so they never change. */
const compareBytes = `[8 [9 2 10 [6 [0 12] 1 256] 0 14] 8 [9 2 10 [6 [0 29] 1 256] 0 30]
  6 [5 [0 6] 0 2]
  [9 2 10 [6 [9 2 10 [6 [0 60] 1 256] 0 126] 9 2 10 [6 [0 61] 1 256] 0 126] 0 7]
  6 [9 2 10 [6 [0 6] 0 2] 0 127] [1 0] 1 2]`;
const chunk = 2 ** 48;
const chunkBytes = 6;
const compareChunks = `[6 [5 [0 12] 0 13] [1 1]
  8 [9 2 10 [6 [0 12] 1 ${chunk}] 0 14] 8 [9 2 10 [6 [0 29] 1 ${chunk}] 0 30]
  6 [5 [0 6] 0 2]
  [9 2 10 [6 [9 2 10 [6 [0 60] 1 ${chunk}] 0 126] 9 2 10 [6 [0 61] 1 ${chunk}] 0 126] 0 7]
  9 2 10 [6 [0 6] 0 2] 0 127]`;

/** What those arms spend on each turn. */
const gas = { equalChunk: 78, lastChunk: 48, equalByte: 74, lastByte: 56 };

/**
 * The arms divide both strings for each six bytes, which takes quadratic time. This jet costs
 * exactly the gas that they would, so that no program or ledger can tell it from them.
 */
export function stringOrderJet(gates: Record<"mod" | "div" | "lth", Noun>): Jet {
  const { mod, div, lth } = gates;
  const bytesCore = tuple(parseNoun(compareBytes), 0, mod, div, lth);
  // Each call is priced and then run, with nothing in between.
  let found = { index: 0, isLess: false };
  return {
    name: "string order",
    battery: parseNoun(compareChunks),
    parent: { axis: 7, noun: tuple(mod, div, bytesCore) },
    accepts: (sample) =>
      sample instanceof Cell &&
      typeof sample.head === "bigint" &&
      typeof sample.tail === "bigint" &&
      sample.head !== sample.tail,
    price(sample) {
      const { head, tail } = sample as Cell;
      found = firstDifference(head as Atom, tail as Atom);
      const bytes = found.index % chunkBytes;
      const chunks = (found.index - bytes) / chunkBytes;
      return chunks * gas.equalChunk + gas.lastChunk + bytes * gas.equalByte + gas.lastByte;
    },
    run: () => (found.isLess ? 0 : 2),
  };
}
