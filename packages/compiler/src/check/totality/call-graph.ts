// Finds the calls among a block's functions, and how each argument compares with the caller's.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../../common/ids.ts";
import {
  spineOf,
  subterms,
  type MatchTerm,
  type Term,
  type TermPattern,
} from "../../model/term.ts";

export interface Recursor {
  readonly name: string;
  readonly at: Span;
  /** The user vouches for it with `terminating`. */
  readonly isTrusted: boolean;
  readonly calls: Call[];
}

/** An argument is the caller's parameter at `index`, or a part of it. */
export type Size = { readonly index: number; readonly isSmaller: boolean } | undefined;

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
  readonly type: Term;
  readonly body: Term | undefined;
}

/** What matching has shown of a value: which value it is part of, and how it was built. */
interface Known {
  readonly whole?: Known;
  built?: { readonly id: GlobalId; readonly fields: readonly Known[] } | undefined;
}

interface Frame {
  readonly recursor: Recursor;
  readonly parameters: readonly Known[];
  readonly outer: Frame | undefined;
}

/** Every function of the block, local ones included. */
export function findCalls(functions: readonly TopFunction[]): Recursor[] {
  const scanner = new Scanner();
  const declared = functions.map(({ id, name, at, isTrusted }) =>
    scanner.declare(id, name, at, isTrusted),
  );
  functions.forEach(({ type, body }, index) => {
    const frame = { recursor: declared[index] as Recursor, parameters: [], outer: undefined };
    scanner.scan(type, frame, false);
    if (body) scanner.scan(body, frame, true);
  });
  return [...scanner.recursors.values()];
}

class Scanner {
  readonly recursors = new Map<GlobalId | number, Recursor>();
  readonly #known = new Map<number, Known>();
  /** The values that the patterns in scope have taken apart, each with how it was built before. */
  readonly #refined: [Known, Known["built"]][] = [];

  declare(key: GlobalId | number, name: string, at: Span, isTrusted: boolean): Recursor {
    const recursor = { name, at, isTrusted, calls: [] };
    this.recursors.set(key, recursor);
    return recursor;
  }

  /** `isResult` holds while the term is what the function returns, so that a lambda adds a parameter. */
  scan(term: Term, frame: Frame, isResult: boolean): void {
    switch (term.kind) {
      case "lambda": {
        const parameter = {};
        this.#known.set(term.variable.id, parameter);
        const inner = isResult ? { ...frame, parameters: [...frame.parameters, parameter] } : frame;
        return this.scan(term.body, inner, isResult);
      }
      case "let":
        for (const { isRecursive, bindings } of term.groups) {
          const functions = bindings.map(({ variable, value, definition }) =>
            definition && (isRecursive || value.kind === "lambda")
              ? this.declare(variable.id, variable.name, definition.at, definition.isTerminating)
              : undefined,
          );
          bindings.forEach(({ variable, value }, index) => {
            const recursor = functions[index];
            if (recursor) return this.scan(value, { recursor, parameters: [], outer: frame }, true);
            this.scan(value, frame, false);
            this.#known.set(variable.id, this.#knownOf(value) ?? {});
          });
        }
        return this.scan(term.body, frame, isResult);
      case "match":
        return this.#scanMatch(term, frame, isResult);
      default:
        return this.#scanCall(term, frame);
    }
  }

