// Types as the checker computes with them: evaluated terms, whose binders are closures.
import type { Global } from "./module.ts";
import type { GlobalId } from "../common/ids.ts";
import {
  applyTerm,
  globalTerm,
  UNIVERSE_TERM,
  type LetTerm,
  type MatchTerm,
  type Passing,
  type Term,
  type TermArgument,
  type Variable,
} from "./term.ts";

export type Value =
  | { readonly kind: "universe" }
  | Pi
  | { readonly kind: "lambda"; readonly passing: Passing; readonly body: Closure }
  | Neutral
  /** The natural number `count + rest`. */
  | { readonly kind: "natural"; readonly count: bigint; readonly rest: Value | undefined }
  | { readonly kind: "literal"; readonly type: "int" | "string"; readonly value: string }
  | { readonly kind: "list"; readonly type: GlobalId; readonly items: readonly Value[] }
  | Stuck
  /** Equal to everything, so that one mistake yields one error. */
  | { readonly kind: "invalid" };

export interface Pi {
  readonly kind: "pi";
  readonly passing: Passing;
  readonly domain: Value;
  readonly codomain: Closure;
}

/** A head with its arguments. A global stays folded until it must be compared, to keep its name. */
export type Neutral =
  | { readonly kind: "variable"; readonly variable: Variable; readonly spine: Spine }
  | GlobalValue
  | Flexible;

export interface GlobalValue {
  readonly kind: "global";
  readonly id: GlobalId;
  readonly spine: Spine;
  readonly written: string | undefined;
  /** Its head, once that is known to be one that never unfolds. */
  rigid: Global | undefined;
  /** What `closedTermOf` has found, or `false` if it is not closed. */
  closed: Term | false | undefined;
}

export interface Flexible {
  readonly kind: "flexible";
  readonly meta: Meta;
  /** What has been substituted, since the meta was made, for the variables that it may mention. */
  readonly environment: Environment;
  readonly spine: Spine;
}

/** A `case` or a recursive `let`, which types may mention but never run. It is a closure too. */
export interface Stuck {
  readonly kind: "stuck";
  readonly term: MatchTerm | LetTerm;
  readonly environment: Environment;
  readonly spine: Spine;
}

export interface Argument {
  readonly passing: Passing;
  readonly value: Value;
}

export type Spine = readonly Argument[];

export interface Closure {
  readonly variable: Variable | undefined;
  readonly body: Term;
  readonly environment: Environment;
}

/** A variable that is not listed stands for itself, so the elaborator's own environment is empty. */
export type Environment =
  { readonly id: number; readonly value: Value; readonly outer: Environment } | undefined;

/** An unknown. Only the unifier changes one, so that every change can be taken back. */
export interface Meta {
  /** Its solution may mention the variables whose ids lie in `[scopeStart, scopeEnd)`. */
  scopeStart: number;
  scopeEnd: number;
  /** Variables outside that range that it may mention too, as its uses replace them. */
  alsoInScope: readonly number[] | undefined;
  /** Pairs of its uses, in different environments, that its solution must make equal. */
  equations: readonly (readonly [Value, Value])[] | undefined;
  /** Unification has restricted it, so it cannot simply be given any solution. */
  isConstrained: boolean;
  solution: Term | undefined;
  /** The solution evaluated in the empty environment. */
  value: Value | undefined;
}

export function newMeta(scopeStart: number, scopeEnd: number): Meta {
  return {
    scopeStart,
    scopeEnd,
    alsoInScope: undefined,
    equations: undefined,
    isConstrained: false,
    solution: undefined,
    value: undefined,
  };
}

export function canMention(meta: Meta, id: number): boolean {
  return (meta.scopeStart <= id && id < meta.scopeEnd) || meta.alsoInScope?.includes(id) === true;
}

export const UNIVERSE: Value = { kind: "universe" };
export const INVALID: Value = { kind: "invalid" };
export const NO_ARGUMENTS: Spine = [];

export function variableValue(variable: Variable): Value {
  return { kind: "variable", variable, spine: NO_ARGUMENTS };
}

export function globalValue(id: GlobalId, ...args: readonly Value[]): Value {
  return namedValue(
    id,
    args.map((value) => ({ passing: "explicit", value })),
    undefined,
  );
}

export function namedValue(id: GlobalId, spine: Spine, written: string | undefined): GlobalValue {
  return { kind: "global", id, spine, written, rigid: undefined, closed: undefined };
}

/** The term of a value that is made of globals alone. It is kept, so a part is not read again for each whole. */
export function closedTermOf(value: Value): Term | undefined {
  if (value.kind !== "global") return value.kind === "universe" ? UNIVERSE_TERM : undefined;
  if (value.closed !== undefined) return value.closed || undefined;
  value.closed = false;
  const args: TermArgument[] = [];
  for (const { passing, value: part } of value.spine) {
    const term = closedTermOf(part);
    if (!term) return undefined;
    args.push({ passing, term });
  }
  return (value.closed = applyTerm(globalTerm(value.id, undefined, value.written), args));
}

export function metaValue(meta: Meta): Value {
  return { kind: "flexible", meta, environment: undefined, spine: NO_ARGUMENTS };
}

export function isNeutral(value: Value): value is Neutral {
  return value.kind === "global" || value.kind === "variable" || value.kind === "flexible";
}

/** Of metas that were solved with one another, the one that got the actual type. */
export function lastMetaOf(value: Value): Meta | undefined {
  let meta = value.kind === "flexible" ? value.meta : undefined;
  while (meta?.solution?.kind === "meta") meta = meta.solution.meta;
  return meta;
}

/** Spelled out, since V8 gives the result of a spread a shape of its own, which slows all that reads it. */
export function withSpine(head: Neutral, spine: Spine): Neutral {
  if (head.kind === "global") return namedValue(head.id, spine, head.written);
  if (head.kind === "variable") return { kind: "variable", variable: head.variable, spine };
  return { kind: "flexible", meta: head.meta, environment: head.environment, spine };
}
