import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf, NodeError } from "../errors.ts";
import type { Describer } from "../explorer/describer.ts";
import { Ledger } from "../ledger/ledger.ts";
import type { Limits } from "../ledger/limits.ts";
import { MemoryStore } from "../ledger/memory-store.ts";
import { SqliteStore } from "../ledger/sqlite-store.ts";
import type { Store } from "../ledger/store.ts";
import type { StorageSlot } from "../ledger/types.ts";
import type { Network } from "../network/network.ts";
import type { NodePeers, PeerOptions } from "../network/types.ts";
import { createApp, type NodeEvent } from "./app.ts";
import { BlockTimer, isBlockInterval, maxBlockInterval } from "./block-timer.ts";
import { localLane, WorkerLane, type Lane, type Role } from "./lanes.ts";
import type { Explainer } from "./rejection-log.ts";
import { serverOf } from "./server.ts";
import { LedgerWatch } from "./watch.ts";

/** Options of `startNode`. The limits are those of each transaction. */
export interface NodeOptions extends Limits {
  /** The ledger's folder. Without one, the ledger is in memory and all runs on this thread. */
  readonly dataDirectory?: string | undefined;
  /** The default is 4000, and 0 picks a free one. */
  readonly port?: number | undefined;
  /** The address to listen on. The default is 127.0.0.1; the API has no authentication. */
  readonly host?: string | undefined;
  /** Further names by which clients may address the node. */
  readonly allowedHosts?: readonly string[] | undefined;
  /** In milliseconds. The default is 500, and 0 makes blocks only on demand. */
  readonly blockInterval?: number | undefined;
  /** Keys to add to keyed storage. */
  readonly schema?: readonly StorageSlot[] | undefined;
  /** Where a bundle has put `@jvx/devnet/worker`. */
  readonly workerScript?: string | undefined;
  /** Lets the explorer show resources by a project's types and names. */
  readonly describer?: Describer | undefined;
  /** Asked for more on a rejection, when its page in the explorer is first opened. */
  readonly explain?: Explainer | undefined;
  /** Lets other nodes join this one, or has it join another. */
  readonly peers?: PeerOptions | undefined;
  readonly onEvent?: ((event: NodeEvent) => void) | undefined;
}

/** A node that is listening. */
export interface RunningNode {
  readonly url: string;
  readonly port: number;
  readonly nodeId: string;
  /** Its ID and addresses among its peers, and its connections. */
  peers(): NodePeers;
  /** Stops listening, lets the transaction in hand finish, and closes the ledger. */
  close(): Promise<void>;
}

/**
 * Serves Anoma's HTTP API and the explorer.
 * @throws LedgerError if the ledger cannot be opened, and NodeError if a port cannot, or the node
 * that it is to join refuses it or has another history.
 */
export async function startNode(options: NodeOptions = {}): Promise<RunningNode> {
  const { dataDirectory, host = "127.0.0.1", port = 4000 } = options;
  const isJoined = options.peers?.join !== undefined;
  const { blockInterval = isJoined ? 0 : 500 } = options;
  const { allowedHosts = [], schema = [], onEvent = () => {} } = options;
  if (!isBlockInterval(blockInterval)) {
    throw new NodeError(`a block interval is 0 to ${maxBlockInterval} ms, not ${blockInterval}`);
  }
  if (isJoined && (blockInterval > 0 || schema.length > 0)) {
    throw new NodeError("a node that joins another has that node's blocks and keyed storage");
  }
  const store =
    dataDirectory === undefined ? new MemoryStore() : await SqliteStore.open(dataDirectory);
  const watch = new LedgerWatch(store);
  const ownWriter = openLane("writer", store, options);
  let network: Network | undefined;
  const writer: Lane = {
    run: (job) => (network?.lane ?? ownWriter).run(job).finally(() => watch.wake()),
    close: () => ownWriter.close(),
  };
  const peers = (): NodePeers => network?.status ?? { addresses: [], peers: [] };
  const prover = openLane("prover", store, options);
  const timer = new BlockTimer(
    async () => {
      const { status, body } = await writer.run({ path: "/blocks", body: "" });
      if (status !== 200) throw new Error(JSON.parse(body).reason);
    },
    (error) => onEvent({ type: "error", message: `no block was made: ${messageOf(error)}` }),
  );
  const nodeId = randomUUID();
  const app = createApp({
    store,
    writer,
    prover,
    timer: isJoined ? undefined : timer,
    watch,
    peers,
    nodeId,
    describer: options.describer,
    explain: options.explain,
    onEvent,
  });
  const server = serverOf(app, host, allowedHosts);

  async function close(): Promise<void> {
    timer.interval = 0;
    server.close();
    await network?.close();
    await Promise.all([writer.close(), prover.close()]);
    // Lets the last answers out before their connections go.
    await new Promise((resolve) => setImmediate(resolve));
    server.closeAllConnections();
    store.close();
  }

  try {
    const ledger = new Ledger(store, {});
    if (schema.length > 0) ledger.addKeys(schema);
    if (options.peers) {
      const { Network } = await import("../network/network.ts");
      network = new Network(options.peers, { dataDirectory, store, watch, writer: ownWriter, app });
      await network.start();
    }
    await listen(server, host, port);
    // Scripts read the height as soon as the node is up.
    if (blockInterval > 0) ledger.makeBlock();
  } catch (error) {
    await close();
    throw error;
  }
  timer.interval = blockInterval;
  const address = server.address() as AddressInfo;
  return { url: urlOf(address), port: address.port, nodeId, peers, close };
}

function openLane(role: Role, store: Store, options: NodeOptions): Lane {
  const { dataDirectory, gas, memory, milliseconds } = options;
  const limits = { gas, memory, milliseconds };
  if (dataDirectory === undefined) return localLane(role, store, limits);
  const script = options.workerScript ?? new URL("./worker.js", import.meta.url);
  // Run from its TypeScript sources, this package has no script that a worker could load.
  if (!fs.existsSync(script)) return localLane(role, store, limits);
  return new WorkerLane(script, { role, dataDirectory, limits });
}

async function listen(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    const reason = isTaken ? "the port is in use" : messageOf(error);
    throw new NodeError(`cannot listen on ${host}:${port}: ${reason}`);
  }
}

function urlOf({ address, port }: AddressInfo): string {
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address;
  return `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}`;
}
