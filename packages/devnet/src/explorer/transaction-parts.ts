// The tables of transactions, blocks and intents.
import type { Content, Markup } from "@jvx/pages";
import type { TaggedResource } from "@jvx/runtime";
import type { Block, HistoryEntry, WaitingIntent } from "../ledger/types.ts";
import type { Context } from "./context.ts";
import { count, link, moment, note, shortHex, table } from "./parts.ts";
import { resourceLines, transactionLink } from "./resource-parts.ts";

export const linesPerSide = 4;

export function blockLink(block: Block | undefined): Content {
  return block ? link({ block: block.height }, block.height) : note("pending");
}

export function transactionTable(context: Context, entries: readonly HistoryEntry[]): Markup {
  const rows = entries.map(({ index, block, root, stepped, consumed, created, omitted }) => [
    transactionLink(index),
    blockLink(block),
    stepped ? note("stepped program") : resourceLines(context, consumed, omitted.consumed),
    resourceLines(context, created, omitted.created),
    shortHex(root),
  ]);
  return table(["Index", "Block", "Consumed", "Created", "Root after"], rows, "None.");
}

export function blockTable({ ledger }: Context, blocks: readonly Block[]): Markup {
  const rows = blocks.map((block) => [
    blockLink(block),
    moment(block.time),
    count(block.lastIndex - (ledger.block(block.height - 1)?.lastIndex ?? 0)),
  ]);
  return table(["Height", "Time", "Transactions"], rows, "None.");
}

export function intentTable(context: Context, intents: readonly WaitingIntent[]): Markup {
  const side = (all: readonly TaggedResource[]): Content =>
    resourceLines(context, all.slice(0, linesPerSide), all.length - linesPerSide);
  const rows = intents.map(({ id, consumed, created, expires }) => [
    link({ intent: id }, shortHex(id)),
    side(consumed),
    side(created),
    expires !== undefined && moment(expires),
  ]);
  return table(["ID", "Consumes", "Creates", "Expires"], rows, "None.");
}
