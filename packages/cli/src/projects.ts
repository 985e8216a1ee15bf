// Opening and checking the user's project, as every command that reads Juvix does.
import fs from "node:fs";
import path from "node:path";
import type { Build, Host, Libraries, ProjectModule, ProjectOptions } from "@jvx/compiler";
import { closestMatch, MemoryHost, Project } from "@jvx/compiler";
import { openLibraries } from "@jvx/compiler/project";
import { modulePathOf } from "@jvx/compiler/query";
import { DiskHost } from "@jvx/compiler/disk";
import { portablePath } from "@jvx/files";
import type { Context } from "./context.ts";
import { failWith, renderDiagnostics } from "./diagnostics.ts";
import { UsageError } from "./failure.ts";
import { installedPath, STAMP } from "./installation.ts";
import { loadMigrate } from "./migration/load.ts";
import { canDeepenStack, isStackOverflow } from "./system/deep-stack.ts";
import { displayPath } from "./system/files.ts";
import { readStdin } from "./system/stdin.ts";

let libraries: Libraries | undefined;

export function bundledLibraries(): Libraries {
  if (libraries) return libraries;
  const archive = fs.openSync(installedPath("dist", "libraries.archive"), "r");
  return (libraries = openLibraries((start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.toString("latin1", 0, fs.readSync(archive, bytes, 0, bytes.length, start));
  }));
}

export function isSourceFile(file: string): boolean {
  return file.endsWith(".juvix") || file.endsWith(".juvix.md");
}

/** The global flags as a project takes them. An editor or a REPL passes a host of its own. */
export function projectOptions(
  { options, terminal, onRead, onCheck }: Context,
  host?: Host,
): ProjectOptions {
  let count = 0;
  return {
    host: host ?? new DiskHost((url) => terminal.progress(`Fetching ${url}`, true), onRead),
    libraries: bundledLibraries(),
    toolVersion: STAMP,
    checks: {
      skipTermination: !options.termination,
      skipPositivity: !options.positivity,
      skipCoverage: !options.coverage,
    },
    migrator: (site) => loadMigrate().createMigrator(site),
    isOffline: options.offline,
    buildDirectory: options.internalBuildDir && portablePath(options.internalBuildDir),
    onCheck({ id }) {
      terminal.progress(`[${++count}] Checking ${modulePathOf(id)}`);
      onCheck?.(count);
    },
    onInternalError(error) {
      // `main` starts again with more stack, which a session with a host of its own cannot do.
      if (!host && isStackOverflow(error) && canDeepenStack()) throw error;
      terminal.log("debug", String((error as Error).stack));
    },
  };
}

/** The project around a source file or a folder that the user named. */
export function openProject(context: Context, target = "."): Project {
  const options = projectOptions(context);
  const whole = portablePath(target);
  if (context.options.stdin && isSourceFile(target)) {
    const host = new MemoryHost({ [whole]: readStdin() }, options.host);
    return Project.containing(whole, { ...options, host });
  }
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`there is no file or folder \`${target}\``, guessFile(target));
  if (!stats.isDirectory() && !isSourceFile(target)) {
    const hint = "its name must end in `.juvix` or `.juvix.md`";
    throw new UsageError(`\`${target}\` is not a Juvix source file`, hint);
  }
  return Project.containing(whole, options);
}

function guessFile(missing: string): string | undefined {
  const folder = path.dirname(missing);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const name = path.basename(missing);
  const guess = names.find((other) => other === `${name}.juvix`) ?? closestMatch(name, names);
  return guess && `did you mean \`${path.join(folder, guess)}\`?`;
}

/** Ends the command unless there is a description, and it can be read. */
export function requirePackage(context: Context, project: Project): void {
  if (project.descriptionFile === undefined) {
    const hint = "name a source file, or run `jvx init` to make this folder a package";
    throw new UsageError(`\`${displayPath(project.root)}\` is not in a Juvix package`, hint);
  }
  if (!project.manifest) failWith(context, project, project.resolve().diagnostics);
}

export interface CheckedFile {
  readonly project: Project;
  readonly build: Build;
  readonly module: ProjectModule;
}

/** The warnings that say that a program may do something else than it seems to. */
const SHOWN_BEFORE_RUNNING = ["termination/implicit", "type/lossy-string"];

/** Checks a file, or else the package's `main`. Any error is shown, and ends the command. */
export function checkFile(context: Context, target = "."): CheckedFile {
  const project = openProject(context, target);
  const file = isSourceFile(target) ? portablePath(target) : mainFileOf(context, project);
  const build = project.check([file]);
  const [module] = build.roots;
  if (build.hasErrors || !module) failWith(context, project, build.diagnostics);
  const warnings = build.diagnostics.filter(({ code }) => SHOWN_BEFORE_RUNNING.includes(code));
  if (warnings.length > 0) renderDiagnostics(context, project, warnings);
  return { project, build, module };
}

function mainFileOf(context: Context, project: Project): string {
  requirePackage(context, project);
  const file = project.mainFile;
  if (file !== undefined && isSourceFile(file) && fs.existsSync(file)) return file;
  throw new UsageError(
    file === undefined
      ? "no file is given, and the package names no `main`"
      : `the package's \`main\` is \`${displayPath(file)}\`, but there is no such source file`,
    'name a file, or set `main := just "Main.juvix"` in `Package.juvix`',
  );
}
