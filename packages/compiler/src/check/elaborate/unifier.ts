import { replacementsIn, type Evaluator, type QuoteRules } from "../../model/evaluator.ts";
import type { Term, Variable } from "../../model/term.ts";
import {
  INVALID,
  isNeutral,
  NO_ARGUMENTS,
  variableValue,
  withSpine,
  type Argument,
  type Closure,
  type Flexible,
  type Meta,
  type Neutral,
  type Value,
} from "../../model/value.ts";

/** Why a meta could not take the only solution there was. */
export type Obstacle =
  { readonly kind: "cycle" } | { readonly kind: "escape"; readonly name: string };

type Natural = Value & { readonly kind: "natural" };

/** Makes two types equal by solving metas, and can take the solutions back. */
export class Unifier {
  readonly #evaluator: Evaluator;
  /** Each changed meta with its former state, kept while an attempt is open. */
  readonly #trail: [Meta, Meta][] = [];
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
    return isPlainlySame(left, right) || this.attempt(() => this.#equate(left, right));
  }

  /** Keeps the solutions that `action` finds only if it returns true. */
  attempt(action: () => boolean): boolean {
    const mark = this.#trail.length;
    this.#openAttempts++;
    let succeeded = false;
    try {
      succeeded = action();
    } finally {
      if (!succeeded) {
        for (const [meta, former] of this.#trail.splice(mark).toReversed())
          Object.assign(meta, former);
      }
      if (--this.#openAttempts === 0) this.#trail.length = 0;
    }
    return succeeded;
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

  assign(meta: Meta, solution: Term): void {
    this.#remember(meta);
    meta.solution = solution;
    meta.value = undefined;
  }

  #remember(meta: Meta): void {
    if (this.#openAttempts > 0) this.#trail.push([meta, { ...meta }]);
  }

  #equate(one: Value, other: Value): boolean {
    const evaluator = this.#evaluator;
    evaluator.burn();
    const folded = [evaluator.resolve(one), evaluator.resolve(other)] as const;
    if (isPlainlySame(folded[0], folded[1])) return true;
    const [left, right] = [evaluator.force(folded[0]), evaluator.force(folded[1])];

    if (left.kind === "invalid" || right.kind === "invalid") return this.#meetInvalid(left, right);
    if (left.kind === "flexible" && right.kind === "flexible" && left.meta === right.meta) {
      return this.#equateSpines(left, right);
    }
    // A solution keeps the user's alias if it can; unfolding may drop what stood in its way.
    if (isBareMeta(left) && !(isBareMeta(right) && isBetterToSolve(right, left))) {
      return this.#solve(left, folded[1]) || (folded[1] !== right && this.#solve(left, right));
    }
    if (isBareMeta(right)) {
      return this.#solve(right, folded[0]) || (folded[0] !== left && this.#solve(right, left));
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
    if (left.kind === "opaque" && right.kind === "opaque")
      return isSameOpaque(left.term, right.term);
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
    if (other.kind !== "lambda" && !isNeutral(other)) return false;
    const evaluator = this.#evaluator;
    const spine = [{ passing: lambda.passing, value: variableValue(evaluator.freshVariable()) }];
    return this.#equate(evaluator.apply(lambda, spine), evaluator.apply(other, spine));
  }

  #equateNeutrals(left: Neutral, right: Neutral): boolean {
    if (left.kind !== "flexible" && right.kind !== "flexible") {
      return headKey(left) === headKey(right) && this.#equateSpines(left, right);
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

  #equateSpines({ spine }: Neutral, { spine: other }: Neutral): boolean {
    return (
      spine.length === other.length &&
      spine.every(({ value }, index) => this.#equate(value, (other[index] as Argument).value))
    );
  }

  #equateNaturals(left: Natural, right: Natural): boolean {
    const [small, large] = left.count <= right.count ? [left, right] : [right, left];
    const count = large.count - small.count;
    if (!small.rest && !large.rest) return count === 0n;
    if (!small.rest) return count === 0n && this.#equate(large.rest as Value, { ...small, count });
    return this.#equate(small.rest, count === 0n && large.rest ? large.rest : { ...large, count });
  }

  /** One walk over the solution checks it for cycles and for variables out of the meta's scope. */
  #solve(target: Flexible, solution: Value): boolean {
    const evaluator = this.#evaluator;
    const { meta } = target;
    const renames = this.#renamesOf(target);
    const firstOwnVariable = evaluator.nextVariable;
    let obstacle: Obstacle | undefined;
    const rules: QuoteRules = {
      variable: (variable) => {
        const renamed = renames?.get(variable.id);
        const { id, name } = variable;
        if (!renamed && id < firstOwnVariable && !canMention(meta, id))
          obstacle ??= { kind: "escape", name };
        return renamed ?? variable;
      },
      meta: (inner) => {
        if (inner.meta === meta) obstacle ??= { kind: "cycle" };
        else if (replacementsIn(inner).size === 0) return this.#confine(inner, target, renames);
        return inner;
      },
    };
    return this.attempt(() => {
      const term = evaluator.quote(solution, rules);
      this.obstacle = obstacle;
      if (!obstacle) this.assign(meta, term);
      return !obstacle;
    });
  }

  /** Inverts a meta's environment: which of its own variables each outside variable stands for. */
  #renamesOf(target: Flexible): Map<number, Variable> | undefined {
    if (!target.environment) return undefined;
    const renames = new Map<number, Variable>();
    for (const [id, replacement] of replacementsIn(target)) {
      const value = this.#evaluator.resolve(replacement);
      if (value.kind !== "variable" || value.spine.length > 0) continue;
      renames.set(value.variable.id, { id, name: value.variable.name });
    }
    return renames;
  }

  /** A meta inside the solution of `outer` may from now on mention only what `outer` may. */
  #confine(inner: Flexible, outer: Flexible, renames: Map<number, Variable> | undefined): Flexible {
    const { meta } = inner;
    const { scopeStart, scopeEnd } = outer.meta;
    if (renames && [...renames.keys()].some((id) => canMention(meta, id))) {
      // It lives on the far side of the renaming, so it becomes a view of a twin on the near side.
      const twin: Meta = { scopeStart, scopeEnd, solution: undefined, value: undefined };
      const substitution = this.#evaluator.substitutionOf(outer);
      this.assign(meta, { kind: "meta", meta: twin, substitution });
      return { kind: "flexible", meta: twin, environment: undefined, spine: NO_ARGUMENTS };
    }
    if (meta.scopeStart < scopeStart || meta.scopeEnd > scopeEnd) {
      this.#remember(meta);
      meta.scopeStart = Math.max(meta.scopeStart, scopeStart);
      meta.scopeEnd = Math.min(meta.scopeEnd, scopeEnd);
    }
    return inner;
  }
}

/** Most comparisons are of `Nat` with `Nat`, or of `Type` with `Type`. */
function isPlainlySame(left: Value, right: Value): boolean {
  if (left.kind !== "global" || right.kind !== "global") return left === right;
  return left.id === right.id && left.spine.length === 0 && right.spine.length === 0;
}

function canMention(meta: Meta, id: number): boolean {
  return meta.scopeStart <= id && id < meta.scopeEnd;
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

function isSameOpaque(left: Term, right: Term): boolean {
  if (left.kind !== "literal" || right.kind !== "literal") return left === right;
  return left.value === right.value;
}
