// Compiling, loading and running a program, for each command that does.
import fs from "node:fs";
import { CodecError } from "@jvx/anoma-encode";
import type { CompileOptions, EntryProgram, GlobalId } from "@jvx/compiler";
import { compileEntry, explainCrash, isLimit, locateCrash, recallProgram } from "@jvx/compiler";
import type { Evaluation, Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import type { RunOptions } from "@jvx/runtime";
import { runProgram } from "@jvx/runtime";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "./context.ts";
import { naturalNumber } from "./context.ts";
import { failWith } from "./diagnostics.ts";
import { Failure } from "./failure.ts";
import { readNounFile } from "./nouns.ts";
import type { CheckedFile } from "./projects.ts";
import { checkFile, isSourceFile } from "./projects.ts";

/** As much as a jvx node spends on a proof. */
export const PROVING_GAS = 2_000_000_000;

export function optimiseOption(): Option {
  const description = "0 turns the optimiser off; any other level is the default";
  return new Option("-O, --optimize <level>", description).argParser(naturalNumber);
}

export function gasOption(): Option {
  return new Option("--gas <limit>", "stop after this much gas").argParser(naturalNumber);
}

export interface Entry extends CheckedFile {
  readonly entry: GlobalId;
}

/** Checks a file, or else the package's `main`, and finds the definition to start from. */
export function checkEntry(context: Context, file: string | undefined, name = "main"): Entry {
  const checked = checkFile(context, file);
  const entry = checked.build.findEntry(checked.module, name);
  if (typeof entry !== "string") failWith(context, checked.project, [entry]);
  return { ...checked, entry };
}

export function compileOrFail(
  context: Context,
  source: Entry,
  options: CompileOptions,
): EntryProgram {
  const { build, entry, module } = source;
  const compiled = recallProgram(build, { name: `${entry} ${JSON.stringify(options)}` }, () => {
    context.terminal.progress(`Compiling ${module.name}`);
    context.terminal.log("debug", `compiling ${entry}`);
    return compileEntry(build, entry, options);
  });
  if (!compiled.ok) failWith(context, source.project, compiled.diagnostics);
  context.terminal.clearProgress();
  return compiled;
}

export interface LoadedProgram {
  readonly noun: Noun;
  /** Absent for a program that came as Nock. */
  readonly source?: Entry & { readonly compiled: EntryProgram; readonly options: CompileOptions };
}

/** A `.juvix` file, compiled now; a file of Nock; or else the package's `main`. */
export function loadProgram(
  context: Context,
  file: string | undefined,
  options: CompileOptions = {},
): LoadedProgram {
  const isNock = (name: string): boolean =>
    !isSourceFile(name) && fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() === false;
  if (file !== undefined && isNock(file)) return { noun: readNounFile(file) };
  const entry = checkEntry(context, file);
  const compiled = compileOrFail(context, entry, options);
  return { noun: compiled.program, source: { ...entry, compiled, options } };
}

/** Gives a command a `--help` that, after a source file, shows what that program takes. */
export function withProgramHelp<Options extends object>(
  command: Command,
  context: Context,
  action: (file: string | undefined, options: Options) => Promise<void>,
): void {
  command
    .helpOption(false)
    .option("-h, --help", "show help; after a source file, the parameters of its main")
    .action(async (file: string | undefined, options: Options) => {
      if (!("help" in options)) return action(file, options);
      if (file === undefined || !isSourceFile(file)) return command.outputHelp();
      (await import("./program-help.ts")).showProgramHelp(context, command.name(), file);
    });
}

/** Runs a program. A crash is shown, in the source if that is at hand, and ends the command. */
export function execute(
  context: Context,
  program: LoadedProgram,
  options: RunOptions,
  onCrash?: (crash: NockCrash) => void,
): Evaluation {
  const { source } = program;
  const outcome = attempt(program.noun, options);
  if (!(outcome instanceof NockCrash)) return outcome;
  onCrash?.(outcome);
  if (!source) {
    throw new Failure(
      isLimit(outcome) ? outcome.message : `the program failed: ${outcome.message}`,
    );
  }
  const { project, build, entry, compiled } = source;
  const located =
    outcome.reason === "memory"
      ? undefined
      : locateCrash(build, entry, { ...options, optimise: source.options.optimise });
  return failWith(context, project, [located ?? explainCrash(build, entry, compiled, outcome)]);
}

function attempt(program: Noun, options: RunOptions): Evaluation | NockCrash {
  try {
    return runProgram(program, options);
  } catch (error) {
    if (error instanceof NockCrash) return error;
    if (!(error instanceof CodecError)) throw error;
    const hint = "storage is a list of pairs, such as `[[key value] [key value] 0]`";
    throw new Failure(`the storage file is malformed: ${error.message}`, hint);
  }
}
