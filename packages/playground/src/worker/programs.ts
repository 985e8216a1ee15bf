import { documentationOf, isOptional, isTransactionType, parametersOf } from "@jvx/app";
import type { Parameter } from "@jvx/app";
import type { Build } from "@jvx/compiler";
import { typeOf } from "@jvx/compiler/query";
import { nameOf } from "./sources.ts";

export interface Field extends Parameter {
  readonly isOptional: boolean;
  readonly documentation: string;
}

/** A file that has a `main`. */
export interface Program {
  readonly file: string;
  readonly summary: string;
  readonly fields: readonly Field[];
  readonly givesTransaction: boolean;
}

export function programsOf(build: Build): Program[] {
  return build.roots.flatMap((module) => {
    const entry = build.findEntry(module);
    if (typeof entry !== "string") return [];
    const { summary, parameters } = documentationOf({ build, entry });
    return {
      file: nameOf(module.file),
      summary,
      fields: parametersOf({ build, entry }).map((parameter) => ({
        ...parameter,
        isOptional: isOptional(parameter),
        documentation: parameters.get(parameter.name ?? "") ?? "",
      })),
      givesTransaction: isTransactionType(typeOf(build.world, entry).signature.result),
    };
  });
}
