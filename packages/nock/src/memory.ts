// The memory limit. JavaScript has no portable view of its heap, so the evaluator counts what it
// allocates, and when that could have filled the limit it measures what is still reachable.
import { NockCrash } from "./crash.ts";
import { Cell, countCells } from "./noun.ts";

export const CELL_BYTES = 48;
/** A slot of the stack, with the room that an array keeps for growing. */
const SLOT_BYTES = 16;
/** Engines abort, rather than throw, on arrays not much longer than this. */
const MAX_SLOTS = 2 ** 26;
/** Comparing a bigint with a bound is free, where truncating it copies. The last is of 512 kB. */
const bounds: bigint[] = [];
const KEPT_BOUNDS = 15;
const SMALLEST_BITS = 256;
const CHUNK_LENGTH = 8192;

export class MemoryBudget {
  readonly #limit: number;
  /** What may be allocated before the next measurement. */
  #allowance: number;
  #atomBytesEver = 0;
  #cellsEver = 0;
  readonly #newCells = countCells();

  constructor(limit: number) {
    this.#limit = this.#allowance = limit;
  }

  /** Counts a newly built atom, and returns its approximate size in bytes. */
  noteAtom(value: bigint): number {
    const bytes = approximateBytes(value);
    this.#atomBytesEver += bytes;
    this.#allowance -= bytes;
    // Straight-line compiled code has no point at which to stop and measure.
    if (this.#allowance < -this.#limit) throw this.#exceeded();
    return bytes;
  }

  noteCells(count: number): void {
    this.#cellsEver += count;
    this.#allowance -= CELL_BYTES * count;
  }

  /** All that has been counted, garbage included. */
  get bytesEver(): number {
    return CELL_BYTES * this.#cellsEver + this.#atomBytesEver;
  }

  /** Whether `measure` should be called, given the height of the stack. */
  isDue(slots: number): boolean {
    this.noteCells(this.#newCells());
    if (slots > MAX_SLOTS)
      throw new NockCrash("memory", "out of memory: the recursion is too deep");
    return this.#allowance < SLOT_BYTES * slots;
  }

  /** Crashes if the stack and the nouns on it exceed the limit. */
  measure(stack: readonly unknown[]): void {
    let cells = 0;
    let atomBytes = 0;
    visitOnce(stack, (part) => {
      // Shared atoms cannot be told from copies, but no more are live than were ever built.
      if (part instanceof Cell) cells++;
      else if (atomBytes < this.#atomBytesEver) atomBytes += approximateBytes(part);
    });
    const nounBytes = CELL_BYTES * cells + Math.min(atomBytes, this.#atomBytesEver);
    const stackBytes = SLOT_BYTES * stack.length;
    if (nounBytes + stackBytes > this.#limit) throw this.#exceeded();
    // The floor keeps a program that stays just under the limit from being measured all the time.
    this.#allowance = Math.max(this.#limit - nounBytes, stackBytes + this.#limit / 4);
  }

  #exceeded(): NockCrash {
    return new NockCrash("memory", `out of memory: the limit is ${this.#limit} bytes`);
  }
}

/**
 * Visits each reachable cell once, and each bigint that they hold. A cell is marked by taking its
 * tail away until the walk ends, because a memo would make a bare cell twice as large for good.
 */
function visitOnce(roots: readonly unknown[], visit: (part: Cell | bigint) => void): void {
  // Cells, each followed by its tail. One long array would be copied as it grows.
  const marked: unknown[][] = [[]];
  const frozen = new Set<Cell>();
  const pending: unknown[] = [];
  try {
    for (const root of roots) {
      for (let part = root; part !== undefined; part = pending.pop()) {
        if (typeof part === "bigint") visit(part);
        if (!(part instanceof Cell) || part.tail === undefined) continue;
        const { head, tail } = part;
        if (Object.isExtensible(part)) {
          if (marked.at(-1)!.length === CHUNK_LENGTH) marked.push([]);
          marked.at(-1)!.push(part, tail);
          (part as Marked).tail = undefined;
        } else {
          if (frozen.has(part)) continue;
          frozen.add(part);
        }
        visit(part);
        if (typeof tail !== "number") pending.push(tail);
        if (typeof head !== "number") pending.push(head);
      }
    }
  } finally {
    for (const chunk of marked) {
      for (let at = 0; at < chunk.length; at += 2) (chunk[at] as Marked).tail = chunk[at + 1];
    }
  }
}

interface Marked {
  tail: unknown;
}

/** An upper bound within a factor of two, found without converting the atom to digits. */
function approximateBytes(value: bigint): number {
  let bits = SMALLEST_BITS;
  for (let step = 0; step < KEPT_BOUNDS; step++, bits *= 2) {
    if (value < (bounds[step] ??= 1n << BigInt(bits))) return 16 + bits / 8;
  }
  while (BigInt.asUintN(bits, value) !== value) bits *= 2;
  return 16 + bits / 8;
}
