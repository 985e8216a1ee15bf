// Second runs of the real code, with the table that says where each formula was written.
import { isCell, NockCrash, type EvaluateOptions, type Noun, type Profile } from "@jvx/nock";
import { anomaJets, callClosure, checkResult, runProgram } from "@jvx/runtime";
import type { LogicRun, RunOptions } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";
import { qualifiedName, type GlobalId } from "../common/ids.ts";
import type { Site } from "../core/terms.ts";
import type { Build, Compilable } from "../project/build.ts";
import { compileEntry, crashAt } from "../run/program.ts";
import { Logics } from "./logics.ts";

/** Options of `locateCrash` and `profileEntry`: those that the program was compiled and run with. */
export interface RerunOptions extends RunOptions {
  readonly optimise?: boolean | undefined;
}

interface Rerun {
  readonly sites: readonly Site[];
  /** Of the program and its transaction function. */
  readonly gasUsed: number;
  readonly crash: NockCrash | undefined;
  readonly logics: readonly LogicRun[];
}

/** Runs a program, and checks any transaction that it gives. No logic is profiled. */
export function rerunProgram(build: Compilable, entry: GlobalId, options: RerunOptions): Rerun {
  const { optimise, profile } = options;
  const compiled = compileEntry(build, entry, { optimise, table: profile ? "profile" : "crashes" });
  if (!compiled.ok) return { sites: [], gasUsed: 0, crash: undefined, logics: [] };
  const { program, sites, spots } = compiled;
  const silent = { ...options, trace: undefined, spots };
  let gasUsed = 0;
  try {
    const result = runProgram(program, silent);
    ({ gasUsed } = result);
    const checked = checkResult(result.value, { ...silent, profile: undefined });
    if (checked?.form === "request") {
      const candidate = callClosure(result.value, { ...silent, args: [] });
      gasUsed += candidate.gasUsed;
      if (isCell(candidate.value)) {
        gasUsed += callClosure(candidate.value.tail, { ...silent, args: [0] }).gasUsed;
      }
    }
    return { sites, gasUsed, crash: undefined, logics: checked?.report.logics ?? [] };
  } catch (crash) {
    if (!(crash instanceof NockCrash)) throw crash;
    return { sites, gasUsed: gasUsed + crash.gasUsed, crash, logics: [] };
  }
}

/** Runs a logic that `logics` has adopted, and gives the place at which it crashes, if it does. */
export function rerunLogic(
  logics: Logics,
  closure: Noun,
  { args, gasUsed }: LogicRun,
  options: EvaluateOptions = {},
): Site | undefined {
  const { table, sites } = logics.closures.compilation.spots;
  try {
    callClosure(closure, { ...options, args, gas: gasUsed, jets: anomaJets(), spots: table });
    return undefined;
  } catch (crash) {
    if (!(crash instanceof NockCrash)) throw crash;
    return sites[crash.spot ?? -1];
  }
}

/** Where in the source a program crashes, or the transaction function that it gives. */
export function locateCrash(
  build: Compilable,
  entry: GlobalId,
  options: RerunOptions = {},
): Diagnostic | undefined {
  const { crash, sites } = rerunProgram(build, entry, options);
  const site = sites[crash?.spot ?? -1];
  return site && crashAt(build, site, crash!);
}

/** What a function spent itself, without its callees. */
export interface FunctionCost {
  readonly name: string;
  gas: number;
  milliseconds: number;
}

const UNATTRIBUTED = "(linking, and code from elsewhere)";

/** The costs of a program and of all the logics of its transaction, dearest first. */
export function profileEntry(
  build: Build,
  entry: GlobalId,
  options: RerunOptions = {},
): FunctionCost[] {
  const costs = new Map<string, FunctionCost>();
  function add(profile: Profile, sites: readonly Site[]): void {
    for (const [spot, { gas, milliseconds }] of profile) {
      const id = sites[spot ?? -1]?.definition;
      const name = id === undefined ? UNATTRIBUTED : qualifiedName(id);
      const cost = costs.get(name) ?? { name, gas: 0, milliseconds: 0 };
      cost.gas += gas;
      cost.milliseconds += milliseconds;
      costs.set(name, cost);
    }
  }
  const ofProgram: Profile = new Map();
  const rerun = rerunProgram(build, entry, { ...options, profile: ofProgram });
  add(ofProgram, rerun.sites);

  const profile: Profile = new Map();
  const logics = new Logics(build, { optimise: options.optimise, table: "profile" });
  for (const run of rerun.logics) {
    const closure = logics.adopt(run.resource.resource.logic);
    if (closure !== undefined) rerunLogic(logics, closure, run, { profile });
  }
  add(profile, logics.closures.compilation.spots.sites);
  return [...costs.values()].sort((left, right) => right.gas - left.gas);
}
