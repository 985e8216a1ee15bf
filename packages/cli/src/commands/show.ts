import type { Describer } from "@jvx/app";
import type {
  LedgerResource,
  LedgerTransaction,
  ResourceCount,
  WaitingIntent,
} from "@jvx/devnet/memory";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Failure, UsageError } from "../failure.ts";
import type { Connection, LedgerFlags } from "../ledger/connection.ts";
import { connectToRead, dataDirectoryOption, urlOption } from "../ledger/connection.ts";
import { describerFor } from "../ledger/describer.ts";
import { readHexPrefix } from "../ledger/find-resource.ts";
import { actionLines, blockText, entryToJson, exchangeToJson } from "../ledger/history-view.ts";
import type { Fact } from "../ledger/resource-view.ts";
import { factLines, hexOf, resourceFacts, resourceToJson } from "../ledger/resource-view.ts";
import { briefNoun, wholeText } from "../nouns.ts";
import type { Paint } from "../terminal.ts";
import { grouped } from "../words.ts";

interface Options extends LedgerFlags {
  readonly json?: true;
}

/** Something that the digits may mean. */
interface Match {
  readonly what: "transaction" | "resource" | "intent" | "kind";
  readonly id: string;
  lines(describer: Describer, paint: Paint): string[];
  json(describer: Describer): object;
}

export function define(command: Command, context: Context): void {
  command
    .description("Show a resource, an intent, a kind or a transaction whole.")
    .argument("<id>", "a transaction's number, or the first digits of an ID")
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print it as JSON")
    .addHelpText("after", examples("jvx show 3", "jvx show 476d --json"))
    .action((id: string, options: Options) => show(context, id, options));
}

async function show(context: Context, text: string, options: Options): Promise<void> {
  const { terminal } = context;
  const digits = readHexPrefix(text, "a transaction's number or an ID");
  const ledger = await connectToRead(options);
  const match = await find(ledger, digits);
  const describer = await describerFor(context, ledger);
  if (options.json) return terminal.json({ [match.what]: match.json(describer) });
  const title = `${match.what[0]!.toUpperCase()}${match.what.slice(1)} ${match.id}`;
  terminal.print(terminal.paint("bold", title));
  for (const line of match.lines(describer, terminal.paint)) terminal.print(line);
}

/** A transaction's number wins over an ID, of which more digits can always be given. */
async function find(ledger: Connection, digits: string): Promise<Match> {
  const { transactions, resources, intents, kinds } = await ledger.find(digits);
  const matches = [...resources.map(ofResource), ...intents.map(ofIntent), ...kinds.map(ofKind)];
  const [entry] = transactions;
  const isMeant =
    String(entry?.index) === digits ||
    (transactions.length === 1 && matches.length === 0 && digits.length >= 8);
  const transaction = entry && isMeant ? await ledger.transaction(entry.index) : undefined;
  if (transaction) return ofTransaction(transaction);

  const [match, rival] = matches;
  if (!match) {
    const number = /^\d+$/.test(digits) ? `no transaction ${digits}, and ` : "";
    const message = `the ledger has ${number}nothing whose ID starts with ${digits}`;
    throw new Failure(message, "`jvx log` lists what it has");
  }
  if (!rival) return match;
  const choices = matches
    .slice(0, 4)
    .map(({ what, id }) => `the ${what} ${id.slice(0, digits.length + 6)}`);
  throw new UsageError(
    `more than one ID starts with ${digits}`,
    `give more digits: ${choices.join(", ")}`,
  );
}

function ofResource(tagged: LedgerResource): Match {
  const { createdIn, consumedIn, resource } = tagged;
  const when = (index: number | undefined, otherwise: string): string =>
    index === undefined ? otherwise : `in transaction ${index}`;
  const life: Fact[] = [
    ["created", when(createdIn, "never")],
    ["consumed", when(consumedIn, resource.ephemeral ? "never" : "not yet")],
  ];
  return {
    what: "resource",
    id: hexOf(tagged.id, 32),
    lines: (describer, paint) => factLines([...resourceFacts(describer, tagged), ...life], paint),
    json: (describer) => resourceToJson(describer, tagged),
  };
}

function ofTransaction(entry: LedgerTransaction): Match {
  const facts: Fact[] = [
    ["status", entry.block ? `in ${blockText(entry)}` : blockText(entry)],
    ["root", entry.root],
    ...(entry.stepped ? [["stepped program", briefNoun(entry.code)] as const] : []),
  ];
  return {
    what: "transaction",
    id: String(entry.index),
    lines: (describer, paint) => [
      ...factLines(facts, paint),
      ...actionLines(describer, entry, paint),
    ],
    json: (describer) => ({
      ...entryToJson(describer, entry),
      ...(entry.stepped && { program: wholeText(entry.code) }),
    }),
  };
}

function ofIntent(intent: WaitingIntent): Match {
  const facts: Fact[] = [["status", "waiting in the pool until others balance it"]];
  return {
    what: "intent",
    id: intent.id,
    lines: (describer, paint) => [
      ...factLines(facts, paint),
      ...actionLines(describer, intent, paint),
    ],
    json: (describer) => ({ id: intent.id, ...exchangeToJson(describer, intent) }),
  };
}

function ofKind({ example, created, unspent }: ResourceCount): Match {
  const id = hexOf(example.kind, 32);
  const counts: Fact[] = [
    ["resources", `${grouped(unspent)} unspent, of ${grouped(created)} created`],
  ];
  const isOfKind = ([name]: Fact): boolean => name === "label" || name === "logic";
  return {
    what: "kind",
    id,
    lines: (describer, paint) =>
      factLines([...resourceFacts(describer, example).filter(isOfKind), ...counts], paint),
    json: (describer) => ({ id, created, unspent, example: resourceToJson(describer, example) }),
  };
}
