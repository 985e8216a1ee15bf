import type { Atom, Cell, Noun } from "./noun.ts";
import { checkConvertible, maxCellsToConvert } from "./scratch.ts";

/** So many large atoms are told apart by comparing them, which is far cheaper than their digits. */
const COMPARED_ATOMS = 32;
/** Every table starts as this one. Numbering runs no other code, so no two use it at once. */
const firstSlots = new Int32Array(256);

/**
 * Numbers the distinct parts of a noun, so that equal parts get the same id. Mugs would not do:
 * along a long list of equal items they repeat, and each collision costs a comparison.
 *
 * An id of 0 or more indexes `heads` and `tails`; a negative id `i` stands for `atoms[~i]`.
 */
export class InternedNoun {
  readonly atoms: Atom[] = [];
  readonly heads: number[] = [];
  readonly tails: number[] = [];
  readonly root: number;
  readonly #comparedIds: number[] = [];
  // Further large atoms are keyed by their digits, because a Map hashes only the low bits of a bigint.
  readonly #atomIds = new Map<number | string, number>();
  /** An open-addressed table of cell ids plus one. */
  #slots = firstSlots.fill(0);

  constructor(noun: Noun) {
    this.root = typeof noun === "object" ? this.#addTree(noun) : ~(this.atoms.push(noun) - 1);
  }

  #addTree(root: Cell): number {
    const marked: Cell[] = [];
    const memos: number[] = [];
    const parents: Cell[] = [];
    const maxCells = maxCellsToConvert();
    let current: Cell | undefined = root;
    try {
      while (current !== undefined) {
        if (marked.length + parents.length >= maxCells) {
          throw new RangeError(`a noun has more than ${maxCells} cells`);
        }
        const { head, tail }: Cell = current;
        if (typeof head === "object" && head.memo >= 0) {
          parents.push(current);
          current = head;
        } else if (typeof tail === "object" && tail.memo >= 0) {
          parents.push(current);
          current = tail;
        } else {
          memos.push(current.memo);
          marked.push(current);
          current.memo = ~this.#cellId(this.#idOf(head), this.#idOf(tail));
          current = parents.pop();
        }
      }
      return ~root.memo;
    } finally {
      for (let index = 0; index < marked.length; index++) marked[index]!.memo = memos[index]!;
    }
  }

  #idOf(noun: Noun): number {
    if (typeof noun === "object") return ~noun.memo;
    if (typeof noun === "bigint") {
      const compared = this.#comparedIds;
      for (const id of compared) if (this.atoms[~id] === noun) return id;
      if (compared.length < COMPARED_ATOMS) {
        compared.push(~(this.atoms.push(noun) - 1));
        return compared.at(-1)!;
      }
      checkConvertible(noun);
    }
    const key = typeof noun === "number" ? noun : noun.toString(32);
    let id = this.#atomIds.get(key);
    if (id === undefined) this.#atomIds.set(key, (id = ~(this.atoms.push(noun) - 1)));
    return id;
  }

  #cellId(head: number, tail: number): number {
    const slot = this.#slotFor(head, tail);
    if (this.#slots[slot] !== 0) return this.#slots[slot]! - 1;
    this.heads.push(head);
    const count = this.tails.push(tail);
    this.#slots[slot] = count;
    if (2 * count > this.#slots.length) {
      this.#slots = new Int32Array(4 * this.#slots.length);
      for (let id = 0; id < count; id++) {
        this.#slots[this.#slotFor(this.heads[id]!, this.tails[id]!)] = id + 1;
      }
    }
    return count - 1;
  }

  /** The slot that holds this cell, or the empty one where it belongs. */
  #slotFor(head: number, tail: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(head, 0x85ebca6b) ^ tail, 0x9e3779b1);
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const id = slots[slot]! - 1;
      if (id < 0 || (this.heads[id] === head && this.tails[id] === tail)) return slot;
    }
  }
}
