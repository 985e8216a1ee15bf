import type { Drift } from "@jvx/app";
import { explainDrift, unspentByHash } from "@jvx/app";
import type { Project } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";
import type { Context } from "../context.ts";
import { renderDiagnostics } from "../diagnostics.ts";
import type { Connection } from "../ledger/connection.ts";
import { lockFileIn } from "./lock-file.ts";

export type UnspentCount = (hash: string) => number | undefined;

/** Anoma's own node cannot count by logic. */
export async function countUnspent(ledger: Connection): Promise<UnspentCount> {
  try {
    return unspentByHash(await ledger.logics());
  } catch (error) {
    if (error instanceof Error && "status" in error && error.status === 404) return () => undefined;
    throw error;
  }
}

export function explain(
  project: Project,
  drifts: readonly Drift[],
  unspent: UnspentCount,
): Diagnostic[] {
  const lockFile = lockFileIn(project.root);
  const textOf = (file: string): string | undefined => project.textOf(file);
  return drifts.map((drift) => explainDrift(drift, { lockFile, textOf, unspent }));
}

/** On stderr even with `--json`, whose one document is the command's own. */
export async function warnOfDrift(
  context: Context,
  project: Project,
  drifts: readonly Drift[],
  ledger: Connection,
): Promise<void> {
  if (drifts.length === 0) return;
  renderDiagnostics(context, project, explain(project, drifts, await countUnspent(ledger)));
}
