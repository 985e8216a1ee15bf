import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber } from "../context.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { describerFor } from "../ledger/describer.ts";
import type { FilterFlags } from "../ledger/listing.ts";
import { addFilterOptions, gather, hasLogic, pageSize, queryOf } from "../ledger/listing.ts";
import type { Projected } from "../ledger/projection.ts";
import { loadProjection } from "../ledger/projection.ts";
import { COLUMNS, resourceCells, resourceToJson } from "../ledger/resource-view.ts";
import { table } from "../transaction-view.ts";

interface Options extends LedgerFlags, FilterFlags {
  readonly project?: string;
  readonly limit?: number;
  readonly after?: number;
  readonly json?: true;
}

const PAGE_SIZE = 100;
/** A projection says what the columns from here on would. */
const FIRST_PROJECTED = COLUMNS.indexOf("value");

export function define(command: Command, context: Context): void {
  addFilterOptions(command, "those")
    .description("List the resources that have been created and not consumed, oldest first.")
    .option("--project <file>", "show what this program's main gives for each resource")
    .option(
      "--limit <count>",
      `the most to list (default: ${PAGE_SIZE}; with --json, all)`,
      pageSize,
    )
    .option("--after <place>", "go on from where an earlier page ended", naturalNumber)
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print them as JSON")
    .addHelpText(
      "after",
      examples("jvx resources --project Count.juvix", "jvx resources --owner alice --json"),
    )
    .action((options: Options) => list(context, options));
}

async function list(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const { after, limit = options.json ? Infinity : PAGE_SIZE } = options;
  const query = queryOf(options);
  const project =
    options.project === undefined ? undefined : loadProjection(context, options.project);
  const ledger = await connectToRead(options, options.project);
  const describer = await describerFor(context, ledger, options.project);
  const { items, next } = await gather(
    (range) => ledger.resources({ ...query, ...range }),
    (tagged) => hasLogic(describer, options.logic, tagged),
    { after, limit },
  );

  if (options.json) {
    const resources = items.map((tagged) => ({
      ...resourceToJson(describer, tagged),
      ...project?.(tagged.noun, describer),
    }));
    return terminal.json({ resources, next });
  }
  if (items.length === 0) {
    const isFiltered = (options.kind ?? options.owner ?? options.logic ?? after) !== undefined;
    return terminal.log("info", `No unspent resources${isFiltered ? " match" : ""}.`);
  }
  const heading = project ? [...COLUMNS.slice(0, FIRST_PROJECTED), "projection"] : COLUMNS;
  const rows = items.map((tagged) => {
    const cells = resourceCells(describer, tagged);
    const projected = project?.(tagged.noun, describer);
    return projected ? [...cells.slice(0, FIRST_PROJECTED), projectionCell(projected)] : cells;
  });
  for (const line of table([heading, ...rows], terminal.paint)) terminal.print(line);
  if (next !== undefined) terminal.log("info", `note: there are more; add \`--after ${next}\``);
}

function projectionCell(projected: Projected): string {
  const text =
    "projection" in projected ? projected.projectionText : `(fails: ${projected.projectionError})`;
  return text.replace(/\s*\n\s*/g, " ");
}
