import path from "node:path";
import type { NodeClient } from "@jvx/devnet/client";
import { atomToBytes, jam } from "@jvx/nock";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { examples, portNumber, repeated } from "../../context.ts";
import { Exit, Failure, UsageError } from "../../failure.ts";
import {
  readAddressFile,
  requireRunningNode,
  showAddress,
  stopNode,
  urlOf,
} from "../../ledger/background-node.ts";
import { connectToNode } from "../../ledger/connection.ts";
import { checkNodeCanRun } from "../../ledger/other-nodes.ts";
import { readNounFile, wholeText } from "../../nouns.ts";
import { argumentHelp, readArguments } from "../../program-arguments.ts";
import { writeOutput } from "../../system/files.ts";
import { showFailures } from "../../transaction-view.ts";
import type { StartOptions } from "./anoma-start.ts";
import { start } from "./anoma-start.ts";

interface ProveOptions {
  readonly arg?: readonly string[];
  readonly output?: string;
}

export function define(command: Command, context: Context): void {
  const { terminal } = context;
  command
    .description("Start a node in the background, and talk to it or to another.")
    .option("-c, --config <file>", "the node to talk to, as `print-config` prints it")
    .addHelpText(
      "after",
      examples(
        "jvx dev anoma start",
        "jvx dev anoma prove Main.nockma --arg nat:5",
        "jvx dev anoma add-transaction Main.proved.nockma",
      ),
    );

  async function connect(): Promise<NodeClient> {
    const { config } = command.opts<{ config?: string }>();
    const host = config === undefined ? (await requireRunningNode()).host : readAddressFile(config);
    return connectToNode(urlOf(host));
  }

  command
    .command("start")
    .description("start a node with an empty ledger")
    .option("-f, --force", "replace the node that is running")
    .option("-g, --foreground", "stay in the foreground")
    .addOption(
      new Option("--port <port>", "where to listen; 0 picks a free port")
        .env("CLIENT_HTTP_PORT")
        .argParser(portNumber)
        .default(0),
    )
    .option("--anoma-dir [folder]", "accepted, and not needed")
    .action((options: StartOptions) => start(context, options));
  command
    .command("stop")
    .description("stop it")
    .action(async () => stopNode(await requireRunningNode()));
  command
    .command("status")
    .description("print its process id and its address")
    .action(async () => {
      const { pid, host } = await requireRunningNode();
      terminal.write(`pid: ${pid}\nhost:\n${showAddress(host).replace(/^(?=.)/gm, "  ")}`);
    });
  command
    .command("print-config")
    .description("print its address, for `--config`")
    .action(async () => terminal.write(showAddress((await requireRunningNode()).host)));
  command
    .command("prove <file>")
    .description("run a compiled program on the node, and write its result")
    .option("--arg <value>", "an argument of main; repeat it for each", repeated)
    .option("-o, --output <file>", "where to write (default: NAME.proved.nockma, in this folder)")
    .addHelpText("after", argumentHelp())
    .action(async (file: string, options: ProveOptions) =>
      prove(context, await connect(), file, options),
    );
  command
    .command("add-transaction <file>")
    .description("submit the result of `prove`")
    .option("--shielded", "not supported: it needs the Cairo prover")
    .action(async (file: string, { shielded }: { shielded?: true }) => {
      if (shielded) throw new UsageError("jvx has only the transparent resource machine");
      const [node, candidate] = [await connect(), readNounFile(file)];
      await checkNodeCanRun(node, candidate, "make it with `prove` on that node");
      const { valid, failures } = await node.submitCandidate(candidate);
      showFailures(terminal, failures);
      if (valid === false) throw new Exit(1);
    });
  command
    .command("indexer")
    .description("query the node's indexer")
    .command("list-unrevealed-commits")
    .description("list the commitments whose resources are unspent")
    .option("-o, --output <file>", "write them there, one line of base64 each")
    .action(async ({ output }: { output?: string }) => {
      const commitments = await (await connect()).unrevealedCommitments();
      if (output === undefined) return commitments.forEach((it) => terminal.print(wholeText(it)));
      const lines = commitments.map((it) => `${Buffer.from(atomToBytes(it)).toString("base64")}\n`);
      writeOutput(output, lines.join(""));
    });
}

async function prove(
  context: Context,
  node: NodeClient,
  file: string,
  { arg = [], output }: ProveOptions,
): Promise<void> {
  const program = readNounFile(file);
  const proof = await node.prove(program, await readArguments(arg, async () => node));
  for (const noun of proof.traces) context.terminal.print(wholeText(noun));
  if (!proof.ok) throw new Failure(`the program failed: ${proof.reason}`);
  writeOutput(output ?? `${path.basename(file).split(".")[0]}.proved.nockma`, jam(proof.value));
}
