import { bitLength } from "./atom.ts";
import { NockCrash } from "./crash.ts";
import { Cell, isCell, type Atom, type Noun } from "./noun.ts";
import { normalised, widened } from "./words.ts";

/**
 * Arithmetic that the evaluator knows, and the JIT inlines. Each has the meaning of the Hoon gate
 * of its name: the sample is `[a b]` (`a` for `dec`), a comparison gives 0 for yes, and a negative
 * result or a division by zero crashes.
 */
export type Intrinsic = "add" | "sub" | "mul" | "div" | "mod" | "dec" | Comparison;
type Comparison = "lte" | "lth" | "gte" | "gth";

export type Operator = Exclude<Intrinsic, "dec">;

const MAX = Number.MAX_SAFE_INTEGER;

/** Each is a function of its own, so that the engine learns the types of each apart. */
export const OPERATORS: Readonly<Record<Operator, (a: Atom, b: Atom) => Atom>> = {
  add(a, b) {
    if (typeof a === "number" && typeof b === "number" && a + b <= MAX) return a + b;
    return widened(a) + widened(b);
  },
  sub(a, b) {
    if (a < b) throw new NockCrash("jet", "subtraction went below zero", new Cell(a, b));
    return typeof a === "number" ? a - (b as number) : normalised(a - widened(b));
  },
  mul(a, b) {
    if (typeof a === "number" && typeof b === "number" && a * b <= MAX) return a * b;
    return a === 0 || b === 0 ? 0 : widened(a) * widened(b);
  },
  div(a, b) {
    if (b === 0) throw divisionByZero(a);
    if (typeof a === "bigint") return normalised(a / widened(b));
    return typeof b === "number" ? Math.floor(a / b) : 0;
  },
  mod(a, b) {
    if (b === 0) throw divisionByZero(a);
    if (typeof a === "bigint") return normalised(a % widened(b));
    return typeof b === "number" ? a % b : a;
  },
  lte: (a, b) => (a <= b ? 0 : 1),
  lth: (a, b) => (a < b ? 0 : 1),
  gte: (a, b) => (a >= b ? 0 : 1),
  gth: (a, b) => (a > b ? 0 : 1),
};

/** An operator that is told its right operand, if that is known: a power of two needs no division. */
export function operatorFor(name: Operator, right: Noun | undefined): (a: Atom, b: Atom) => Atom {
  const general = OPERATORS[name];
  if (right === undefined || isCell(right) || right === 0) return general;
  const [bits, wide] = [bitLength(right) - 1, BigInt(right)];
  const shift = BigInt(bits);
  if (wide !== 1n << shift) return general;
  if (name === "mul") return (a, b) => (typeof a === "bigint" ? a << shift : general(a, b));
  if (name === "div")
    return (a, b) => (typeof a === "bigint" ? normalised(a >> shift) : general(a, b));
  if (name !== "mod") return general;
  const mask = wide - 1n;
  return (a, b) => (typeof a === "bigint" ? normalised(a & mask) : general(a, b));
}

export function runIntrinsic(name: Intrinsic, sample: Noun): Atom {
  if (name === "dec") {
    if (isCell(sample)) throw new NockCrash("jet", "dec needs an atom", sample);
    if (sample === 0) throw new NockCrash("jet", "cannot decrement 0", sample);
    return OPERATORS.sub(sample, 1);
  }
  if (!isCell(sample) || isCell(sample.head) || isCell(sample.tail)) {
    throw new NockCrash("jet", `${name} needs two atoms`, sample);
  }
  return OPERATORS[name](sample.head, sample.tail);
}

function divisionByZero(dividend: Atom): NockCrash {
  return new NockCrash("jet", "division by zero", new Cell(dividend, 0));
}
