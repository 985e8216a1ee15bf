import fs from "node:fs";
import path from "node:path";
import type { Build, Package, Project } from "@jvx/compiler";
import { packageClosure } from "@jvx/compiler/project";
import type { SiteOptions } from "@jvx/docs";
import { portablePath } from "@jvx/files";
import { decodeSource } from "@jvx/syntax";
import type { Context } from "../context.ts";
import { failWith, showDiagnostics } from "../diagnostics.ts";
import { UsageError } from "../failure.ts";
import { openProject, requirePackage } from "../projects.ts";
import { displayPath, readInput } from "../system/files.ts";

/** Checks a file, a folder or the whole package. An error, or no module at all, ends the command. */
export function checkSources(
  context: Context,
  target: string | undefined,
): { project: Project; build: Build } {
  const project = openProject(context, target);
  const build = project.check(target === undefined ? undefined : [portablePath(target)]);
  return requireSound(context, target, project, build);
}

function requireSound(
  context: Context,
  target: string | undefined,
  project: Project,
  build: Build,
): { project: Project; build: Build } {
  if (build.hasErrors) failWith(context, project, build.diagnostics);
  if (build.roots.length > 0) return { project, build };
  requirePackage(context, project);
  throw new UsageError(`\`${target ?? displayPath(project.root)}\` holds no module to document`);
}

/** The modules that have no error of their own. Errors are shown, and end the command only if none is left. */
export function checkSoundSources(
  context: Context,
  target: string | undefined,
): { project: Project; build: Build; leftOut: number } {
  const project = openProject(context, target);
  const whole = project.check(target === undefined ? undefined : [portablePath(target)]);
  const errors = whole.diagnostics.filter(({ severity }) => severity === "error");
  const sound = whole.roots
    .map(({ file }) => file)
    .filter((it) => !errors.some(({ file }) => file === it));
  if (errors.length === 0 || sound.length === 0)
    return { ...requireSound(context, target, project, whole), leftOut: 0 };
  showDiagnostics(context, project, errors);
  return {
    project,
    build: project.check(sound),
    leftOut: new Set(errors.map(({ file }) => file)).size,
  };
}

/** Every `.bib` file of a package, outside hidden folders and `node_modules`. */
export function bibliographyReader(build: Build): SiteOptions["readBibliography"] {
  return ({ id }) => {
    const folders = packagesOnDisk(build)
      .filter((each) => each.id === id)
      .map(({ root }) => root);
    const texts: string[] = [];
    for (const folder of folders) {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const file = path.join(folder, entry.name);
        if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) folders.push(file);
        if (entry.isFile() && entry.name.endsWith(".bib"))
          texts.push(decodeSource(readInput(file), file).text);
      }
    }
    return texts;
  };
}

function packagesOnDisk(build: Build): Package[] {
  const packages = build.roots.slice(0, 1).flatMap((root) => packageClosure(root.package));
  return packages.filter(({ origin }) => origin !== "bundled");
}

/** Reads only what truly lies within its package, so that a link cannot publish a private file. */
export function imageReader(build: Build): SiteOptions["readImage"] {
  const packages = packagesOnDisk(build);
  return ({ id }, name) => {
    const owner = packages.find((each) => each.id === id);
    if (!owner) return undefined;
    try {
      const root = fs.realpathSync(owner.root);
      const file = fs.realpathSync(path.join(root, name));
      const isPicture = file.startsWith(path.join(root, path.sep)) && fs.statSync(file).isFile();
      return isPicture ? fs.readFileSync(file) : undefined;
    } catch {
      return undefined;
    }
  };
}