  #scanMatch({ subjects, rows }: MatchTerm, frame: Frame, isResult: boolean): void {
    for (const subject of subjects) this.scan(subject, frame, false);
    const values = subjects.map((subject) => this.#knownOf(subject) ?? this.#knownTuple(subject));
    for (const { patterns, outcomes } of rows) {
      const outer = this.#refined.length;
      patterns.forEach((pattern, index) => this.#learn(pattern, values[index] ?? {}));
      for (const { condition, body } of outcomes) {
        if (condition) this.scan(condition, frame, false);
        this.scan(body, frame, isResult);
      }
      for (const [value, built] of this.#refined.splice(outer).toReversed()) value.built = built;
    }
  }

  /** In `case xs, ys of …` the pair is new, but its parts are known. */
  #knownTuple(subject: Term): Known {
    const { head, args } = spineOf(subject);
    if (head.kind !== "global") return {};
    const fields = args
      .filter(({ passing }) => passing !== "erased")
      .map(({ term }) => this.#knownOf(term) ?? this.#knownTuple(term));
    return { built: { id: head.id, fields } };
  }

  #learn({ variable, test }: TermPattern, value: Known): void {
    if (variable) this.#known.set(variable.id, value);
    if (!test) return;
    if (value.built?.id !== test.id) {
      this.#refined.push([value, value.built]);
      value.built = { id: test.id, fields: test.fields.map(() => ({ whole: value })) };
    }
    const { fields } = value.built;
    test.fields.forEach((field, index) => this.#learn(field, fields[index] ?? {}));
  }

  #scanCall(term: Term, frame: Frame): void {
    const { head, args } = spineOf(term);
    const isNamed = head.kind === "global" || head.kind === "variable";
    const callee = isNamed ? this.recursors.get(head.id) : undefined;
    if (isNamed && callee) {
      // A local function that calls the one around it acts for that one, whose parameters it sees.
      let caller: Frame | undefined = frame;
      while (caller && caller.recursor !== callee) caller = caller.outer;
      const { recursor, parameters } = caller ?? frame;
      const sizes = args.map((arg, index) =>
        bestSize(
          this.#valuesOf(arg.term).map((value) => sizeOf(value, parameters)),
          index,
        ),
      );
      recursor.calls.push({ callee, sizes, at: head.at ?? recursor.at });
    }
    // An instance may refer to itself, whether the search finds it or the user passes it.
    const values = args.filter(({ passing }) => passing !== "instance").map((arg) => arg.term);
    for (const part of isNamed ? values : subterms(term)) this.scan(part, frame, false);
  }

  #knownOf(term: Term): Known | undefined {
    return this.#valuesOf(term)[0];
  }

  /** A variable's value, or all those that were taken apart and that the term builds again. */
  #valuesOf(term: Term): Known[] {
    if (term.kind !== "variable") {
      return this.#refined.map(([value]) => value).filter((value) => this.#builds(term, value));
    }
    const value = this.#known.get(term.id);
    return value ? [value] : [];
  }

  #builds(term: Term, value: Known | undefined): boolean {
    if (term.kind === "variable") return value !== undefined && this.#known.get(term.id) === value;
    if (term.kind === "list") {
      let rest = value;
      for (const item of term.items) {
        if (!this.#builds(item, rest?.built?.fields[0])) return false;
        rest = rest?.built?.fields[1];
      }
      return rest?.built?.fields.length === 0 && rest.built.id.startsWith(`${term.type}.`);
    }
    const { head, args } = spineOf(term);
    const built = value?.built;
    if (head.kind !== "global" || built?.id !== head.id) return false;
    const written = args.filter(({ passing }) => passing !== "erased");
    return (
      written.length === built.fields.length &&
      written.every((arg, index) => this.#builds(arg.term, built.fields[index]))
    );
  }
}

/** A `nil` may be part of several parameters; the one in the argument's own place tells most. */
function bestSize(sizes: readonly Size[], place: number): Size {
  const worth = (size: Size): number =>
    size ? 1 + Number(size.isSmaller) + 2 * Number(size.index === place) : 0;
  return sizes.reduce((best, size) => (worth(size) > worth(best) ? size : best), undefined);
}

function sizeOf(value: Known | undefined, parameters: readonly Known[]): Size {
  for (let whole = value; whole; whole = whole.whole) {
    const index = parameters.indexOf(whole);
    if (index >= 0) return { index, isSmaller: whole !== value };
  }
  return undefined;
}
