// What a definition must satisfy to be an instance, so that searching among them always ends.
import { partsOf, pathOfInstance, type Trait } from "../../model/instance-index.ts";
import type { Span } from "@jvx/syntax";
import { moduleOf, nameOf, type GlobalId } from "../../common/ids.ts";
import { spanOf } from "../../common/problems.ts";
import { describe } from "../../resolve/name-errors.ts";
import type { Declared, Signature } from "../../resolve/resolved.ts";
import type { Elaborator } from "../elaborate/elaborator.ts";
import { applyProvider } from "./search.ts";
import type { Instance } from "../../model/module.ts";
import { requirePlainType } from "../plain-types.ts";
import { mentions, type Passing } from "../../model/term.ts";
import type { Value } from "../../model/value.ts";

export interface InstanceClaim extends Declared, Signature {
  readonly isCoercion: boolean;
}

interface Shape {
  readonly parameters: readonly { readonly passing: Passing; readonly type: Value }[];
  readonly result: Value;
}

/** Gives the instance's entry in the table, or nothing if it cannot be used. */
export function admitInstance(
  e: Elaborator,
  definition: InstanceClaim,
  type: Value,
): Instance | undefined {
  const { id, name, pragmas, isCoercion } = definition;
  if (mentions(e.evaluator.quote(type), "invalid")) return undefined;
  const { parameters, result } = shapeOf(e, type);
  const at = definition.result ?? name;
  if (result.kind !== "global" || !e.isTrait(result)) {
    e.problems.error(
      "type/not-a-trait",
      at,
      `an instance must be of a trait, and \`${e.show(result)}\` is not one`,
      {
        hint: "declare the type with `trait`, or remove `instance`",
      },
    );
    return undefined;
  }

  if (!requirePlainType(e.module, result, at, "an instance")) return undefined;
  const placeOf = (index: number): Span => definition.parameters[index]?.type ?? at;
  const explicit = parameters.findIndex(({ passing }) => passing === "explicit");
  if (explicit >= 0) {
    e.problems.error(
      "type/instance-parameter",
      placeOf(explicit),
      "an instance cannot have an explicit parameter",
      {
        notes: ["the search for an instance would have no way to supply it"],
        hint: "write `{…}` for a type, or `{{…}}` for another instance",
      },
    );
    return undefined;
  }

  const entry: Instance = {
    id,
    trait: result.id,
    path: pathOfInstance(e.evaluator, result),
    ...(isCoercion && { isCoercion }),
    ...(pragmas?.values["overridable"] === true && { isOverridable: true }),
  };
  const premises = isCoercion ? parameters.slice(0, -1) : parameters;
  const growing = premises.findIndex(
    (premise) => premise.passing === "instance" && !isSmaller(e, premise.type, result),
  );
  if (growing >= 0) {
    const message = `the search for this instance might not end: \`${e.show(premises[growing]?.type ?? result)}\` is not smaller than \`${e.show(result)}\``;
    e.problems.error("termination/instance", placeOf(growing), message, {
      notes: ["an instance may ask only for instances at parts of its own type"],
    });
    return undefined;
  }
  const isSound = isCoercion
    ? checkCoercion(e, name, { parameters, result }, result)
    : checkOverlap(e, name, result);
  return isSound ? entry : undefined;
}

function shapeOf({ evaluator }: Elaborator, type: Value): Shape {
  const parameters = [];
  let result = evaluator.force(type);
  for (; result.kind === "pi"; result = evaluator.force(evaluator.open(result.codomain).body)) {
    parameters.push({ passing: result.passing, type: evaluator.force(result.domain) });
  }
  return { parameters, result };
}

function checkOverlap(e: Elaborator, at: Span, result: Trait): boolean {
  const cover = e.module.instancesFor(result).find((other) => {
    if (other.isCoercion || other.isOverridable) return false;
    return e.unifier.probe(() => applyProvider(e, other, result));
  });
  if (!cover) return true;
  const place = e.module.global(cover.id);
  const isHere = moduleOf(cover.id) === e.module.names.module;
  e.problems.error(
    "type/overlapping-instance",
    at,
    `there is already an instance of \`${e.show(result)}\``,
    {
      ...(place && isHere
        ? { related: [{ ...spanOf(place), message: "this one covers it" }] }
        : { notes: [`it is covered by ${describe(e.module.names, cover.id)}`] }),
      hint: "remove this one, or make it a plain definition and pass it with `{{…}}`",
    },
  );
  return false;
}

function checkCoercion(e: Elaborator, at: Span, shape: Shape, result: Trait): boolean {
  const source = sourceOf(shape);
  if (!source) {
    e.problems.error(
      "type/coercion",
      at,
      "a coercion must end with the instance that it starts from",
      {
        hint: "write it as `coercion instance name {A} {{From A}} : To A`",
      },
    );
    return false;
  }
  // A cycle is harmless if every step around it makes the type smaller.
  const start = { trait: source.id, mayGrow: !isSmaller(e, source, result) };
  const reached = new Map<string, { trait: GlobalId; mayGrow: boolean }>([
    [JSON.stringify(start), start],
  ]);
  for (const { trait, mayGrow } of reached.values()) {
    if (trait === result.id && mayGrow) {
      const message = `with this coercion, the search for \`${nameOf(trait)}\` could go round in a circle`;
      e.problems.error("termination/coercion", at, message, {
        hint: "keep the coercions in one direction only",
      });
      return false;
    }
    for (const other of e.module.instancesOf(trait)) {
      const type = other.isCoercion && e.module.global(other.id)?.type;
      const step = type && shapeOf(e, e.evaluator.evaluate(type));
      const from = step && sourceOf(step);
      if (!step || !from) continue;
      const next = { trait: from.id, mayGrow: mayGrow || !isSmaller(e, from, step.result) };
      reached.set(JSON.stringify(next), next);
    }
  }
  return true;
}

function sourceOf({ parameters }: Shape): Trait | undefined {
  const last = parameters.at(-1);
  return last?.passing === "instance" && last.type.kind === "global" ? last.type : undefined;
}

/** The multiset extension of the subterm order, on the arguments of two traits. */
function isSmaller(e: Elaborator, premise: Value, conclusion: Value): boolean {
  const isSame = (one: Value, other: Value): boolean =>
    e.unifier.probe(() => e.unifier.unify(one, other));
  const isInside = (part: Value, whole: Value): boolean => {
    const [small, large] = [e.evaluator.force(part), e.evaluator.force(whole)];
    if (small.kind === "natural" && large.kind === "natural" && small.count < large.count) {
      return isSame({ ...small, count: large.count }, large);
    }
    return partsOf(e.evaluator, large).some(
      (inner) => isSame(small, inner) || isInside(small, inner),
    );
  };
  const larger = partsOf(e.evaluator, conclusion);
  const smaller = partsOf(e.evaluator, premise).filter((arg) => {
    const index = larger.findIndex((other) => isSame(arg, other));
    if (index >= 0) larger.splice(index, 1);
    return index < 0;
  });
  return larger.length > 0 && smaller.every((arg) => larger.some((other) => isInside(arg, other)));
}
