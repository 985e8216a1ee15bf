import { errorCode, reasonOf } from "@jvx/files";
import type { IdentityError } from "@jvx/identity";
import { CommanderError } from "commander";
import { Exit, Failure } from "./failure.ts";
import { isStackOverflow } from "./system/deep-stack.ts";
import type { Terminal } from "./terminal.ts";

/** Says what went wrong, never as a stack trace, and gives the exit code. */
export function reportError(error: unknown, terminal: Terminal): number {
  if (error instanceof Exit) return error.exitCode;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (errorCode(error) === "EPIPE") return 0;
  try {
    terminal.error(...describe(error));
  } catch {
    // Stdout is closed; stderr has the message.
  }
  if (error instanceof Error && error.stack) terminal.log("debug", error.stack);
  return error instanceof Failure ? error.exitCode : 1;
}

function describe(error: unknown): [message: string, hint?: string] {
  if (error instanceof Failure) return [error.message, error.hint];
  // By name, so that commands with no ledger need not load these classes.
  if (error instanceof Error && /^(?:Ledger|Node|Storage)Error$/.test(error.name)) {
    return [error.message];
  }
  if (error instanceof Error && error.name === "IdentityError") {
    const { code, hint } = error as IdentityError;
    return [error.message, code === "unknown" ? "`jvx identity list` shows them all" : hint];
  }
  if (isStackOverflow(error)) {
    return ["the input is nested too deeply", "split the largest expression into definitions"];
  }
  if (error instanceof Error && "syscall" in error) {
    const place = "path" in error ? ` \`${String(error.path)}\`` : "";
    return [`${String(error.syscall)}${place} failed: ${reasonOf(error)}`];
  }
  return [
    `internal error: ${reasonOf(error)}`,
    "this is a fault in jvx; `--log-level debug` shows the details to report",
  ];
}
