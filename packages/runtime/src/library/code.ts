// A small notation for the library's Nock bodies, so that they name arms and not axes.

import { Cell, peg, tuple, type Atom, type Noun } from "@jvx/nock";
import { doorArms, gateArms, type ArmAxes, type GateName } from "../axes.ts";

/** Where code finds things in its subject. */
export interface Scope {
  /** The arm being defined. */
  readonly place: ArmAxes;
  /** The axis of the layer that holds that arm. */
  readonly layer: Atom;
  /** The axis of the gate or door whose sample is in use. */
  readonly core: Atom;
}

/** A formula, once its scope is known. A number stands for that constant. */
export type Code = number | ((scope: Scope) => Noun);

type Part = Code | { readonly literal: Noun };

export function compile(code: Code, scope: Scope): Noun {
  return typeof code === "number" ? new Cell(1, code) : code(scope);
}

const literal = (noun: Noun): Part => ({ literal: noun });

function join(...parts: Part[]): Code {
  return (scope) =>
    tuple(...parts.map((part) => (typeof part === "object" ? part.literal : compile(part, scope))));
}

const op = (opcode: number, ...parts: Part[]): Code => join(literal(opcode), ...parts);

export const cons = (...parts: Code[]): Code => join(...parts);
export const slot = (axis: Atom): Code => op(0, literal(axis));
export const crash = (): Code => slot(0);
export const isCell = (a: Code): Code => op(3, a);
export const increment = (a: Code): Code => op(4, a);
export const same = (a: Code, b: Code): Code => op(5, a, b);
export const isZero = (a: Code): Code => same(0, a);
export const branch = (test: Code, yes: Code, no: Code): Code => op(6, test, yes, no);
export const not = (a: Code): Code => same(1, a);
export const pull = (arm: number, core: Code): Code => op(9, literal(arm), core);
export const withSample = (core: Code, value: Code): Code => op(10, join(literal(6), value), core);

/** Calls a gate with its arguments as a tuple. */
export const slam = (gate: Code, ...args: Code[]): Code => pull(2, withSample(gate, cons(...args)));

/** Runs the innermost gate or loop again, on new arguments. */
export const again = (...args: Code[]): Code => slam(slot(1), ...args);

/** A part of the current gate or door. */
export function own(axis: Atom): Code {
  return (scope) => new Cell(0, peg(scope.core, axis));
}

/** A part of the current sample. */
export const sample = (axis: Atom = 1): Code => own(peg(6, axis));

/** A part of the innermost loop's state. */
export const state = (axis: Atom = 1): Code => slot(peg(6, axis));

/** Evaluates an arm of this layer or of a deeper one. */
function arm({ layer, arm: axis }: ArmAxes): Code {
  return pull(axis, (scope) => {
    if (layer < scope.place.layer) throw new Error("an arm cannot reach the layers around it");
    return new Cell(0, peg(scope.layer, (2 * (layer + 1)) / (scope.place.layer + 1) - 1));
  });
}

export const call = (name: GateName, ...args: Code[]): Code => slam(arm(gateArms[name]), ...args);

export function callBlock(
  name: keyof typeof doorArms.block.arms,
  size: Code,
  ...args: Code[]
): Code {
  return slam(pull(doorArms.block.arms[name], withSample(arm(doorArms.block), size)), ...args);
}

/** `[battery start subject]`. Its code sees its own sample, unless it `keepsSample`. */
function core(battery: Code, start: Code, keepsSample: boolean): Code {
  const quoted: Code = (scope) =>
    new Cell(
      1,
      compile(battery, {
        place: scope.place,
        layer: peg(7, scope.layer),
        core: keepsSample ? peg(7, scope.core) : 1,
      }),
    );
  return op(8, start, cons(quoted, slot(1)));
}

export const gate = (body: Code): Code => core(body, 0, false);

/** Runs `body` on a `state` that begins as `start`; `again` repeats it. */
export const loop = (start: Code, body: Code): Code => pull(2, core(body, start, true));

/** A door, with each arm at its axis. */
export function door(arms: readonly (readonly [number, Code])[]): Code {
  return gate((scope) => battery(arms.map(([axis, code]) => [axis, compile(code, scope)])));
}

/** A gate that crashes unless a jet stands in. Its place makes its battery unlike any other. */
export function jetOnly(): Code {
  const label: Code = ({ place }) => new Cell(1, new Cell(place.layer, place.arm));
  return gate(op(7, label, crash()));
}

/** The head of a core that has these formulas at these axes, and 0 wherever there is a gap. */
export function battery(arms: readonly (readonly [number, Noun])[], axis = 2): Noun {
  const below = arms.filter(([arm]) => arm >> (Math.clz32(axis) - Math.clz32(arm)) === axis);
  if (below.length === 0) return 0;
  const here = below.find(([arm]) => arm === axis);
  return here?.[1] ?? new Cell(battery(below, 2 * axis), battery(below, 2 * axis + 1));
}
