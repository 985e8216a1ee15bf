import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { CommandEntry } from "../index.ts";

/** Lists the subcommands, and loads only the one that is called. */
export function addSubcommands(
  parent: Command,
  context: Context,
  entries: readonly CommandEntry[],
): void {
  for (const { name, summary } of entries) parent.command(name).summary(summary);
  parent.helpCommand(false).hook("preSubcommand", async (_parent, command) => {
    const loaded = await entries.find(({ name }) => name === command.name())?.load();
    loaded?.define(command, context);
  });
}
