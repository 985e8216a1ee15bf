// Two stuck computations are equal if they are written alike, up to the names of their variables,
// and their parts are equal.
import type { Evaluator } from "../../model/evaluator.ts";
import type { LetTerm, MatchTerm, Term, TermPattern, Variable } from "../../model/term.ts";
import { INVALID, variableValue, type Stuck, type Value } from "../../model/value.ts";

/** The parts that must be equal, or nothing if the two differ in form. */
export function pairUp(
  evaluator: Evaluator,
  left: Stuck,
  right: Stuck,
): [Value, Value][] | undefined {
  const pairs: [Value, Value][] = [];
  let [ofLeft, ofRight] = [left.environment, right.environment];

  function bind(one: Variable | undefined, other: Variable | undefined): true {
    const named = one ?? other;
    const value = named ? variableValue(evaluator.freshVariable(named.name)) : INVALID;
    if (one) ofLeft = { id: one.id, value, outer: ofLeft };
    if (other) ofRight = { id: other.id, value, outer: ofRight };
    return true;
  }

  function part(one: Term | undefined, other: Term | undefined): boolean {
    if (!one || !other) return one === other;
    pairs.push([evaluator.evaluate(one, ofLeft), evaluator.evaluate(other, ofRight)]);
    return true;
  }

  function pattern(one: TermPattern, other: TermPattern): boolean {
    bind(one.variable, other.variable);
    if (!one.test || !other.test) return one.test === other.test;
    return (
      one.test.id === other.test.id &&
      each(one.test.types ?? [], other.test.types ?? [], bind) &&
      each(one.test.fields, other.test.fields, pattern)
    );
  }

  function matches(one: MatchTerm, other: MatchTerm): boolean {
    return (
      each(one.subjects, other.subjects, part) &&
      each(
        one.rows,
        other.rows,
        (row, twin) =>
          each(row.patterns, twin.patterns, pattern) &&
          each(
            row.outcomes,
            twin.outcomes,
            (a, b) => part(a.condition, b.condition) && part(a.body, b.body),
          ),
      )
    );
  }

  function lets(one: LetTerm, other: LetTerm): boolean {
    return (
      each(
        one.groups,
        other.groups,
        (group, twin) =>
          each(group.bindings, twin.bindings, (a, b) => bind(a.variable, b.variable)) &&
          each(group.bindings, twin.bindings, (a, b) => part(a.value, b.value)),
      ) && part(one.body, other.body)
    );
  }

  const [one, other] = [left.term, right.term];
  const isAlike =
    one.kind === "match"
      ? other.kind === "match" && matches(one, other)
      : other.kind === "let" && lets(one, other);
  return isAlike ? pairs : undefined;
}

function each<Item>(
  items: readonly Item[],
  others: readonly Item[],
  test: (item: Item, other: Item) => boolean,
): boolean {
  return items.length === others.length && items.every((item, index) => test(item, others[index]!));
}
