import { onTestFinished } from "vitest";
import { memoryLedger, NodeClient, openLedger, startNode } from "@jvx/devnet";
import { freshFolder } from "./scratch.ts";

export const localLedgers = [
  ["in memory", async (options = {}) => memoryLedger(options)],
  ["on disk", (options = {}) => openLedger(freshFolder(), options)],
];

async function overHttp(options = {}) {
  const node = await startNode({ ...options, port: 0, dataDirectory: freshFolder() });
  onTestFinished(node.close);
  return new NodeClient(node.url);
}

/** Whatever holds for a ledger must hold however it is reached. */
export const ledgers = [...localLedgers, ["over HTTP", overHttp]];

export const failed = ({ failures }) => failures.map(({ check }) => check);

/** Everything that a ledger or a node's client lets one see. */
export async function snapshot(ledger) {
  return {
    root: await ledger.root(),
    unspent: (await ledger.unspent({ includeEphemeral: true })).map(({ id }) => id),
    intents: await ledger.intents(),
    slots: await ledger.slots(),
  };
}
