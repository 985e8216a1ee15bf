import { translateToIsabelle } from "@jvx/compiler/isabelle";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { writeFiles } from "../docs/output.ts";
import { checkFile } from "../projects.ts";
import { displayPath } from "../system/files.ts";
import { grouped } from "../words.ts";

interface Flags {
  readonly outputDir: string;
  readonly nonRecursive?: true;
  readonly stdout?: true;
  readonly onlyTypes?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("Translate a module, and those that it imports, to Isabelle/HOL theories.")
    .argument("[file]", "a source file (default: the package's `main`)")
    .option("-o, --output-dir <dir>", "where to write them", "isabelle")
    .option("--stdout", "print them instead")
    .option("--non-recursive", "write only this module's theory")
    .option("--only-types", "give functions their types, and no equations")
    .addHelpText("after", examples("jvx isabelle Queue.juvix", "jvx isabelle Queue.juvix --stdout"))
    .action((file: string | undefined, flags: Flags) => translate(context, file, flags));
}

function translate(context: Context, file: string | undefined, flags: Flags): void {
  const { terminal } = context;
  const { project, build, module } = checkFile(context, file);
  const all = translateToIsabelle(build, flags);
  const theories = all.theories.filter((it) => !flags.nonRecursive || it.module === module.id);
  if (flags.stdout) terminal.write(theories.map(({ text }) => text).join("\n"));
  else {
    const files = new Map(theories.map(({ name, text }) => [`${name}.thy`, text]));
    writeFiles(flags.outputDir, files, {
      source: module.file,
      form: "isabelle",
      isPartial: flags.nonRecursive ?? false,
    });
    const what = files.size === 1 ? "1 theory" : `${grouped(files.size)} theories`;
    terminal.log("info", `Wrote ${what} to ${displayPath(flags.outputDir)}.`);
  }
  if (all.diagnostics.length > 0) failWith(context, project, all.diagnostics);
}
