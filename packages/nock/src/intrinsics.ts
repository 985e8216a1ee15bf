import { atom } from "./atom.ts";
import { NockCrash } from "./crash.ts";
import { isCell, type Atom, type Noun } from "./noun.ts";

/**
 * Arithmetic that the evaluator knows, and the JIT inlines. Each has the meaning of the Hoon gate
 * of its name: the sample is `[a b]` (`a` for `dec`), a comparison gives 0 for yes, and a negative
 * result or a division by zero crashes.
 */
export type Intrinsic = "add" | "sub" | "mul" | "div" | "mod" | "dec" | Comparison;
type Comparison = "lte" | "lth" | "gte" | "gth";

export function runIntrinsic(name: Intrinsic, sample: Noun): Atom {
  if (name === "dec") {
    if (isCell(sample)) throw new NockCrash("jet", "dec needs an atom", sample);
    if (sample === 0) throw new NockCrash("jet", "cannot decrement 0", sample);
    return typeof sample === "number" ? sample - 1 : atom(sample - 1n);
  }
  if (!isCell(sample) || isCell(sample.head) || isCell(sample.tail)) {
    throw new NockCrash("jet", `${name} needs two atoms`, sample);
  }
  const { head: a, tail: b } = sample;
  const small = typeof a === "number" && typeof b === "number";
  if (b === 0 && (name === "div" || name === "mod")) {
    throw new NockCrash("jet", "division by zero", sample);
  }
  switch (name) {
    case "add":
      return small && a + b <= Number.MAX_SAFE_INTEGER ? a + b : atom(BigInt(a) + BigInt(b));
    case "sub":
      if (a < b) throw new NockCrash("jet", "subtraction went below zero", sample);
      return small ? a - b : atom(BigInt(a) - BigInt(b));
    case "mul":
      return small && a * b <= Number.MAX_SAFE_INTEGER ? a * b : atom(BigInt(a) * BigInt(b));
    case "div":
      return small ? Math.floor(a / b) : atom(BigInt(a) / BigInt(b));
    case "mod":
      return small ? a % b : atom(BigInt(a) % BigInt(b));
    case "lte":
      return a <= b ? 0 : 1;
    case "lth":
      return a < b ? 0 : 1;
    case "gte":
      return a >= b ? 0 : 1;
    case "gth":
      return a > b ? 0 : 1;
  }
}
