// `xs ++ y :: ys` has two readings, as the fixity of `++` has changed, and its types choose one.
// Trying both in full would double the work with each such expression among the operands. So a
// reading is first sketched, with those left out, and checked in full only if the sketch holds.
import type { Term } from "../../model/term.ts";
import type { Expr, ExprOf } from "../../resolve/resolved.ts";
import type { Elaborator, Expectation } from "./elaborator.ts";
import { check } from "./expressions.ts";
import { reportLiteralMismatch } from "./literals.ts";

/** If neither reading is well typed, the one with fewer errors is taken for what was meant. */
export function checkEither(e: Elaborator, expr: ExprOf<"either">, expected: Expectation): Term {
  if (e.sketch) {
    e.sketch.isWhole = false;
    return { kind: "meta", meta: e.freshMeta() };
  }
  const first = sketch(e, expr.first, expected, true);
  if (typeof first !== "number") return first;
  const second = sketch(e, expr.second, expected, first > 0);
  if (typeof second !== "number") return second;
  if (first > 0 || second > 0) return check(e, second < first ? expr.second : expr.first, expected);
  const whole = e.tryTerm(() => checkReading(e, expr.first, expected));
  return typeof whole === "number" ? check(e, expr.second, expected) : whole;
}

/** Gives the number of errors, or with `mayKeep` the term, if it is sound and nothing was left out. */
function sketch(
  e: Elaborator,
  reading: Expr,
  expected: Expectation,
  mayKeep: boolean,
): Term | number {
  const state = (e.sketch = { isWhole: true });
  const outcome = e.tryTerm(
    () => checkReading(e, reading, expected),
    () => mayKeep && state.isWhole,
  );
  e.sketch = undefined;
  return outcome;
}

function checkReading(e: Elaborator, reading: Expr, expected: Expectation): Term {
  const { literals } = e.postponed;
  const before = literals.length;
  const term = check(e, reading, expected);
  // In `xs ++ 1 :: ys`, that `1` is no list would otherwise show only when it is too late.
  const asList = literals
    .slice(before)
    .find((each) => e.evaluator.headOf(each.expected.type)?.builtin === "list");
  if (asList) reportLiteralMismatch(e, asList);
  return term;
}
