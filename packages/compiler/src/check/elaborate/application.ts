// A call is checked in two steps. Its arguments are first laid against the function's type, with
// implicit, instance and default ones filled in; then, once the result has met the expected type
// and taught us what it can, the arguments themselves are checked.
import type { Plicity, Span } from "@jvx/syntax";
import { nameOf } from "../../common/ids.ts";
import { count, spanOf } from "../../common/problems.ts";
import type { Arg, Expr } from "../../resolve/resolved.ts";
import { arityOfSignature, specOf } from "../../model/builtins.ts";
import { defaultFunction, inferCallee, nameOfCallee, type Callee } from "./callee.ts";
import { asFunctionType } from "./clauses.ts";
import type { Elaborator, Expectation, Local } from "./elaborator.ts";
import { check } from "./expressions.ts";
import { letTerm } from "./functions.ts";
import { fit } from "./mismatch.ts";
import { supplyNamedArguments } from "./named-arguments.ts";
import { takesTurn } from "./patterns.ts";
import {
  applyTerm,
  INVALID_TERM,
  variableTerm,
  type LetGroup,
  type Term,
  type TermArgument,
} from "../../model/term.ts";
import { INVALID, variableValue, type Pi, type Value } from "../../model/value.ts";

/** Most names take no implicit argument, and need none of the machinery of a call. */
export function checkName(
  e: Elaborator,
  name: Expr,
  expected: Expectation,
  bound: readonly Local[],
): Term {
  const callee = inferCallee(e, name);
  const type = e.evaluator.force(callee.type);
  const isPlain = type.kind !== "pi" || (type.passing === "explicit" && !callee.global?.builtin);
  return isPlain
    ? fit(e, callee.term, callee.type, expected, name)
    : checkApplication(e, name, expected, bound, callee);
}

/** `bound` are the implicit parameters that were bound just around this expression. */
export function checkApplication(
  e: Elaborator,
  expr: Expr,
  expected: Expectation,
  bound: readonly Local[],
  known?: Callee,
): Term {
  let head = expr;
  let args: readonly Arg[] = [];
  for (; head.kind === "apply"; head = head.callee)
    args = args.length > 0 ? [...head.args, ...args] : head.args;

  const call = new Call(
    e,
    known ?? inferCallee(e, head.kind === "named-call" ? head.callee : head),
    head,
  );
  if (head.kind === "named-call") supplyNamedArguments(e, call, head);
  else requireLazyArguments(e, call.callee, args, head);
  for (let index = 0; index < args.length; index++) call.supply(args[index] as Arg);
  if (call.givesAnything && args.some(({ value }) => holdsPolymorphism(e, value)))
    call.checkArguments();
  call.insertTrailing(bound);
  // An overloaded `a + b` takes its type from its operands: a wrong one is then one error, not three.
  const isOverloaded = call.isOverloaded && args.every(({ value }) => value.kind !== "lambda");
  const fits = !isOverloaded && e.unifier.unify(call.type, expected.type);
  const term = call.finish();
  return fits ? term : fit(e, term, call.type, expected, expr);
}

/** An argument whose term is filled in later. */
export interface Slot {
  readonly expected: Expectation;
  fill(term: Term): void;
}

export class Call {
  readonly callee: Callee;
  /** The type of the call so far. */
  type: Value;
  /** Definitions that the arguments share, to be wrapped around the call. */
  readonly shared: LetGroup[] = [];
  readonly #e: Elaborator;
  readonly #at: Span;
  readonly #args: (TermArgument & { term: Term })[] = [];
  readonly #postponed: (() => void)[] = [];
  #done = 0;

  constructor(e: Elaborator, callee: Callee, at: Span) {
    this.#e = e;
    this.callee = callee;
    this.type = callee.type;
    this.#at = at;
  }

  /** Whether, for all that is known so far, it could give any type. */
  get givesAnything(): boolean {
    const result = this.#e.evaluator.force(this.type);
    return result.kind === "flexible" && result.spine.length === 0;
  }

  get isOverloaded(): boolean {
    return this.givesAnything && this.#args.some(({ passing }) => passing === "instance");
  }

  later(task: () => void): void {
    this.#postponed.push(task);
  }

  supply({ plicity, value }: Arg): void {
    const e = this.#e;
    const pi = this.#nextParameter(plicity, value);
    if (!pi) return this.later(() => check(e, value, { type: INVALID }));
    if (plicity === "instance") e.hasHiddenCalls = true;
    if (plicity === "instance" && value.kind === "hole")
      return void this.#pass(pi, e.wantInstance(pi.domain, value));
    if (pi.codomain.variable) return void this.#pass(pi, check(e, value, this.#expectation(pi)));
    const expected = this.#expectation(pi);
    const arg = this.#pass(pi, INVALID_TERM);
    this.later(() => (arg.term = check(e, value, expected)));
  }

