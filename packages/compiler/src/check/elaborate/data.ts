// Data types: the type former, its constructors, and the projections of a record.
import { specOf } from "../../model/builtins.ts";
import type { ConstructorShape } from "../../model/erased.ts";
import type { GlobalId } from "../../common/ids.ts";
import type { ConstructorDefinition, DataDefinition } from "../../resolve/resolved.ts";
import type { Elaborator } from "./elaborator.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import { checkType } from "./expressions.ts";
import { elaboratePi } from "./functions.ts";
import {
  applyTerm,
  telescopeOf,
  UNIVERSE_TERM,
  variableTerm,
  type PiTerm,
  type Term,
  type Variable,
} from "../../model/term.ts";
import { INVALID, UNIVERSE, variableValue, type Value } from "../../model/value.ts";

export function elaborateTypeFormer(e: Elaborator, data: DataDefinition): Term {
  return elaboratePi(e, data.parameters, () => {
    const sort = data.result && e.evaluator.evaluate(checkType(e, data.result));
    if (data.result && sort && !e.unifier.unify(sort, UNIVERSE)) {
      e.problems.error(
        "type/data-sort",
        data.result,
        "what follows the colon of a type must be `Type`",
        {
          hint: "write each index as a parameter before the colon, such as `(n : Nat)`",
        },
      );
    }
    return UNIVERSE_TERM;
  });
}

export interface Members {
  readonly constructors: readonly Term[];
  readonly projections: readonly Term[];
}

/** The types of the constructors and projections. Each takes the type's parameters implicitly. */
export function elaborateMembers(e: Elaborator, data: DataDefinition, former: Term): Members {
  const { evaluator } = e;
  let rest = evaluator.evaluate(former);
  const parameters = data.parameters.map(({ binder }) => {
    const type = rest.kind === "pi" ? rest.domain : INVALID;
    const { variable } = e.assume(binder, type);
    if (rest.kind === "pi") rest = evaluator.instantiate(rest.codomain, variableValue(variable));
    return { variable, domain: evaluator.quote(type) };
  });
  // Even a parameter that is a number is erased: a value holds its fields and nothing else.
  const generalise = (type: Term): Term =>
    parameters.reduceRight(
      (codomain: Term, parameter): Term => ({
        kind: "pi",
        passing: "erased",
        variable: parameter.variable,
        domain: parameter.domain,
        codomain,
      }),
      type,
    );
  const self = selfType(
    data.id,
    parameters.map(({ variable }) => variable),
  );

  const constructors = data.constructors.map((constructor) =>
    elaboratePi(e, constructor.parameters, () => elaborateResult(e, constructor, self)),
  );
  const fields = telescopeOf(constructors[0] ?? self).parameters;
  const passing = data.isTrait ? "instance" : "explicit";
  const projections = data.projections.map((_, index): Term => ({
    kind: "pi",
    passing,
    domain: self,
    codomain: (fields[index] as PiTerm).domain,
  }));
  return { constructors: constructors.map(generalise), projections: projections.map(generalise) };
}

function selfType(id: GlobalId, parameters: readonly Variable[]): Term {
  const args = parameters.map((variable) => ({
    passing: "explicit" as const,
    term: variableTerm(variable),
  }));
  return applyTerm({ kind: "global", id }, args);
}

function elaborateResult(e: Elaborator, { result, name }: ConstructorDefinition, self: Term): Term {
  if (!result) return self;
  const written = checkType(e, result);
  const { parameters } = telescopeOf(written);
  const [found, wanted] = [telescopeOf(written).result, self].map((term) =>
    e.evaluator.evaluate(term),
  ) as [Value, Value];
  if (!e.unifier.unify(found, wanted)) {
    let at = result;
    while (at.kind === "pi") at = at.result;
    const message = `\`${name.text}\` must build a \`${e.show(wanted)}\`, but builds a \`${e.show(found)}\``;
    e.problems.error("type/constructor-result", at, message, {
      notes: ["every constructor gives its own type, at exactly the type's parameters"],
    });
  }
  return parameters.reduceRight((codomain: Term, pi): Term => ({ ...pi, codomain }), self);
}

/** How many fields a constructor is written with, before anything is known of their types. */
export function writtenFieldCount({ parameters, result }: ConstructorDefinition): number {
  let total = parameters.length;
  for (let type = result; type?.kind === "pi"; type = type.result) total += type.parameters.length;
  return total;
}

export function fieldShapes(
  evaluator: Evaluator,
  constructorType: Term,
): ConstructorShape["fields"] {
  return telescopeOf(constructorType)
    .parameters.filter(({ passing }) => passing !== "erased")
    .map(({ domain }) => {
      const builtin = evaluator.headOf(evaluator.evaluate(domain))?.builtin;
      return specOf(builtin)?.heldAs ?? "noun";
    });
}
