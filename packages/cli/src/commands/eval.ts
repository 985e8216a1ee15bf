import { evaluateEntry } from "@jvx/compiler";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { checkEntry, gasOption, optimiseOption } from "../programs.ts";
import { stdinLines } from "../system/stdin.ts";

interface Options {
  readonly symbolName: string;
  readonly gas?: number;
  readonly optimize?: number;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("Print the value of a definition, or perform it if it is an IO action.")
    .argument("[file]", "a source file (default: the package's main)")
    .option("-s, --symbol-name <name>", "the definition to evaluate", "main")
    .addOption(gasOption())
    .addOption(optimiseOption())
    .option("--json", "print the value, the output and the traces as JSON")
    .addHelpText("after", examples("jvx eval Main.juvix", "jvx eval Main.juvix -s total"))
    .action((file: string | undefined, options: Options) => evaluate(context, file, options));
}

function evaluate(context: Context, file: string | undefined, options: Options): void {
  const { terminal } = context;
  const { project, build, entry } = checkEntry(context, file, options.symbolName);
  terminal.clearProgress();
  const output: string[] = [];
  const traces: string[] = [];
  const result = evaluateEntry(build, entry, {
    gas: options.gas,
    optimise: options.optimize !== 0,
    readLine: stdinLines(),
    write: (text) => (options.json ? output.push(text) : terminal.write(text)),
    trace: (text) => (options.json ? traces.push(text) : terminal.log("error", text)),
  });
  if (!result.ok) failWith(context, project, result.diagnostics);
  if (options.json) terminal.json({ value: result.text, output: output.join(""), traces });
  else if (result.text !== undefined) terminal.print(result.text);
}
