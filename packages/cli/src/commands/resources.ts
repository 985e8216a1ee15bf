import { summarise } from "@jvx/devnet/memory";
import { printNoun } from "@jvx/nock";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { readHexPrefix } from "../ledger/find-resource.ts";
import type { Projected } from "../ledger/projection.ts";
import { shortHex } from "../ledger/receipt-view.ts";
import { quantityCell, table } from "../transaction-view.ts";

interface Options extends LedgerFlags {
  readonly kind?: string;
  readonly owner?: string;
  readonly project?: string;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("List the resources that have been created and not consumed, oldest first.")
    .option("--kind <digits>", "only those whose kind starts with these digits")
    .option("--owner <owner>", "only those of an identity, or of a key with these first digits")
    .option("--project <file>", "show what this program's main gives for each resource")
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
  const kind = options.kind === undefined ? "" : readHexPrefix(options.kind, "a kind");
  const owner = options.owner === undefined ? "" : await readOwner(options.owner);
  const project =
    options.project === undefined
      ? undefined
      : (await import("../ledger/projection.ts")).loadProjection(context, options.project);

  const ledger = await connectToRead(options, options.project);
  const found = (await ledger.unspent())
    .map((tagged) => ({ tagged, summary: summarise(tagged) }))
    .filter(({ summary }) => summary.kind.startsWith(kind) && summary.owner.startsWith(owner))
    .map((entry) => ({ ...entry, projected: project?.(entry.tagged.noun) }));

  if (options.json) {
    const resources = found.map(({ tagged, summary, projected }) => ({
      ...summary,
      value: printNoun(tagged.resource.value),
      ...projected,
    }));
    return terminal.json({ resources });
  }
  if (found.length === 0) {
    return terminal.log("info", `No unspent resources${kind || owner ? " match" : ""}.`);
  }
  const heading = ["id", "label", "quantity", "kind", "owner", project ? "projection" : ""];
  const rows = found.map(({ summary, projected }) => [
    shortHex(summary.id),
    summary.label,
    quantityCell(summary.quantity),
    shortHex(summary.kind),
    /^0+$/.test(summary.owner) ? "-" : shortHex(summary.owner),
    projected ? projectionCell(projected) : "",
  ]);
  for (const line of table([heading, ...rows], terminal.paint)) terminal.print(line);
}

function projectionCell(projected: Projected): string {
  const text =
    "projection" in projected ? projected.projection : `(fails: ${projected.projectionError})`;
  return text.replace(/\s*\n\s*/g, " ");
}

/** A name wins over digits: `ada` could be either. */
async function readOwner(text: string): Promise<string> {
  const { identities, publicKeyOf, toHex } = await import("../identity/keystore.ts");
  if (/^[\da-f]+$/i.test(text) && !identities.has(text)) return readHexPrefix(text, "an owner");
  return toHex(publicKeyOf(text.replace(/^(?:public|identity):/, "")));
}
