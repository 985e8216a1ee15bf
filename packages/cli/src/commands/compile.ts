import path from "node:path";
import { jam, printNoun } from "@jvx/nock";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { UsageError } from "../failure.ts";
import { checkEntry, compileOrFail, optimiseOption } from "../programs.ts";
import { isSourceFile } from "../projects.ts";
import { displayPath, writeOutput } from "../system/files.ts";
import { count } from "../words.ts";

interface Options {
  readonly output?: string;
  readonly optimize?: number;
  readonly text?: true;
  readonly debug?: true;
  readonly hoon?: true;
  readonly modular?: true;
  readonly json?: true;
}

const OTHER_TARGETS = ["native", "wasi", "cairo", "risc0-rust", "vampir", "geb"];

export function define(command: Command, context: Context): void {
  command
    .description("Compile the `main` of a module to jammed Nock, for `jvx run` or an Anoma node.")
    .usage("[options] [anoma] [file]")
    .argument("[anoma]", "the target, which may be left out")
    .argument("[file]", "a source file (default: the package's main)")
    .option("-o, --output <file>", "where to write (default: NAME.nockma, in this folder)")
    .addOption(optimiseOption())
    .option("--text", "also write NAME.text.nockma, as Nock text")
    .option("-g, --debug", "also write NAME.debug.nockma, as Nock text")
    .option("--hoon", "also write NAME.hoon, a Hoon expression that runs it")
    .option("--modular", "load imports by hash, and write them to NAME.modules.nockma")
    .option("--json", "print the files written, or the diagnostics, as JSON")
    // A program never bundles the library, and the optimiser needs no tuning.
    .addOption(new Option("--no-anomalib").hideHelp())
    .addOption(new Option("--inline <depth>").hideHelp())
    .addHelpText(
      "after",
      examples(
        "jvx compile Main.juvix",
        "jvx compile anoma Main.juvix -o build/main.nockma --text",
      ),
    )
    .action((first: string | undefined, second: string | undefined, options: Options) =>
      compile(context, fileAfterTarget(first, second), options),
    );
}

function fileAfterTarget(
  first: string | undefined,
  second: string | undefined,
): string | undefined {
  if (first === "anoma") return second;
  if (second === undefined && !OTHER_TARGETS.includes(first ?? "")) return first;
  if (isSourceFile(first ?? "")) throw new UsageError("`compile` takes one file at a time");
  throw new UsageError(`jvx compiles only to Nock, the target \`anoma\`, and not to \`${first}\``);
}

function compile(context: Context, file: string | undefined, options: Options): void {
  if (isSourceFile(options.output ?? "")) {
    throw new UsageError(
      `\`${options.output}\` is the name of a source file`,
      "end it in `.nockma`",
    );
  }
  const source = checkEntry(context, file);
  const { program, modules } = compileOrFail(context, source, {
    optimise: options.optimize !== 0,
    modular: options.modular ?? false,
  });

  const output = options.output ?? `${source.module.path.at(-1)}.nockma`;
  const stem = output.slice(0, output.length - path.extname(output).length);
  const files = new Map<string, Uint8Array | string>([[output, jam(program)]]);
  if (options.text) files.set(`${stem}.text.nockma`, `${printNoun(program)}\n`);
  if (options.debug) files.set(`${stem}.debug.nockma`, `${printNoun(program)}\n`);
  if (options.hoon) files.set(`${stem}.hoon`, `.*(${toHoon(printNoun(program))} [9 2 0 1])\n`);
  if (options.modular) files.set(`${stem}.modules.nockma`, jam(modules));
  for (const [name, content] of files) writeOutput(name, content);

  if (options.json) {
    const written = [...files].map(([name, { length }]) => ({
      file: path.resolve(name),
      bytes: length,
    }));
    return context.terminal.json({ diagnostics: [], files: written });
  }
  for (const [name, { length }] of files) {
    context.terminal.log("info", `Wrote ${displayPath(name)} (${count(length, "byte")}).`);
  }
}

/** Hoon wants a dot between each three digits. */
function toHoon(text: string): string {
  return text.replace(/\d{4,}/g, (digits) => {
    const lead = digits.length % 3 || 3;
    return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ".$&");
  });
}
