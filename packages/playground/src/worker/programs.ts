import {
  documentationOf,
  isOptional,
  isSolverList,
  isTransactionType,
  parametersOf,
} from "@jvx/app";
import type { EntryPoint, Parameter } from "@jvx/app";
import type { Build } from "@jvx/compiler";
import { typeOf } from "@jvx/compiler/query";
import { nameOf } from "./sources.ts";

type Named = Parameter & { readonly name: string };

export interface Field extends Named {
  readonly isOptional: boolean;
  readonly documentation: string;
}

export type Gives = "value" | "transaction" | "settlements";

/** A file that has a `main`. */
export interface Program {
  readonly file: string;
  readonly summary: string;
  readonly fields: readonly Field[];
  readonly gives: Gives;
}

/** The package's own `main` comes first. */
export function programsOf(build: Build, mainFile: string | undefined): Program[] {
  const modules = build.roots.toSorted(
    (a, b) => Number(b.file === mainFile) - Number(a.file === mainFile),
  );
  return modules.flatMap((module) => {
    const entry = build.findEntry(module);
    if (typeof entry !== "string") return [];
    const { summary, parameters } = documentationOf({ build, entry });
    return {
      file: nameOf(module.file),
      summary,
      fields: openParametersOf({ build, entry }).map((parameter) => ({
        ...parameter,
        isOptional: isOptional(parameter),
        documentation: parameters.get(parameter.name) ?? "",
      })),
      gives: whatItGives({ build, entry }),
    };
  });
}

export function whatItGives({ build, entry }: EntryPoint): Gives {
  const { result } = typeOf(build.world, entry).signature;
  if (isSolverList(result, "Settlement")) return "settlements";
  return isTransactionType(result) ? "transaction" : "value";
}

/** Which parameter takes the waiting intents; -1 if none does. */
export function poolPosition({ build, entry }: EntryPoint): number {
  return typeOf(build.world, entry).signature.parameters.findIndex((it) =>
    isSolverList(it, "Intent"),
  );
}

/** Those that the user fills in. One without a name is named by its place. */
export function openParametersOf(source: EntryPoint): Named[] {
  const pool = poolPosition(source);
  return parametersOf(source)
    .map((it, at) => ({ ...it, name: it.name ?? `#${at + 1}` }))
    .filter((_, at) => at !== pool);
}
