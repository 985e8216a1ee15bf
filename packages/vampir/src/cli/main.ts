// The `vamp-ir` command of this package, for those who have no `jvx`.
import { reasonOf } from "@jvx/files";
import { renderDiagnostic } from "@jvx/syntax";
import { Command, CommanderError } from "commander";
import { defineCommands } from "./commands.ts";
import type { Host } from "./host.ts";

class Exit {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

function consoleHost(): Host {
  const { stderr, env } = process;
  const isTerminal = stderr.isTTY && env.TERM !== "dumb";
  const say = (text: string): void => console.error(text.replace(/[^\P{Cc}\n]/gu, "\uFFFD"));
  return {
    name: "vamp-ir",
    print: (line) => console.log(line),
    log: say,
    progress(text) {
      // The cursor goes back, so that the next line covers this one.
      if (isTerminal) stderr.write(`${text}\r`);
    },
    show({ text }, diagnostics) {
      const options = { source: () => text, colour: isTerminal && !env.NO_COLOR };
      for (const it of diagnostics) console.error(`${renderDiagnostic(it, options)}\n`);
    },
    fail(code, message, hint) {
      if (message !== undefined) say(`error: ${message}`);
      if (hint !== undefined) say(`help: ${hint}`);
      throw new Exit(code);
    },
  };
}

/** Runs one command line, and gives its exit code. */
export async function main(args: readonly string[], version: string): Promise<number> {
  const program = new Command("vamp-ir")
    .version(`vamp-ir ${version}`)
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  defineCommands(program, consoleHost());
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof Exit) return error.code;
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    console.error(`error: internal error: ${reasonOf(error)}`);
    return 1;
  }
}
