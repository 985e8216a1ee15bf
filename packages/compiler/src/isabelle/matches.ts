// Pattern matching. HOL has no named patterns and no side conditions, and matches a record only as
// the whole argument of an equation. So a record pattern becomes a variable, and its fields become
// selections from that:
//
//     | just mk@{x := zero; y} := y          Some v => (case R.x v of 0 => R.y v | _ => REST)
//     | REST                                 w => (case w of REST)
import type { Span } from "@jvx/syntax";
import type { ConstructorGlobal } from "../model/module.ts";
import type { Row, TermOutcome, TermPattern } from "../model/term.ts";
import type { ExpressionTranslator } from "./expressions.ts";
import {
  apply,
  given,
  Inexpressible,
  variable,
  WILDCARD,
  type Branch,
  type Equation,
  type Hol,
} from "./hol.ts";

/** A row that can fail half-way repeats those below it, which doubles the text. */
const MOST_ROWS = 2000;

/** What is left to match once a pattern that HOL can say has matched. */
type Pending = [subject: Hol, pattern: TermPattern][];

export class MatchTranslator {
  readonly #terms: ExpressionTranslator;
  #rowsWritten = 0;

  constructor(terms: ExpressionTranslator) {
    this.#terms = terms;
  }

  /** Whether clauses can stand as equations, with records only as whole arguments. */
  areEquations(rows: readonly Row[]): boolean {
    const isWhole = (pattern: TermPattern): boolean =>
      this.#isRecord(pattern)
        ? pattern.test!.fields.every((it) => this.#isPlain(it))
        : this.#isPlain(pattern);
    return rows.every(({ patterns }) => patterns.every(isWhole));
  }

  /** A pattern for which `#isPlain` holds, or a record of such. */
  pattern(pattern: TermPattern, pending: Pending = []): Hol {
    const { variable: bound, test } = pattern;
    if (!test) return bound ? this.#terms.bind(bound) : variable("v");
    return this.#terms.construct(
      this.#constructorOf(pattern),
      test.fields.map((it) => this.#nested(it, pending)),
    );
  }

  equation(patterns: readonly Hol[], { at, outcomes }: Row): Equation {
    return {
      patterns,
      body: this.#outcomes(outcomes, () => given("HOL.undefined")),
      start: at.start,
    };
  }

  match(subjects: readonly Hol[], rows: readonly Row[], at: Span): Hol {
    const [first, ...rest] = rows;
    if (!first) return given("HOL.undefined");
    if (++this.#rowsWritten > MOST_ROWS)
      throw new Inexpressible("these patterns in a text of any sensible size", at);
    if (subjects.length === 0)
      return this.#outcomes(first.outcomes, () => this.match([], rest, at));

    const isSimple = (row: Row): boolean =>
      row.patterns.every((it) => this.#isPlain(it)) && !row.outcomes.at(-1)?.condition;
    // What is mentioned more than once gets a name first.
    if (!rows.every(isSimple) && subjects.some(({ kind }) => kind !== "variable")) {
      const names = subjects.map((it) => (it.kind === "variable" ? it : variable("v")));
      const bindings = names.flatMap((name, index): Branch[] =>
        name === subjects[index] ? [] : [[name, subjects[index]!]],
      );
      return { kind: "let", bindings, body: this.match(names, rows, at) };
    }

    const branches: Branch[] = [];
    for (const [index, row] of rows.entries()) {
      const below = rows.slice(index + 1);
      const pending: Pending = [];
      const fits = row.patterns.map((it) =>
        this.#nested(it, pending, subjects.length === 1 ? subjects[0] : undefined),
      );
      const otherwise = below.length > 0 ? () => this.match(subjects, below, at) : undefined;
      const body = this.#complete(pending, row.outcomes, otherwise);
      const alwaysFits = row.patterns.every((it) => !it.test || !this.#isPlainAtTop(it));
      if (alwaysFits && index === 0 && fits[0] === subjects[0] && subjects.length === 1)
        return body;
      branches.push([tupleOf(fits), body]);
      if (alwaysFits) break;
      if (isSimple(row) || below.length === 0) continue;
      const unmatched = below.filter(
        (other) => !row.patterns.every((it, column) => this.#covers(it, other.patterns[column]!)),
      );
      const others = subjects.map(() => variable("v"));
      branches.push([
        tupleOf(others),
        this.match(others, unmatched.length > 0 ? unmatched : below, at),
      ]);
      break;
    }
    return { kind: "case", subject: tupleOf(subjects), branches };
  }

  /** `whole` is a variable that holds the value already. */
  #nested(pattern: TermPattern, pending: Pending, whole?: Hol): Hol {
    const { variable: bound, test } = pattern;
    if (test && this.#isPlainAtTop(pattern)) return this.pattern(pattern, pending);
    const name = whole?.kind === "variable" ? whole : variable(bound?.name ?? "v");
    if (bound) this.#terms.alias(bound, name);
    if (test && this.#isRecord(pattern)) this.select(name, pattern, pending);
    else if (test) pending.push([name, { test }]);
    return name;
  }

  /** Binds the variables of a record pattern to selections, and leaves its other fields pending. */
  select(record: Hol, pattern: TermPattern, pending: Pending): void {
    this.#terms.selectorsOf(this.#constructorOf(pattern)).forEach((selector, index) => {
      const field = pattern.test!.fields[index]!;
      const value = apply(selector, [record]);
      if (field.test) pending.push([value, field]);
      else if (field.variable) this.#terms.alias(field.variable, value);
    });
  }

  #complete(
    pending: Pending,
    outcomes: readonly TermOutcome[],
    otherwise: (() => Hol) | undefined,
  ): Hol {
    if (pending.length === 0)
      return this.#outcomes(outcomes, otherwise ?? (() => given("HOL.undefined")));
    const deeper: Pending = [];
    const fits = pending.map(([, pattern]) => this.#nested(pattern, deeper));
    const branches: Branch[] = [[tupleOf(fits), this.#complete(deeper, outcomes, otherwise)]];
    if (otherwise && pending.some(([, it]) => this.#canFail(it)))
      branches.push([WILDCARD, otherwise()]);
    return { kind: "case", subject: tupleOf(pending.map(([subject]) => subject)), branches };
  }

  #outcomes([first, ...rest]: readonly TermOutcome[], otherwise: () => Hol): Hol {
    if (!first) return otherwise();
    if (!first.condition) return this.#terms.term(first.body);
    const [condition, ifSo] = [this.#terms.term(first.condition), this.#terms.term(first.body)];
    return { kind: "if", condition, ifSo, ifNot: this.#outcomes(rest, otherwise) };
  }

  /** Whether the part of `upper` that HOL can say fits all that `lower` does. */
  #covers(upper: TermPattern, lower: TermPattern): boolean {
    if (!upper.test || !this.#isPlainAtTop(upper)) return true;
    const fields = lower.test?.id === upper.test.id ? lower.test.fields : undefined;
    return (
      fields !== undefined &&
      upper.test.fields.every((it, index) => this.#covers(it, fields[index]!))
    );
  }

  /** Whether the part that HOL can say may not fit. Isabelle refuses a branch that is never reached. */
  #canFail(pattern: TermPattern): boolean {
    if (!pattern.test || !this.#isPlainAtTop(pattern)) return false;
    return (
      this.#terms.hasSiblings(this.#constructorOf(pattern)) ||
      pattern.test.fields.some((it) => this.#canFail(it))
    );
  }

  #isPlain(pattern: TermPattern): boolean {
    return (
      !pattern.test ||
      (this.#isPlainAtTop(pattern) && pattern.test.fields.every((it) => this.#isPlain(it)))
    );
  }

  #isPlainAtTop(pattern: TermPattern): boolean {
    const { role } = this.#constructorOf(pattern);
    if (role === "ofNat" || role === "negSuc")
      throw new Inexpressible("a match on the constructors of `Int`");
    return !pattern.variable && !this.#isRecord(pattern);
  }

  #isRecord(pattern: TermPattern): boolean {
    return (
      pattern.test !== undefined && this.#terms.source.isRecord(this.#constructorOf(pattern).data)
    );
  }

  #constructorOf({ test }: TermPattern): ConstructorGlobal {
    return this.#terms.source.global(test!.id) as ConstructorGlobal;
  }
}

function tupleOf(items: readonly Hol[]): Hol {
  return items.length === 1 ? items[0]! : { kind: "tuple", items };
}
