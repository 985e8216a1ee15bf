// The flags of `jvx node` that concern other nodes.
import type { PeerNotice, PeerOptions, RunningNode } from "@jvx/devnet";
import { reasonOf } from "@jvx/files";
import type { Command } from "commander";
import { Option } from "commander";
import { naturalNumber, portNumber, repeated } from "../context.ts";
import { Failure, UsageError } from "../failure.ts";
import type { Terminal } from "../terminal.ts";
import { readNodeRecord, runningNode, updateNodeRecord } from "./node-record.ts";

export interface PeerFlags {
  readonly peerPort?: number;
  readonly peerHost?: string;
  readonly allowPeer?: readonly string[];
  readonly maxPeers?: number;
  readonly join?: string;
  readonly leave?: true;
}

export function addPeerOptions(command: Command): Command {
  return command
    .option("--peer-port <port>", "let other nodes join on this port; 0 picks one", portNumber)
    .option("--peer-host <address>", "the address to listen on for them (default: 127.0.0.1)")
    .option("--allow-peer <id>", "admit only these nodes; repeatable", repeated)
    .option("--max-peers <count>", "how many may be joined at once (default: 32)", naturalNumber)
    .option("--join <address>", "follow that node, now and at later starts")
    .addOption(new Option("--leave", "stop following, and keep the copy").conflicts("join"));
}

/** Undefined for a node that has no use for peers. */
export async function peerOptionsOf(
  terminal: Terminal,
  flags: PeerFlags,
  dataDirectory: string,
): Promise<PeerOptions | undefined> {
  const { peerPort: port, peerHost: host, allowPeer: allow, maxPeers: max } = flags;
  if (port === undefined && (host ?? allow ?? max) !== undefined) {
    const message = "`--peer-host`, `--allow-peer` and `--max-peers` need `--peer-port`";
    throw new UsageError(message, "without it, no node can join this one");
  }
  const record = readNodeRecord(dataDirectory);
  const join = flags.leave ? undefined : (flags.join ?? record.join);
  if (port === undefined && join === undefined && !flags.leave) return undefined;
  await checkAddresses(join, allow);
  const rival = await runningNode(record);
  if (rival) {
    const hint = "stop it, or give this one a `--data-dir` of its own";
    throw new UsageError(`the node at ${rival.url} already shares this ledger with peers`, hint);
  }
  if (flags.leave) updateNodeRecord(dataDirectory, { join: undefined, running: undefined });
  if (port === undefined && join === undefined) return undefined;

  function onNotice({ type, message }: PeerNotice): void {
    if (type === "problem") return terminal.warn(message);
    // Only now, so that a mistaken address does not bar writes to the ledger.
    if (type === "following") updateNodeRecord(dataDirectory, { join });
    terminal.log("info", message);
  }
  return { port, host, allow, max, join, onNotice };
}

async function checkAddresses(join?: string, allow: readonly string[] = []): Promise<void> {
  const { parseAddress, parseNodeId } = await import("@jvx/router");
  try {
    if (join !== undefined) parseAddress(join);
    for (const id of allow) parseNodeId(id);
  } catch (error) {
    const hint = "`jvx node --peer-port` prints a node's address, and `jvx peers --id` its ID";
    throw new UsageError(reasonOf(error), hint);
  }
}

/** Throws an error of a node's start again, with what to do if its upstream has turned it away. */
export function adviseOnRefusal(error: unknown): never {
  const message = reasonOf(error);
  if (message.includes("the histories differ")) {
    const hint =
      "join with another `--data-dir`, or use `jvx ledger save NAME` and `jvx ledger reset`";
    throw new Failure(message, hint);
  }
  if (!message.includes("as denied")) throw error;
  throw new Failure(message, "that node must be started with this ID as an `--allow-peer`");
}

/** Lets other commands find the node for as long as `work` runs. */
export async function whileRecorded(
  dataDirectory: string,
  { url, nodeId, peers }: RunningNode,
  work: () => Promise<void>,
): Promise<void> {
  if (peers().id === undefined) return work();
  updateNodeRecord(dataDirectory, { running: { url, nodeId } });
  await work();
  updateNodeRecord(dataDirectory, { running: undefined });
}
