import { atomOfBytes, bitLength } from "./atom.ts";
import { Cell, type Atom, type Noun } from "./noun.ts";
import { maxCellsToConvert } from "./scratch.ts";

/** Bytes that are not the jam of any noun, or that of one with too many cells. */
export class CueError extends Error {
  override readonly name = "CueError";
  /** The offset in bits of the part that could not be read. */
  readonly offset: number;
  /** Whether reading stopped at a limit, and not at a fault. */
  readonly isTooLarge: boolean;

  constructor(problem: string, offset: number, isTooLarge = false) {
    super(`${isTooLarge ? "too large" : "not a jammed noun"}: ${problem} (at bit ${offset})`);
    this.isTooLarge = isTooLarge;
    this.offset = offset;
  }
}

/** How many more cells `cue` may build. It counts them down, so several calls can share one. */
export interface CellBudget {
  cells: number;
}

/**
 * Reads what any dialect of `jam` wrote. Zero bytes at the end are ignored, as in any atom.
 * Three bits can stand for a cell of 48 bytes, so give a `budget` for input that you do not trust.
 * @throws CueError if the input is cut short, garbled, goes on after the noun, or is over budget.
 */
export function cue(bytes: Uint8Array, budget?: CellBudget): Noun {
  // `map(cue)` passes an index.
  const allowed = typeof budget === "object" ? budget : { cells: maxCellsToConvert() };
  const maxCells = allowed.cells;
  const input = new BitReader(bytes);
  if (input.end === 0) throw new CueError("the input is empty", 0);
  // Every part read so far, in order of offset. A cell is undefined until it is complete.
  const offsets: number[] = [];
  const parts: (Noun | undefined)[] = [];
  // The incomplete cells: the index of each in `parts`, and its head once that is read.
  const open: number[] = [];
  const heads: (Noun | undefined)[] = [];
  for (;;) {
    const start = input.offset;
    let noun: Noun | undefined;
    const isAtom = input.read(1) === 0;
    if (isAtom) {
      noun = input.readMat();
    } else if (input.read(1) === 0) {
      if (--allowed.cells < 0)
        throw new CueError(`it has more than ${maxCells} cells`, start, true);
      open.push(parts.length);
      heads.push(undefined);
    } else {
      noun = parts[search(offsets, input.readMat())];
      if (noun === undefined) throw new CueError("a back-reference points at no noun", start);
    }
    offsets.push(start);
    parts.push(noun);
    if (noun === undefined) continue;
    while (heads.length > 0 && heads[heads.length - 1] !== undefined) {
      parts[open.pop()!] = noun = new Cell(heads.pop()!, noun);
    }
    if (heads.length > 0) heads[heads.length - 1] = noun;
    else if (input.offset === input.end) return noun;
    else throw new CueError("more data follows the noun", input.offset);
  }
}

/** The index of a value in a sorted array, or the array's length if it is absent. */
function search(sorted: readonly number[], value: Atom): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value ? low : sorted.length;
}

/** Where the bits of an atom are lined up as bytes, unless it is larger. */
const unpacked = new Uint8Array(4096);

class BitReader {
  offset = 0;
  /** The offset just past the highest set bit. */
  readonly end: number;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    const last = bytes.findLastIndex((byte) => byte !== 0);
    this.end = last < 0 ? 0 : 8 * last + bitLength(bytes[last]!);
    this.#bytes = bytes;
  }

  /** Reads at most 53 bits. */
  read(count: number): number {
    this.#require(count);
    let value = 0;
    for (let done = 0, scale = 1; done < count;) {
      const shift = this.offset & 7;
      const taken = Math.min(8 - shift, count - done);
      value += ((this.#bytes[this.offset >>> 3]! >> shift) & ((1 << taken) - 1)) * scale;
      scale *= 1 << taken;
      done += taken;
      this.offset += taken;
    }
    return value;
  }

  readMat(): Atom {
    const start = this.offset;
    let width = 0;
    while (this.read(1) === 0) {
      if (++width > 30) throw new CueError("an atom claims an impossible length", start);
    }
    if (width === 0) return 0;
    const length = (1 << (width - 1)) + this.read(width - 1);
    return length <= 53 ? this.read(length) : this.#readLarge(length);
  }

  #readLarge(length: number): Atom {
    this.#require(length);
    const source = this.#bytes;
    const count = Math.ceil(length / 8);
    const bytes = count <= unpacked.length ? unpacked : new Uint8Array(count);
    const last = count - 1;
    const first = this.offset >>> 3;
    const shift = this.offset & 7;
    let index = 0;
    if (count > unpacked.length) {
      const from = new DataView(source.buffer, source.byteOffset + first);
      const to = new DataView(bytes.buffer);
      // Four bytes are read for each three that are kept; the next turn overwrites the fourth.
      for (; index + 4 <= last; index += 3)
        to.setUint32(index, from.getUint32(index, true) >>> shift, true);
    }
    for (; index < last; index++) {
      bytes[index] = (source[first + index]! | (source[first + index + 1]! << 8)) >> shift;
    }
    this.offset += 8 * last;
    bytes[last] = this.read(length - 8 * last);
    return atomOfBytes(bytes, count);
  }

  #require(count: number): void {
    if (this.offset + count > this.end) throw new CueError("the input ends too soon", this.offset);
  }
}
