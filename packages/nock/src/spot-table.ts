import { equal } from "./equal.ts";
import { HINTS } from "./formula.ts";
import { mug } from "./mug.ts";
import { Cell, tuple, type Noun } from "./noun.ts";

/**
 * Spots kept beside the code, so that its bytes are the same with and without them. Given as the
 * `spots` option, each arm in it runs as if its marked formulas stood in `%spot` hints.
 */
export class SpotTable {
  /** Replaced when an arm is added, since that outdates the code compiled so far. @internal */
  version: object = {};
  readonly #marks = new Map<Noun, number>();
  /** Each arm, with its hinted copy once that is made. */
  readonly #arms = new Map<Noun, Noun | undefined>();
  readonly #armsByMug = new Map<number, Cell[]>();
  readonly #unindexed: Cell[] = [];
  #foreign = new WeakMap<Cell, Noun>();

  /** Gives this very cell, a part of some arm, a spot. The first one that it is given stays. */
  mark(formula: Cell, id: number): void {
    if (!this.#marks.has(formula)) this.#marks.set(formula, id);
  }

  /** Adds a formula that opcode 9 or 2 will run, once all its parts are marked. */
  addArm(arm: Cell): void {
    this.#arms.set(arm, undefined);
    this.#unindexed.push(arm);
    this.version = {};
    this.#foreign = new WeakMap();
  }

  /** All that `addArm` and `mark` were given, from which an equal table can be made. */
  get contents(): { arms: Cell[]; marks: [formula: Cell, id: number][] } {
    return { arms: [...this.#arms.keys()] as Cell[], marks: [...this.#marks] as [Cell, number][] };
  }

  /**
   * An arm with its hints, and any other formula as it is. An arm that has been through `jam` and
   * `cue` is known by its value, unless the table has several that differ only in their spots.
   */
  hinted(formula: Noun): Noun {
    if (typeof formula !== "object") return formula;
    let copy = this.#arms.get(formula) ?? this.#foreign.get(formula);
    if (copy !== undefined) return copy;
    if (this.#arms.has(formula)) this.#arms.set(formula, (copy = this.#withHints(formula)));
    else this.#foreign.set(formula, (copy = this.#hintedByValue(formula) ?? formula));
    return copy;
  }

  #hintedByValue(formula: Cell): Noun | undefined {
    for (const arm of this.#unindexed.splice(0)) {
      const alike = this.#armsByMug.get(mug(arm));
      if (alike) alike.push(arm);
      else this.#armsByMug.set(mug(arm), [arm]);
    }
    const [first, ...others] = (this.#armsByMug.get(mug(formula)) ?? [])
      .filter((arm) => equal(arm, formula))
      .map((arm) => this.hinted(arm));
    return others.every((other) => equal(other, first!)) ? first : undefined;
  }

  #withHints(arm: Cell): Noun {
    const copies = new Map<Noun, Noun>();
    const isWaiting = (part: Noun): part is Cell => typeof part === "object" && !copies.has(part);
    const pending = [arm];
    for (let cell = pending.at(-1); cell !== undefined; cell = pending.at(-1)) {
      // What is quoted is a value, and must keep its bytes even if it is code.
      const parts = cell.head === 1 ? [] : [cell.head, cell.tail].filter(isWaiting);
      pending.push(...parts);
      if (parts.length > 0) continue;
      const head = copies.get(cell.head) ?? cell.head;
      const tail = cell.head === 1 ? cell.tail : (copies.get(cell.tail) ?? cell.tail);
      const copy = head === cell.head && tail === cell.tail ? cell : new Cell(head, tail);
      const id = this.#marks.get(cell);
      copies.set(cell, id === undefined ? copy : tuple(11, tuple(HINTS.spot, 1, id), copy));
      pending.pop();
    }
    return copies.get(arm)!;
  }
}
