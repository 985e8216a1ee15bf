import type { Value } from "./value.ts";

/** Where the value of a formula goes. Knowing it lets each branch finish the job by itself. */
export type Destination =
  /** To the code that follows, so that branches must join. */
  | { readonly kind: "value" }
  /** Out of the function, as the last tail of `[head₁ head₂ … value]`. */
  | { readonly kind: "return"; readonly heads: readonly Value[] }
  /** Into another call, as `f a` does in `f a b`. Each guess at `f` gets a copy of that call. */
  | { readonly kind: "callee"; readonly call: (callee: Value) => Value };

export const VALUE: Destination = { kind: "value" };
export const RETURN: Destination = { kind: "return", heads: [] };
