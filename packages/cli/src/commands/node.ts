import type { RunningNode } from "@jvx/devnet";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber, portNumber, repeated } from "../context.ts";
import { UsageError } from "../failure.ts";
import { nodeReplays } from "../inspection/node-replays.ts";
import { dataDirectoryFor, dataDirectoryOption } from "../ledger/connection.ts";
import { liveProject } from "../ledger/live-project.ts";
import type { PeerFlags } from "../ledger/peer-flags.ts";
import {
  addPeerOptions,
  adviseOnRefusal,
  peerOptionsOf,
  whileRecorded,
} from "../ledger/peer-flags.ts";
import { readSchemaFile } from "../ledger/schema-file.ts";
import { serve } from "../ledger/serve.ts";
import { displayPath } from "../system/files.ts";
import { untilInterrupted } from "../system/signals.ts";
import type { Terminal } from "../terminal.ts";

interface Options extends PeerFlags {
  readonly port: number;
  readonly host?: string;
  readonly allowHost?: readonly string[];
  readonly dataDir?: string;
  readonly blockInterval?: number;
  readonly schema?: string;
  readonly gas?: number;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("Serve the project's ledger over Anoma's HTTP API, with an explorer page.")
    .option("-p, --port <port>", "where to listen; 0 picks a free port", portNumber, 4000)
    .option("--host <address>", "the address to listen on (default: 127.0.0.1)")
    .option("--allow-host <name>", "another name by which clients reach it; repeatable", repeated)
    .addOption(dataDirectoryOption())
    .addOption(
      new Option(
        "--block-interval <ms>",
        "the time between blocks; 0 or off for on demand (default: 500)",
      ).argParser((text) => (text === "off" ? 0 : naturalNumber(text))),
    )
    .option("--schema <file>", "a JSON file of keys to add to keyed storage")
    .option("--gas <limit>", "the gas for each transaction (default: 50000000)", naturalNumber);
  addPeerOptions(command)
    .option("--json", "print the URL as JSON once it is listening")
    .addHelpText(
      "after",
      examples(
        "jvx node",
        "jvx node --port 0 --block-interval off",
        "jvx node --peer-port 4100",
        "jvx node --join ID@127.0.0.1:4100 --port 4001 --data-dir copy",
      ),
    )
    .action((options: Options) => run(context, options));
}

async function run(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const { port, host, gas } = options;
  const dataDirectory = dataDirectoryFor(options);
  const peers = await peerOptionsOf(terminal, options, dataDirectory);
  const isJoined = peers?.join !== undefined;
  if (isJoined && options.schema !== undefined) {
    const hint = "give the schema to the node that it joins";
    throw new UsageError("a node that joins another has that node's keyed storage", hint);
  }
  if (isJoined && options.blockInterval) {
    terminal.warn(
      "`--block-interval` has no effect: the node that this one joins makes the blocks",
    );
  }
  const interrupted = untilInterrupted();
  const project = liveProject(context);
  const node = await serve(terminal, {
    dataDirectory,
    port,
    host,
    blockInterval: isJoined ? 0 : options.blockInterval,
    peers,
    gas,
    describer: { describe: (resource) => project().describer.describe(resource) },
    replays: nodeReplays(project),
    allowedHosts: options.allowHost,
    schema: options.schema === undefined ? [] : readSchemaFile(options.schema),
  }).catch(adviseOnRefusal);
  try {
    await whileRecorded(dataDirectory, node, () => {
      announce(terminal, node, options, dataDirectory);
      return interrupted;
    });
  } finally {
    await node.close();
  }
}

function announce(
  terminal: Terminal,
  node: RunningNode,
  options: Options,
  dataDirectory: string,
): void {
  const { host, peerHost, allowPeer } = options;
  const { id: peerId, addresses } = node.peers();
  // Where there are several, one that other machines can use.
  const peer = addresses.find((it) => !isLoopback(it.replace(/.*@|:\d+$/g, ""))) ?? addresses[0];
  if (options.json) terminal.json({ url: node.url, port: node.port, dataDirectory, peer, peerId });
  else {
    terminal.print(`Listening on ${node.url}`);
    for (const address of addresses) terminal.print(`Others can join ${address}`);
  }
  terminal.log("info", `The ledger is in ${displayPath(dataDirectory)}. Press Ctrl-C to stop.`);
  if (!isLoopback(host)) {
    terminal.warn("anyone who can reach this address can read the ledger and submit to it");
  }
  if (!isLoopback(peerHost) && !allowPeer) {
    terminal.warn("nobody can join: beyond loopback, only the IDs given with `--allow-peer` may");
  }
}

function isLoopback(host = "localhost"): boolean {
  return /^(?:localhost|\[?::1\]?|127\.[\d.]+)$/.test(host);
}
