import { isCell, type Noun } from "../noun.ts";
import type { Code } from "./code.ts";

/**
 * What the compiler knows about a noun that will exist at run time. A cell with parts but no
 * variable is virtual: it is built only if something needs it whole. The builder adds to the
 * mutable fields as it learns more, and takes that back at the end of a branch.
 */
export interface Value {
  /** A flag's variable holds a JavaScript boolean, where true stands for the noun 0. */
  kind: "unknown" | "atom" | "flag" | "cell";
  constant: Noun | undefined;
  variable: Code | undefined;
  head: Value | undefined;
  tail: Value | undefined;
  readonly choice: Choice | undefined;
  readonly product: Product | undefined;
  /** For a flag: teaches the builder what follows from its outcome. */
  readonly imply: ((holds: boolean) => void) | undefined;
  /** How deeply virtual cells nest here. */
  readonly depth: number;
}

/** A noun that is a virtual cell on only some of the paths that lead here. */
export interface Choice {
  /** A flag. */
  readonly isVirtual: Value;
  readonly cell: Value;
  readonly otherwise: Value;
}

/** `a * b + c`, of atoms, not yet computed: its remainder can often be found without a bigint. */
export interface Product {
  readonly a: Value;
  readonly b: Value;
  readonly c: Value | undefined;
  /** Emits the arithmetic, and gives the variable that holds its result. */
  compute(): Code;
}

function value(kind: Value["kind"], known: Partial<Value>): Value {
  const { constant, variable, head, tail, choice, product, imply, depth = 0 } = known;
  return { kind, constant, variable, head, tail, choice, product, imply, depth };
}

export function constant(noun: Noun): Value {
  return value(isCell(noun) ? "cell" : "atom", { constant: noun });
}

export function loobean(holds: boolean): Value {
  return constant(holds ? 0 : 1);
}

export function held(variable: Code, kind: Value["kind"] = "unknown"): Value {
  return value(kind, { variable });
}

export function flag(variable: Code, imply?: Value["imply"]): Value {
  return value("flag", { variable, imply });
}

export function virtual(head: Value, tail: Value): Value {
  return value("cell", { head, tail, depth: Math.max(head.depth, tail.depth) + 1 });
}

export function eitherOf(choice: Choice): Value {
  const kind = choice.otherwise.kind === "cell" ? "cell" : "unknown";
  return value(kind, { choice, depth: choice.cell.depth + 1 });
}

export function pendingProduct(product: Product): Value {
  return value("atom", { product });
}

/** A cell that exists in a variable, and whose parts are known as well. */
export function built(variable: Code, head: Value, tail: Value): Value {
  return value("cell", { variable, head, tail });
}

export function isKnownAtom({ kind }: Pick<Value, "kind">): boolean {
  return kind === "atom" || kind === "flag";
}

/** Whether no variable or constant holds the noun yet. */
export function isUnbuilt({ variable, constant }: Value): boolean {
  return variable === undefined && constant === undefined;
}

export function isVirtual(value: Value): boolean {
  return value.kind === "cell" && value.choice === undefined && isUnbuilt(value);
}

/** The side of a choice that this path is known to have taken, or else the value itself. */
export function settled(value: Value): Value {
  const taken = value.choice?.isVirtual.constant;
  if (taken === undefined) return value;
  return taken === 0 ? value.choice!.cell : value.choice!.otherwise;
}

export type Side = "head" | "tail";

export function sideOf(turn: string): Side {
  return turn === "0" ? "head" : "tail";
}

/** One half of a value, if that is known without running any code. */
export function knownPart(value: Value, side: Side): Value | undefined {
  const whole = settled(value);
  if (whole.constant === undefined) return whole[side] && settled(whole[side]);
  return isCell(whole.constant) ? constant(whole.constant[side]) : undefined;
}

/** The noun at the end of a path, if it is a constant. */
export function constantAt(whole: Value, path: string): Noun | undefined {
  let part: Value | undefined = whole;
  for (const turn of path) part &&= knownPart(part, sideOf(turn));
  return part?.constant;
}
