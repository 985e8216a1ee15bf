import fs from "node:fs";
import { portablePath, reasonOf } from "@jvx/files";
import type { Diagnostic } from "@jvx/syntax";
import { decodeSource } from "@jvx/syntax";
import { formatSource } from "@jvx/syntax/format";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { showDiagnostics } from "../diagnostics.ts";
import { Exit, Failure, UsageError } from "../failure.ts";
import { loadMigrate } from "../migration/load.ts";
import { openProject } from "../projects.ts";
import { sourceFilesBelow } from "../source-files.ts";
import { encodeAlike } from "../system/encodings.ts";
import { displayPath, readInput, writeOutput } from "../system/files.ts";
import { readStdin } from "../system/stdin.ts";
import { count } from "../words.ts";

interface Options {
  readonly check?: true;
  readonly inPlace?: true;
  readonly migration?: "export-constructors";
}

type Outcome = "unchanged" | "changed" | "failed";

export function define(command: Command, context: Context): void {
  command
    .description(
      "Print a file in the standard style. Of a folder or several files, list those that differ.",
    )
    .argument("[paths...]", "source files or folders (default: the whole package)")
    .option("--check", "change nothing, and exit with 1 if a file is not formatted")
    .option("--in-place", "rewrite the files that differ")
    .addOption(
      new Option(
        "--migration <name>",
        "also rewrite as Juvix does; `jvx migrate` does more",
      ).choices(["export-constructors"]),
    )
    .addHelpText(
      "after",
      examples("jvx format --in-place", "jvx format --check", "jvx format --stdin < Main.juvix"),
    )
    .action((paths: string[], options: Options) => {
      const outcomes = context.options.stdin
        ? [formatStdin(context, paths, options)]
        : formatFiles(context, paths, options);
      const isOff = options.check && outcomes.includes("changed");
      if (isOff || outcomes.includes("failed")) throw new Exit(1);
    });
}

/** A path only names the text: it says whether that is literate, and appears in errors. */
function formatStdin(context: Context, paths: readonly string[], options: Options): Outcome {
  if (options.inPlace) throw new UsageError("`--in-place` cannot be used with `--stdin`");
  if (paths.length > 1) throw new UsageError("with `--stdin`, name at most one file");
  const bytes = readStdin();
  const formatted = formatBytes(context, paths[0] ?? "<stdin>", bytes, options);
  if (!formatted) return "failed";
  if (!options.check) context.terminal.write(formatted);
  return formatted.equals(bytes) ? "unchanged" : "changed";
}

function formatFiles(context: Context, paths: readonly string[], options: Options): Outcome[] {
  const { terminal } = context;
  const targets = paths.length > 0 ? paths : [packageRoot(context)];
  const files = [...new Set(targets.flatMap((target) => sourceFilesAt(context, target)))];
  const isOneFile = targets.length === 1 && files[0] === portablePath(targets[0]!);
  const printsText = isOneFile && !options.check && !options.inPlace;

  function formatFile(file: string): Outcome {
    const bytes = readInput(file);
    const formatted = formatBytes(context, file, bytes, options);
    if (!formatted) return "failed";
    if (printsText) terminal.write(formatted);
    if (formatted.equals(bytes)) return "unchanged";
    if (options.inPlace) rewrite(file, formatted);
    else if (options.check) terminal.log("info", `Not formatted: ${displayPath(file)}`);
    else if (!printsText) terminal.print(displayPath(file));
    return "changed";
  }

  const outcomes = files.map((file) => {
    try {
      return formatFile(file);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      terminal.error(error.message, error.hint);
      return "failed";
    }
  });
  const changed = outcomes.filter((outcome) => outcome === "changed").length;
  const share = `${changed} of ${count(files.length, "file")}`;
  if (options.inPlace) terminal.log("info", `Formatted ${share}.`);
  else if (changed > 0 && !printsText) {
    terminal.log("info", `\`jvx format --in-place\` would change ${share}.`);
  }
  return outcomes;
}

/** The formatted file in its own encoding, or nothing once its errors have been shown. */
function formatBytes(
  context: Context,
  file: string,
  bytes: Buffer,
  options: Options,
): Buffer | undefined {
  const source = decodeSource(bytes, file);
  const text = options.migration
    ? loadMigrate().exportConstructors(source.text, file)
    : source.text;
  const result: { text: string; diagnostics: readonly Diagnostic[] } =
    source.diagnostics.length > 0 ? source : formatSource(text, file);
  if (result.diagnostics.length === 0) return encodeAlike(bytes, source.text, result.text);
  showDiagnostics(context, { textOf: () => source.text }, result.diagnostics);
  return undefined;
}

function rewrite(file: string, bytes: Buffer): void {
  // Renaming over a file would succeed even where its owner has made it read-only.
  try {
    fs.accessSync(file, fs.constants.W_OK);
  } catch (error) {
    throw new Failure(`cannot write \`${displayPath(file)}\`: ${reasonOf(error)}`);
  }
  writeOutput(file, bytes);
}

function packageRoot(context: Context): string {
  const { root, descriptionFile } = openProject(context);
  if (descriptionFile !== undefined) return root;
  const hint = "name a file or a folder, or pass `--stdin`";
  throw new UsageError(`\`${displayPath(root)}\` is not in a Juvix package`, hint);
}

function sourceFilesAt(context: Context, target: string): string[] {
  // This refuses a path that is missing or no source file, as every command does.
  const isInPackage = openProject(context, target).descriptionFile !== undefined;
  const whole = portablePath(target);
  return fs.statSync(whole).isDirectory() ? sourceFilesBelow(whole, isInPackage) : [whole];
}
