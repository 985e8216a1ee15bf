/** A natural number: a `number` up to 2^53 − 1 and a `bigint` above, so that `===` compares atoms. */
export type Atom = number | bigint;

/** The count of cells wraps round, so that it stays a small integer. */
const COUNT_MASK = 0x3fffffff;
let cellsBuilt = 0;

/** An ordered pair of nouns. Cells are immutable, and freely shared. */
export class Cell {
  // These come first, as in a bare cell, so that one load serves both.
  readonly head: Noun = 0;
  readonly tail: Noun = 0;
  // Private, so that structural comparisons of cells do not see whether a mug is cached.
  #memo = 0;

  constructor(head: Noun, tail: Noun) {
    this.head = head;
    this.tail = tail;
    cellsBuilt = (cellsBuilt + 1) & COUNT_MASK;
  }

  /**
   * The mug if it is known, or else 0. A walk that must visit shared cells once may store a
   * negative mark here, and puts the old value back before any other code runs.
   * @internal
   */
  get memo(): number {
    return #memo in this ? this.#memo : LateMemo.of(this);
  }

  /** @internal */
  set memo(value: number) {
    if (#memo in this) this.#memo = value;
    else LateMemo.set(this, value);
  }
}

/**
 * Builds a `Cell` for compiled code, a third faster than its own constructor. The cell is not
 * counted, and has no room for a memo, which few ever need. The function is so short that engines
 * always inline it.
 */
export function BareCell(this: { head: Noun; tail: Noun }, head: Noun, tail: Noun): void {
  this.head = head;
  this.tail = tail;
}
BareCell.prototype = Cell.prototype;

// Engines compile for what a field has held so far, and start again when it holds something new.
for (const first of [new Cell(0, 0), Reflect.construct(BareCell, [0, 0])]) {
  first.head = first.tail = first;
}

/** A class that extends this adds its private fields to the object that it is given. */
const Given = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** The memo of a bare cell, added when it is first set. */
class LateMemo extends Given {
  #memo = 0;

  static of(cell: Cell): number {
    return #memo in cell ? cell.#memo : 0;
  }

  static set(cell: Cell, value: number): void {
    (#memo in cell ? cell : new LateMemo(cell)).#memo = value;
  }
}

/** The one data type of Nock. */
export type Noun = Atom | Cell;

/** Gives a function that tells how many cells were built since it was last asked. */
export function countCells(): () => number {
  let seen = cellsBuilt;
  return () => {
    const count = (cellsBuilt - seen) & COUNT_MASK;
    seen = cellsBuilt;
    return count;
  };
}

/** Whether a noun is a cell. */
export function isCell(noun: Noun): noun is Cell {
  return typeof noun === "object";
}

/** Whether a noun is an atom. */
export function isAtom(noun: Noun): noun is Atom {
  return typeof noun !== "object";
}

/** The cell `[head tail]`. */
export function cell(head: Noun, tail: Noun): Cell {
  return new Cell(head, tail);
}

/** `[a b c]`, nested to the right. One item stands bare, and none gives 0. */
export function tuple(first: Noun, second: Noun, ...rest: Noun[]): Cell;
export function tuple(...items: Noun[]): Noun;
export function tuple(...items: Noun[]): Noun {
  const last = items.pop() ?? 0;
  return list(items, last);
}

/** The list `[a b c 0]`, or with another `end` in place of the 0. */
export function list(items: readonly Noun[], end: Noun = 0): Noun {
  return items.reduceRight<Noun>((rest, item) => new Cell(item, rest), end);
}

/** The items of a list, or `undefined` if the noun does not end in 0. */
export function listItems(noun: Noun): Noun[] | undefined {
  const items: Noun[] = [];
  let rest = noun;
  for (; isCell(rest); rest = rest.tail) items.push(rest.head);
  return rest === 0 ? items : undefined;
}
