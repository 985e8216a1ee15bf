// Reads a stuck computation back as a term. It is copied as it was written, since it may yet be
// compiled: its free variables get their values, and its own are renamed so that none is captured.
import type { Evaluator, QuoteRules } from "./evaluator.ts";
import { applyTerm, type Row, type Term, type TermPattern, type Variable } from "./term.ts";
import { variableValue, type Environment } from "./value.ts";

export function substitute(
  evaluator: Evaluator,
  whole: Term,
  outer: Environment,
  rules: QuoteRules | undefined,
): Term {
  let environment = outer;

  function rename(variable: Variable): Variable {
    const fresh = evaluator.freshVariable(variable.name);
    environment = { id: variable.id, value: variableValue(fresh), outer: environment };
    return fresh;
  }

  function scoped<Result>(action: () => Result): Result {
    const before = environment;
    const result = action();
    environment = before;
    return result;
  }

  function copyPattern({ variable, test }: TermPattern): TermPattern {
    return {
      variable: variable && rename(variable),
      test: test && {
        id: test.id,
        types: test.types?.map(rename),
        fields: test.fields.map(copyPattern),
      },
    };
  }

  function copyRow({ at, patterns, outcomes }: Row): Row {
    return {
      at,
      patterns: patterns.map(copyPattern),
      outcomes: outcomes.map((outcome) => ({
        at: outcome.at,
        condition: outcome.condition && copy(outcome.condition),
        body: copy(outcome.body),
      })),
    };
  }

  function copy(term: Term): Term {
    evaluator.burn();
    switch (term.kind) {
      case "variable":
      case "meta":
      case "pi":
        return evaluator.quote(evaluator.evaluate(term, environment), rules);
      case "global":
      case "universe":
      case "literal":
      case "invalid":
        return term;
      case "lambda":
        return scoped(() => ({ ...term, variable: rename(term.variable), body: copy(term.body) }));
      case "apply":
        return applyTerm(
          copy(term.callee),
          term.args.map((arg) => ({ ...arg, term: copy(arg.term) })),
        );
      case "successor":
        return { ...term, of: copy(term.of) };
      case "list":
        return { ...term, items: term.items.map(copy) };
      case "let":
        return scoped(() => {
          const groups = term.groups.map(({ isRecursive, bindings }) => ({
            isRecursive,
            bindings: bindings
              .map((binding) => ({ ...binding, variable: rename(binding.variable) }))
              .map((binding) => ({ ...binding, value: copy(binding.value) })),
          }));
          return { kind: "let", groups, body: copy(term.body) };
        });
      case "match": {
        const subjects = term.subjects.map(copy);
        return { ...term, subjects, rows: term.rows.map((row) => scoped(() => copyRow(row))) };
      }
    }
  }

  return copy(whole);
}
