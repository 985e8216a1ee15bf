// Makes two types equal by solving metas: first-order unification, with scopes.
//
// A meta may mention only the variables that were in scope where it was made. Where a term with a
// meta in it is evaluated, such as `{A} -> A -> ?result` at `A := Nat`, the meta keeps what its
// variables were replaced by, as an environment: `?result[A := Nat]`. Solving `?m[σ] = t` then is:
//
// 1. Inversion. Where σ replaces a variable of `?m` by another, that other is renamed back in `t`.
//    In the body of `f {A} (x : A) : _ := x`, `?result[A := A'] = A'` gives `?result := A`.
// 2. The scope check. Any other variable of `t` must be one that `?m` may mention.
// 3. The occurs check. `t` must not hold `?m`, or the type would contain itself.
// 4. Pruning. A meta inside `t` loses the variables that `?m` cannot see, or its own solution
//    could smuggle one in later.
//
// One walk over `t`, which quotes it as the solution, does all four. See Abel and Pientka,
// "Higher-order dynamic pattern unification for dependent types and records" (2011).
import { replacementsIn, type Evaluator, type QuoteRules } from "../../model/evaluator.ts";
import type { Term, Variable } from "../../model/term.ts";
import {
  canMention,
  closedTermOf,
  INVALID,
  isNeutral,
  metaValue,
  newMeta,
  NO_ARGUMENTS,
  variableValue,
  withSpine,
  type Argument,
  type Closure,
  type Environment,
  type Flexible,
  type Meta,
  type Neutral,
  type Spine,
  type Value,
} from "../../model/value.ts";
import { pairUp } from "./stuck.ts";

/** Why a meta could not take the only solution there was. */
export type Obstacle =
  | { readonly kind: "cycle" }
  | { readonly kind: "escape"; readonly name: string }
  /** Two of its uses were taken to be equal, and with this solution they are not. */
  | { readonly kind: "conflict" };

/** A meta, and what it was before. */
type Change = Readonly<Meta & { meta: Meta }>;

type List = Value & { readonly kind: "list" };
type Natural = Value & { readonly kind: "natural" };

export class Unifier {
  readonly #evaluator: Evaluator;
  /** Each changed meta with its former state, kept while an attempt is open. */
  #trail: Change[] = [];
  #openAttempts = 0;
  /** Set by the last `unify`, if that is why it failed. */
  obstacle: Obstacle | undefined;
  /** Counts comparisons with a broken type, after which metas may stay unsolved through no new fault. */
  invalidMeetings = 0;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** Changes nothing if it fails. */
  unify(left: Value, right: Value): boolean {
    this.obstacle = undefined;
    if (isPlainlySame(left, right)) return true;
    const mark = this.begin();
    let isEqual = false;
    try {
      isEqual = this.#equate(left, right);
    } finally {
      this.#end(mark, isEqual);
    }
    return isEqual;
  }

  /** Keeps the solutions that `action` finds only if it returns true. */
  attempt(action: () => boolean): boolean {
    const mark = this.begin();
    let succeeded = false;
    try {
      succeeded = action();
    } finally {
      this.#end(mark, succeeded);
    }
    return succeeded;
  }

  /** Opens an attempt, and gives the mark that `undo` closes it with. */
  begin(): number {
    this.#openAttempts++;
    return this.#trail.length;
  }

  undo(mark: number): void {
    this.#end(mark, false);
  }

  #end(mark: number, keeps: boolean): void {
    const trail = this.#trail;
    while (!keeps && trail.length > mark) restore(trail.pop() as Change);
    if (--this.#openAttempts === 0) while (trail.length > 0) trail.pop();
  }

  /** Finds out what `action` would give, and changes nothing. */
  probe<Result>(action: () => Result): Result {
    let result: Result | undefined;
    this.attempt(() => {
      result = action();
      return false;
    });
    return result as Result;
  }

  get isAttempting(): boolean {
    return this.#openAttempts > 0;
  }

