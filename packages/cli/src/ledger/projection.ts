// A projection is a program that takes one resource, and says what it means.
import type { Describer } from "@jvx/app";
import { typeOf } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { Context } from "../context.ts";
import { UsageError } from "../failure.ts";
import { briefNoun } from "../nouns.ts";
import { loadProgram } from "../programs.ts";
import { count } from "../words.ts";

/** It may well fail on the resources of another application, and that ends nothing. */
export type Projected =
  | {
      readonly projection: string;
      /** The same, with keys and logics by name. */
      readonly projectionText: string;
    }
  | { readonly projectionError: string };

const GAS_PER_RESOURCE = 50_000_000;

export function loadProjection(
  context: Context,
  file: string,
): (resource: Noun, describer: Describer) => Projected {
  const { noun, source } = loadProgram(context, file);
  if (source && source.compiled.arity !== 1) {
    const wanted = count(source.compiled.arity, "argument");
    const hint = "write it as `main (resource : Resource) : …`";
    throw new UsageError(
      `the \`main\` of \`${file}\` takes ${wanted}, so it is no projection`,
      hint,
    );
  }
  const type = source && typeOf(source.build.world, source.entry).signature.result;
  return (resource, describer) => {
    try {
      const { value } = runProgram(noun, { args: [resource], gas: GAS_PER_RESOURCE });
      if (!type) return { projection: briefNoun(value), projectionText: briefNoun(value) };
      return { projection: type.show(value), projectionText: describer.show(type, value) };
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      return { projectionError: error.message };
    }
  };
}
