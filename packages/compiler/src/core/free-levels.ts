import type { Erased, Level } from "../model/erased.ts";

/** The levels below `limit` that the term reads, in an order that its structure alone decides. */
export function freeLevels(term: Erased, limit: Level): Level[] {
  const levels = new Set<Level>();
  const terms = [term];
  for (const next of terms) {
    if (next.kind === "variable" && next.level < limit) levels.add(next.level);
    for (const part of subtermsOf(next)) terms.push(part);
  }
  return [...levels];
}

export function subtermsOf(term: Erased): readonly Erased[] {
  switch (term.kind) {
    case "apply":
      return [term.callee, ...term.args];
    case "lambda":
      return [term.body];
    case "let":
      return [term.value, term.body];
    case "letrec":
      return [...term.bindings.map((binding) => binding.value), term.body];
    case "list":
      return term.items;
    case "match": {
      const outcomes = term.rows.flatMap((row) => row.outcomes);
      const guarded = outcomes.flatMap(({ condition, body }) =>
        condition === undefined ? [body] : [condition, body],
      );
      return [...term.subjects, ...guarded];
    }
    default:
      return [];
  }
}
