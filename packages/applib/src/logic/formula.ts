// Nock formulas with variables. The subject is a stack of pushed values on top of the logic's own
// core, `[code arguments library]`, so an axis depends on how deep the formula ends up.

import { cell, peg, tuple, type Atom, type Noun } from "@jvx/nock";
import { gateArms, type GateName } from "@jvx/runtime/axes";

/** Where a formula is being placed. */
export interface Place {
  /** How many values have been pushed onto the core. */
  readonly depth: number;
  /** Tells the logic that it must carry the library. */
  readonly needLibrary: () => void;
}

/** A formula that is yet to be placed. */
export type Formula = (place: Place) => Noun;

/** The axis of the subject as it was at an earlier depth. */
function subjectAt(depth: number, place: Place): Atom {
  let axis: Atom = 1;
  for (let step = depth; step < place.depth; step++) axis = peg(axis, 3);
  return axis;
}

function slot(depth: number, axis: Atom): Formula {
  return (place) => cell(0, peg(subjectAt(depth, place), axis));
}

function deeper(place: Place, pushes: number): Place {
  return { ...place, depth: place.depth + pushes };
}

function opcode(code: number, ...operands: Formula[]): Formula {
  return (place) => tuple(code, ...operands.map((operand) => operand(place)));
}

/** What the node wrote to axis 6. */
export const sample: Formula = slot(0, 6);

export function constant(noun: Noun): Formula {
  return () => cell(1, noun);
}

export const yes: Formula = constant(0);
export const no: Formula = constant(1);
export const nil: Formula = constant(0);

export function cons(...parts: [Formula, Formula, ...Formula[]]): Formula {
  return (place) => tuple(...parts.map((part) => part(place)));
}

export function part(whole: Formula, axis: Atom): Formula {
  return (place) => {
    const formula = whole(place);
    return typeof formula === "object" && formula.head === 0 && typeof formula.tail !== "object"
      ? cell(0, peg(formula.tail, axis))
      : tuple(7, formula, 0, axis);
  };
}

export const head = (pair: Formula): Formula => part(pair, 2);
export const tail = (pair: Formula): Formula => part(pair, 3);

/** One of the `count` fields of a record, counting from 0. */
export function field(record: Formula, index: number, count: number): Formula {
  if (index > 0) return field(tail(record), index - 1, count - 1);
  return count > 1 ? head(record) : record;
}

export const isPair = (noun: Formula): Formula => opcode(3, noun);
export const successor = (number: Formula): Formula => opcode(4, number);
export const same = (left: Formula, right: Formula): Formula => opcode(5, left, right);

export function branch(test: Formula, ifYes: Formula, ifNo: Formula): Formula {
  return opcode(6, test, ifYes, ifNo);
}

/** Stops at the first test that fails. */
export function conjunction(...tests: Formula[]): Formula {
  return tests.length === 0 ? yes : tests.reduceRight((rest, test) => branch(test, rest, no));
}

/** Evaluates `value` once, for a body that may use it many times. */
export function bind(value: Formula, body: (variable: Formula) => Formula): Formula {
  return (place) => tuple(8, value(place), body(slot(place.depth + 1, 2))(deeper(place, 1)));
}

/** Recursion: `again` evaluates the body anew for another state. */
export function loop(
  start: Formula,
  body: (state: Formula, again: (next: Formula) => Formula) => Formula,
): Formula {
  return (place) => {
    // Two pushes make the core `[body state subject]`.
    const inside = deeper(place, 2);
    const core = slot(inside.depth, 1);
    const again = (next: Formula): Formula => invoke(core, next);
    const battery = body(slot(inside.depth, 6), again)(inside);
    return tuple(8, start(place), 8, cell(1, battery), 9, 2, 0, 1);
  };
}

/** Folds a list from the right. `rest` is evaluated only if `step` uses it. */
export function fold(
  list: Formula,
  empty: Formula,
  step: (item: Formula, rest: Formula) => Formula,
): Formula {
  return loop(list, (items, again) =>
    branch(isPair(items), step(head(items), again(tail(items))), empty),
  );
}

function invoke(gate: Formula, argument: Formula): Formula {
  return (place) => tuple(9, 2, 10, cell(6, argument(place)), gate(place));
}

/** Calls a gate of the Anoma library. */
export function call(name: GateName, argument: Formula): Formula {
  const { arm, layer } = gateArms[name];
  return invoke((place) => {
    place.needLibrary();
    return tuple(9, arm, slot(0, peg(7, layer))(place));
  }, argument);
}
