import fs from "node:fs";
import path from "node:path";
import { compileToTypeScript, isGeneratedModule } from "@jvx/compiler";
import { jam, printNoun } from "@jvx/nock";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { UsageError } from "../failure.ts";
import type { Entry } from "../programs.ts";
import { checkEntry, compileOrFail, optimiseOption } from "../programs.ts";
import { isSourceFile } from "../projects.ts";
import { displayPath, readInput, writeOutput } from "../system/files.ts";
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

type Target = "anoma" | "ts";
type Files = Map<string, Uint8Array | string>;

const NOCK_OPTIONS = ["text", "debug", "hoon", "modular"] as const;
const OTHER_TARGETS = ["native", "wasi", "cairo", "risc0-rust", "vampir", "geb"];

export function define(command: Command, context: Context): void {
  command
    .description("Compile the `main` of a module to jammed Nock, or to a TypeScript module.")
    .usage("[options] [anoma|ts] [file]")
    .argument("[target]", "`anoma` (the default) for `jvx run` or a node, `ts` for a front end")
    .argument("[file]", "a source file (default: the package's main)")
    .option("-o, --output <file>", "where to write (default: NAME.nockma or NAME.ts, here)")
    .addOption(optimiseOption())
    .option("--text", "also write NAME.text.nockma, as Nock text")
    .option("-g, --debug", "also write NAME.debug.nockma, as Nock text")
    .option("--hoon", "also write NAME.hoon, a Hoon expression that runs it")
    .option("--modular", "load imports by hash, and write them to NAME.modules.nockma")
    .option("--json", "print the files written, or the diagnostics, as JSON")
    // A program never bundles the library, and the optimiser needs no tuning.
    .addOption(new Option("--no-anomalib").hideHelp())
    .addOption(new Option("--inline <depth>").hideHelp())
    // Our evaluator stores modules as a node does, so one program serves both.
    .addOption(new Option("--mock-storage").hideHelp())
    .addHelpText(
      "after",
      examples(
        "jvx compile Main.juvix",
        "jvx compile anoma Main.juvix -o build/main.nockma --text",
        "jvx compile ts Count.juvix -o web/count.ts",
      ),
    )
    .action((first: string | undefined, second: string | undefined, options: Options) => {
      const [target, file] = targetAndFile(first, second);
      checkOptions(target, options);
      const compile = target === "ts" ? toTypeScript : toNock;
      write(context, compile(context, checkEntry(context, file), options), options);
    });
}

function targetAndFile(
  first: string | undefined,
  second: string | undefined,
): [Target, string | undefined] {
  if (first === "anoma" || first === "ts") return [first, second];
  if (second === undefined && !OTHER_TARGETS.includes(first ?? "")) return ["anoma", first];
  if (isSourceFile(first ?? "")) throw new UsageError("`compile` takes one file at a time");
  const message = `jvx compiles only to Nock, the target \`anoma\`, and not to \`${first}\``;
  throw new UsageError(message, "the target `ts` wraps that Nock in a TypeScript module");
}

function checkOptions(target: Target, options: Options): void {
  if (isSourceFile(options.output ?? "")) {
    const hint = `end it in \`.${target === "ts" ? "ts" : "nockma"}\``;
    throw new UsageError(`\`${options.output}\` is the name of a source file`, hint);
  }
  const stray = target === "ts" && NOCK_OPTIONS.find((name) => options[name]);
  if (stray) throw new UsageError(`\`--${stray}\` is only for the target \`anoma\``);
}

function toNock(context: Context, source: Entry, options: Options): Files {
  const { program, modules } = compileOrFail(context, source, {
    optimise: options.optimize !== 0,
    modular: options.modular ?? false,
  });

  const output = options.output ?? `${source.module.path.at(-1)}.nockma`;
  const stem = output.slice(0, output.length - path.extname(output).length);
  const files: Files = new Map([[output, jam(program)]]);
  if (options.text) files.set(`${stem}.text.nockma`, `${printNoun(program)}\n`);
  if (options.debug) files.set(`${stem}.debug.nockma`, `${printNoun(program)}\n`);
  if (options.hoon) files.set(`${stem}.hoon`, `.*(${toHoon(printNoun(program))} [9 2 0 1])\n`);
  if (options.modular) files.set(`${stem}.modules.nockma`, jam(modules));
  return files;
}

function toTypeScript(context: Context, source: Entry, options: Options): Files {
  const output = options.output ?? `${source.module.path.at(-1)}.ts`;
  // Unlike a `.nockma` file, one of this name may well be somebody's own work.
  const existing = fs.existsSync(output) && fs.statSync(output).isFile() && readInput(output);
  if (existing && existing.length > 0 && !isGeneratedModule(existing.toString())) {
    const message = `\`${displayPath(output)}\` exists, and was not written by \`jvx compile ts\``;
    throw new UsageError(message, "name another file with `-o`, or delete it");
  }
  const optimise = options.optimize !== 0;
  const generated = compileToTypeScript(source.build, source.entry, { optimise });
  if (!generated.ok) failWith(context, source.project, generated.diagnostics);
  return new Map([[output, new TextEncoder().encode(generated.text)]]);
}

function write(context: Context, files: Files, options: Options): void {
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