  /** Runs `action` as if no attempt were open, so that what it solves stays solved. */
  apart<Result>(action: () => Result): Result {
    const [trail, openAttempts] = [this.#trail, this.#openAttempts];
    [this.#trail, this.#openAttempts] = [[], 0];
    try {
      return action();
    } finally {
      [this.#trail, this.#openAttempts] = [trail, openAttempts];
    }
  }

  /**
   * Gives a meta the term that it stood in for, such as an instance or a number. If a type has
   * mentioned the meta meanwhile, the term must agree with what unification has learnt of it.
   */
  fill(meta: Meta, term: Term): boolean {
    if (meta.isConstrained && !this.unify(metaValue(meta), this.#evaluator.evaluate(term)))
      return false;
    this.#assign(meta, term);
    return true;
  }

  #assign(meta: Meta, solution: Term): void {
    this.#change(meta);
    meta.solution = solution;
    meta.value = undefined;
  }

  #change(meta: Meta): void {
    if (this.#openAttempts > 0) this.#trail.push(changeOf(meta));
    meta.isConstrained = true;
  }

  #equate(one: Value, other: Value): boolean {
    const evaluator = this.#evaluator;
    evaluator.burn();
    const foldedLeft = evaluator.resolve(one);
    const foldedRight = evaluator.resolve(other);
    if (isPlainlySame(foldedLeft, foldedRight)) return true;
    const left = evaluator.force(foldedLeft);
    const right = evaluator.force(foldedRight);
    if (left.kind === "global" && right.kind === "global") {
      return left.id === right.id && this.#equateSpines(left.spine, right.spine);
    }

    if (left.kind === "invalid" || right.kind === "invalid") return this.#meetInvalid(left, right);
    if (left.kind === "flexible" && right.kind === "flexible" && left.meta === right.meta) {
      return this.#equateUses(left, right);
    }
    // A solution keeps the user's alias if it can; unfolding may drop what stood in its way.
    if (isBareMeta(left) && !(isBareMeta(right) && isBetterToSolve(right, left))) {
      return this.#solve(left, foldedRight) || (foldedRight !== right && this.#solve(left, right));
    }
    if (isBareMeta(right)) {
      return this.#solve(right, foldedLeft) || (foldedLeft !== left && this.#solve(right, left));
    }
    if (left.kind === "lambda") return this.#equateFunctions(left, right);
    if (right.kind === "lambda") return this.#equateFunctions(right, left);
    if (isNeutral(left) && isNeutral(right)) return this.#equateNeutrals(left, right);
    if (left.kind === "natural" && right.kind === "natural")
      return this.#equateNaturals(left, right);
    if (left.kind === "pi" && right.kind === "pi") {
      return (
        left.passing === right.passing &&
        this.#equate(left.domain, right.domain) &&
        this.#equateClosures(left.codomain, right.codomain)
      );
    }
    if (left.kind === "list") return this.#equateList(left, right);
    if (right.kind === "list") return this.#equateList(right, left);
    if (left.kind === "literal" && right.kind === "literal") return left.value === right.value;
    if (left.kind === "stuck" && right.kind === "stuck") {
      const pairs = pairUp(evaluator, left, right);
      const isSame = pairs?.every(([part, match]) => this.#equate(part, match)) ?? false;
      return isSame && this.#equateSpines(left.spine, right.spine);
    }
    return left.kind === "universe" && right.kind === "universe";
  }

  #meetInvalid(left: Value, right: Value): true {
    this.invalidMeetings++;
    for (const side of [left, right]) if (isBareMeta(side)) this.#solve(side, INVALID);
    return true;
  }

  #equateClosures(left: Closure, right: Closure): boolean {
    const evaluator = this.#evaluator;
    const value = variableValue(evaluator.freshVariable((left.variable ?? right.variable)?.name));
    return this.#equate(evaluator.instantiate(left, value), evaluator.instantiate(right, value));
  }

  #equateFunctions(lambda: Value & { kind: "lambda" }, other: Value): boolean {
    if (other.kind !== "lambda" && other.kind !== "stuck" && !isNeutral(other)) return false;
    const evaluator = this.#evaluator;
    const spine = [{ passing: lambda.passing, value: variableValue(evaluator.freshVariable()) }];
    return this.#equate(evaluator.apply(lambda, spine), evaluator.apply(other, spine));
  }

  #equateNeutrals(left: Neutral, right: Neutral): boolean {
    if (left.kind !== "flexible" && right.kind !== "flexible") {
      return headKey(left) === headKey(right) && this.#equateSpines(left.spine, right.spine);
    }
    // `?F ?A = Result E Nat` has many solutions; like Haskell, take `?F = Result E` and `?A = Nat`.
    const [lastLeft, lastRight] = [left.spine.at(-1), right.spine.at(-1)];
    if (!lastLeft || !lastRight) return false;
    return (
      this.#equate(
        withSpine(left, left.spine.slice(0, -1)),
        withSpine(right, right.spine.slice(0, -1)),
      ) && this.#equate(lastLeft.value, lastRight.value)
    );
  }

  /** `?m[A := Nat] = ?m[A := Bool]` holds only if `?m` turns out not to mention `A`, so it waits. */
  #equateUses(left: Flexible, right: Flexible): boolean {
    if (left.environment !== right.environment) {
      const { meta } = left;
      this.#change(meta);
      const heads = [withSpine(left, NO_ARGUMENTS), withSpine(right, NO_ARGUMENTS)] as const;
      meta.equations = [...(meta.equations ?? []), heads];
    }
    return this.#equateSpines(left.spine, right.spine);
  }

  /** `[a; b]` is `a :: b :: nil`. */
  #equateList(list: List, other: Value): boolean {
    const { items } = list;
    if (other.kind === "list") {
      const { length } = other.items;
      return (
        items.length === length &&
        items.every((item, index) => this.#equate(item, other.items[index]!))
      );
    }
    const head = this.#evaluator.headOf(other);
    if (other.kind !== "global" || head?.kind !== "constructor") return false;
    const [first, rest] = other.spine.filter(({ passing }) => passing === "explicit");
    if (!items[0]) return head.role === "nil";
    if (head.role !== "cons" || !first || !rest) return false;
    return (
      this.#equate(items[0], first.value) &&
      this.#equate({ ...list, items: items.slice(1) }, rest.value)
    );
  }

  #equateSpines(spine: Spine, other: Spine): boolean {
    if (spine.length !== other.length) return false;
    for (let index = 0; index < spine.length; index++) {
      if (!this.#equate((spine[index] as Argument).value, (other[index] as Argument).value))
        return false;
    }
    return true;
  }

  #equateNaturals(left: Natural, right: Natural): boolean {
    const [small, large] = left.count <= right.count ? [left, right] : [right, left];
    const count = large.count - small.count;
    if (!small.rest && !large.rest) return count === 0n;
    if (!small.rest) return count === 0n && this.#equate(large.rest as Value, { ...small, count });
    return this.#equate(small.rest, count === 0n && large.rest ? large.rest : { ...large, count });
  }

  #solve(target: Flexible, solution: Value): boolean {
    const evaluator = this.#evaluator;
    const { meta } = target;
    // Most solutions are types like `List Nat`, which need none of the four steps.
    const closed = meta.equations ? undefined : closedTermOf(solution);
    if (closed) {
      this.#assign(meta, closed);
      meta.value = solution;
      return true;
    }
    const replaced = target.environment && replacementsIn(target);
    const inverse = replaced && this.#invert(replaced);
    // Those that quoting makes are bound within the solution.
    const firstOwnVariable = evaluator.nextVariable;
    let obstacle: Obstacle | undefined;
    const admits = ({ id }: Variable): boolean =>
      id >= firstOwnVariable ||
      inverse?.has(id) === true ||
      (canMention(meta, id) && !replaced?.has(id));
    const rules: QuoteRules = {
      admits,
      variable: (variable) => {
        if (!admits(variable)) obstacle ??= { kind: "escape", name: variable.name };
        return inverse?.get(variable.id) ?? variable;
      },
      meta: (inner) => {
        if (inner.meta !== meta) return this.#prune(inner, target, inverse);
        obstacle ??= { kind: "cycle" };
        return inner;
      },
    };
    return this.attempt(() => {
      const term = evaluator.quote(solution, rules);
      if (!obstacle) {
        this.#assign(meta, term);
        if (meta.equations?.some(([one, other]) => !this.#equate(one, other)))
          obstacle = { kind: "conflict" };
      }
      this.obstacle = obstacle;
      return !obstacle;
    });
  }

  /** For each variable that replaces one of a meta's own, that one. */
  #invert(replacements: ReadonlyMap<number, Value>): Map<number, Variable> {
    const inverse = new Map<number, Variable>();
    for (const [id, replacement] of replacements) {
      const value = this.#evaluator.resolve(replacement);
      if (value.kind !== "variable" || value.spine.length > 0) continue;
      inverse.set(value.variable.id, { id, name: value.variable.name });
    }
    return inverse;
  }

  /** Restricts a meta inside the solution of `outer` to what that solution may mention. */
  #prune(
    inner: Flexible,
    outer: Flexible,
    inverse: ReadonlyMap<number, Variable> | undefined,
  ): Flexible {
    const { meta, environment } = inner;
    const { scopeStart, scopeEnd, alsoInScope = [] } = outer.meta;
    // The variables that its environment replaces never reach `outer`, so it keeps those.
    const replaced = environment ? [...replacementsIn(inner).keys()] : [];
    const renamed = [...(inverse?.keys() ?? [])].filter(
      (id) => canMention(meta, id) && !replaced.includes(id),
    );
    if (renamed.length > 0) {
      // It may mention `A'`, which the solution must call `A`, and an unknown cannot be renamed.
      // So a new meta takes its place in the solution, and `inner := ?new[A := A']`.
      const substitute = newMeta(scopeStart, scopeEnd);
      substitute.alsoInScope = [...alsoInScope, ...replaced];
      const substitution = this.#evaluator
        .substitutionOf(outer)
        .filter(([id]) => !replaced.includes(id));
      substitute.equations = meta.equations;
      this.#assign(meta, { kind: "meta", meta: substitute, substitution });
      return {
        kind: "flexible",
        meta: substitute,
        environment: only(replaced, environment),
        spine: NO_ARGUMENTS,
      };
    }
    if (meta.scopeStart < scopeStart || meta.scopeEnd > scopeEnd || meta.alsoInScope) {
      const kept = [...alsoInScope, ...(meta.alsoInScope ?? [])].filter(
        (id) => canMention(meta, id) && canMention(outer.meta, id),
      );
      this.#change(meta);
      meta.scopeStart = Math.max(meta.scopeStart, scopeStart);
      meta.scopeEnd = Math.min(meta.scopeEnd, scopeEnd);
      meta.alsoInScope =
        kept.length + replaced.length > 0 ? [...new Set([...kept, ...replaced])] : undefined;
    }
    return inner;
  }
}

