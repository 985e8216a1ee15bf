import type { NodeClient } from "@jvx/devnet/client";
import { sha256 } from "@jvx/anoma-encode";
import type { Noun } from "@jvx/nock";
import { atomToBytes, cell, evaluate, isAtom, list, listItems, textToAtom } from "@jvx/nock";
import { anomaJets, runProgram } from "@jvx/runtime";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { naturalNumber, repeated } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { connectToNode } from "../../ledger/connection.ts";
import { cueInput, readNounFile, wholeText } from "../../nouns.ts";
import { argumentHelp, readArguments } from "../../program-arguments.ts";
import { readInput } from "../../system/files.ts";
import { eitherReading, profileOption, showEvaluation, type Run } from "./evaluation.ts";

interface BuiltinOptions {
  readonly args?: string;
  readonly argsAs?: "tuple" | "formula";
  readonly storage?: string;
  readonly profile?: true;
}

interface ClientOptions {
  readonly arg?: readonly string[];
  readonly url: string;
  readonly httpPort: number;
}

export function define(command: Command, context: Context): void {
  command.description("Run a compiled program.");
  command
    .command("builtin-evaluator <file>")
    .description("run it here")
    .option("--args <file>", "the tuple of its arguments, or a formula that gives that tuple")
    .addOption(
      new Option("--args-as <form>", "which of the two it is").choices(["tuple", "formula"]),
    )
    .option("--storage <file>", "the NAME.modules.nockma of a modular program")
    .addOption(profileOption())
    .action((file: string, options: BuiltinOptions) => runHere(context, file, options));

  const onNode = (usage: string, description: string): Command =>
    command
      .command(usage)
      .description(description)
      .option("--arg <value>", "an argument of main; repeat it for each", repeated)
      .addHelpText("after", argumentHelp());
  onNode("with-client <file>", "run it on a node that is up")
    .option("--url <host>", "the node's host", "localhost")
    .option("-p, --http-port <port>", "the node's port", naturalNumber, 4000)
    .addOption(new Option("-i, --node-id <id>").hideHelp())
    .action(async (file: string, { url, httpPort, arg }: ClientOptions) =>
      runOnNode(context, await connectToNode(`${url}:${httpPort}`), file, arg),
    );
  onNode("ephemeral-client <file>", "run it on a node that is started for the purpose")
    .option("--anoma-dir <folder>", "accepted, and not needed")
    .action(async (file: string, { arg }: ClientOptions) => {
      const { startNode } = await import("@jvx/devnet");
      const node = await startNode({ port: 0, blockInterval: 0 });
      try {
        await runOnNode(context, await connectToNode(node.url), file, arg);
      } finally {
        await node.close();
      }
    });
}

function runHere(context: Context, file: string, options: BuiltinOptions): void {
  const program = readNounFile(file);
  const storage = options.storage === undefined ? 0 : readModules(options.storage);
  const call = (args: () => Noun[]): Run => {
    return (trace) => runProgram(program, { args: args(), storage, trace });
  };
  const profiled = options.profile && file;
  if (options.args === undefined)
    return showEvaluation(
      context,
      call(() => []),
      profiled,
    );

  // Juvix evaluates the file as a formula, against the program.
  const noun = readNounFile(options.args);
  const tuple = call(() => [noun]);
  const formula = call(() => [evaluate(program, noun, { jets: anomaJets() }).value]);
  const isQuoted = /^[\s[]*\[\s*quote\b/.test(readInput(options.args).toString());
  const guessed = isQuoted ? formula : eitherReading(tuple, formula);
  showEvaluation(context, options.argsAs ? { tuple, formula }[options.argsAs] : guessed, profiled);
}

/** Each module as a node's blob, and under its bare hash as Juvix's `--mock-storage` asks for it. */
function readModules(file: string): Noun {
  const modules = listItems(readNounFile(file));
  if (!modules?.every(isAtom)) throw new Failure(`\`${file}\` is not a list of jammed modules`);
  const entries = modules.flatMap((jammed) => {
    const hash = sha256(jammed);
    return [
      cell(list([0, textToAtom("anoma"), textToAtom("blob"), hash]), jammed),
      cell(hash, cueInput(atomToBytes(jammed), `a module in \`${file}\``)),
    ];
  });
  return list(entries);
}

async function runOnNode(
  context: Context,
  node: NodeClient,
  file: string,
  texts: readonly string[] = [],
): Promise<void> {
  const { terminal } = context;
  const program = readNounFile(file);
  const proof = await node.prove(program, await readArguments(texts, async () => node));
  terminal.print(`Traces (${proof.traces.length}):`);
  for (const noun of proof.traces) terminal.print(wholeText(noun));
  if (!proof.ok) throw new Failure(`the program failed: ${proof.reason}`);
  terminal.print(`Result:\n${wholeText(proof.value)}`);
}
