import { isCell, type Noun } from "../noun.ts";

/**
 * What the compiler knows about a noun that will exist at run time. A cell with parts but no
 * variable is virtual: it is built only if something needs it whole.
 */
export interface Value {
  /** A flag's variable holds a JavaScript boolean, where true stands for the noun 0. */
  kind: "unknown" | "atom" | "flag" | "cell";
  constant: Noun | undefined;
  variable: string | undefined;
  head: Value | undefined;
  tail: Value | undefined;
  readonly deferred: Deferred | undefined;
  readonly product: Product | undefined;
  /** How deeply virtual cells nest here. */
  readonly depth: number;
}

/**
 * The variables of a noun that is a virtual cell on only some of the paths that lead here. On
 * those, `whole` holds `UNBUILT` and the others hold its halves.
 */
export interface Deferred {
  readonly whole: string;
  readonly head: string;
  readonly tail: string;
}

/** `a * b + c`, of atoms, not yet computed: its remainder can often be found without a bigint. */
export interface Product {
  readonly a: Value;
  readonly b: Value;
  readonly c: Value | undefined;
  /** Emits the arithmetic, and gives the variable that holds its result. */
  compute(): string;
}

/** No noun, but a small integer, so that the engine can still keep the variable unboxed. */
export const UNBUILT = "-1";

export function isUnbuilt({ whole }: Deferred): string {
  return `${whole} === ${UNBUILT}`;
}

function value(kind: Value["kind"], known: Partial<Value>): Value {
  const { constant, variable, head, tail, deferred, product, depth = 0 } = known;
  return { kind, constant, variable, head, tail, deferred, product, depth };
}

export function constant(noun: Noun): Value {
  return value(isCell(noun) ? "cell" : "atom", { constant: noun });
}

export function held(variable: string, kind: Value["kind"] = "unknown"): Value {
  return value(kind, { variable });
}

export function virtual(head: Value, tail: Value): Value {
  return value("cell", { head, tail, depth: Math.max(head.depth, tail.depth) + 1 });
}

export function deferredCell(deferred: Deferred): Value {
  return value("unknown", { deferred });
}

export function pendingProduct(product: Product): Value {
  return value("atom", { product });
}

/** A cell that exists in a variable, and whose parts are known as well. */
export function built(variable: string, head: Value, tail: Value): Value {
  return value("cell", { variable, head, tail });
}

export type Side = "head" | "tail";

export function sideOf(turn: string): Side {
  return turn === "0" ? "head" : "tail";
}

/** One half of a value, if that is known without running any code. */
export function knownPart(whole: Value, side: Side): Value | undefined {
  if (whole.constant === undefined) return whole[side];
  return isCell(whole.constant) ? constant(whole.constant[side]) : undefined;
}

/** The noun at the end of a path, if it is a constant. */
export function constantAt(whole: Value, path: string): Noun | undefined {
  let part: Value | undefined = whole;
  for (const turn of path) part &&= knownPart(part, sideOf(turn));
  return part?.constant;
}
