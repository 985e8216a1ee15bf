// One definition of Juvix as declarations of HOL.
import type { Span } from "@jvx/syntax";
import { nameOf, type GlobalId } from "../common/ids.ts";
import type { ConstructorGlobal, TypeGlobal } from "../model/module.ts";
import { spineOf, subterms, telescopeOf, type Term } from "../model/term.ts";
import { ExpressionTranslator, type Surroundings } from "./expressions.ts";
import {
  Inexpressible,
  selectorOf,
  variable,
  type Declaration,
  type HolVariable,
  type Member,
} from "./hol.ts";
import { isKind, type Source } from "./source.ts";
import { TypeTranslator } from "./types.ts";

export interface Translation {
  /** The definition's own comes last, after the local functions that were lifted out of it. */
  readonly declarations: readonly Declaration[];
  /** What it refers to, and where it first does. */
  readonly uses: ReadonlyMap<GlobalId, Span | undefined>;
}

/** @throws Inexpressible */
export function translateDefinition(source: Source, id: GlobalId, onlyTypes: boolean): Translation {
  const declarations: Declaration[] = [];
  const uses = new Map<GlobalId, Span | undefined>();
  const around: Surroundings = {
    refer(used, at) {
      uses.set(used, uses.get(used) ?? at);
      return { kind: "defined", id: used };
    },
    lift: (declaration) => declarations.push(declaration),
  };
  const types = new TypeTranslator(source, around.refer);
  const terms = new ExpressionTranslator(source, id, around);
  const global = source.global(id);

  function declare(): Declaration {
    if (global.kind === "type") return dataType(source, types, global);
    const body = source.bodyOf(id);
    if (isKind(global.type)) return synonym(types, id, global.type, body);
    const type = types.scheme(global.type);
    const record = source.projectedBy(id);
    if (record && !onlyTypes) {
      const fields = source.fieldsOf(record);
      const names = fields.map((field) => variable(nameOf(field)));
      const equations = [
        { patterns: [terms.construct(record, names)], body: names[fields.indexOf(id)]! },
      ];
      return { kind: "function", id, type, equations, isUnproved: false };
    }
    if (!body || onlyTypes) return { kind: "constant", id, type };
    refusePolymorphicRecursion(id, body);
    const statement = source.statementOf(id);
    const isUnproved = statement?.kind === "function" && statement.isTerminating;
    return {
      kind: "function",
      id,
      type,
      equations: terms.equations(body, global.type),
      isUnproved,
    };
  }
  const own = declare();
  return { declarations: [...declarations, own], uses };
}

function synonym(
  types: TypeTranslator,
  id: GlobalId,
  kind: Term,
  body: Term | undefined,
): Declaration {
  let inner = body;
  const parameters = telescopeOf(kind).parameters.map(({ variable: declared, domain }) => {
    if (inner && inner.kind !== "lambda")
      throw new Inexpressible("a type synonym that does not name its parameters");
    const parameter = types.bind(inner?.variable ?? declared, domain);
    inner = inner?.body;
    return parameter;
  });
  return inner
    ? { kind: "synonym", id, parameters, type: types.type(inner) }
    : { kind: "opaque-type", id, parameters };
}

function dataType(source: Source, types: TypeTranslator, data: TypeGlobal): Declaration {
  const { id } = data;
  const parameters = telescopeOf(data.type).parameters.map((it, index) =>
    types.bind(it.variable, it.domain, variable(data.parameters[index]?.name ?? "A")),
  );
  const constructors = source.constructorsOf(data);
  const members = constructors.map((it) => constructorOf(types, it, parameters));
  if (!source.isRecord(id)) return { kind: "datatype", id, parameters, members };
  const fields = source.fieldsOf(constructors[0]!).map((field, index) => ({
    id: selectorOf(field),
    types: [members[0]!.types[index]!],
    start: source.global(field).start,
  }));
  return { kind: "record", id, parameters, members: fields };
}

function constructorOf(
  types: TypeTranslator,
  constructor: ConstructorGlobal,
  parameters: readonly HolVariable[],
): Member {
  const telescope = telescopeOf(constructor.type);
  const own = telescope.parameters.slice(0, parameters.length);
  own.forEach((it, index) => types.bind(it.variable, it.domain, parameters[index]));
  const fields = telescope.parameters.slice(parameters.length).map(({ domain }) => domain);
  const isUniform = (use: Term): boolean =>
    spineOf(use).args.every(
      ({ term }, index) => term.kind === "variable" && term.id === own[index]?.variable?.id,
    );
  if (
    ![telescope.result, ...fields].flatMap((it) => usesOf(constructor.data, it)).every(isUniform)
  ) {
    throw new Inexpressible("a type that mentions itself at other parameters", constructor);
  }
  return {
    id: constructor.id,
    types: fields.map((it) => types.type(it)),
    start: constructor.start,
  };
}

function refusePolymorphicRecursion(id: GlobalId, body: Term): void {
  const own: number[] = [];
  for (let inner = body; inner.kind === "lambda"; inner = inner.body) {
    if (inner.passing === "erased") own.push(inner.variable.id);
  }
  for (const { head, args } of usesOf(id, body).map(spineOf)) {
    const given = args.filter(({ passing }) => passing === "erased");
    if (
      given.every(
        ({ term }, index) =>
          index >= own.length || (term.kind === "variable" && term.id === own[index]),
      )
    )
      continue;
    throw new Inexpressible(
      "a function that calls itself at another type",
      head.kind === "global" ? head.at : undefined,
    );
  }
}

/** Each application of a global within a term. */
function usesOf(id: GlobalId, term: Term): Term[] {
  const { head } = spineOf(term);
  return [
    ...(head.kind === "global" && head.id === id ? [term] : []),
    ...subterms(term).flatMap((it) => usesOf(id, it)),
  ];
}
