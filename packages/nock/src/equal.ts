import type { Cell, Noun } from "./noun.ts";

/** Comparisons that fork more often than this start to remember what they have seen. */
const FORKS_BEFORE_REMEMBERING = 10_000;

/** Structural equality. Heavy sharing within the nouns does not make it exponential. */
export function equal(left: Noun, right: Noun): boolean {
  if (left === right) return true;
  return typeof left === "object" && typeof right === "object" && equalCells(left, right);
}

function equalCells(first: Cell, second: Cell): boolean {
  const pending: Noun[] = [];
  let merged: Map<Cell, Cell> | undefined;
  let forks = 0;
  let left: Noun = first;
  let right: Noun = second;
  for (;;) {
    while (left !== right) {
      if (typeof left !== "object" || typeof right !== "object") return false;
      if (left.memo !== right.memo && left.memo !== 0 && right.memo !== 0) return false;
      if (left.head === right.head) {
        left = left.tail;
        right = right.tail;
        continue;
      }
      if (left.tail !== right.tail) {
        if (++forks > FORKS_BEFORE_REMEMBERING && !merge((merged ??= new Map()), left, right))
          break;
        pending.push(left.tail, right.tail);
      }
      left = left.head;
      right = right.head;
    }
    if (pending.length === 0) return true;
    right = pending.pop()!;
    left = pending.pop()!;
  }
}

/**
 * Puts two cells in one class, and tells whether they were apart. Assuming them equal is sound,
 * because any difference between them ends the whole comparison (Hopcroft and Karp).
 */
function merge(parents: Map<Cell, Cell>, left: Cell, right: Cell): boolean {
  const leftRoot = root(parents, left);
  const rightRoot = root(parents, right);
  if (leftRoot !== rightRoot) parents.set(leftRoot, rightRoot);
  return leftRoot !== rightRoot;
}

function root(parents: Map<Cell, Cell>, start: Cell): Cell {
  let current = start;
  for (let parent = parents.get(current); parent !== undefined; parent = parents.get(current)) {
    const grandparent = parents.get(parent) ?? parent;
    parents.set(current, grandparent);
    current = grandparent;
  }
  return current;
}
