// Deeply nested source needs more stack than Node gives by default, and the size can be set only
// when a process starts. So a command that overflows before it has done anything is run again.
import { spawnSync } from "node:child_process";
import { installedPath } from "../installation.ts";

/** In kilobytes: half of what Linux and macOS give a main thread. Windows gives too little. */
const DEEP_STACK = "--stack-size=3900";

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

export function canDeepenStack(): boolean {
  return process.platform !== "win32" && !process.execArgv.includes(DEEP_STACK);
}

/** Runs a command line in a new process, and gives its exit code. */
export function runWithDeepStack(args: readonly string[], input?: Uint8Array): number {
  const command = [DEEP_STACK, installedPath("bin", "jvx.cjs"), ...args];
  const stdin = input ? "pipe" : "inherit";
  return (
    spawnSync(process.execPath, command, { input, stdio: [stdin, "inherit", "inherit"] }).status ??
    1
  );
}
