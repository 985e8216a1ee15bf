// Compiles and runs a description that computes something. In the CLI this file is a bundle of its
// own, loaded on first use, with its own copy of every class; so the value comes back jammed.
import { jam, NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { GlobalId } from "../common/ids.ts";
import { compileProgram } from "../emit/program.ts";
import type { ErasedProgram } from "../model/erased.ts";

/** A `reason` says why there is no value, in words that follow "because". */
export type DescriptionRun = { readonly jammed: Uint8Array } | { readonly reason: string };

/** Every command waits for the description, so one that does not end is stopped within a second. */
const GAS = 100_000_000;

export function runDescription(program: ErasedProgram, id: GlobalId): DescriptionRun {
  const compiled = compileProgram(program, id, { target: "eval" });
  if (!compiled.ok) return { reason: compiled.problems[0]?.message ?? "it cannot be compiled" };
  try {
    return { jammed: jam(runProgram(compiled.program, { gas: GAS }).value) };
  } catch (crash) {
    if (!(crash instanceof NockCrash)) throw crash;
    return {
      reason: crash.reason === "gas" ? "it takes too many steps" : `it fails: ${crash.message}`,
    };
  }
}
