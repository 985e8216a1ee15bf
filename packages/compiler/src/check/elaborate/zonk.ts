import { OutOfFuel, type Evaluator } from "../../model/evaluator.ts";
import { applyTerm, globalTerm, INVALID_TERM, variableTerm, type Term } from "../../model/term.ts";

/**
 * Writes the solutions of metas into a term; unsolved ones turn invalid. The places of names are
 * dropped from what is to be stored, so that moving a definition changes no interface.
 */
export function zonk(evaluator: Evaluator, type: Term, keepsPlaces = false): Term {
  const visit = (term: Term): Term => {
    evaluator.burn();
    switch (term.kind) {
      case "meta":
        return term.meta.solution ? visit(evaluator.quote(evaluator.evaluate(term))) : INVALID_TERM;
      case "variable":
        return keepsPlaces ? term : variableTerm(term);
      case "global":
        return keepsPlaces ? term : globalTerm(term.id, undefined, term.written);
      case "pi":
        return {
          kind: "pi",
          passing: term.passing,
          variable: term.variable,
          domain: visit(term.domain),
          codomain: visit(term.codomain),
        };
      case "lambda":
        return { ...term, body: visit(term.body) };
      case "apply":
        return applyTerm(
          visit(term.callee),
          term.args.map(({ passing, term: arg }) => ({ passing, term: visit(arg) })),
        );
      case "successor":
        return { ...term, of: visit(term.of) };
      case "list":
        return { ...term, items: term.items.map(visit) };
      case "let": {
        const groups = term.groups.map(({ isRecursive, bindings }) => ({
          isRecursive,
          bindings: bindings.map(({ variable, value, definition }) => ({
            variable,
            value: visit(value),
            ...(keepsPlaces && { definition }),
          })),
        }));
        return { kind: "let", groups, body: visit(term.body) };
      }
      case "match": {
        const rows = term.rows.map((row) => ({
          ...row,
          outcomes: row.outcomes.map(({ at, condition, body }) => ({
            at,
            condition: condition && visit(condition),
            body: visit(body),
          })),
        }));
        return { ...term, subjects: term.subjects.map(visit), rows };
      }
      case "universe":
      case "literal":
      case "invalid":
        return term;
    }
  };
  return visit(type);
}

/** Every call in a stored body spells out its types, so a long tuple's would grow with its square. */
const MAX_UNFOLDING_STEPS = 10_000;

/** The body of a function, for other modules' types to compute with, unless it is too large for that. */
export function zonkUnfolding(evaluator: Evaluator, body: Term): Term | undefined {
  evaluator.refuel(MAX_UNFOLDING_STEPS);
  try {
    return zonk(evaluator, body);
  } catch (error) {
    if (error instanceof OutOfFuel) return undefined;
    throw error;
  } finally {
    evaluator.refuel();
  }
}
