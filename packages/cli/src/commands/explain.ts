import { closestMatch } from "@jvx/compiler";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { readExplanations, type Explanation } from "../explanations.ts";
import { UsageError } from "../failure.ts";
import { installedPath } from "../installation.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Say what an error or warning means, with an example and its fix.")
    .argument("[code]", "as in `error[type/mismatch]`; a family, or nothing, lists the codes")
    .addHelpText("after", examples("jvx explain type/mismatch", "jvx explain scope"))
    .action((written: string | undefined) => explain(context, written));
}

function explain(context: Context, written = ""): void {
  const wanted = written.replace(/^(?:error|warning)?\[(.*)\]:?$/, "$1");
  const all = readExplanations(installedPath("explanations"));
  const exact = all.find(({ code }) => code === wanted);
  if (exact) return show(context, exact);

  const codes = all.map(({ code }) => code);
  const listed = codes.filter((code) => wanted === "" || code.split("/").includes(wanted));
  if (listed.length > 0) return context.terminal.print(listed.join("\n"));
  const guess = closestMatch(wanted, codes);
  const hint = guess ? `did you mean \`${guess}\`?` : "`jvx explain` lists them all";
  throw new UsageError(`there is no diagnostic with the code \`${wanted}\``, hint);
}

function show({ terminal }: Context, { code, text, diff }: Explanation): void {
  terminal.print(`${terminal.paint("bold", code)}\n\n${text}\n`);
  for (const line of diff) {
    if (line.startsWith("@@ ")) terminal.print(terminal.paint("dim", `  ${line.slice(3)}:`));
    else if (line.startsWith(" ")) terminal.print(`    ${line.slice(1)}`);
    else
      terminal.print(
        terminal.paint(line.startsWith("-") ? "red" : "green", `  ${line[0]} ${line.slice(1)}`),
      );
  }
}
