import type { Drift, KindsLock, Survey } from "@jvx/app";
import {
  checkApp,
  EMPTY_LOCK,
  findDrift,
  isBreaking,
  LOCK_FILE,
  surveyOf,
  updateLock,
} from "@jvx/app";
import type { Project } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";
import type { Command } from "commander";
import { Argument } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { diagnosticsToJson, failWith, renderDiagnostics } from "../diagnostics.ts";
import { Exit, Failure, UsageError } from "../failure.ts";
import type { UnspentCount } from "../kinds/drift-view.ts";
import { countUnspent, explain } from "../kinds/drift-view.ts";
import { readLock, writeLock } from "../kinds/lock-file.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { shortHex } from "../ledger/receipt-view.ts";
import { openProject, requirePackage } from "../projects.ts";
import { table } from "../transaction-view.ts";
import { count, grouped } from "../words.ts";

interface Options extends LedgerFlags {
  readonly check?: true;
  readonly json?: true;
}

/** The source, the lock and the ledger, side by side. */
interface Comparison {
  readonly project: Project;
  readonly survey: Survey;
  readonly lock: KindsLock | undefined;
  readonly drifts: readonly Drift[];
  readonly unspent: UnspentCount;
}

export function define(command: Command, context: Context): void {
  command
    .description(
      `List the project's logics, and compare them and its stored types with ${LOCK_FILE}.`,
    )
    .addArgument(
      new Argument("[action]", `record them in ${LOCK_FILE} as they are`).choices(["update"]),
    )
    .option("--check", `exit with 1 if they differ from ${LOCK_FILE}`)
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print the logics, the types and the differences as JSON")
    .addHelpText("after", examples("jvx kinds", "jvx kinds --check", "jvx kinds update"))
    .action(async (action: string | undefined, options: Options) => {
      if (action && options.check) throw new UsageError("`update` cannot be used with `--check`");
      const comparison = await compare(context, options);
      if (action) update(context, comparison);
      else if (options.check) check(context, comparison);
      else list(context, comparison);
    });
}

async function compare(context: Context, options: Options): Promise<Comparison> {
  const project = openProject(context);
  requirePackage(context, project);
  const all = project.check();
  const app = checkApp(project, all);
  if (!app.isWhole) failWith(context, project, all.diagnostics);
  const survey = surveyOf(app.build);
  const lock = readLock(project.root);
  const unspent = await countUnspent(await connectToRead(options));
  return { project, survey, lock, drifts: lock ? findDrift(lock, survey) : [], unspent };
}

function list(context: Context, comparison: Comparison): void {
  const { terminal } = context;
  const { project, lock, drifts, unspent } = comparison;
  const diagnostics = explain(project, drifts, unspent);
  if (terminal.wantsJson) return terminal.json(toJson(comparison, diagnostics));
  const row = (name: string, hash: string): string[] => [
    name,
    shortHex(hash),
    grouped(unspent(hash) ?? "?"),
  ];
  const rows = logicsOf(comparison).flatMap(({ name, hash, earlier }) => [
    row(name, hash),
    ...earlier.flatMap((it) => (it.unspent === 0 ? [] : [row(`${name} (earlier)`, it.hash)])),
  ]);
  const lines = table([["logic", "hash", "unspent"], ...rows], terminal.paint);
  if (rows.length === 0) terminal.log("info", "The project defines no logic.");
  else for (const line of lines) terminal.print(line);
  renderDiagnostics(context, project, diagnostics);
  if (!lock) terminal.log("info", `note: \`jvx kinds update\` records them in \`${LOCK_FILE}\``);
}

function check(context: Context, comparison: Comparison): void {
  const { terminal } = context;
  const { project, lock, drifts, unspent } = comparison;
  if (!lock) throw new Failure(`there is no \`${LOCK_FILE}\``, "`jvx kinds update` writes it");
  const errors = explain(project, drifts, unspent).map((it): Diagnostic => ({
    ...it,
    severity: "error",
  }));
  if (terminal.wantsJson) terminal.json(toJson(comparison, errors));
  else if (errors.length === 0)
    terminal.print(`\`${LOCK_FILE}\` is up to date: ${contents(lock)}.`);
  else {
    renderDiagnostics(context, project, errors);
    terminal.log("info", `Found ${count(errors.length, "difference")} from \`${LOCK_FILE}\`.`);
  }
  if (errors.length > 0) throw new Exit(1);
}

function update({ terminal }: Context, comparison: Comparison): void {
  const { project, survey, lock: old, drifts, unspent } = comparison;
  const lock = updateLock(old ?? EMPTY_LOCK, survey);
  const isWritten = writeLock(project.root, lock, old);
  const accepted = explain(project, drifts.filter(isBreaking), unspent);
  if (terminal.wantsJson) return terminal.json(toJson({ ...comparison, lock }, accepted));
  for (const { message } of accepted) terminal.log("info", `Accepted that ${message}.`);
  const news = isWritten ? `Wrote \`${LOCK_FILE}\`` : `\`${LOCK_FILE}\` is up to date`;
  terminal.print(`${news}: ${contents(lock)}.`);
}

function contents({ logics, types }: KindsLock): string {
  return `${count(logics.size, "logic")} and ${count(types.size, "type")}`;
}

interface Version {
  readonly hash: string;
  readonly unspent: number | undefined;
}

function logicsOf({
  survey,
  lock,
  unspent,
}: Comparison): (Version & { name: string; earlier: Version[] })[] {
  const known = updateLock(lock ?? EMPTY_LOCK, survey).logics;
  const version = (hash: string): Version => ({ hash, unspent: unspent(hash) });
  return [...known].map(([name, { hash, earlier = [] }]) => ({
    name,
    ...version(hash),
    earlier: earlier.map(version).toReversed(),
  }));
}

function toJson(comparison: Comparison, diagnostics: readonly Diagnostic[]): object {
  const stored = comparison.survey.types.filter(({ isStored }) => isStored);
  return {
    logics: logicsOf(comparison),
    types: stored.map(({ name, layout }) => ({ name, layout })),
    diagnostics: diagnosticsToJson(comparison.project, diagnostics),
  };
}
