import fs from "node:fs";
import path from "node:path";
import type { KindsLock } from "@jvx/app";
import { LOCK_FILE, LockError, parseLock, printLock } from "@jvx/app";
import { portablePath } from "@jvx/files";
import { Failure } from "../failure.ts";
import { readTextInput } from "../nouns.ts";
import { writeOutput } from "../system/files.ts";
import type { Terminal } from "../terminal.ts";

export function lockFileIn(root: string): string {
  return portablePath(path.join(root, LOCK_FILE));
}

/** Undefined if the project has none. */
export function readLock(root: string): KindsLock | undefined {
  const file = lockFileIn(root);
  try {
    return fs.existsSync(file) ? parseLock(readTextInput(file)) : undefined;
  } catch (error) {
    throw error instanceof LockError ? new Failure(error.message, error.hint) : error;
  }
}

/** Gives whether the file changed. */
export function writeLock(root: string, lock: KindsLock, old: KindsLock | undefined): boolean {
  const text = printLock(lock);
  if (old && printLock(old) === text) return false;
  writeOutput(lockFileIn(root), text);
  return true;
}

/** For a command that can do its own work whatever is wrong with the lock. */
export function warnOnFailure<Result>(
  terminal: Terminal,
  action: () => Result,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    terminal.warn(error.hint === undefined ? error.message : `${error.message}; ${error.hint}`);
    return undefined;
  }
}
