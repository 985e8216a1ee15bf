import { point, problem, type Problem } from "./problem.ts";

/** Bounds on what the parser accepts. Each lies far above anything written by hand. */
export const limits = {
  /** Characters in one file. */
  size: 8 * 1024 * 1024,
  /**
   * Levels of nested expressions, patterns and modules. The costliest forms need a stack of 3 MB to
   * reach it; on a smaller one they are refused sooner, with the same error code.
   */
  depth: 500,
  /** Syntax errors reported for one file. */
  errors: 100,
} as const;

export function tooLarge(): Problem {
  return problem(
    "too-large",
    point(0),
    `this file is too large: the limit is ${limits.size / 2 ** 20} MiB`,
    {
      hint: "split it into modules",
    },
  );
}
