import path from "node:path";
import type { NodeClient, PeerStatus } from "@jvx/devnet/client";
import { reasonOf } from "@jvx/files";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Failure } from "../failure.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import {
  connectToNode,
  dataDirectoryFor,
  dataDirectoryOption,
  urlOption,
} from "../ledger/connection.ts";
import { durationText } from "../ledger/duration.ts";
import { readNodeRecord, runningNode } from "../ledger/node-record.ts";
import { shortHex } from "../ledger/receipt-view.ts";
import { table } from "../transaction-view.ts";
import { grouped, printable } from "../words.ts";

interface Options extends LedgerFlags {
  readonly id?: true;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  const id = new Option("--id", "print only this project's node ID, for `--allow-peer`");
  command
    .description("List the node that a running node has joined, and those that have joined it.")
    .addOption(id.conflicts("url"))
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .option("--json", "print them as JSON")
    .addHelpText("after", examples("jvx peers", "jvx peers --url localhost:4000", "jvx peers --id"))
    .action((options: Options) => (options.id ? showId : list)(context, options));
}

/** Makes the key if there is none yet, so that a node can be allowed before it first starts. */
async function showId({ terminal }: Context, options: Options): Promise<void> {
  const { nodeIdIn } = await import("@jvx/router");
  let id: string;
  try {
    id = nodeIdIn(path.join(dataDirectoryFor(options), "peer.json"));
  } catch (error) {
    throw new Failure(reasonOf(error));
  }
  if (options.json) terminal.json({ id });
  else terminal.print(id);
}

async function nodeFor(options: Options): Promise<NodeClient> {
  if (options.url !== undefined) return connectToNode(options.url);
  const node = await runningNode(readNodeRecord(dataDirectoryFor(options)));
  if (node) return node;
  const hint = "start `jvx node` with `--peer-port` or `--join`, or name another with `--url`";
  throw new Failure("no node with peers is running on this ledger", hint);
}

async function list({ terminal }: Context, options: Options): Promise<void> {
  const status = await (await nodeFor(options)).peers();
  if (options.json) return terminal.json(status);
  const { id, addresses, peers } = status;
  if (id !== undefined) {
    const names = addresses.length > 0 ? addresses : [id];
    for (const name of names) terminal.print(`This node is ${printable(name)}`);
  }
  if (peers.length === 0) return terminal.log("info", "It has no peers.");
  const heading = ["peer", "role", "state", "at", "for", "behind", ""];
  for (const line of table([heading, ...peers.map(row)], terminal.paint)) terminal.print(line);
}

function row({
  id,
  role,
  state,
  endpoint = "-",
  since,
  behind,
  problem = "",
}: PeerStatus): string[] {
  const age = since === undefined ? "-" : durationText(Date.now() - since);
  const lag = behind === undefined ? "-" : grouped(behind);
  return [shortHex(id), role, state, endpoint, age, lag, problem];
}