  reserve(pi: Pi): Slot {
    const e = this.#e;
    const expected = this.#expectation(pi);
    const arg = { passing: pi.passing, term: INVALID_TERM, isTypeFormer: this.#takesFormer(pi) };
    const standIn = pi.codomain.variable ? e.freshType() : undefined;
    this.#args.push(arg);
    this.type = e.evaluator.instantiate(pi.codomain, standIn ?? INVALID);
    const fill = (term: Term): void => {
      arg.term = standIn
        ? fit(e, term, e.evaluator.evaluate(term), { type: standIn }, this.#at)
        : term;
    };
    return { expected, fill };
  }

  /** Fills in an argument that was left out. */
  insert(pi: Pi): void {
    const e = this.#e;
    if (pi.passing === "instance") return void this.#pass(pi, e.wantInstance(pi.domain, this.#at));
    const index = this.#args.length;
    const parameter = this.callee.parameters[index];
    const name = parameter?.name ?? pi.codomain.variable?.name;
    const defaultValue = parameter?.defaultValue;
    if (defaultValue === undefined) {
      const describe = (): string => {
        const isNamed = name !== undefined && name !== "_";
        return `${isNamed ? `the implicit argument \`${name}\`` : "an implicit argument"} of ${this.#calleeName()}`;
      };
      return void this.#pass(
        pi,
        e.unknown(this.#at, describe, pi.passing === "erased" ? "type" : "value"),
      );
    }
    const slot = this.reserve(pi);
    this.later(() => {
      const term = applyTerm(
        defaultFunction(e, defaultValue, this.callee),
        this.#share(
          parameter?.defaultTakes?.map((each) => this.#args[each]!) ?? this.#args.slice(0, index),
        ),
      );
      // Messages should show a default type, not the hidden function that gives it.
      const { evaluator } = e;
      slot.fill(
        pi.passing === "erased" ? evaluator.quote(evaluator.force(evaluator.evaluate(term))) : term,
      );
    });
  }

  /**
   * `g : {A} -> T := f` binds `A` and then calls `f` with an unknown. Should nothing decide that
   * unknown, it is the `A`. Likewise, what was bound wins over a default or another instance.
   */
  insertTrailing(bound: readonly Local[]): void {
    const { evaluator, unifier, postponed } = this.#e;
    let remaining = bound.length > 0 ? this.#countTrailing() : 0;
    for (let pi = evaluator.force(this.type); isImplicit(pi); pi = evaluator.force(this.type)) {
      const twin = remaining > 0 ? bound.at(-remaining--) : undefined;
      if (pi.passing === "instance") {
        this.#pass(pi, this.#e.wantInstance(pi.domain, this.#at, twin));
        continue;
      }
      const isTwin = twin && unifier.unify(twin.type, pi.domain);
      if (isTwin && this.callee.parameters[this.#args.length]?.defaultValue !== undefined) {
        this.#pass(pi, variableTerm(twin.variable));
        continue;
      }
      this.insert(pi);
      const inserted = this.#args.at(-1)?.term;
      if (isTwin && inserted)
        postponed.fallbacks.push([evaluator.evaluate(inserted), variableValue(twin.variable)]);
    }
  }

  /** After an error, the rest of the arguments are checked only for errors of their own. */
  abandon(): void {
    this.#e.placeholder();
    this.type = INVALID;
  }

  finish(): Term {
    this.checkArguments();
    return letTerm(this.shared, applyTerm(this.callee.term, this.#args));
  }

  checkArguments(): void {
    while (this.#done < this.#postponed.length) this.#postponed[this.#done++]?.();
  }

  #pass(pi: Pi, term: Term): { term: Term } {
    const { evaluator } = this.#e;
    const arg = { passing: pi.passing, term, isTypeFormer: this.#takesFormer(pi) };
    this.#args.push(arg);
    this.type = evaluator.instantiate(
      pi.codomain,
      pi.codomain.variable ? evaluator.evaluate(term) : INVALID,
    );
    return arg;
  }

  #takesFormer({ passing, domain, codomain }: Pi): boolean {
    return (
      passing === "explicit" &&
      codomain.variable !== undefined &&
      this.#e.evaluator.arityOfKind(domain) > 0
    );
  }

  /** The parameter that an argument of this plicity is for, after filling in those before it. */
  #nextParameter(plicity: Plicity, at: Span): Pi | undefined {
    const e = this.#e;
    for (;;) {
      // In `id f x`, only `f` can tell what kind of function is being called.
      const type = e.evaluator.force(this.type);
      if (type.kind === "flexible") this.checkArguments();
      const pi = type.kind === "pi" ? type : asFunctionType(e, this.type, plicity);
      const turn = pi && takesTurn(plicity, pi.passing);
      if (pi && turn === "now") return pi;
      if (pi && turn === "later") {
        this.insert(pi);
        continue;
      }
      this.checkArguments();
      if (pi) this.#reportBraces(plicity, at, pi);
      else if (e.evaluator.force(this.type).kind !== "invalid") this.#reportExtraArgument(at);
      this.abandon();
      return undefined;
    }
  }

  #countTrailing(): number {
    const { evaluator } = this.#e;
    let total = 0;
    for (let pi = evaluator.force(this.type); isImplicit(pi); total++) {
      pi = evaluator.force(evaluator.open(pi.codomain).body);
    }
    return total;
  }

  /** Earlier arguments, for a default to see. Each is still evaluated only once. */
  #share(args: readonly (TermArgument & { term: Term })[]): TermArgument[] {
    const { evaluator } = this.#e;
    return args.map((arg) => {
      if (arg.passing !== "erased" && !["variable", "literal", "meta"].includes(arg.term.kind)) {
        const variable = evaluator.freshVariable();
        evaluator.lets.define(variable, arg.term);
        this.shared.push({ isRecursive: false, bindings: [{ variable, value: arg.term }] });
        arg.term = variableTerm(variable);
      }
      return { ...arg };
    });
  }

  #explicitCount(length = this.#args.length): number {
    return this.#args.slice(0, length).filter(({ passing }) => passing === "explicit").length;
  }

  #expectation({ domain, passing }: Pi): Expectation {
    const index = this.#args.length;
    const reason = (): string => {
      const name = this.callee.parameters[index]?.name;
      const position =
        passing === "explicit"
          ? `argument ${this.#explicitCount(index) + 1}`
          : "an implicit argument";
      return `this is ${name ? `the argument \`${name}\`` : position} of ${this.#calleeName()}`;
    };
    return { type: domain, origin: undefined, reason };
  }

