// The elaborator's output: every implicit argument is spelled out, and all sugar is gone.
// The terms that a checked module stores hold no `meta`, and so are plain JSON.
import type { Plicity, Span } from "@jvx/syntax";
import type { LiteralType } from "./erased.ts";
import type { GlobalId } from "../common/ids.ts";
import type { Meta } from "./value.ts";

/** Ids grow with time within a module, which is all that the scope check on metas needs. */
export interface Variable {
  readonly id: number;
  readonly name: string;
}

/** How an argument is passed. `erased` is an implicit type, which does not exist at run time. */
export type Passing = Plicity | "erased";

export type Term =
  | ({ readonly kind: "variable"; readonly at?: Span | undefined } & Variable)
  /** `written` is the alias by which the user named it. */
  | {
      readonly kind: "global";
      readonly id: GlobalId;
      readonly at?: Span | undefined;
      readonly written?: string | undefined;
    }
  | { readonly kind: "universe" }
  | { readonly kind: "literal"; readonly type: LiteralType; readonly value: string }
  | PiTerm
  | LambdaTerm
  | { readonly kind: "apply"; readonly callee: Term; readonly args: readonly TermArgument[] }
  /** `suc` applied `count` times, as unification leaves it. */
  | { readonly kind: "successor"; readonly count: string; readonly of: Term }
  | { readonly kind: "list"; readonly type: GlobalId; readonly items: readonly Term[] }
  | LetTerm
  | MatchTerm
  | { readonly kind: "meta"; readonly meta: Meta; readonly substitution?: Substitution | undefined }
  /** Stands where an error was reported. */
  | { readonly kind: "invalid" };

export interface PiTerm {
  readonly kind: "pi";
  readonly passing: Passing;
  /** Absent if the codomain does not depend on the argument. */
  readonly variable?: Variable | undefined;
  readonly domain: Term;
  readonly codomain: Term;
}

export interface LambdaTerm {
  readonly kind: "lambda";
  readonly passing: Passing;
  readonly variable: Variable;
  readonly body: Term;
}

export interface TermArgument {
  readonly passing: Passing;
  readonly term: Term;
  /** Its parameter is declared like `(F : Type -> Type)`, so the callee knows that it holds nothing. */
  readonly isTypeFormer?: boolean | undefined;
}

export type Substitution = readonly (readonly [id: number, term: Term])[];

export interface LetTerm {
  readonly kind: "let";
  readonly groups: readonly LetGroup[];
  readonly body: Term;
}

export interface LetGroup {
  readonly isRecursive: boolean;
  readonly bindings: readonly LetBinding[];
}

export interface LetBinding {
  readonly variable: Variable;
  readonly value: Term;
  /** Set on a local function, for the termination checker. */
  readonly definition?: { readonly at: Span; readonly isTerminating: boolean } | undefined;
}

export interface MatchTerm {
  readonly kind: "match";
  /** What was written: an `if` has no subjects, and a single row with all the conditions. */
  readonly form: "clauses" | "case" | "if";
  readonly at: Span;
  /** Where another row could be inserted. */
  readonly end?: number | undefined;
  readonly subjects: readonly Term[];
  readonly rows: readonly Row[];
}

export interface Row {
  readonly at: Span;
  readonly patterns: readonly TermPattern[];
  readonly outcomes: readonly TermOutcome[];
}

export interface TermOutcome {
  readonly at: Span;
  readonly condition?: Term | undefined;
  readonly body: Term;
}

export interface TermPattern {
  readonly variable?: Variable | undefined;
  readonly test?: PatternTest | undefined;
}

export interface PatternTest {
  readonly id: GlobalId;
  /** Those that exist at run time. */
  readonly fields: readonly TermPattern[];
  /** The variables that stand for the erased fields. */
  readonly types?: readonly Variable[] | undefined;
}

export const UNIVERSE_TERM: Term = { kind: "universe" };
export const INVALID_TERM: Term = { kind: "invalid" };
export const ANY_PATTERN: TermPattern = {};

export function variableTerm({ id, name }: Variable): Term {
  return { kind: "variable", id, name, at: undefined };
}

export function globalTerm(id: GlobalId, at?: Span, written?: string): Term {
  return { kind: "global", id, at, written };
}

export function applyTerm(callee: Term, args: readonly TermArgument[]): Term {
  if (args.length === 0) return callee;
  if (callee.kind !== "apply") return { kind: "apply", callee, args };
  return { kind: "apply", callee: callee.callee, args: [...callee.args, ...args] };
}

export function plicityOf(passing: Passing): Plicity {
  return passing === "erased" ? "implicit" : passing;
}

/** Splits a function type, as far as it is written as one, into its parameters and its result. */
export function telescopeOf(type: Term): { parameters: PiTerm[]; result: Term } {
  const parameters: PiTerm[] = [];
  let result = type;
  for (; result.kind === "pi"; result = result.codomain) parameters.push(result);
  return { parameters, result };
}

export function spineOf(term: Term): { head: Term; args: readonly TermArgument[] } {
  return term.kind === "apply" ? { head: term.callee, args: term.args } : { head: term, args: [] };
}

/** The direct parts of a term. A meta's solution is not among them. */
export function subterms(term: Term): readonly Term[] {
  switch (term.kind) {
    case "pi":
      return [term.domain, term.codomain];
    case "lambda":
      return [term.body];
    case "apply":
      return [term.callee, ...term.args.map((arg) => arg.term)];
    case "successor":
      return [term.of];
    case "list":
      return term.items;
    case "let":
      return [...term.groups.flatMap((g) => g.bindings.map(({ value }) => value)), term.body];
    case "match":
      return [
        ...term.subjects,
        ...term.rows.flatMap((row) =>
          row.outcomes.flatMap(({ condition, body }) => (condition ? [condition, body] : [body])),
        ),
      ];
    case "variable":
    case "global":
    case "universe":
    case "literal":
    case "meta":
    case "invalid":
      return [];
  }
}

export function mentions(term: Term, kind: Term["kind"]): boolean {
  return term.kind === kind || subterms(term).some((part) => mentions(part, kind));
}
