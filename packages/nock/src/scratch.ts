// `jam`, `cue` and `atomToBytes` need several times the memory of the noun that they convert, and
// all of it within one step, where the evaluator cannot stop to measure.
import { bitsOfBigint } from "./words.ts";

/** A cell of 48 bytes, with its entries in the tables of `jam` or `cue` as those grow. */
const BYTES_PER_CELL = 256;
/** An atom's bytes, two copies of its hexadecimal digits, and the result. */
const BYTES_PER_BYTE = 8;

let limit = Infinity;

/**
 * Runs `work`, which must be synchronous, refusing any one conversion that would need more than
 * about this many bytes: `cue` with a `CueError`, and the others with a `RangeError`.
 */
export function withScratchLimit<T>(bytes: number, work: () => T): T {
  const outer = limit;
  limit = Math.min(outer, bytes);
  try {
    return work();
  } finally {
    limit = outer;
  }
}

/** The most cells or items that one conversion should take on, under `withScratchLimit`. */
export function maxCellsToConvert(): number {
  return Math.floor(limit / BYTES_PER_CELL);
}

export function checkConvertible(value: bigint): void {
  if (limit === Infinity) return;
  const maxBytes = Math.floor(limit / BYTES_PER_BYTE);
  if (bitsOfBigint(value) <= 8 * maxBytes) return;
  throw new RangeError(`an atom has more than ${maxBytes} bytes`);
}