  #calleeName(): string {
    const name = nameOfCallee(this.callee);
    return name === undefined ? "this function" : `\`${name}\``;
  }

  #reportBraces(plicity: Plicity, at: Span, pi: Pi): void {
    const e = this.#e;
    const message = `this is passed as an ${plicity} argument, but ${this.#calleeName()} takes an explicit one here`;
    e.problems.error("type/implicit-argument", at, message, {
      label: `expected a value of type \`${e.show(pi.domain)}\``,
      hint: "remove the braces",
    });
  }

  #reportExtraArgument(at: Span): void {
    const e = this.#e;
    const taken = this.#explicitCount();
    const name = nameOfCallee(this.callee) === undefined ? "this" : this.#calleeName();
    const message =
      taken === 0
        ? `${name} is not a function`
        : `${name} takes ${count(taken, "argument")}, but is given more`;
    e.problems.error("type/not-a-function", at, message, {
      label: "this argument is one too many",
      related: [{ ...spanOf(this.#at), message: `this has type \`${e.show(this.callee.type)}\`` }],
      hint: "look for missing parentheses, or a missing operator or `;`",
    });
  }
}

/**
 * In `fst pair` with a polymorphic first part, only the argument can tell that the result takes
 * implicit arguments of its own. Looks through a few calls, for a name of such a type.
 */
function holdsPolymorphism(e: Elaborator, expr: Expr, depth = 2): boolean {
  if (expr.kind === "apply") {
    return depth > 0 && expr.args.some(({ value }) => holdsPolymorphism(e, value, depth - 1));
  }
  const { evaluator } = e;
  const declared = expr.kind === "global" ? e.module.global(expr.id)?.type : undefined;
  const type =
    expr.kind === "local"
      ? e.locals.get(expr.binder)?.type
      : declared && evaluator.evaluate(declared);
  const hasPolymorphicPart = (whole: Value): boolean =>
    whole.kind === "global" &&
    evaluator.definitions.global(whole.id)?.kind === "type" &&
    whole.spine.some(({ value }) => {
      evaluator.burn();
      const part = evaluator.force(value);
      return isImplicit(part) || hasPolymorphicPart(part);
    });
  return type !== undefined && hasPolymorphicPart(evaluator.force(type));
}

function isImplicit(type: Value): type is Pi {
  return type.kind === "pi" && type.passing !== "explicit";
}

/** Builtins such as `&&` leave an argument unevaluated, which a function value could not do. */
function requireLazyArguments(
  e: Elaborator,
  { global }: Callee,
  args: readonly Arg[],
  at: Span,
): void {
  const spec = global?.builtin && specOf(global.builtin);
  if (!global || !spec?.evaluation || !spec.signature) return;
  const arity = arityOfSignature(spec.signature);
  if (args.filter(({ plicity }) => plicity === "explicit").length >= arity) return;
  const name = nameOf(global.id);
  e.problems.error(
    "type/lazy-builtin",
    at,
    `\`${name}\` must be given all of its ${count(arity, "argument")}`,
    {
      notes: ["it evaluates them only as needed, which it cannot do as a function value"],
      hint: "wrap it in a lambda that names the missing arguments",
    },
  );
}
