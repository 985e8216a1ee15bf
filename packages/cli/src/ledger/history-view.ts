// Transactions and intents that a ledger holds.
import type { Describer } from "@jvx/app";
import type { HistoryEntry } from "@jvx/devnet/memory";
import type { Atom } from "@jvx/nock";
import type { AppDatum, Transaction } from "@jvx/runtime";
import type { Paint } from "../terminal.ts";
import type { Fact, ShownResource } from "./resource-view.ts";
import { factLines, hexOf, resourceFacts, resourceToJson } from "./resource-view.ts";

/** A transaction or an intent, with its resources. */
export interface Exchange {
  readonly transaction?: Transaction | undefined;
  readonly consumed: readonly ShownResource[];
  readonly created: readonly ShownResource[];
}

interface Part {
  readonly side: "consumed" | "created";
  readonly tagged: ShownResource;
  readonly data: readonly AppDatum[];
}

function actionsOf({ transaction, consumed, created }: Exchange): Part[][] {
  return (transaction?.actions ?? []).map(({ nullifiers, commitments, appData }) => {
    const part = (side: Part["side"], tag: Atom, tagged: ShownResource | undefined): Part[] =>
      tagged ? [{ side, tagged, data: appData.find(([key]) => key === tag)?.[1] ?? [] }] : [];
    return [
      ...nullifiers.flatMap((tag) =>
        part(
          "consumed",
          tag,
          consumed.find((it) => it.nullifier === tag),
        ),
      ),
      ...commitments.flatMap((tag) =>
        part(
          "created",
          tag,
          created.find((it) => it.commitment === tag),
        ),
      ),
    ];
  });
}

/** Each action, with its resources whole and the app data of each. */
export function actionLines(describer: Describer, exchange: Exchange, paint: Paint): string[] {
  const dataFact = ({ value, keep }: AppDatum): Fact => [
    keep ? "kept data" : "data",
    describer.showAtom(value),
  ];
  return actionsOf(exchange).flatMap((parts, index) => [
    "",
    paint("bold", `Action ${index + 1}`),
    ...parts.flatMap(({ side, tagged, data }) => [
      `  ${side} ${hexOf(tagged.id, 32)}`,
      ...factLines([...resourceFacts(describer, tagged), ...data.map(dataFact)], paint, "    "),
    ]),
  ]);
}

/** In UTC, to the second. */
export function timeText(time: number): string {
  return new Date(time).toISOString().replace(/T(.*)\..*/, " $1 UTC");
}

export function blockText({ block }: HistoryEntry): string {
  return block ? `block ${block.height}, ${timeText(block.time)}` : "waiting for a block";
}

export function exchangeToJson(describer: Describer, exchange: Exchange): object {
  const actions = actionsOf(exchange).map((parts) =>
    parts.map(({ side, tagged, data }) => ({
      side,
      id: hexOf(tagged.id, 32),
      data: data.map(({ value, keep }) => ({ value: String(value), keep })),
    })),
  );
  return {
    consumed: exchange.consumed.map((it) => resourceToJson(describer, it)),
    created: exchange.created.map((it) => resourceToJson(describer, it)),
    actions: exchange.transaction && actions,
  };
}

export function entryToJson(describer: Describer, entry: HistoryEntry): object {
  const { index, root, block, stepped } = entry;
  const place = block && { height: block.height, time: block.time };
  return { index, root, block: place, stepped, ...exchangeToJson(describer, entry) };
}
