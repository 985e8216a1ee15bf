import type { Span } from "@jvx/syntax";
import { nameOf, type GlobalId } from "../../common/ids.ts";
import { count } from "../../common/problems.ts";
import { bindersOf, type Pattern, type PatternShape } from "../../resolve/resolved.ts";
import type { Elaborator, Expectation, Local } from "./elaborator.ts";
import { whyExpected } from "./mismatch.ts";
import type { ConstructorGlobal, TypeGlobal } from "../../model/module.ts";
import { printApart } from "../../model/print.ts";
import { placeFields } from "./records.ts";
import {
  ANY_PATTERN,
  plicityOf,
  type Passing,
  type TermPattern,
  type Variable,
} from "../../model/term.ts";
import { globalValue, INVALID, variableValue, type Pi, type Value } from "../../model/value.ts";

/** Checks a pattern against the type of what it matches, and brings its variables into scope. */
export function checkPattern(e: Elaborator, pattern: Pattern, subject: Expectation): TermPattern {
  const variable = pattern.binder && e.assume(pattern.binder, subject.type).variable;
  const test = checkTest(e, pattern, subject);
  return variable || test ? { variable, test } : ANY_PATTERN;
}

/** Checks all of a pattern but the name that it gives to the whole. */
export function checkTest(
  e: Elaborator,
  pattern: Pattern,
  subject: Expectation,
): TermPattern["test"] {
  if (!pattern.shape) return undefined;
  const test = checkShape(e, pattern.shape, subject, pattern);
  if (!test) bindLoosely(e, { ...pattern, binder: undefined });
  return test;
}

/** After an error, the variables of a pattern still exist, and fit any use. */
export function bindLoosely(e: Elaborator, pattern: Pattern): void {
  e.placeholder();
  for (const binder of bindersOf(pattern)) e.declare(binder, INVALID);
}

/** Whether a pattern is for the parameter in hand, for a later one, or can be for none. */
export function takesTurn(
  plicity: Pattern["plicity"],
  passing: Passing,
): "now" | "later" | "never" {
  if (plicity === plicityOf(passing)) return "now";
  return passing === "explicit" ? "never" : "later";
}

export function reportBracedPattern(e: Elaborator, pattern: Pattern, type: Value): void {
  const message = `this pattern is for an ${pattern.plicity} argument, but the next one is explicit`;
  e.problems.error("type/implicit-pattern", pattern, message, {
    label: `expected a pattern of type \`${e.show(type)}\``,
    hint: "remove the braces",
  });
}

function checkShape(
  e: Elaborator,
  shape: PatternShape,
  subject: Expectation,
  at: Span,
): TermPattern["test"] {
  if (shape.kind === "invalid") return undefined;
  if (shape.kind === "list") return checkListPattern(e, shape.items, subject, at);
  const constructor = e.module.use(shape.id, at);
  if (constructor?.kind !== "constructor") return undefined;
  const fields = fieldTypesOf(e, constructor, subject, at);
  if (!fields) return undefined;
  if (shape.kind === "constructor") return checkArguments(e, constructor, fields, shape.args, at);
  const placed = placeFields(e, constructor, shape.fields, at);
  return placed && bindFields(e, constructor.id, fields, (_, index) => placed[index]?.pattern);
}

/** The constructor's type from its fields on, with the parameters that the subject's type gives it. */
export function fieldTypesOf(
  e: Elaborator,
  constructor: ConstructorGlobal,
  subject: Expectation,
  at: Span,
): Value | undefined {
  const { evaluator } = e;
  const data = e.module.global(constructor.data) as TypeGlobal;
  const forced = evaluator.force(subject.type);
  const isKnown = forced.kind === "global" && forced.id === data.id;
  const args = isKnown
    ? forced.spine.map(({ value }) => value)
    : data.parameters.map(() => e.freshType());
  const built = isKnown ? forced : globalValue(data.id, ...args);
  if (!isKnown && !e.unifier.unify(built, forced)) {
    const [wanted, got] = printApart(evaluator, subject.type, built);
    e.problems.error(
      "type/pattern-mismatch",
      at,
      `expected a pattern of type \`${wanted}\`, found one of \`${got}\``,
      {
        label: `\`${nameOf(constructor.id)}\` is a constructor of \`${nameOf(data.id)}\``,
        ...whyExpected(subject),
      },
    );
    return undefined;
  }
  return args.reduce((type, arg) => {
    const pi = evaluator.force(type);
    return pi.kind === "pi"
      ? evaluator.instantiate(pi.codomain, forced.kind === "invalid" ? INVALID : arg)
      : INVALID;
  }, evaluator.evaluate(constructor.type));
}

