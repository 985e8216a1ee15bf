// Nock formulas, each made in the shortest form that means the same.
import { atom, Cell, peg, tuple, type Atom, type Noun } from "@jvx/nock";

export type Formula = Cell;

/** Axes of a core: `[battery sample context]`. */
export const BATTERY = 2;
export const SAMPLE = 6;
export const CONTEXT = 7;

/** Axes of a closure that holds values: `[battery sample captured context]`. */
export const CAPTURED = 14;
export const CLOSURE_CONTEXT = 15;

export const slot = (axis: Atom): Formula => new Cell(0, axis);
export const quote = (noun: Noun): Formula => new Cell(1, noun);
export const isCell = (value: Formula): Formula => new Cell(3, value);
export const increment = (value: Formula): Formula => new Cell(4, value);
export const equal = (a: Formula, b: Formula): Formula => tuple(5, a, b);
export const choose = (test: Formula, yes: Formula, no: Formula): Formula =>
  tuple(6, test, yes, no);
export const compose = (subject: Formula, body: Formula): Formula => tuple(7, subject, body);
export const push = (value: Formula, body: Formula): Formula => tuple(8, value, body);
export const runArm = (axis: Atom, core: Formula): Formula => tuple(9, axis, core);
export const edit = (axis: Atom, value: Formula, target: Formula): Formula =>
  tuple(10, new Cell(axis, value), target);
export const hint = (tag: Atom, clue: Formula, body: Formula): Formula =>
  tuple(11, new Cell(tag, clue), body);
export const scry = (key: Formula): Formula => tuple(12, quote(0), key);

export function cons(head: Formula, tail: Formula): Formula {
  if (head.head === 1 && tail.head === 1) return quote(new Cell(head.tail, tail.tail));
  return new Cell(head, tail);
}

/** `[a b c]`, of one or more items. */
export function consAll(items: readonly Formula[]): Formula {
  return items.reduceRight((tail, head) => cons(head, tail));
}

export function select(whole: Formula, axis: Atom): Formula {
  if (axis === 1) return whole;
  if (whole.head === 0) return slot(within(whole.tail as Atom, axis));
  return compose(whole, slot(axis));
}

export function call(arm: Atom, sample: Formula, core: Formula): Formula {
  return runArm(arm, edit(SAMPLE, sample, core));
}

/** `peg`, without its detour through text where `inner` is short. */
export function within(outer: Atom, inner: Atom): Atom {
  if (typeof inner !== "number" || inner >= 2 ** 31) return peg(outer, inner);
  const steps = 31 - Math.clz32(inner);
  if (typeof outer === "number" && outer * inner < 2 ** 31) return inner + ((outer - 1) << steps);
  return atom(BigInt(inner) + ((BigInt(outer) - 1n) << BigInt(steps)));
}

/** The items as a balanced tree, so that each is a short way from the root. */
export function balanced<Item>(items: readonly Item[], join: (a: Item, b: Item) => Item): Item {
  if (items.length === 1) return items[0]!;
  const half = items.length >> 1;
  return join(balanced(items.slice(0, half), join), balanced(items.slice(half), join));
}

export function consBalanced(items: readonly Formula[]): Formula {
  return items.length === 0 ? quote(0) : balanced(items, cons);
}

/** Where `balanced` puts each of `count` items, when the tree is at `root`. */
export function balancedAxes(count: number, root: Atom): Atom[] {
  if (count <= 1) return count === 0 ? [] : [root];
  const half = count >> 1;
  return [...balancedAxes(half, within(root, 2)), ...balancedAxes(count - half, within(root, 3))];
}
