// Finds the calls among a block's functions, and how each argument compares with the caller's.
// These are the calls that are written, which Juvix holds to ending; `hidden-calls.ts` adds the rest.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../../common/ids.ts";
import {
  spineOf,
  subterms,
  type LetTerm,
  type MatchTerm,
  type Passing,
  type Term,
} from "../../model/term.ts";
import { Sizes, type Known, type Size } from "./sizes.ts";

export interface Recursor {
  readonly name: string;
  readonly at: Span;
  /** The user vouches for it with `terminating`. */
  readonly isTrusted: boolean;
  /** Those of the lambdas that its body starts with. */
  readonly passings: readonly Passing[];
  readonly calls: Call[];
}

export interface Call {
  readonly callee: Recursor;
  readonly sizes: readonly Size[];
  readonly at: Span;
}

export interface TopFunction {
  readonly id: GlobalId;
  readonly name: string;
  readonly at: Span;
  readonly isTrusted: boolean;
  readonly isInstance: boolean;
  readonly type: Term;
  readonly body: Term | undefined;
}

export interface Frame {
  readonly recursor: Recursor;
  readonly parameters: readonly Known[];
  readonly outer: Frame | undefined;
}

export class CallFinder {
  /** Every function of the block, local ones included. */
  readonly recursors = new Map<GlobalId | number, Recursor>();
  protected readonly sizes = new Sizes();

  find(functions: readonly TopFunction[]): Recursor[] {
    this.declareAll(functions);
    for (const each of functions) {
      const recursor = this.recursors.get(each.id) as Recursor;
      this.scanDefinition(each, { recursor, parameters: [], outer: undefined });
    }
    return [...this.recursors.values()];
  }

  protected declareAll(functions: readonly TopFunction[]): void {
    for (const each of functions) this.declare(each.id, each, each.body);
  }

  protected declare(
    key: GlobalId | number,
    { name, at, isTrusted }: Pick<Recursor, "name" | "at" | "isTrusted">,
    body: Term | undefined,
  ): Recursor {
    const passings: Passing[] = [];
    for (let inner = body; inner?.kind === "lambda"; inner = inner.body)
      passings.push(inner.passing);
    const recursor = { name, at, isTrusted, passings, calls: [] };
    this.recursors.set(key, recursor);
    return recursor;
  }

  protected scanDefinition({ type, body }: TopFunction, frame: Frame): void {
    this.scan(type, frame, false);
    if (body) this.scan(body, frame, true);
  }

  /** `isResult` holds while the term is what the function returns, so that a lambda adds a parameter. */
  protected scan(term: Term, frame: Frame, isResult: boolean): void {
    switch (term.kind) {
      case "lambda": {
        const parameter = this.sizes.bind(term.variable);
        const { recursor, parameters, outer } = frame;
        const inner = isResult
          ? { recursor, parameters: [...parameters, parameter], outer }
          : frame;
        return this.scan(term.body, inner, isResult);
      }
      case "let":
        return this.#scanLet(term, frame, isResult);
      case "match":
        return this.#scanMatch(term, frame, isResult);
      case "variable":
      case "global":
      case "apply":
        return this.scanCall(term, frame);
      case "pi":
      case "successor":
      case "list":
        return subterms(term).forEach((part) => this.scan(part, frame, false));
      case "universe":
      case "literal":
      case "meta":
      case "invalid":
        return;
    }
  }

  protected scanCall(term: Term, frame: Frame): void {
    const { head, args } = spineOf(term);
    const isNamed = head.kind === "global" || head.kind === "variable";
    if (!isNamed) return subterms(term).forEach((part) => this.scan(part, frame, false));
    const callee = this.recursors.get(head.id);
    if (callee)
      this.addCall(
        callee,
        args.map((arg) => arg.term),
        frame,
        head.at,
      );
    // An instance may refer to itself, whether the search finds it or the user passes it.
    for (const arg of args) if (arg.passing !== "instance") this.scan(arg.term, frame, false);
  }

  protected addCall(
    callee: Recursor,
    args: readonly Term[],
    frame: Frame,
    at: Span | undefined,
  ): void {
    // A local function that calls the one around it acts for that one, whose parameters it sees.
    let caller: Frame | undefined = frame;
    while (caller && caller.recursor !== callee) caller = caller.outer;
    const { recursor, parameters } = caller ?? frame;
    const sizes = args.map((arg, place) => this.sizes.sizeOf(arg, place, parameters));
    recursor.calls.push({ callee, sizes, at: at ?? recursor.at });
  }

  #scanLet({ groups, body }: LetTerm, frame: Frame, isResult: boolean): void {
    for (const { isRecursive, bindings } of groups) {
      const functions = bindings.map(({ variable, value, definition }) => {
        if (!definition || (!isRecursive && value.kind !== "lambda")) return undefined;
        const { at, isTerminating: isTrusted } = definition;
        return this.declare(variable.id, { name: variable.name, at, isTrusted }, value);
      });
      bindings.forEach(({ variable, value }, index) => {
        const recursor = functions[index];
        if (recursor) return this.scan(value, { recursor, parameters: [], outer: frame }, true);
        this.scan(value, frame, false);
        this.sizes.bind(variable, value);
      });
    }
    this.scan(body, frame, isResult);
  }

  #scanMatch({ subjects, rows }: MatchTerm, frame: Frame, isResult: boolean): void {
    for (const subject of subjects) this.scan(subject, frame, false);
    const values = subjects.map((subject) => this.sizes.subjectOf(subject));
    for (const { patterns, outcomes } of rows) {
      this.sizes.whereMatched(patterns, values, () => {
        for (const { condition, body } of outcomes) {
          if (condition) this.scan(condition, frame, false);
          this.scan(body, frame, isResult);
        }
      });
    }
  }
}
