// A function given by clauses becomes one lambda for each argument, around a match on them all.
import { count, spanning, spanOf } from "../../common/problems.ts";
import type { Clause, ExprOf, Pattern } from "../../resolve/resolved.ts";
import { expecting, type Elaborator, type Expectation, type Local } from "./elaborator.ts";
import { check } from "./expressions.ts";
import { whyExpected } from "./mismatch.ts";
import { bindLoosely, checkTest, reportBracedPattern, takesTurn } from "./patterns.ts";
import {
  ANY_PATTERN,
  applyTerm,
  variableTerm,
  type MatchTerm,
  type Passing,
  type Row,
  type Term,
  type TermPattern,
} from "../../model/term.ts";
import { INVALID, UNIVERSE, variableValue, type Pi, type Value } from "../../model/value.ts";

interface Column {
  readonly passing: Passing;
  readonly local: Local;
}

/** A clause as it is laid against the columns. */
interface Line {
  readonly clause: Clause;
  /** One for each column that the clause reaches; absent where it leaves an implicit out. */
  readonly cells: (Pattern | undefined)[];
  unplaced: readonly Pattern[];
  result: Value;
}

export function checkClauses(e: Elaborator, expr: ExprOf<"lambda">, expected: Expectation): Term {
  return e.scoped(() => {
    const lines = expr.clauses.map((clause): Line => ({
      clause,
      cells: [],
      unplaced: clause.patterns,
      result: expected.type,
    }));
    const columns = layOut(e, lines, expected);
    const matched: number[] = [];
    columns.forEach(({ passing }, index) => {
      if (passing === "explicit" || lines.some(({ cells }) => cells[index]?.shape))
        matched.push(index);
    });
    const rows = lines.map((line) =>
      e.scoped(() => checkLine(e, line, columns, matched, expected)),
    );

    const only = rows[0];
    const isPlain = rows.length === 1 && only?.patterns.every(({ test }) => !test);
    const subjects = matched.map((index) =>
      variableTerm((columns[index] as Column).local.variable),
    );
    const at = spanOf(expr);
    const end = expr.clauses.at(-1)?.end;
    const match: MatchTerm = { kind: "match", form: "clauses", at, end, subjects, rows };
    const body = isPlain ? only?.outcomes[0]?.body : undefined;
    if (!body) e.postponed.matches.push(match);
    return columns.reduceRight(
      (inner: Term, { passing, local }): Term => ({
        kind: "lambda",
        passing,
        variable: local.variable,
        body: inner,
      }),
      body ?? match,
    );
  });
}

/** Takes parameters off the type until every pattern has its column, or cannot have one. */
function layOut(e: Elaborator, lines: readonly Line[], expected: Expectation): Column[] {
  const columns: Column[] = [];
  let { type } = expected;
  for (let open = lines.filter(hasUnplaced); open.length > 0; open = open.filter(hasUnplaced)) {
    const pi = asFunctionType(e, type, open[0]?.unplaced[0]?.plicity ?? "explicit");
    if (!pi) {
      for (const line of open) giveUp(e, line, () => reportExtraPatterns(e, line, type, expected));
      break;
    }
    let name: string | undefined;
    for (const line of open) {
      const pattern = line.unplaced[0] as Pattern;
      const turn = takesTurn(pattern.plicity, pi.passing);
      if (turn === "never") giveUp(e, line, () => reportBracedPattern(e, pattern, pi.domain));
      else line.cells.push(turn === "now" ? pattern : undefined);
      if (turn !== "now") continue;
      line.unplaced = line.unplaced.slice(1);
      name ??= pattern.binder?.name;
    }
    const local = e.assume(undefined, pi.domain, name ?? pi.codomain.variable?.name);
    columns.push({ passing: pi.passing, local });
    type = e.evaluator.instantiate(pi.codomain, variableValue(local.variable));
    for (const line of open) if (line.result !== INVALID) line.result = type;
  }
  return columns;
}

function hasUnplaced(line: Line): boolean {
  return line.unplaced.length > 0;
}

function giveUp(e: Elaborator, line: Line, report: () => void): void {
  report();
  for (const pattern of line.clause.patterns) bindLoosely(e, pattern);
  line.cells.length = 0;
  line.unplaced = [];
  line.result = INVALID;
}

function checkLine(
  e: Elaborator,
  { clause, cells, result }: Line,
  columns: readonly Column[],
  matched: readonly number[],
  expected: Expectation,
): Row {
  const patterns = columns.map(({ local }, index): TermPattern => {
    const cell = cells[index];
    if (!cell) return ANY_PATTERN;
    if (cell.binder) e.name(cell.binder, local);
    const test = checkTest(e, cell, { type: local.type });
    return test ? { variable: undefined, test } : ANY_PATTERN;
  });
  // A clause with fewer patterns than the others gives a function, which takes the rest.
  const rest = columns
    .slice(cells.length)
    .map(({ passing, local }) => ({ passing, term: variableTerm(local.variable) }));
  const body = applyTerm(check(e, clause.body, expecting(result, expected)), rest);
  const at = spanning(clause.patterns[0] ?? clause, clause.patterns.at(-1) ?? clause);
  return {
    at,
    patterns: matched.map((index) => patterns[index] ?? ANY_PATTERN),
    outcomes: [{ at, body }],
  };
}

/** A type that is still unknown becomes a function type with unknown parts. */
export function asFunctionType(
  e: Elaborator,
  type: Value,
  plicity: Pattern["plicity"],
): Pi | undefined {
  const forced = e.evaluator.force(type);
  if (forced.kind !== "flexible") return forced.kind === "pi" ? forced : undefined;
  const isType = plicity === "implicit";
  const domain = isType ? UNIVERSE : e.freshType();
  const variable = isType ? e.evaluator.freshVariable() : undefined;
  const codomain = {
    variable,
    body: { kind: "meta", meta: e.freshMeta() } as const,
    environment: undefined,
  };
  const pi: Pi = { kind: "pi", passing: isType ? "erased" : plicity, domain, codomain };
  return e.unifier.unify(forced, pi) ? pi : undefined;
}

function reportExtraPatterns(e: Elaborator, line: Line, rest: Value, expected: Expectation): void {
  if (e.evaluator.force(rest).kind === "invalid") return void e.placeholder();
  const { clause, unplaced } = line;
  const at = spanning(unplaced[0] ?? clause, unplaced.at(-1) ?? clause);
  const room = clause.patterns.length - unplaced.length;
  const type = e.show(expected.type);
  const startsWithConstructor = clause.patterns[0]?.shape?.kind === "constructor";
  const message =
    room === 0
      ? `expected \`${type}\`, found a function`
      : `this clause has ${count(clause.patterns.length, "pattern")}, but \`${type}\` takes ${count(room, "argument")}`;
  e.problems.error("type/too-many-patterns", at, message, {
    ...whyExpected(expected),
    ...(startsWithConstructor && {
      hint: "a constructor and its arguments go in parentheses, as one pattern",
    }),
  });
}
