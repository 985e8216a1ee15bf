// The part of Isabelle/HOL that Juvix is translated to. Nothing here has its final name yet: that is
// chosen for a whole theory at once, when it is printed.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";

/** Known by its identity; `name` is only a wish. */
export interface HolVariable {
  readonly kind: "variable";
  readonly name: string;
}

/** Something that the Juvix defines. */
export interface Defined {
  readonly kind: "defined";
  readonly id: GlobalId;
}

/** Something that HOL has, such as `List.rev`. It is printed unqualified unless that is shadowed. */
export interface Given {
  readonly kind: "given";
  readonly name: string;
}

export interface Operator {
  readonly symbol: string;
  readonly precedence: number;
  readonly associativity: "left" | "right" | "none";
}

export type HolType =
  | HolVariable
  | { readonly kind: "named"; readonly head: Defined | Given; readonly args: readonly HolType[] }
  | { readonly kind: "function" | "product"; readonly left: HolType; readonly right: HolType };

export type Fields = readonly (readonly [selector: GlobalId, value: Hol])[];
export type Branch = readonly [pattern: Hol, body: Hol];

/** A term. Patterns are terms too, as they are in HOL. */
export type Hol =
  | HolVariable
  | Defined
  | Given
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "apply"; readonly callee: Hol; readonly args: readonly Hol[] }
  | { readonly kind: "infix"; readonly operator: Operator; readonly left: Hol; readonly right: Hol }
  | { readonly kind: "not"; readonly operand: Hol }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Hol[] }
  | { readonly kind: "record"; readonly fields: Fields }
  | { readonly kind: "update"; readonly record: Hol; readonly fields: Fields }
  | { readonly kind: "lambda"; readonly parameters: readonly HolVariable[]; readonly body: Hol }
  | { readonly kind: "let"; readonly bindings: readonly Branch[]; readonly body: Hol }
  | { readonly kind: "if"; readonly condition: Hol; readonly ifSo: Hol; readonly ifNot: Hol }
  | { readonly kind: "case"; readonly subject: Hol; readonly branches: readonly Branch[] };

export interface Equation {
  readonly patterns: readonly Hol[];
  readonly body: Hol;
  /** Where its clause starts, to which the comments above it belong. */
  readonly start?: number | undefined;
}

export interface Member {
  readonly id: GlobalId;
  readonly types: readonly HolType[];
  readonly start?: number | undefined;
}

export type Declaration = { readonly id: GlobalId } & (
  | {
      readonly kind: "function";
      /** Absent for a local function that was lifted, whose type Isabelle infers. */
      readonly type: HolType | undefined;
      readonly equations: readonly Equation[];
      /** Juvix took its termination on trust. */
      readonly isUnproved: boolean;
    }
  | { readonly kind: "constant"; readonly type: HolType }
  | { readonly kind: "opaque-type"; readonly parameters: readonly HolVariable[] }
  | {
      readonly kind: "synonym";
      readonly parameters: readonly HolVariable[];
      readonly type: HolType;
    }
  | {
      readonly kind: "datatype" | "record";
      readonly parameters: readonly HolVariable[];
      /** Its constructors, or its fields. */
      readonly members: readonly Member[];
    }
);

/** HOL has no way to say something. `what` completes "HOL cannot express …". */
export class Inexpressible extends Error {
  readonly at: Span | undefined;

  constructor(what: string, at?: Span) {
    super(what);
    this.at = at;
  }
}

export const WILDCARD: Hol = { kind: "literal", text: "_" };

export function variable(name: string): HolVariable {
  return { kind: "variable", name };
}

export function given(name: string): Given {
  return { kind: "given", name };
}

export function apply(callee: Hol, args: readonly Hol[]): Hol {
  if (args.length === 0) return callee;
  if (callee.kind !== "apply") return { kind: "apply", callee, args };
  return { ...callee, args: [...callee.args, ...args] };
}

export function lambda(parameters: readonly HolVariable[], body: Hol): Hol {
  return parameters.length > 0 ? { kind: "lambda", parameters, body } : body;
}

/** A record's selector is named apart from the function of the same name that reads it. */
export function selectorOf(projection: GlobalId): GlobalId {
  return `${projection} selector`;
}
