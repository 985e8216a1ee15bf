import type { Span } from "@jvx/syntax";
import { spanOf } from "../../common/problems.ts";
import type { Annotations } from "../../model/annotations.ts";
import type { Erased } from "../../model/erased.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import { spineOf, type MatchTerm, type Term } from "../../model/term.ts";
import type { Value } from "../../model/value.ts";
import { zonk } from "../elaborate/zonk.ts";

/** Carries each expression's span and type from where it is checked to what it is erased to. */
export class Annotator {
  readonly annotations: Annotations = {
    expressions: new Map(),
    typeArguments: new Map(),
    typeParameters: new Map(),
    outcomes: new Map(),
  };
  readonly #evaluator: Evaluator;
  readonly #checked = new Map<Term, { readonly at: Span; readonly type: Value }>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  checked(term: Term, at: Span, type: Value): void {
    if (!this.#checked.has(term)) this.#checked.set(term, { at, type });
  }

  erased(term: Term, erased: Erased): void {
    const { expressions, typeArguments, outcomes } = this.annotations;
    const checked = this.#checked.get(term);
    if (checked && erased.kind !== "type" && !expressions.has(erased)) {
      const type = (): Term => this.#stored(this.#evaluator.quote(checked.type));
      expressions.set(erased, { ...spanOf(checked.at), type });
    }
    if (term.kind === "apply") {
      const types = spineOf(term).args.filter(({ passing }) => passing === "erased");
      const callee = erased.kind === "apply" ? erased.callee : erased;
      typeArguments.set(callee, () => types.map((arg) => this.#stored(arg.term)));
    }
    if (term.kind === "match" && erased.kind === "match") {
      const spans = spansOfOutcomes(term);
      erased.rows.flatMap((row) => row.outcomes).forEach((it, at) => outcomes.set(it, spans[at]!));
    }
  }

  #stored(type: Term): Term {
    this.#evaluator.refuel();
    return zonk(this.#evaluator, type);
  }
}

function spansOfOutcomes({ rows, form }: MatchTerm): Span[] {
  return rows.flatMap((row) =>
    row.outcomes.map(({ at, condition }) =>
      condition || form === "if" || row.outcomes.length > 1 ? at : row.at,
    ),
  );
}
