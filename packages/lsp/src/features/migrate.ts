import type { Diagnostic, Edit, Span } from "@jvx/syntax";
import { editsBetween } from "./format.ts";
import type { Workspace } from "../workspace.ts";

export interface MigrationFix {
  /** The errors in the span that it is offered for. */
  readonly diagnostics: readonly Diagnostic[];
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
}

function isOfAge({ notes }: Diagnostic): boolean {
  return notes?.some((note) => note.includes("`jvx migrate`")) ?? false;
}

/** The edits of `jvx migrate`, where a span touches an error that they would mend. */
export function migrationFix(
  workspace: Workspace,
  file: string,
  { start, end }: Span,
): MigrationFix | undefined {
  const project = workspace.projectOf(file);
  const old = project.check([file]).diagnostics.filter(isOfAge);
  // While the description is old, no module is checked, and each has only a warning at its start.
  const diagnostics = old.filter((it) =>
    it.file === file
      ? it.start <= end && start <= it.end
      : it.file === project.descriptionFile && start === 0,
  );
  const changes = diagnostics.length > 0 ? workspace.migrationOf(project) : [];
  if (changes.length === 0) return undefined;
  return {
    diagnostics: diagnostics.filter((it) => it.file === file),
    edits: new Map(changes.map((it) => [it.file, editsBetween(it.before, it.after)])),
  };
}
