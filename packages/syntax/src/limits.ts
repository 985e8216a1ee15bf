import { point, problem, type Problem } from "./problem.ts";

/** Bounds on what the parser accepts. Each lies far above anything written by hand. */
export const limits = {
  /** Characters in one file. */
  size: 16 * 1024 * 1024,
  /** Levels of nested expressions, patterns and modules; later passes recurse over the tree. */
  depth: 256,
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
