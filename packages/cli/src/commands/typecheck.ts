import v8 from "node:v8";
import { portablePath } from "@jvx/files";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { showDiagnostics, tally } from "../diagnostics.ts";
import { Exit, UsageError } from "../failure.ts";
import { openProject, requirePackage } from "../projects.ts";
import type { WatchFlag } from "../watch.ts";
import { runOrWatch, watchOption } from "../watch.ts";
import { count } from "../words.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Check a file and all that it imports, or every module of a folder.")
    .argument("[path]", "a source file or a folder (default: the whole package)")
    .option("--json", "print the diagnostics as JSON")
    .addOption(watchOption())
    .addHelpText("after", examples("jvx typecheck", "jvx typecheck --json Main.juvix"))
    .action((path: string | undefined, options: WatchFlag) =>
      runOrWatch(context, options, [path], (current) => typecheck(current, path)),
    );
}

/**
 * A long check ends before V8 has optimised the checker, so it is told to spend that effort on the
 * hottest functions, and to inline less. A short check would only pay for loading `v8`, and Nock
 * runs better with the defaults. From version 12 on, V8 has a middle tier for this, and no such budget.
 */
function hurryOptimiser(modulesChecked: number): void {
  if (modulesChecked !== 8) return;
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  if (process.versions.v8.startsWith("11.3.")) v8.setFlagsFromString("--interrupt-budget=400000");
}

function typecheck(context: Context, path: string | undefined): void {
  const { terminal } = context;
  const project = openProject({ ...context, onCheck: hurryOptimiser }, path);
  const build = project.check(path === undefined ? undefined : [portablePath(path)]);
  const { diagnostics, files } = build;
  if (files.length === 0 && diagnostics.length === 0) {
    requirePackage(context, project);
    const isWholePackage = path === undefined || portablePath(path) === project.root;
    if (!isWholePackage) throw new UsageError(`\`${path}\` holds no module of this package`);
  }

  showDiagnostics(context, project, diagnostics);
  if (!terminal.wantsJson) {
    const checked = files.length > 0 ? `Checked ${count(files.length, "module")}:` : "Found";
    terminal.log("info", `${checked} ${tally(diagnostics) || "no errors"}.`);
  }
  if (build.hasErrors) throw new Exit(1);
}
