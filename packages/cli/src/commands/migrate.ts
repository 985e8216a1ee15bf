import fs from "node:fs";
import { MemoryHost, Project } from "@jvx/compiler";
import { portablePath } from "@jvx/files";
import type { Change, Migrated } from "@jvx/migrate";
import type { Command } from "commander";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { diagnosticsToJson, showDiagnostics } from "../diagnostics.ts";
import { Exit, UsageError } from "../failure.ts";
import { loadMigrate } from "../migration/load.ts";
import { writeAll } from "../migration/write-all.ts";
import { isSourceFile, openProject, projectOptions } from "../projects.ts";
import { packagesWithin, sourceFilesBelow } from "../source-files.ts";
import { encodeAlike } from "../system/encodings.ts";
import { displayPath, readInput } from "../system/files.ts";
import { count } from "../words.ts";

interface Options {
  readonly check?: true;
  readonly diff?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description(
      "Rewrite a package that was written for an older Juvix, and list what needs a person.",
    )
    .argument("[path]", "a package, a source file, or a folder of them (default: this package)")
    .option("--check", "change nothing, and exit with 1 if a file would change")
    .option("--diff", "change nothing, and print the changes as a patch")
    .option("--json", "print the changes and the remaining errors as JSON")
    .addHelpText("after", examples("jvx migrate", "jvx migrate --diff", "jvx migrate --check test"))
    .action((path: string | undefined, options: Options) => {
      if (context.options.stdin)
        throw new UsageError("`migrate` rewrites files, and takes no `--stdin`");
      const targets = targetsAt(context, path);
      const results = migrateAll(context, targets);
      const changes = results.flatMap((result) => result.changes);
      if (!options.check && !options.diff) write(changes);
      if (context.terminal.wantsJson) printJson(context, results, options);
      else report(context, results, options, [...targets.keys()]);
      const isUnfinished = results.some(({ remaining }) => remaining.length > 0);
      if (isUnfinished || (options.check && changes.length > 0)) throw new Exit(1);
    });
}

/** The roots of the projects to migrate, each with the paths to check. */
function targetsAt(context: Context, path: string | undefined): Map<string, string[]> {
  const { root, descriptionFile } = openProject(context, path);
  if (descriptionFile !== undefined) return new Map([[root, [root]]]);
  const whole = portablePath(path ?? ".");
  // Without a word from the user, a folder that is no package is not searched.
  const files = fs.statSync(whole).isFile()
    ? [whole]
    : path === undefined
      ? fs
          .readdirSync(whole)
          .filter(isSourceFile)
          .map((name) => `${whole}/${name}`)
      : sourceFilesBelow(whole, false);
  if (files.length === 0) {
    const hint = "name a package, or a folder that has source files";
    throw new UsageError(`\`${displayPath(whole)}\` is not in a Juvix package`, hint);
  }
  const options = projectOptions(context);
  const targets = new Map<string, string[]>();
  for (const file of files) {
    const project = Project.containing(file, options);
    const isLoose = project.descriptionFile === undefined;
    targets.set(
      project.root,
      isLoose ? [...(targets.get(project.root) ?? []), file] : [project.root],
    );
  }
  return targets;
}

/** Each project sees what has been done to those before it, on which it may depend. */
function migrateAll(context: Context, targets: ReadonlyMap<string, string[]>): Migrated[] {
  const options = projectOptions(context);
  const host = new MemoryHost({}, options.host);
  return [...targets].map(([root, paths]) => {
    context.terminal.progress(`Migrating ${displayPath(root)}`);
    const result = loadMigrate().migrate(root, { ...options, host }, paths);
    for (const { file, after } of result.changes) host.set(file, after);
    return result;
  });
}

function write(changes: readonly Change[]): void {
  writeAll(
    changes.map(({ file, before, after }) => {
      const bytes = readInput(file);
      return { file, before: bytes, after: encodeAlike(bytes, before, after) };
    }),
  );
}

function patchOf({ file, before, after }: Change): string {
  const name = displayPath(file);
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function printJson({ terminal }: Context, results: readonly Migrated[], { diff }: Options): void {
  terminal.json({
    changes: results
      .flatMap(({ changes }) => changes)
      .map((change) => ({
        file: change.file,
        rules: Object.fromEntries(change.rules),
        diff: diff && patchOf(change),
      })),
    diagnostics: results.flatMap((result) => diagnosticsToJson(result, result.remaining)),
  });
}

function report(
  context: Context,
  results: readonly Migrated[],
  options: Options,
  roots: readonly string[],
): void {
  const { terminal } = context;
  const changes = results.flatMap((result) => result.changes);
  for (const change of changes) {
    const rules = [...change.rules.keys()].join(", ");
    if (options.diff) terminal.write(patchOf(change));
    else terminal.print(displayPath(change.file) + (rules && `: ${rules}`));
  }
  const verb = options.check || options.diff ? "`jvx migrate` would change" : "Migrated";
  terminal.log(
    "info",
    changes.length > 0 ? `${verb} ${count(changes.length, "file")}.` : "Nothing to migrate.",
  );
  for (const inner of roots.flatMap(packagesWithin).filter((it) => !roots.includes(it))) {
    terminal.log(
      "info",
      `Left alone, as a package of its own: \`jvx migrate ${displayPath(inner)}\``,
    );
  }
  const left = results.flatMap(({ remaining }) => remaining).length;
  if (left === 0) return;
  terminal.log("info", "");
  for (const result of results) showDiagnostics(context, result, result.remaining);
  terminal.log("info", `${count(left, "place")} ${left === 1 ? "needs" : "need"} a person.`);
}