function checkArguments(
  e: Elaborator,
  constructor: ConstructorGlobal,
  fields: Value,
  args: readonly Pattern[],
  at: Span,
): TermPattern["test"] {
  let next = 0;
  let explicitFields = 0;
  let misplaced: [Pattern, Value] | undefined;
  const test = bindFields(e, constructor.id, fields, (field) => {
    const arg = args[next];
    const turn = arg && takesTurn(arg.plicity, field.passing);
    if (field.passing === "explicit") explicitFields++;
    if (arg && turn === "never") misplaced ??= [arg, field.domain];
    return turn === "now" ? args[next++] : undefined;
  });
  const given = args.filter(({ plicity }) => plicity === "explicit").length;
  if (misplaced) reportBracedPattern(e, ...misplaced);
  else if (given !== explicitFields || next < args.length) {
    const name = nameOf(constructor.id);
    const message = `\`${name}\` has ${count(explicitFields, "field")}, but this pattern gives ${args.length || "none"}`;
    const hint =
      args.length === 0
        ? `a constructor and its arguments go in parentheses; \`${name}@{}\` ignores them all`
        : "give one pattern for each field; `_` ignores one";
    e.problems.error("type/constructor-arity", at, message, { hint });
  } else return test;
  return undefined;
}

function bindFields(
  e: Elaborator,
  id: GlobalId,
  type: Value,
  patternFor: (field: Pi, index: number) => Pattern | undefined,
): TermPattern["test"] {
  const { evaluator } = e;
  const fields: TermPattern[] = [];
  let types: Variable[] | undefined;
  let index = 0;
  for (let field = evaluator.force(type); field.kind === "pi"; index++) {
    const { passing, domain, codomain }: Pi = field;
    const pattern = patternFor(field, index);
    const isNeeded = pattern?.binder || codomain.variable || e.isTrait(domain);
    const local: Local | undefined = isNeeded
      ? e.assume(pattern?.binder, domain, pattern?.binder?.name ?? codomain.variable?.name)
      : undefined;
    const test = pattern?.shape && checkTest(e, pattern, { type: domain });
    if (passing !== "erased") fields.push({ variable: local?.variable, test });
    else if (local) (types ??= []).push(local.variable);
    field = evaluator.force(
      evaluator.instantiate(codomain, local ? variableValue(local.variable) : INVALID),
    );
  }
  return { id, fields, types };
}

function checkListPattern(
  e: Elaborator,
  items: readonly Pattern[],
  subject: Expectation,
  at: Span,
): TermPattern["test"] {
  const list = e.module.builtinFor(subject.type, "list", "a list pattern", at);
  const [nil, cons] = list ? (e.module.global(list) as TypeGlobal).constructors : [];
  if (!list || !nil || !cons) return undefined;
  const element = e.freshType();
  if (!e.unifier.unify(globalValue(list, element), subject.type)) {
    const message = `expected a pattern of type \`${e.show(subject.type)}\`, found a list`;
    e.problems.error("type/pattern-mismatch", at, message, whyExpected(subject));
    return undefined;
  }
  return items
    .map((item) => checkPattern(e, item, { type: element }))
    .reduceRight<TermPattern["test"]>(
      (rest, item) => ({ id: cons, fields: [item, { test: rest }] }),
      { id: nil, fields: [] },
    );
}
