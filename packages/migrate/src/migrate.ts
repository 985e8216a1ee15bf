import type { ProjectOptions } from "@jvx/compiler";
import { Project } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";
import type { Change } from "./draft.ts";
import { adviceOnName } from "./hints.ts";
import { Migration } from "./migration.ts";

/** What a migration would do. It has written nothing. */
export interface Migrated {
  /** The project's own files, by name. */
  readonly changes: readonly Change[];
  /** The errors that are left for a person. Their offsets count in `textOf`. */
  readonly remaining: readonly Diagnostic[];
  /** The text of a file after the changes. */
  textOf(file: string): string | undefined;
}

/**
 * Rewrites a project into today's Juvix, in memory. `paths` are as for `Project.check`, and matter
 * only for files that are in no package.
 *
 * @example
 * const { changes, remaining } = migrate("/app", { host, libraries });
 */
export function migrate(
  root: string,
  options: ProjectOptions,
  paths: readonly string[] = [root],
): Migrated {
  const migration = new Migration(root, options, paths, true);
  migration.run();
  const { draft, ownFiles } = migration;
  const project = new Project(root, {
    ...options,
    host: draft.host,
    migrator: undefined,
    adviceOnName,
  });
  return {
    changes: draft.changes
      .filter(({ file }) => ownFiles.has(file))
      .toSorted((one, other) => (one.file < other.file ? -1 : 1)),
    remaining: project.check(paths).diagnostics.filter(({ severity }) => severity === "error"),
    textOf: (file) => project.textOf(file),
  };
}
