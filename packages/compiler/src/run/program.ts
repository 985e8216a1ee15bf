// From a checked entry point to a program and its value, with every fault as a diagnostic.
import type { Cell, EvaluateOptions, Noun } from "@jvx/nock";
import { isCell, NockCrash } from "@jvx/nock";
import { anomaJets, callClosure, runProgram } from "@jvx/runtime";
import type { Diagnostic, Span } from "@jvx/syntax";
import { describeEntry, showTrace, showValue } from "../query/show-value.ts";
import { TypedCopies } from "./typed-copies.ts";
import type { Environment } from "../model/value.ts";
import type { Erased, ErasedProgram } from "../model/erased.ts";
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
export type CompileOptions = Pick<ProgramOptions, "optimise" | "modular" | "spots" | "arity">;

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

/** What `compileToEvaluate` gives. */
export interface EvaluableProgram extends CompiledProgram {
  /** It traces `[label value]`, where the label is an index into these. */
  readonly traceSites: readonly TraceSite[];
}

/** Where a `trace` stands; `typeOfTrace` gives the type of what it shows. */
export interface TraceSite extends Site {
  /** What the type parameters of its definition stand for. */
  readonly types: Environment;
}

/** Compiles so that crashes and traces can be placed. `body` defines an entry that the build lacks. */
export function compileToEvaluate(
  build: Compilable,
  entry: GlobalId,
  { optimise = true }: Pick<ProgramOptions, "optimise"> = {},
  body?: Erased,
): EvaluableProgram | Refused {
  const copies = new TypedCopies(build.world);
  const erased: ErasedProgram = {
    definition: (id) => (body && id === entry ? { start: 0, end: 0, body } : copies.definition(id)),
    dataOf: (id) => copies.dataOf(id),
  };
  const original = ({ definition, offset }: Site): TraceSite => {
    const { id, types } = copies.originalOf(definition);
    return { definition: id, offset, types };
  };
  const traceSites: TraceSite[] = [];
  const result = compileProgram(erased, entry, {
    target: "eval",
    optimise,
    spots: "crashes",
    labelTrace: (definition, offset) => traceSites.push(original({ definition, offset })) - 1,
  });
  if (!result.ok) return refusal(build, result.problems);
  return { ...result, sites: result.sites.map(original), traceSites };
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
  const { traceSites } = compiled;

  function trace(traced: Noun): void {
    // What has no label is the message of a failure, which the crash will carry.
    const site = isCell(traced) ? traceSites[Number(traced.head)] : undefined;
    if (!site) return;
    const { definition, offset, types } = site;
    options.trace?.(showTrace(world, definition, offset, (traced as Cell).tail, types));
  }
  function readLine(): string {
    const line = options.readLine?.();
    if (line === undefined) throw new NockCrash("failure", "it reads past the end of its input");
    return line;
  }

  let { gas } = options;
  const metered = (run: (limits: EvaluateOptions) => { value: Noun; gasUsed: number }): Noun => {
    // Naming the jets saves searching each closure, and all that it holds, for another library.
    const { value, gasUsed } = run({ ...options, gas, trace, jets: anomaJets() });
    if (gas !== undefined) gas -= gasUsed;
    return value;
  };
  try {
    const noun = metered((limits) => runProgram(compiled.program, limits));
    const { isIO, arity } = describeEntry(world, entry);
    if (!isIO || arity > 0) return { ok: true, noun, text: showValue(world, entry, noun) };
    runIO(noun, {
      write: (text) => options.write?.(text),
      readLine,
      call: (closure, it) => metered((limits) => callClosure(closure, { ...limits, args: [it] })),
    });
    return { ok: true, noun, text: undefined };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return { ok: false, diagnostics: [explainCrash(build, entry, compiled, error)] };
  }
}

/** Places a crash in the source. One that has no spot is placed at the entry. */
export function explainCrash(
  build: Compilable,
  entry: GlobalId,
  { sites }: CompiledProgram,
  crash: NockCrash,
): Diagnostic {
  const site = sites[crash.spot ?? -1];
  const { definition, offset } = site ?? {
    definition: entry,
    offset: build.world.global(entry).start,
  };
  const isLimit = ["gas", "memory", "interrupt"].includes(crash.reason);
  const code = isLimit ? `run/${crash.reason}` : "run/crash";
  const message = isLimit ? crash.message : `the program failed: ${crash.message}`;
  const { file, span } = placeOf(build, moduleOf(definition), offset);
  const label = `${site ? "in" : "while evaluating"} \`${pathOf(definition)}\``;
  return projectError(code, file, span, message, { label });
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
