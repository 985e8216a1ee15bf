import type { LatexOptions } from "@jvx/docs";
import { exportLatex, latexPackage, SelectionError } from "@jvx/docs";
import type { Command } from "commander";
import { InvalidArgumentError, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../context.ts";
import { UsageError } from "../../failure.ts";
import { checkFile } from "../../projects.ts";

interface Flags extends Omit<LatexOptions, "omitsComments"> {
  readonly comments: boolean;
}

function lineNumber(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a line number, 1 or more.");
}

function names(text: string): string[] {
  const all = text.split(/[;\s]+/).filter((name) => name !== "");
  if (all.length > 0) return all;
  throw new InvalidArgumentError('It must name a statement or more, as in "List; map".');
}

export function define(command: Command, context: Context): void {
  command.description("Highlighted Juvix for LaTeX.").helpCommand(false);
  command
    .command("export")
    .description("Print a module, or a part of it, as LaTeX.")
    .argument("<file>", "a source file")
    .addOption(
      new Option("--mode <mode>", "a whole document, one environment, or the bare lines")
        .choices(["standalone", "wrap", "raw"])
        .default("standalone"),
    )
    .option("--from <line>", "start at this line", lineNumber)
    .option("--to <line>", "stop after this line", lineNumber)
    .addOption(
      new Option("--statements <names>", "only these top-level statements, without comments")
        .argParser(names)
        .conflicts(["from", "to"]),
    )
    .option("--no-comments", "leave out comments")
    .addHelpText("after", examples('jvx dev latex export --statements "List; map" List.juvix'))
    .action((file: string, flags: Flags) => print(context, file, flags));
  command
    .command("getJuvixSty")
    .description("Print the LaTeX package that exported code needs.")
    .addHelpText("after", examples("jvx dev latex getJuvixSty > juvix.sty"))
    .action(() => context.terminal.write(latexPackage()));
}

function print(context: Context, file: string, flags: Flags): void {
  const { build, module } = checkFile(context, file);
  try {
    context.terminal.write(
      exportLatex(module, build.world, { ...flags, omitsComments: !flags.comments }),
    );
  } catch (error) {
    throw error instanceof SelectionError ? new UsageError(error.message, error.hint) : error;
  }
}
