import type { Describer } from "@jvx/app";
import type { Amount, WaitingIntent } from "@jvx/devnet/memory";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber } from "../context.ts";
import { Failure, UsageError } from "../failure.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import {
  connectToRead,
  connectToWrite,
  dataDirectoryOption,
  isNode,
  urlOption,
} from "../ledger/connection.ts";
import { describerFor } from "../ledger/describer.ts";
import { durationText } from "../ledger/duration.ts";
import { readHexPrefix } from "../ledger/find-resource.ts";
import { exchangeToJson } from "../ledger/history-view.ts";
import { gather, pageSize } from "../ledger/listing.ts";
import { shortHex } from "../ledger/receipt-view.ts";
import { hexOf } from "../ledger/resource-view.ts";
import { quantityCell, table } from "../transaction-view.ts";
import { brief } from "../words.ts";

interface Options extends LedgerFlags {
  readonly limit?: number;
  readonly after?: number;
  readonly json?: true;
}

const PAGE_SIZE = 100;

export function define(command: Command, context: Context): void {
  command
    .description("List the intents that wait in the pool, oldest first, or withdraw one.")
    .usage("[options] [withdraw <id>]")
    .argument("[action]", "`withdraw` takes an intent out of the pool")
    .argument("[id]", "the first digits of its ID")
    .option(
      "--limit <count>",
      `the most to list (default: ${PAGE_SIZE}; with --json, all)`,
      pageSize,
    )
    .option("--after <place>", "go on from where an earlier page ended", naturalNumber)
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print the result as JSON")
    .addHelpText("after", examples("jvx intents", "jvx intents withdraw 9c1e"))
    .action((action: string | undefined, id: string | undefined, options: Options) => {
      if (action === undefined) return list(context, options);
      if (action === "withdraw" && id !== undefined) return withdraw(context, id, options);
      const hint = "`jvx show ID` shows an intent whole";
      throw new UsageError("the call is `jvx intents`, or `jvx intents withdraw ID`", hint);
    });
}

async function list(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const { after, limit = options.json ? Infinity : PAGE_SIZE } = options;
  const ledger = await connectToRead(options);
  const describer = await describerFor(context, ledger);
  const { items, next } = await gather(
    (range) => ledger.waitingIntents(range),
    () => true,
    { after, limit },
  );
  if (options.json)
    return terminal.json({ intents: items.map((it) => toJson(describer, it)), next });
  if (items.length === 0) return terminal.log("info", "No intents are waiting.");
  const rows = items.flatMap((intent) => rowsOf(describer, intent));
  const heading = ["id", "owner", "gives", "wants", "expires"];
  for (const line of table([heading, ...rows], terminal.paint)) terminal.print(line);
  if (next !== undefined) terminal.log("info", `note: there are more; add \`--after ${next}\``);
}

/** One row for each amount on its longer side. */
function rowsOf(describer: Describer, { id, gives, wants, expires }: WaitingIntent): string[][] {
  function cell(amount: Amount | undefined): string {
    if (!amount) return "-";
    const { label } = describer.describe(amount.example.resource);
    return `${quantityCell(amount.quantity)} × ${brief(label)}`;
  }
  const [first] = [...gives, ...wants];
  const owner = first && describer.describe(first.example.resource).owner;
  const term = expires === undefined ? "never" : `in ${durationText(expires - Date.now())}`;
  return Array.from({ length: Math.max(gives.length, wants.length, 1) }, (_, at) => {
    const sides = [cell(gives[at]), cell(wants[at])];
    return at === 0 ? [shortHex(id), owner ?? "-", ...sides, term] : ["", "", ...sides, ""];
  });
}

function toJson(describer: Describer, intent: WaitingIntent): object {
  const amount = ({ kind, quantity, example }: Amount): object => ({
    kind: hexOf(kind, 32),
    quantity: String(quantity),
    labelText: describer.describe(example.resource).label,
  });
  const { id, gives, wants, expires = null } = intent;
  const terms = { gives: gives.map(amount), wants: wants.map(amount) };
  return { id, ...terms, expires, ...exchangeToJson(describer, intent) };
}

async function withdraw({ terminal }: Context, text: string, options: Options): Promise<void> {
  const digits = readHexPrefix(text, "an intent's ID");
  const reader = await connectToRead(options);
  const [intent, rival] = (await reader.waitingIntents({ id: digits, limit: 2 })).items;
  if (!isNode(reader)) reader.close();
  if (rival) throw new UsageError(`several intents start with ${digits}`, "give more digits");
  const ledger = intent && (await connectToWrite(options));
  if (!intent || !(await ledger?.withdrawIntent(intent.id))) {
    throw new Failure(`no waiting intent's ID starts with ${digits}`, "`jvx intents` lists them");
  }
  if (options.json) terminal.json({ withdrawn: intent.id });
  else terminal.print(`Withdrew the intent ${shortHex(intent.id)}.`);
}
