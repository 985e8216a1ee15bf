import type { FunctionCost } from "@jvx/compiler";
import { profileEntry, showValue } from "@jvx/compiler";
import type { Noun } from "@jvx/nock";
import { atomToText, isAtom, jam, textToAtom } from "@jvx/nock";
import type { RunOptions } from "@jvx/runtime";
import { checkResult } from "@jvx/runtime";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, repeated } from "../context.ts";
import { Exit, UsageError } from "../failure.ts";
import { LentKeys } from "../identity/lent-keys.ts";
import type { PassphraseFlags } from "../identity/passphrase.ts";
import { passphraseFileOption } from "../identity/passphrase.ts";
import type { TraceFlags } from "../inspection/flags.ts";
import { depthOf, traceDepthOption, traceOption } from "../inspection/flags.ts";
import { Inspection } from "../inspection/inspection.ts";
import type { Connection, LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { labelsFor } from "../ledger/labels.ts";
import { readNounFile, wholeText } from "../nouns.ts";
import { showProfile } from "../profile-view.ts";
import { namedArgumentHelp } from "../program-arguments.ts";
import type { LoadedProgram } from "../programs.ts";
import { execute, gasOption, loadProgram, optimiseOption, withProgramHelp } from "../programs.ts";
import { writeOutput } from "../system/files.ts";
import { failureToJson, showTransaction, transactionToJson } from "../transaction-view.ts";
import { argumentsFor } from "../typed-arguments.ts";
import type { WatchFlag } from "../watch.ts";
import { runOrWatch, watchOption } from "../watch.ts";

interface Options extends LedgerFlags, PassphraseFlags, TraceFlags, WatchFlag {
  readonly arg?: readonly string[];
  readonly gas?: number;
  readonly storage?: string;
  readonly library?: string;
  readonly output?: string;
  readonly optimize?: number;
  readonly profile?: true;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description(
      "Run a program as a node would. A transaction that it yields is shown and checked.",
    )
    .argument("[file]", "a .juvix or .nockma file (default: the package's main)")
    .option("--arg <value>", "an argument of main, in order or as NAME=VALUE", repeated)
    .addOption(passphraseFileOption())
    .addOption(gasOption())
    .option("--storage <file>", "a list of [key value] that answers scries")
    .option("--library <file>", "an Anoma library to use in place of the built-in one")
    .option("-o, --output <file>", "also write the result there, jammed")
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .addOption(optimiseOption())
    .addOption(traceOption())
    .addOption(traceDepthOption())
    .option("--profile", "show the gas and time that each Juvix function takes")
    .option("--json", "print the result, the traces and the checks as JSON")
    .addOption(watchOption())
    .addHelpText("after", namedArgumentHelp())
    .addHelpText(
      "after",
      examples(
        "jvx run Main.juvix --arg limit=5",
        `jvx run Main.nockma --arg 5 --arg '"text"' --json`,
      ),
    );
  withProgramHelp(command, context, (file, options: Options) => {
    const named = [file, options.storage, options.library];
    return runOrWatch(context, options, named, (current) => run(current, file, options));
  });
}

async function run(context: Context, file: string | undefined, options: Options): Promise<void> {
  const { terminal } = context;
  const program = loadProgram(context, file, { optimise: options.optimize !== 0 });
  if (options.profile && !program.source)
    throw new UsageError("`--profile` needs the program's source");

  const traces: Noun[] = [];
  const keys = new LentKeys(terminal, options);
  const connect = (): Promise<Connection> => connectToRead(options, file);
  const settings: RunOptions = {
    args: await argumentsFor(context, program, options.arg ?? [], connect, keys),
    gas: options.gas,
    storage: options.storage === undefined ? undefined : readNounFile(options.storage),
    library: options.library === undefined ? undefined : readNounFile(options.library),
    trace: options.json && ((noun) => traces.push(noun)),
  };
  const inspection = new Inspection(context, program, keys, depthOf(options));
  const { value, gasUsed } = execute(context, program, inspection.watching(settings), (crash) =>
    inspection.programEnded(crash.detail),
  );
  keys.checkResult(value);
  if (options.output !== undefined) writeOutput(options.output, jam(value));
  const traced: Noun[] = [];
  const checked = checkResult(value, { ...settings, trace: (noun) => traced.push(noun) });
  await inspection.review(checked?.report, traced);
  const failures = checked?.report.failures.map(failureToJson) ?? [];
  const costs = options.profile && (await profile(program, settings));

  if (options.json) {
    terminal.json({
      result: wholeText(value),
      traces: [...traces, ...traced].map(wholeText),
      ...inspection.toJson(),
      gas: gasUsed,
      transaction: checked && transactionToJson(checked.report, inspection.explained(failures)),
      profile: costs,
    });
  } else {
    if (checked)
      showTransaction(terminal, checked.report, await labelsFor(program, checked.report));
    else showResult(context, program, value);
    inspection.showFailures(failures);
    if (costs) showProfile(terminal, costs);
  }
  if (checked && !checked.report.valid) throw new Exit(1);
}

function showResult({ terminal }: Context, { source }: LoadedProgram, value: Noun): void {
  if (source) {
    return terminal.print(showValue(source.build.world, source.entry, value, { isResult: true }));
  }
  terminal.print(wholeText(value));
  const text = isAtom(value) ? atomToText(value) : "";
  const isProse = text.length > 3 && textToAtom(text) === value && !/[^\P{C}\n\t]/u.test(text);
  if (isProse) terminal.log("info", `note: as text, that is ${JSON.stringify(text)}`);
}

/** A consumed resource may hold a logic that the program does not import. */
async function profile({ source }: LoadedProgram, settings: RunOptions): Promise<FunctionCost[]> {
  const { project, build, entry, options } = source!;
  const { checkApp } = await import("@jvx/app");
  const whole = project.descriptionFile === undefined ? build : checkApp(project).build;
  const hasEntry = !whole.hasErrors && whole.module(source!.module.id) !== undefined;
  return profileEntry(hasEntry ? whole : build, entry, { ...settings, optimise: options.optimise });
}
