// `submit` holds a program to the project's lock, and adds to the lock what has gone on a ledger.
import type { KindsLock, Survey } from "@jvx/app";
import {
  checkApp,
  EMPTY_LOCK,
  extendLock,
  findDrift,
  isBreaking,
  LOCK_FILE,
  surveyOf,
} from "@jvx/app";
import type { Context } from "../context.ts";
import type { Connection } from "../ledger/connection.ts";
import type { LoadedProgram } from "../programs.ts";
import { warnOfDrift } from "./drift-view.ts";
import { readLock, warnOnFailure, writeLock } from "./lock-file.ts";

/** Warns of drift, and gives what to call once the ledger has taken the transaction. */
export async function guardKinds(
  context: Context,
  { source }: LoadedProgram,
  ledger: Connection,
): Promise<(() => void) | undefined> {
  const { terminal } = context;
  // Unoptimised code, and text from a pipe, are not what the project's files give.
  if (!source || source.options.optimise === false || context.options.stdin) return undefined;
  const { project, build } = source;
  if (project.descriptionFile === undefined) return undefined;
  const read = warnOnFailure(terminal, () => ({ lock: readLock(project.root) }));
  if (!read) return undefined;
  const { lock } = read;
  // Nearly always the program's own modules agree with the lock, and no other need be read.
  const own = surveyOf(build);
  if (lock && agrees(lock, own)) return undefined;

  const app = checkApp(project);
  const survey = surveyOf(app.build);
  const drifts = findDrift(lock ?? EMPTY_LOCK, survey, app);
  await warnOfDrift(context, project, drifts.filter(isBreaking), ledger);
  return () => {
    const extended = extendLock(lock ?? EMPTY_LOCK, survey);
    if (!warnOnFailure(terminal, () => writeLock(project.root, extended, lock))) return;
    const news = lock
      ? `added the new logics and types to \`${LOCK_FILE}\``
      : `wrote \`${LOCK_FILE}\`, which records the app's logics and layouts; commit it`;
    terminal.log("info", `note: ${news}`);
  };
}

function agrees(lock: KindsLock, survey: Survey): boolean {
  return findDrift(lock, survey, { isWhole: false }).length === 0;
}
