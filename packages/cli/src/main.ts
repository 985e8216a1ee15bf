import { Command, Option } from "commander";
import { COMMANDS } from "./commands/index.ts";
import type { GlobalOptions } from "./context.ts";
import { examples, globalOptions } from "./context.ts";
import { Exit } from "./failure.ts";
import { JUVIX_VERSION, VERSION } from "./installation.ts";
import { InOtherBundle } from "./other-bundle.ts";
import { reportError } from "./report-error.ts";
import { canDeepenStack, isStackOverflow, runWithDeepStack } from "./system/deep-stack.ts";
import { stdinState } from "./system/stdin.ts";
import { Terminal } from "./terminal.ts";

/** Runs one command line, and gives its exit code, or the command if another bundle has it. */
export async function main(args: readonly string[]): Promise<number | InOtherBundle> {
  const terminal = new Terminal();
  terminal.wantsJson = args.includes("--json");
  terminal.allowsColors = !args.includes("--no-colors");
  // A server or a watcher may still fail after its command has returned.
  const exitOn = (error: unknown): never => process.exit(reportError(error, terminal));
  process.on("uncaughtException", exitOn);
  try {
    await createProgram(terminal).parseAsync(withHelpAsFlag(args), { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof InOtherBundle) {
      process.off("uncaughtException", exitOn);
      return error;
    }
    const isRepeatable = !terminal.hasPrinted && !stdinState.isPartlyRead;
    if (isStackOverflow(error) && isRepeatable && canDeepenStack()) {
      return runWithDeepStack(args, stdinState.whole);
    }
    return reportError(error, terminal);
  } finally {
    terminal.clearProgress();
  }
}

/** Commander's own `help` command would describe a command before it is loaded. */
function withHelpAsFlag(args: readonly string[]): readonly string[] {
  if (args.length === 0) return ["--help"];
  if (!args.includes("help")) return args;
  const takesValue = new Set(
    globalOptions().flatMap(({ required, long, short }) => (required ? [long, short] : [])),
  );
  const command = args.findIndex(
    (it, at) => !it.startsWith("-") && !takesValue.has(args[at - 1] ?? ""),
  );
  return args[command] === "help" ? [...args.toSpliced(command, 1), "--help"] : args;
}

function createProgram(terminal: Terminal): Command {
  const program = new Command("jvx")
    .description("A toolchain for Juvix apps on Anoma.")
    .version(`jvx ${VERSION}`, "-v, --version", "print the version")
    .helpOption("-h, --help", "show help")
    .helpCommand(false)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.write(text),
      writeErr: (text) => terminal.log("error", text.trimEnd()),
      outputError: (text) => terminal.error(...splitComplaint(text)),
    })
    .exitOverride()
    .addHelpText("after", examples("jvx new app && cd app && jvx run", "jvx help run"));
  for (const option of globalOptions()) program.addOption(option);
  program.addOption(new Option("--numeric-version").hideHelp());
  program.on("option:numeric-version", () => {
    terminal.print(VERSION);
    throw new Exit(0);
  });

  for (const [job, commands] of Object.entries(COMMANDS)) {
    for (const { name, alias, summary } of commands) {
      const command = program.command(name).summary(summary).helpGroup(`${job}:`);
      if (alias !== undefined) command.alias(alias);
    }
  }
  program.command("version", { hidden: true }).action(() => {
    terminal.print(`jvx ${VERSION} (the language of Juvix ${JUVIX_VERSION})`);
  });

  return program.hook("preSubcommand", async (_program, command) => {
    const options = program.opts<GlobalOptions>();
    terminal.level = options.logLevel;
    const loaded = await Object.values(COMMANDS)
      .flat()
      .find(({ name }) => name === command.name())
      ?.load();
    loaded?.define(command, { options, terminal });
  });
}

/** Puts Commander's "(Did you mean …?)" where our hints go. */
function splitComplaint(text: string): [message: string, hint: string] {
  const [message = "", suggestion] = text.trim().split("\n(Did you mean ");
  const hint = suggestion === undefined ? undefined : `did you mean ${suggestion.slice(0, -1)}`;
  return [message.replace(/^error: /, ""), hint ?? "add `--help` to see how to call it"];
}