function changeOf(meta: Meta): Change {
  const { scopeStart, scopeEnd, alsoInScope, equations, isConstrained, solution, value } = meta;
  return { meta, scopeStart, scopeEnd, alsoInScope, equations, isConstrained, solution, value };
}

function restore(change: Change): void {
  const { meta } = change;
  meta.scopeStart = change.scopeStart;
  meta.scopeEnd = change.scopeEnd;
  meta.alsoInScope = change.alsoInScope;
  meta.equations = change.equations;
  meta.isConstrained = change.isConstrained;
  meta.solution = change.solution;
  meta.value = change.value;
}

function only(ids: readonly number[], environment: Environment): Environment {
  if (!environment) return undefined;
  const outer = only(ids, environment.outer);
  return ids.includes(environment.id) ? { ...environment, outer } : outer;
}

/** Most comparisons are of `Nat` with `Nat`, or of `Type` with `Type`. */
function isPlainlySame(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left.kind === "global") {
    return (
      right.kind === "global" &&
      left.id === right.id &&
      left.spine.length + right.spine.length === 0
    );
  }
  if (left.kind !== "variable" || right.kind !== "variable") return false;
  return left.variable.id === right.variable.id && left.spine.length + right.spine.length === 0;
}

function isBareMeta(value: Value): value is Flexible & { spine: { length: 0 } } {
  return value.kind === "flexible" && value.spine.length === 0;
}

/** The younger meta sees more, so it can point at the older with no loss. */
function isBetterToSolve(one: Flexible, other: Flexible): boolean {
  if (!one.environment !== !other.environment) return !one.environment;
  return one.meta.scopeEnd > other.meta.scopeEnd;
}

function headKey(neutral: Exclude<Neutral, Flexible>): string | number {
  return neutral.kind === "global" ? neutral.id : neutral.variable.id;
}
