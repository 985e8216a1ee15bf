import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { UsageError } from "../../failure.ts";
import type { CommandEntry } from "../index.ts";

/** Lists the subcommands, and loads only the one that is called. Only Juvix has the `missing`. */
export function addSubcommands(
  parent: Command,
  context: Context,
  entries: readonly CommandEntry[],
  missing: readonly string[] = [],
): void {
  for (const { name, summary } of entries) parent.command(name).summary(summary);
  for (const name of missing) parent.command(name, { hidden: true });
  parent.helpCommand(false).hook("preSubcommand", async (_parent, command) => {
    if (missing.includes(command.name())) {
      throw new UsageError(
        `jvx has no \`${parent.name()} ${command.name()}\`; use Juvix itself for that`,
      );
    }
    const loaded = await entries.find(({ name }) => name === command.name())?.load();
    loaded?.define(command, context);
  });
}
