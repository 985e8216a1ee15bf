import type * as Syntax from "@jvx/syntax";
import type { Identifier, Plicity } from "@jvx/syntax";
import type { NamedParameter } from "../model/module.ts";
import type { GlobalId } from "../common/ids.ts";
import { spanOf } from "../common/problems.ts";
import { projectedFields } from "./declare.ts";
import { resolveExpr } from "./expressions.ts";
import {
  invalidExpr,
  type ConstructorDefinition,
  type DataDefinition,
  type Parameter,
} from "./resolved.ts";
import type { Resolver } from "./resolver.ts";
import { namedParametersOf, resolveParameters, resolveSignature } from "./signatures.ts";

export function resolveData(
  r: Resolver,
  type: Syntax.TypeDefinition,
  idOf: (name: Identifier) => GlobalId,
): DataDefinition {
  const { name, builtin, pragmas, isTrait, isPositive } = type;
  const groups = type.parameters.map(({ names, type: kind, start, end }): Syntax.Parameters => ({
    plicity: "explicit",
    names,
    type: kind,
    defaultValue: undefined,
    start,
    end,
  }));
  const named = namedParametersOf<GlobalId>({ parameters: groups, result: undefined });
  const implicit = named.map((parameter) => ({ ...parameter, plicity: "implicit" as const }));

  // The parameters are not in scope in a `with` block.
  const span = { start: type.start, end: (type.constructors.at(-1) ?? type).end };
  return r.inBlock(span, () => {
    const parameters = resolveParameters(r, groups);
    r.document(type.doc, parameters);
    const result = type.sort && resolveExpr(r, type.sort);
    const constructors = type.constructors.map((constructor): ConstructorDefinition => {
      const shape = resolveConstructor(r, constructor, parameters);
      return {
        id: idOf(constructor.name),
        name: constructor.name,
        namedParameters: [...implicit, ...shape.fields],
        parameters: shape.parameters,
        result: shape.result,
        isRecord: shape.isRecord,
      };
    });
    const record: NamedParameter = { plicity: isTrait ? "instance" : "explicit" };
    const projections = projectedFields(type).map((field) => ({
      id: idOf(field.name),
      name: field.name,
      builtin: field.builtin,
      pragmas: field.pragmas,
      namedParameters: [...implicit, record, ...namedParametersOf<GlobalId>(field)],
    }));
    return {
      kind: "type",
      start: type.start,
      end: type.end,
      id: idOf(name),
      name,
      builtin,
      pragmas,
      isTrait,
      isPositive,
      namedParameters: named,
      parameters,
      result,
      constructors,
      projections,
      references: r.references,
    };
  });
}

function resolveConstructor(
  r: Resolver,
  { shape, doc, start, end }: Syntax.Constructor,
  typeParameters: readonly Parameter[],
): Pick<ConstructorDefinition, "parameters" | "result" | "isRecord"> & {
  fields: readonly NamedParameter[];
} {
  r.document(doc, typeParameters);
  switch (shape.kind) {
    case "positional": {
      const parameters = shape.fields.map((type): Parameter => ({
        binder: undefined,
        plicity: "explicit",
        type: resolveExpr(r, type),
      }));
      return { parameters, result: undefined, isRecord: false, fields: [] };
    }
    case "signature": {
      const signature = r.inBlock({ start, end }, () => resolveSignature(r, shape));
      return { ...signature, isRecord: false, fields: namedParametersOf(shape) };
    }
    case "record": {
      const fields = shape.statements.filter((statement) => statement.kind === "field");
      reportRepeatedFields(r, fields);
      return {
        parameters: fields.map((field) => resolveField(r, field, typeParameters)),
        result: undefined,
        isRecord: true,
        fields: fields.map((field) => ({ name: field.name.text, plicity: plicityOfField(field) })),
      };
    }
  }
}

/** Fields cannot depend on each other, so none binds its name. */
function resolveField(r: Resolver, field: Syntax.Field, outer: readonly Parameter[]): Parameter {
  return r.inBlock(field, () => {
    const parameters = resolveParameters(r, field.parameters);
    r.document(field.doc, [...outer, ...parameters]);
    const result = field.result ? resolveExpr(r, field.result) : invalidExpr(field);
    return {
      binder: undefined,
      plicity: plicityOfField(field),
      type: parameters.length > 0 ? { kind: "pi", parameters, result, ...spanOf(field) } : result,
    };
  });
}

function plicityOfField(field: Syntax.Field): Plicity {
  return field.isInstance ? "instance" : "explicit";
}

function reportRepeatedFields(r: Resolver, fields: readonly Syntax.Field[]): void {
  const seen = new Map<string, Identifier>();
  for (const { name } of fields) {
    const earlier = seen.get(name.text);
    if (earlier) r.reportDuplicate(name.text, name, earlier);
    else seen.set(name.text, name);
  }
}
