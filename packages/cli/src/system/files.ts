import fs from "node:fs";
import path from "node:path";
import { errorCode, reasonOf, saveFile } from "@jvx/files";
import { Failure, UsageError } from "../failure.ts";

/** The shorter way to name a file to the user. */
export function displayPath(file: string): string {
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(process.cwd(), file) || ".";
  return relative.length < file.length ? relative : file;
}

/** A standard stream may have been left non-blocking by another process. */
export function retryWhileBusy<T>(action: () => T): T {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Reads a file that the user named. */
export function readInput(file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new UsageError(`cannot read \`${displayPath(file)}\`: ${reasonOf(error)}`);
  }
}

/** Writes a file that the user asked for, whole or not at all. */
export function writeOutput(file: string, data: string | Uint8Array): void {
  try {
    saveFile(file, data);
  } catch (error) {
    throw new Failure(`cannot write \`${displayPath(file)}\`: ${reasonOf(error)}`);
  }
}
