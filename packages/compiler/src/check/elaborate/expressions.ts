// `check` is the elaborator's entry point. To infer a type, check against a fresh meta.
import { checkEither } from "./readings.ts";
import { spanOf } from "../../common/problems.ts";
import type { Expr, ExprOf, Outcome } from "../../resolve/resolved.ts";
import { checkApplication, checkName } from "./application.ts";
import { checkClauses } from "./clauses.ts";
import { expecting, type Elaborator, type Expectation, type Local } from "./elaborator.ts";
import { checkLet, elaboratePi } from "./functions.ts";
import { checkInteger, warnOfLostCharacters } from "./literals.ts";
import { fit } from "./mismatch.ts";
import { checkPattern } from "./patterns.ts";
import { checkUpdate } from "./records.ts";
import {
  UNIVERSE_TERM,
  type MatchTerm,
  type Row,
  type Term,
  type TermOutcome,
} from "../../model/term.ts";
import { globalValue, UNIVERSE, variableValue, type Value } from "../../model/value.ts";

const NONE_BOUND: readonly Local[] = [];
const A_TYPE: Expectation = { type: UNIVERSE, origin: undefined, reason: undefined };

export function check(e: Elaborator, expr: Expr, expected: Expectation): Term {
  const term = checkUnder(e, expr, expected, NONE_BOUND);
  e.module.annotator?.checked(term, expr, expected.type);
  return term;
}

export function checkType(e: Elaborator, expr: Expr): Term {
  return check(e, expr, A_TYPE);
}

/** Binds the implicit parameters that the expected type starts with; `bound` lists them. */
function checkUnder(
  e: Elaborator,
  expr: Expr,
  expected: Expectation,
  bound: readonly Local[],
): Term {
  const type = e.evaluator.force(expected.type);
  if (type.kind !== "pi" || type.passing === "explicit" || bindsImplicitsItself(expr)) {
    return checkByKind(e, expr, expected, bound);
  }
  return e.scoped(() => {
    const local = e.assume(undefined, type.domain, type.codomain.variable?.name);
    const rest = e.evaluator.instantiate(type.codomain, variableValue(local.variable));
    const body = checkUnder(e, expr, expecting(rest, expected), [...bound, local]);
    return { kind: "lambda", passing: type.passing, variable: local.variable, body };
  });
}

function bindsImplicitsItself(expr: Expr, isOutermost = true): boolean {
  if (expr.kind === "let") return bindsImplicitsItself(expr.body, false);
  if (expr.kind === "case") {
    return expr.branches.some(({ outcomes }) =>
      outcomes.some(({ body }) => bindsImplicitsItself(body, false)),
    );
  }
  if (expr.kind !== "lambda") return false;
  return isOutermost || expr.clauses.some(({ patterns }) => patterns[0]?.plicity !== "explicit");
}

function checkByKind(
  e: Elaborator,
  expr: Expr,
  expected: Expectation,
  bound: readonly Local[],
): Term {
  switch (expr.kind) {
    case "local":
    case "global":
      return checkName(e, expr, expected, bound);
    case "builtin":
    case "apply":
    case "named-call":
      return checkApplication(e, expr, expected, bound);
    case "invalid":
      return e.placeholder();
    case "hole":
      return e.unknown(expr, () => "this `_`", "hole");
    case "universe":
      return fit(e, UNIVERSE_TERM, UNIVERSE, expected, expr);
    case "pi":
      return fit(
        e,
        elaboratePi(e, expr.parameters, () => checkType(e, expr.result)),
        UNIVERSE,
        expected,
        expr,
      );
    case "integer":
      return checkInteger(e, expr, expected);
    case "string": {
      const string = e.module.builtin("string", "a string", expr);
      if (!string) return e.placeholder();
      warnOfLostCharacters(e, expr);
      const term: Term = { kind: "literal", type: "string", value: expr.value };
      return fit(e, term, globalValue(string), expected, expr);
    }
    case "list":
      return checkList(e, expr, expected);
    case "lambda":
      return checkClauses(e, expr, expected);
    case "let":
      return checkLet(e, expr, expected);
    case "case":
      return checkCase(e, expr, expected);
    case "if": {
      const outcomes = checkOutcomes(e, expr.outcomes, expected);
      const at = spanOf(expr);
      return {
        kind: "match",
        form: "if",
        at,
        subjects: [],
        rows: [{ at, patterns: [], outcomes }],
      };
    }
    case "update":
      return checkUpdate(e, expr, expected);
    case "either":
      return checkEither(e, expr, expected);
  }
}

function checkList(e: Elaborator, expr: ExprOf<"list">, expected: Expectation): Term {
  const list = e.module.builtinFor(expected.type, "list", "a list", expr);
  if (!list) return e.placeholder();
  const element = e.freshType();
  const type = globalValue(list, element);
  e.unifier.unify(type, expected.type);
  const items = expr.items.map((item) =>
    check(e, item, { type: element, origin: expected.origin }),
  );
  return fit(e, { kind: "list", type: list, items }, type, expected, expr);
}

function checkCase(e: Elaborator, expr: ExprOf<"case">, expected: Expectation): Term {
  const type = e.freshType();
  const subject = check(e, expr.subject, { type });
  if (subject.kind === "invalid") e.unifier.unify(type, { kind: "invalid" });
  const origin = {
    start: expr.subject.start,
    end: expr.subject.end,
    message: "this is what is matched",
  };
  const rows = expr.branches.map((branch) =>
    e.scoped((): Row => {
      const patterns = [checkPattern(e, branch.pattern, { type, origin })];
      const outcomes = checkOutcomes(e, branch.outcomes, expected);
      return { at: spanOf(branch.pattern), patterns, outcomes };
    }),
  );
  const match: MatchTerm = {
    kind: "match",
    form: "case",
    at: spanOf(expr.subject),
    end: expr.branches.at(-1)?.end,
    subjects: [subject],
    rows,
  };
  e.postponed.matches.push(match);
  return match;
}

function checkOutcomes(
  e: Elaborator,
  outcomes: readonly Outcome[],
  expected: Expectation,
): TermOutcome[] {
  return outcomes.map((outcome) => ({
    at: spanOf(outcome.condition ?? outcome),
    condition: outcome.condition && checkCondition(e, outcome.condition),
    body: check(e, outcome.body, expected),
  }));
}

function checkCondition(e: Elaborator, condition: Expr): Term {
  const bool = e.module.builtin("bool", "a condition", condition);
  const type: Value = bool ? globalValue(bool) : { kind: "invalid" };
  return check(e, condition, { type, reason: () => "a condition must be true or false" });
}
