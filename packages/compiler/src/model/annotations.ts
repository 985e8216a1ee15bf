import type { Span } from "@jvx/syntax";
import type { Erased } from "./erased.ts";
import type { Term } from "./term.ts";

/** What erasure forgets and a debugger needs. Only an analysis keeps it, so no cache holds it. */
export interface Annotations {
  /** The expressions that the user wrote. */
  readonly expressions: Map<Erased, Written>;
  /** For a reference to a global, the types that it is given. */
  readonly typeArguments: Map<Erased, () => readonly Term[]>;
  /** For the body of a definition, the variables that stand for its type parameters. */
  readonly typeParameters: Map<Erased, readonly number[]>;
  /** For each outcome of a match, its condition or else its pattern. */
  readonly outcomes: Map<object, Span>;
}

export interface Written extends Span {
  type(): Term;
}
