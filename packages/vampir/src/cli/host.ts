import type { Diagnostic } from "@jvx/syntax";
import type { Source } from "../errors.ts";

/** What the commands need from the program that runs them: `jvx`, or this package's `vamp-ir`. */
export interface Host {
  /** The words that call the commands, for hints. */
  readonly name: string;
  /** A line of results. */
  print(line: string): void;
  /** A line that says what is being done. */
  log(line: string): void;
  /** Replaces the status line, if there is a terminal. */
  progress(text: string): void;
  show(source: Source, diagnostics: readonly Diagnostic[]): void;
  /** Ends the command. Without a message, all has been said. */
  fail(exitCode: 1 | 2, message?: string, hint?: string): never;
}
