// A probe is a scry of `[PROBE number value … 0]`, which the twin's host answers.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";
import type { Type } from "../query/type.ts";

/** Arbitrary, and too long to start any key of storage by chance. */
export const PROBE = 0x1e_70b3_9c4d_a255;

/** Some text within a definition. */
export interface Place extends Span {
  readonly definition: GlobalId;
}

/** One of the values that a probe reports: its position among them, and what it is. */
export interface Operand {
  readonly index: number;
  readonly type: Type;
  /** Where the user wrote it, unless it is a parameter. */
  readonly at?: Span;
}

export type Probe =
  /** Answered with the value, its closures exchanged for those of the other side. */
  | { readonly kind: "leaving" | "arriving" }
  | TraceProbe
  | { readonly kind: "count"; readonly counter: Counter }
  /** Counts a Bool under `outcomes[0]` if it is true, and else under `outcomes[1]`. */
  | { readonly kind: "outcome"; readonly outcomes: readonly Counter[] }
  | EnterProbe
  | CallProbe
  /** The innermost `enter` or `call` gives its result. */
  | { readonly kind: "return" }
  /** `begin` starts a list of conditions, and `note` adds the last one to it. */
  | { readonly kind: "begin" | "note" }
  /** Ends the list: a branch is taken, or `||` has its result. */
  | { readonly kind: "chosen" | "either" }
  | LiteralProbe
  /** A `let` has bound the last condition. */
  | { readonly kind: "bind" }
  | ReadProbe;

export interface TraceProbe {
  readonly kind: "trace";
  readonly definition: GlobalId;
  readonly offset: number;
  readonly type: Type;
  /** It is an assertion's caption, and the next trace is what the assertion shows under it. */
  readonly isCaption: boolean;
}

export interface Counter {
  count: number;
}

/** The body of one of the user's functions starts. */
export interface EnterProbe {
  readonly kind: "enter";
  readonly place: Place;
  readonly operands: readonly Operand[];
  readonly result: Type;
}

/** A call is about to be made: one that gives a Bool, or one of the user's own functions. */
export interface CallProbe {
  readonly kind: "call";
  readonly place: Place;
  /** Absent if it calls a variable. */
  readonly callee: GlobalId | undefined;
  readonly operands: readonly Operand[];
  readonly isCondition: boolean;
  /** The arguments that are conditions. If there are any, it ends the list of them. */
  readonly conditions: readonly number[];
  /** A library's test of plain values by an instance, as `<` is. Its operands say more than its insides. */
  readonly isComparison: boolean;
}

/** `true` or `false` is written here. */
export interface LiteralProbe {
  readonly kind: "literal";
  readonly place: Place;
  readonly truth: boolean;
  /** It is the whole of a branch, and `operands` are what was matched. */
  readonly isBranch: boolean;
  readonly operands: readonly Operand[];
}

/** A variable that holds a Bool is read. */
export interface ReadProbe {
  readonly kind: "read";
  readonly place: Place;
  readonly source: Binder | undefined;
}

export type Binder =
  | { readonly kind: "let"; readonly probe: Probe }
  | { readonly kind: "parameter"; readonly of: EnterProbe; readonly index: number }
  | { readonly kind: "lambda" };
