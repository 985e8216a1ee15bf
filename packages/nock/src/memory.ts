// The memory limit. JavaScript has no portable view of its heap, so the evaluator counts what it
// allocates, and when that could have filled the limit it measures what is still reachable.
import { NockCrash } from "./crash.ts";
import { Cell, countCells } from "./noun.ts";

const CELL_BYTES = 48;
/** A slot of the stack, with the room that an array keeps for growing. */
const SLOT_BYTES = 16;
/** Engines abort, rather than throw, on arrays not much longer than this. */
const MAX_SLOTS = 2 ** 26;
/** Comparing a bigint with a bound is free, where truncating it copies. The last is of 512 kB. */
const bounds: bigint[] = [];
const KEPT_BOUNDS = 15;
const SMALLEST_BITS = 256;

export class MemoryBudget {
  readonly #limit: number;
  /** What may be allocated before the next measurement. */
  #allowance: number;
  #atomBytesEver = 0;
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

  /** Whether `measure` should be called, given the height of the stack. */
  isDue(slots: number): boolean {
    this.#allowance -= CELL_BYTES * this.#newCells();
    if (slots > MAX_SLOTS)
      throw new NockCrash("memory", "out of memory: the recursion is too deep");
    return this.#allowance < SLOT_BYTES * slots;
  }

  /** Crashes if the stack and the nouns on it exceed the limit. */
  measure(stack: readonly unknown[]): void {
    let cells = 0;
    let atomBytes = 0;
    flipMarks(stack, true, (part) => {
      // Shared atoms cannot be told from copies, but no more are live than were ever built.
      if (part instanceof Cell) cells++;
      else if (atomBytes < this.#atomBytesEver) atomBytes += approximateBytes(part);
    });
    flipMarks(stack, false, () => {});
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

/** Marks, or unmarks, each reachable cell by inverting its memo, and visits it once. */
function flipMarks(
  roots: readonly unknown[],
  marking: boolean,
  visit: (part: Cell | bigint) => void,
): void {
  const pending: unknown[] = [];
  for (const root of roots) {
    for (let part = root; part !== undefined; part = pending.pop()) {
      if (typeof part === "bigint") visit(part);
      if (!(part instanceof Cell) || part.memo < 0 === marking) continue;
      part.memo = ~part.memo;
      visit(part);
      if (typeof part.tail !== "number") pending.push(part.tail);
      if (typeof part.head !== "number") pending.push(part.head);
    }
  }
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
