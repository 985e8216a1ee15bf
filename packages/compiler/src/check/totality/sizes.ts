// What pattern matching shows of values: which is a part of which, and so is smaller.
import type { GlobalId } from "../../common/ids.ts";
import { spineOf, type Term, type TermPattern, type Variable } from "../../model/term.ts";

/** An argument is the caller's parameter at `index`, or a part of it. */
export type Size = { readonly index: number; readonly isSmaller: boolean } | undefined;

/** What matching has shown of a value: which value it is part of, and how it was built. */
export interface Known {
  readonly whole?: Known;
  built?: { readonly id: GlobalId; readonly fields: readonly Known[] } | undefined;
}

export class Sizes {
  readonly #known = new Map<number, Known>();
  /** The values that the patterns in scope have taken apart, each with how it was built before. */
  readonly #refined: [Known, Known["built"]][] = [];

  /** A variable that holds `value`, or else something new. */
  bind({ id }: Variable, value?: Term): Known {
    const known = (value && this.knownOf(value)) ?? {};
    this.#known.set(id, known);
    return known;
  }

  subjectOf(subject: Term): Known {
    return this.knownOf(subject) ?? this.#knownTuple(subject);
  }

  /** Runs `action` with what is known where the patterns have matched the subjects. */
  whereMatched(
    patterns: readonly TermPattern[],
    subjects: readonly Known[],
    action: () => void,
  ): void {
    const outer = this.#refined.length;
    patterns.forEach((pattern, index) => this.#learn(pattern, subjects[index] ?? {}));
    action();
    for (const [value, built] of this.#refined.splice(outer).toReversed()) value.built = built;
  }

  /** How the argument at `place` compares with the caller's parameters. */
  sizeOf(argument: Term, place: number, parameters: readonly Known[]): Size {
    return bestSize(
      this.#valuesOf(argument).map((value) => sizeOf(value, parameters)),
      place,
    );
  }

  /** In `case xs, ys of …` the pair is new, but its parts are known. */
  #knownTuple(subject: Term): Known {
    const { head, args } = spineOf(subject);
    if (head.kind !== "global") return {};
    const fields = args
      .filter(({ passing }) => passing !== "erased")
      .map(({ term }) => this.subjectOf(term));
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

  knownOf(term: Term): Known | undefined {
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
