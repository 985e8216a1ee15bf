import type { Describer } from "@jvx/app";
import type { HistoryEntry } from "@jvx/devnet/memory";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber } from "../context.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { describerFor } from "../ledger/describer.ts";
import { readHexPrefix } from "../ledger/find-resource.ts";
import { blockText, entryToJson } from "../ledger/history-view.ts";
import type { FilterFlags } from "../ledger/listing.ts";
import { addFilterOptions, gather, hasLogic, pageSize, queryOf } from "../ledger/listing.ts";
import { COLUMNS, resourceCells } from "../ledger/resource-view.ts";
import type { Terminal } from "../terminal.ts";
import { table } from "../transaction-view.ts";

interface Options extends LedgerFlags, FilterFlags {
  readonly resource?: string;
  readonly limit?: number;
  readonly after?: number;
  readonly reverse?: true;
  readonly json?: true;
}

const PAGE_SIZE = 20;

export function define(command: Command, context: Context): void {
  addFilterOptions(command, "those that touch a resource")
    .description("List the ledger's transactions, newest first.")
    .option("--resource <id>", "only those that create or consume this resource")
    .option(
      "-n, --limit <count>",
      `the most to list (default: ${PAGE_SIZE}; with --json, all)`,
      pageSize,
    )
    .option("--after <number>", "go on from where an earlier page ended", naturalNumber)
    .option("--reverse", "oldest first")
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print them as JSON")
    .addHelpText(
      "after",
      examples("jvx log", "jvx log --owner alice -n 5", "jvx log --resource 476d"),
    )
    .action((options: Options) => list(context, options));
}

async function list(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const { after, logic, limit = options.json ? Infinity : PAGE_SIZE } = options;
  const resource = options.resource && readHexPrefix(options.resource, "a resource's ID");
  const query = { ...queryOf(options), resource, newestFirst: !options.reverse };
  const ledger = await connectToRead(options);
  const describer = await describerFor(context, ledger);
  const { items, next } = await gather(
    (range) => ledger.history({ ...query, ...range }),
    ({ consumed, created }) =>
      logic === undefined || [...consumed, ...created].some((it) => hasLogic(describer, logic, it)),
    { after, limit },
  );

  if (options.json) {
    return terminal.json({ transactions: items.map((it) => entryToJson(describer, it)), next });
  }
  if (items.length === 0) {
    const isFiltered = (resource ?? query.kind ?? query.owner ?? logic ?? after) !== undefined;
    return terminal.log("info", `No transactions${isFiltered ? " match" : ""}.`);
  }
  showEntries(terminal, describer, items);
  if (next !== undefined) terminal.log("info", `note: there are more; add \`--after ${next}\``);
}

function rowsOf(describer: Describer, entry: HistoryEntry): string[][] {
  return (["consumed", "created"] as const).flatMap((side) =>
    entry[side].map((it) => [
      side,
      ...resourceCells(describer, it),
      it.resource.ephemeral ? "ephemeral" : "",
    ]),
  );
}

/** The rows of all the entries make one table, so that their columns line up. */
function showEntries(
  terminal: Terminal,
  describer: Describer,
  entries: readonly HistoryEntry[],
): void {
  const { paint } = terminal;
  const rows = entries.map((entry) => rowsOf(describer, entry));
  const [heading = "", ...lines] = table([["", ...COLUMNS, ""], ...rows.flat()], paint);
  if (lines.length > 0) terminal.print(heading);
  for (const [index, entry] of entries.entries()) {
    const title = paint("bold", `Transaction ${entry.index}`);
    terminal.print(`${title} ${paint("dim", `(${blockText(entry)})`)}`);
    if (entry.stepped) terminal.print("  a stepped program");
    for (const line of lines.splice(0, rows[index]?.length)) terminal.print(line);
  }
}
