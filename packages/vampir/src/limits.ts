/** Bounds on a program. Past any of them, compilation stops with `vampir/limit`. */
export const limits = {
  /** Names, numbers and signs in a file. */
  tokens: 2_000_000,
  /** Levels of nested expressions and patterns, as written. */
  nesting: 300,
  /** Levels of a type. A tuple has one for each component. */
  typeDepth: 2_000,
  /** Parts of types that inference visits. */
  typeSteps: 10_000_000,
  /** The count of one `iter`. */
  iterations: 1_000_000,
  /** Expressions and calls that are under evaluation at once. */
  evaluationDepth: 200_000,
  /** Steps of evaluation: one for most expressions, and more for a call, a power or an inverse. */
  evaluationSteps: 20_000_000,
  /** Gates and the values that feed them, before unused ones are dropped. Also equations. */
  gates: 1_000_000,
  /** Errors reported for one file. */
  errors: 100,
} as const;
