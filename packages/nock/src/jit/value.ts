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
  /** How deeply virtual cells nest here. */
  readonly depth: number;
}

function value(kind: Value["kind"], known: Partial<Value>): Value {
  const { constant, variable, head, tail, depth = 0 } = known;
  return { kind, constant, variable, head, tail, depth };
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
