// Signatures and bodies, whether of top-level definitions or of those in a `let`.
import { spanOf } from "../../common/problems.ts";
import type {
  Binder,
  ExprOf,
  FunctionBody,
  LocalDefinition,
  LocalGroup,
  Parameter,
  Signature,
} from "../../resolve/resolved.ts";
import { expecting, type Elaborator, type Expectation } from "./elaborator.ts";
import { check, checkType } from "./expressions.ts";
import type { LetBinding, LetGroup, Passing, Term } from "../../model/term.ts";
import { INVALID, UNIVERSE, variableValue, type Value } from "../../model/value.ts";

export function elaborateSignature(e: Elaborator, { parameters, result }: Signature): Term {
  return elaboratePi(e, parameters, () =>
    result ? checkType(e, result) : { kind: "meta", meta: e.freshMeta() },
  );
}

/** A function type whose result is elaborated with the parameters in scope. */
export function elaboratePi(
  e: Elaborator,
  parameters: readonly Parameter[],
  elaborateResult: () => Term,
): Term {
  if (parameters.length === 0) return elaborateResult();
  return e.scoped(() => {
    const { goals, literals } = e.postponed;
    const searches = goals.length + literals.length;
    const bound = parameters.map((parameter) => {
      const domain = checkType(e, parameter.type);
      const local = e.assume(parameter.binder, e.evaluator.evaluate(domain));
      if (parameter.plicity === "instance") requireTrait(e, parameter, local.type);
      return { parameter, domain, local };
    });
    let type = elaborateResult();
    for (let index = bound.length - 1; index >= 0; index--) {
      const { parameter, domain, local } = bound[index]!;
      const { plicity, binder } = parameter;
      const isOpen = plicity === "implicit" && e.evaluator.force(local.type).kind === "flexible";
      if (isOpen) e.unifier.unify(local.type, UNIVERSE);
      const isType =
        (plicity === "implicit" || binder !== undefined) && e.evaluator.isKind(local.type);
      const passing: Passing = isType && plicity === "implicit" ? "erased" : plicity;
      // A hole may come to mention a type parameter, and a search an instance, with no word written.
      const mayBeFound = goals.length + literals.length > searches && e.isTrait(local.type);
      const variable = isType || mayBeFound || local.isMentioned ? local.variable : undefined;
      type = { kind: "pi", passing, variable, domain, codomain: type };
    }
    return type;
  });
}

function requireTrait(e: Elaborator, parameter: Parameter, type: Value): void {
  if (e.evaluator.force(type).kind === "invalid" || e.isTrait(type)) return;
  e.problems.error("type/not-a-trait", parameter.type, `\`${e.show(type)}\` is not a trait`, {
    notes: ["double braces ask for an instance, and only traits have instances"],
    hint: "use parentheses for an ordinary parameter, or declare the type with `trait`",
  });
}

/** Checks a body against the type of the whole function, and wraps it in its parameters. */
export function checkFunction(e: Elaborator, definition: FunctionBody, whole: Expectation): Term {
  const { parameters, result, body } = definition;
  return e.scoped(() => {
    let { type } = whole;
    const bound = parameters.map(({ binder }) => {
      const pi = e.evaluator.force(type);
      const { variable } = e.assume(binder, pi.kind === "pi" ? pi.domain : INVALID);
      type =
        pi.kind === "pi" ? e.evaluator.instantiate(pi.codomain, variableValue(variable)) : INVALID;
      return { variable, passing: pi.kind === "pi" ? pi.passing : "explicit" };
    });
    const isDeclared = result !== undefined && result.kind !== "hole";
    const expected = isDeclared
      ? {
          type,
          origin: { start: result.start, end: result.end, message: "the result is declared here" },
        }
      : expecting(type, whole);
    return bound.reduceRight(
      (inner: Term, { passing, variable }): Term => ({
        kind: "lambda",
        passing,
        variable,
        body: inner,
      }),
      check(e, body, expected),
    );
  });
}

export function checkLet(e: Elaborator, expr: ExprOf<"let">, expected: Expectation): Term {
  const groups = expr.groups.map((group) => checkLocalGroup(e, group));
  return letTerm(groups, check(e, expr.body, expected));
}

export function letTerm(all: readonly LetGroup[], body: Term): Term {
  const groups = all.filter(({ bindings }) => bindings.length > 0);
  return groups.length > 0 ? { kind: "let", groups, body } : body;
}

/** A named call knows the type of an argument that does not state its own. */
export interface LocalHooks {
  expectationFor(binder: Binder): Expectation | undefined;
  afterSignatures(): void;
}

export function checkLocalGroup(e: Elaborator, group: LocalGroup, hooks?: LocalHooks): LetGroup {
  const declared = group.definitions.map((definition) => {
    const expected = (!definition.result && hooks?.expectationFor(definition.binder)) || {
      type: e.evaluator.evaluate(elaborateSignature(e, definition)),
    };
    return { definition, expected, variable: e.declare(definition.binder, expected.type).variable };
  });
  hooks?.afterSignatures();
  e.hasLocalRecursion ||= group.isRecursive;
  const bindings = declared.map(({ definition, expected, variable }): LetBinding => {
    const value = checkFunction(e, definition, expected);
    if (value.kind === "invalid") e.unifier.unify(expected.type, INVALID);
    if (!group.isRecursive) e.evaluator.lets.define(variable, value);
    return { variable, value, definition: describeLocal(definition) };
  });
  return { isRecursive: group.isRecursive, bindings };
}

function describeLocal({ binder, isTerminating }: LocalDefinition): LetBinding["definition"] {
  return { at: spanOf(binder), isTerminating };
}
