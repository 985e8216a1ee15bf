import { summarise } from "@jvx/devnet/memory";
import { atomToBytes, isAtom, printNoun } from "@jvx/nock";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { UsageError } from "../failure.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { readHexPrefix } from "../ledger/find-resource.ts";
import type { Projected } from "../ledger/projection.ts";
import { shortHex } from "../ledger/receipt-view.ts";
import { readArguments } from "../program-arguments.ts";
import { table } from "../transaction-view.ts";
import { grouped } from "../words.ts";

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
    .option("--owner <key>", "only those of an owner: the first digits, or public:NAME")
    .option("--project <file>", "show what this program's main gives for each resource")
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print them as JSON")
    .addHelpText(
      "after",
      examples("jvx resources --project Count.juvix", "jvx resources --owner public:alice --json"),
    )
    .action((options: Options) => list(context, options));
}

async function list(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const kind = options.kind === undefined ? "" : readHexPrefix(options.kind, "a kind");
  const owner = options.owner === undefined ? "" : await readOwner(context, options.owner);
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
    grouped(BigInt(summary.quantity)),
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

async function readOwner(context: Context, text: string): Promise<string> {
  if (!text.includes(":")) return readHexPrefix(text, "an owner");
  const [noun = 0] = await readArguments(context, [text]);
  const key = isAtom(noun) || noun.head !== 32 ? noun : noun.tail;
  if (!isAtom(key)) throw new UsageError(`\`${text}\` is not a public key`, "use `public:NAME`");
  return Buffer.from(atomToBytes(key)).toString("hex").padEnd(64, "0");
}
