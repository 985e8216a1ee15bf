// From a checked entry point to a program and its value, with every fault as a diagnostic.
import type { EvaluateOptions, Evaluation, Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import { anomaJets, callClosure, runProgram } from "@jvx/runtime";
import type { Diagnostic, Span } from "@jvx/syntax";
import { describeEntry, showValue } from "../query/show-value.ts";
import { sourcesOf } from "../twin/program.ts";
import { Twin } from "../twin/twin.ts";
import type { World } from "../model/world.ts";
import type { Erased } from "../model/erased.ts";
import type { Site } from "../core/terms.ts";
import { runIO } from "../emit/io.ts";
import type { CompiledProgram, CompileProblem, ProgramOptions } from "../emit/program.ts";
import { compileProgram } from "../emit/program.ts";
import type { GlobalId, ModuleId } from "../common/ids.ts";
import { moduleOf, pathOf } from "../common/ids.ts";
import type { Compilable } from "../project/build.ts";
import { projectError } from "../project/manifest.ts";

/** Why a definition could not be compiled or evaluated. */
export interface Refused {
  readonly ok: false;
  readonly diagnostics: readonly Diagnostic[];
}

/** Options of `compileEntry`. */
export type CompileOptions = Pick<
  ProgramOptions,
  "optimise" | "modular" | "table" | "spots" | "arity"
>;

/** What `compileEntry` gives: `program` is the noun that a `.nockma` file holds. */
export interface EntryProgram extends CompiledProgram {
  /** How many arguments it takes. */
  readonly arity: number;
}

/** Compiles a definition of a build without errors into a program for Anoma. */
export function compileEntry(
  build: Compilable,
  entry: GlobalId,
  options: CompileOptions = {},
): EntryProgram | Refused {
  if (build.hasErrors) return { ok: false, diagnostics: build.diagnostics };
  const { arity = describeEntry(build.world, entry).arity } = options;
  const result = compileProgram(build.world, entry, { ...options, target: "anoma", arity });
  return result.ok ? { ...result, arity } : refusal(build, result.problems);
}

/** Options of `evaluateEntry`. */
export interface EvaluateEntryOptions
  extends
    Pick<EvaluateOptions, "gas" | "memory" | "interrupt" | "tier">,
    Pick<ProgramOptions, "optimise"> {
  /** Takes what an `IO` action prints. */
  readonly write?: ((text: string) => void) | undefined;
  /** Gives the next line of input, or `undefined` at its end. */
  readonly readLine?: (() => string | undefined) | undefined;
  /** Takes each traced value, as Juvix; a string comes without quotes. */
  readonly trace?: ((text: string) => void) | undefined;
}

/** What `evaluateEntry` gives when the program ends well. */
export interface Evaluated {
  readonly ok: true;
  readonly noun: Noun;
  /** The value as Juvix. An `IO` action has been performed instead, and has none. */
  readonly text: string | undefined;
}

/**
 * Compiles the same code as `compileEntry` does, with `spots` to place its crashes, and with what
 * only `eval` can run. `body` defines an entry that the build lacks.
 */
export function compileToEvaluate(
  build: Compilable,
  entry: GlobalId,
  { optimise = true }: Pick<ProgramOptions, "optimise"> = {},
  body?: Erased,
): CompiledProgram | Refused {
  const sources = sourcesOf(build.world, body && new Map([[entry, body]]));
  const result = compileProgram(sources, entry, { target: "eval", optimise, table: "crashes" });
  return result.ok ? result : refusal(build, result.problems);
}

/** How a definition is run: as it is, or as its twin, whose traces know their types. */
interface Runner {
  start(limits: EvaluateOptions): Evaluation;
  readonly options: EvaluateOptions;
  toReal(noun: Noun): Noun;
  siteOf(spot: number | undefined): Site | undefined;
}

function realRunner({ program, spots, sites }: CompiledProgram): Runner {
  return {
    start: (limits) => runProgram(program, limits),
    // Naming the jets saves searching each closure, and all that it holds, for another library.
    options: { spots, jets: anomaJets() },
    toReal: (noun) => noun,
    siteOf: (spot) => sites[spot ?? -1],
  };
}

function tracingRunner(world: World, entry: GlobalId, options: EvaluateEntryOptions): Runner {
  const twin = new Twin(world, { optimise: options.optimise });
  const host = twin.hosting((probe, [value = 0]) => {
    if (probe.kind === "trace") options.trace?.(probe.type.showAsTrace(value));
  });
  return {
    start: (limits) => callClosure(twin.entry(entry, 0), limits),
    options: host.options,
    toReal: (noun) => twin.toReal(noun),
    siteOf: (spot) => twin.siteOf(spot),
  };
}

/** Compiles a definition of a build without errors, and evaluates it. */
export function evaluateEntry(
  build: Compilable,
  entry: GlobalId,
  options: EvaluateEntryOptions = {},
): Evaluated | Refused {
  const { world } = build;
  if (build.hasErrors) return { ok: false, diagnostics: build.diagnostics };
  const compiled = compileToEvaluate(build, entry, options);
  if (!compiled.ok) return compiled;
  const runner =
    compiled.mayTrace && options.trace
      ? tracingRunner(world, entry, options)
      : realRunner(compiled);

  function readLine(): string {
    const line = options.readLine?.();
    if (line === undefined) throw new NockCrash("failure", "it reads past the end of its input");
    return line;
  }

  let { gas } = options;
  const metered = (run: (limits: EvaluateOptions) => { value: Noun; gasUsed: number }): Noun => {
    const { value, gasUsed } = run({ ...options, gas, trace: undefined, ...runner.options });
    if (gas !== undefined) gas -= gasUsed;
    return value;
  };
  try {
    const value = metered(runner.start);
    const noun = runner.toReal(value);
    const { isIO, arity } = describeEntry(world, entry);
    if (!isIO || arity > 0) return { ok: true, noun, text: showValue(world, entry, noun) };
    runIO(value, {
      write: (text) => options.write?.(text),
      readLine,
      call: (closure, it) => metered((limits) => callClosure(closure, { ...limits, args: [it] })),
    });
    return { ok: true, noun, text: undefined };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return { ok: false, diagnostics: [crashIn(build, entry, runner.siteOf(error.spot), error)] };
  }
}

/** Places a crash in the source. One that has no spot is placed at the entry. */
export function explainCrash(
  build: Compilable,
  entry: GlobalId,
  { sites }: CompiledProgram,
  crash: NockCrash,
): Diagnostic {
  return crashIn(build, entry, sites[crash.spot ?? -1], crash);
}

function crashIn(
  build: Compilable,
  entry: GlobalId,
  site: Site | undefined,
  crash: NockCrash,
): Diagnostic {
  if (site) return crashAt(build, site, crash);
  const start = { definition: entry, offset: build.world.global(entry).start };
  return { ...crashAt(build, start, crash), label: `while evaluating \`${pathOf(entry)}\`` };
}

export function crashAt(
  build: Compilable,
  { definition, offset }: Site,
  crash: NockCrash,
): Diagnostic & { label: string } {
  const code = isLimit(crash) ? `run/${crash.reason}` : "run/crash";
  const message = isLimit(crash) ? crash.message : `the program failed: ${crash.message}`;
  const { file, span } = placeOf(build, moduleOf(definition), offset);
  return { ...projectError(code, file, span, message), label: `in \`${pathOf(definition)}\`` };
}

/** Whether the run was stopped from outside, and so has not gone wrong by itself. */
export function isLimit({ reason }: NockCrash): boolean {
  return reason === "gas" || reason === "memory" || reason === "interrupt";
}

function refusal(build: Compilable, problems: readonly CompileProblem[]): Refused {
  const diagnostics = problems.map(({ code, message, hint, module, offset }) => {
    const { file, span } = placeOf(build, module, offset);
    return projectError(code, file, span, message, { hint });
  });
  return { ok: false, diagnostics };
}

/** The back end keeps only where a thing starts; its first word is enough to underline. */
export function placeOf(
  build: Compilable,
  id: ModuleId,
  start: number,
): { file: string; span: Span } {
  const word = /[^\s;(){}[\]@]*/y;
  word.lastIndex = start;
  const length = word.exec(build.module(id)?.text ?? "")?.[0].length ?? 0;
  return { file: build.world.module(id).header.file, span: { start, end: start + length } };
}
