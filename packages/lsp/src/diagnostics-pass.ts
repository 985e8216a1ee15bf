import type { Build, Project } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";
import { diagnosticsOf, reportedIn } from "./features/diagnostics.ts";
import { isBundled, type Workspace } from "./workspace.ts";

export type Findings = ReadonlyMap<string, readonly Diagnostic[]>;

/** How long a pass may keep requests waiting. */
const SLICE_MILLISECONDS = 100;

/**
 * Checks the projects that have a file open, the files in `edited` first. It yields findings
 * as they come and between slices of work, and returns them all: any other file has none.
 */
export function* diagnosticsPass(
  workspace: Workspace,
  edited: readonly string[],
): Generator<Findings, Findings> {
  function* check(project: Project, paths: readonly string[]): Generator<Findings, Build> {
    for (;;) {
      const build = workspace.checkFor(SLICE_MILLISECONDS, project, paths);
      if (build) return build;
      yield new Map();
    }
  }

  const { openFiles } = workspace;
  for (const file of edited.filter((it) => openFiles.includes(it))) {
    const build = yield* check(workspace.projectOf(file), [file]);
    yield new Map([[file, diagnosticsOf(build, file)]]);
  }

  const all = new Map<string, readonly Diagnostic[]>();
  for (const project of new Set(openFiles.map((file) => workspace.projectOf(file)))) {
    const open = workspace.openFilesOf(project);
    // Files that merely share a folder are no project, and the others are none of our business.
    const paths = project.descriptionFile === undefined ? open : [project.root, ...open];
    let build = workspace.checkFor(SLICE_MILLISECONDS, project, paths);
    if (!build) {
      // This will take a while, and what is on the screen should not wait for it.
      yield new Map();
      const first = yield* check(project, open);
      yield new Map(open.map((file) => [file, diagnosticsOf(first, file)]));
      build = yield* check(project, paths);
    }
    for (const file of new Set([...open, ...build.diagnostics.map((it) => it.file)])) {
      // Of a dependency a build has only the errors, so the file's own project has the last word.
      if (isBundled(file) || (all.has(file) && workspace.projectOf(file) !== project)) continue;
      all.set(file, open.includes(file) ? diagnosticsOf(build, file) : reportedIn(build, file));
    }
  }
  return all;
}
