import fs from "node:fs";
import path from "node:path";
import type { Build, Project } from "@jvx/compiler";
import { packageClosure } from "@jvx/compiler/project";
import type { SiteOptions } from "@jvx/docs";
import { portablePath } from "@jvx/files";
import type { Context } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { UsageError } from "../failure.ts";
import { openProject, requirePackage } from "../projects.ts";
import { displayPath } from "../system/files.ts";

/** Checks a file, a folder or the whole package. An error, or no module at all, ends the command. */
export function checkSources(
  context: Context,
  target: string | undefined,
): { project: Project; build: Build } {
  const project = openProject(context, target);
  const build = project.check(target === undefined ? undefined : [portablePath(target)]);
  if (build.hasErrors) failWith(context, project, build.diagnostics);
  if (build.roots.length > 0) return { project, build };
  requirePackage(context, project);
  throw new UsageError(`\`${target ?? displayPath(project.root)}\` holds no module to document`);
}

/** Reads only what truly lies within its package, so that a link cannot publish a private file. */
export function imageReader(build: Build): SiteOptions["readImage"] {
  const packages = build.roots.slice(0, 1).flatMap((root) => packageClosure(root.package));
  return ({ id }, name) => {
    const owner = packages.find((each) => each.id === id && each.origin !== "bundled");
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
