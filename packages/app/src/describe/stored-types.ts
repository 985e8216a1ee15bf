// A label and a value are bare atoms. Their types are told by where the project encodes and decodes.
import type { Build, GlobalId } from "@jvx/compiler";
import type { Type, World } from "@jvx/compiler/query";
import { encodingsOf, mentionsAround, mentionsOf, moduleOf, pathOf } from "@jvx/compiler/query";
import { applibName, fullName, isOfApplib } from "../applib.ts";
import { functionsOf } from "../kinds/reach.ts";
import type { SurveyedLogic } from "../kinds/survey.ts";

export type Field = "label" | "value";

interface Site {
  readonly type: Type;
  /** The field that the code around it reads or fills, if it is just one. */
  readonly field: Field | undefined;
  readonly module: string;
  /** The logics that reach it, or that its definition puts into a resource. */
  readonly logics: readonly SurveyedLogic[];
}

export class StoredTypes {
  readonly #sites: readonly Site[];

  constructor(build: Build, logics: readonly SurveyedLogic[]) {
    const { world } = build;
    this.#sites = functionsOf(build).flatMap((id) => {
      const encodings = encodingsOf(world, id).filter(({ type }) => isData(type));
      if (encodings.length === 0) return [];
      const mentions = mentionsOf(world, id);
      const tied = logics.filter(
        (it) => mentions.has(it.definition) || it.reaches.includes(fullName(id)),
      );
      return encodings.map(({ at, type }) => ({
        type,
        field: fieldAround(world, id, at),
        module: moduleOf(id),
        logics: tied,
      }));
    });
  }

  /** The types that a field may have under any of these logics, in groups from the likeliest down. */
  candidates(field: Field, logics: readonly SurveyedLogic[]): Type[][] {
    const ranks = new Map<number, Map<string, Type>>();
    for (const site of this.#sites) {
      const rank = rankOf(site, field, logics);
      if (rank === undefined) continue;
      ranks.set(rank, (ranks.get(rank) ?? new Map<string, Type>()).set(site.type.key, site.type));
    }
    return [...ranks].toSorted(([a], [b]) => a - b).map(([, types]) => [...types.values()]);
  }
}

function rankOf(site: Site, field: Field, logics: readonly SurveyedLogic[]): number | undefined {
  if (site.field !== undefined && site.field !== field) return undefined;
  const doubt = site.field === undefined ? 3 : 0;
  if (logics.some((it) => site.logics.includes(it))) return doubt;
  if (logics.length > 0 && site.logics.length > 0) return undefined;
  if (logics.some(({ definition }) => moduleOf(definition) === site.module)) return doubt + 1;
  // Many a plain number happens to be the encoding of another.
  return ["nat", "int", "bool"].includes(site.type.builtin ?? "") ? undefined : doubt + 2;
}

/** An axiom or a type variable would fit any noun, and so tell nothing. */
function isData(type: Type): boolean {
  if (applibName(type) === "Logic") return false;
  return (
    type.constructors !== undefined ||
    ["string", "byte", "field", "bytearray"].includes(type.builtin ?? "")
  );
}

/** Goes by the smallest expression around the call that mentions a field, or that field's type. */
function fieldAround(world: World, definition: GlobalId, at: number): Field | undefined {
  for (const mentions of mentionsAround(world, definition, at)) {
    const paths = [...mentions].filter(isOfApplib).map(pathOf);
    const isLabel = paths.some((it) => /^(?:Label\.\w+|Resource\.label)$/.test(it));
    const isValue = paths.some((it) => /^(?:AnomaAtom\.\w+|Resource\.value)$/.test(it));
    if (isLabel || isValue) return isLabel === isValue ? undefined : isLabel ? "label" : "value";
  }
  return undefined;
}
