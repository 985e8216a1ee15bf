import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { gasOption } from "../programs.ts";
import { JuvixLanguage } from "../repl/juvix.ts";
import { runPrompt } from "../repl/loop.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Evaluate expressions and try out definitions, in the scope of a file.")
    .argument("[file]", "a source file to load (default: only the prelude)")
    .option("--no-prelude", "start without the prelude")
    .addOption(gasOption())
    .addHelpText("after", examples("jvx repl", "jvx repl Counter.juvix", "echo '6 * 7' | jvx repl"))
    .action((file: string | undefined, options: { prelude: boolean; gas?: number }) => {
      const language = new JuvixLanguage(context, options.gas);
      language.start(file, options.prelude);
      return runPrompt(context, language);
    });
}
