import path from "node:path";
import { defineCommands } from "@jvx/vampir/tooling";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { showDiagnostics } from "../diagnostics.ts";
import { Exit, Failure, UsageError } from "../failure.ts";

export function define(command: Command, context: Context): void {
  const { terminal } = context;
  const isAlias = path.parse(process.argv[1] ?? "").name === "vamp-ir";
  // Most of jvx's own flags are about Juvix, and would only mislead in this command's help.
  command.configureHelp({
    showGlobalOptions: true,
    visibleGlobalOptions: (shown) => (shown === command ? [] : [...command.options]),
  });
  defineCommands(command, {
    name: isAlias ? "vamp-ir" : "jvx vampir",
    print: (line) => terminal.print(line),
    log: (line) => terminal.log("progress", line),
    progress: (text) => terminal.progress(text),
    show: ({ text }, diagnostics) => showDiagnostics(context, { textOf: () => text }, diagnostics),
    fail(exitCode, message, hint) {
      if (message === undefined) throw new Exit(exitCode);
      throw exitCode === 2 ? new UsageError(message, hint) : new Failure(message, hint);
    },
  });
}
