import { point, problem, type Problem } from "./problem.ts";

/** Bounds on what the parser accepts. Each lies far above anything written by hand. */
export const limits = {
  /** Characters in one file. */
  size: 8 * 1024 * 1024,
  /** Words and brackets in one file. */
  words: 2_000_000,
  /**
   * Levels of nested expressions, patterns and modules. The costliest forms need a stack of 3 MB to
   * reach it; on a smaller one they are refused sooner, with the same error code.
   */
  depth: 500,
  /** Syntax errors reported for one file. */
  errors: 100,
} as const;

export function isTooLarge(text: string): boolean {
  if (text.length <= limits.words) return false;
  if (text.length > limits.size) return true;
  // Counting is many times cheaper than making the tokens.
  const words = /[;(){}.@[\]]|[^\s;(){}.@[\]]+/g;
  let count = 0;
  while (count <= limits.words && words.test(text)) count++;
  return count > limits.words;
}

export function tooLarge(): Problem {
  const bounds = `${limits.size / 2 ** 20} MiB and ${limits.words / 1e6} million words and brackets`;
  return problem("too-large", point(0), `this file is too large: the limits are ${bounds}`, {
    hint: "split it into modules",
  });
}
