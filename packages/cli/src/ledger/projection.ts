// A projection is a program that takes one resource, and says what it means.
import { showValue } from "@jvx/compiler";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { Context } from "../context.ts";
import { UsageError } from "../failure.ts";
import { briefNoun } from "../nouns.ts";
import { loadProgram } from "../programs.ts";
import { count } from "../words.ts";

/** It may well fail on the resources of another application, and that ends nothing. */
export type Projected = { readonly projection: string } | { readonly projectionError: string };

const GAS_PER_RESOURCE = 50_000_000;

export function loadProjection(context: Context, file: string): (resource: Noun) => Projected {
  const { noun, source } = loadProgram(context, file);
  if (source && source.compiled.arity !== 1) {
    const wanted = count(source.compiled.arity, "argument");
    const hint = "write it as `main (resource : Resource) : …`";
    throw new UsageError(
      `the \`main\` of \`${file}\` takes ${wanted}, so it is no projection`,
      hint,
    );
  }
  return (resource) => {
    try {
      const { value } = runProgram(noun, { args: [resource], gas: GAS_PER_RESOURCE });
      if (!source) return { projection: briefNoun(value) };
      return { projection: showValue(source.build.world, source.entry, value, { isResult: true }) };
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      return { projectionError: error.message };
    }
  };
}
