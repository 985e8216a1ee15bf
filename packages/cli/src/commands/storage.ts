import { writeProgram } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Failure } from "../failure.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import {
  connectToRead,
  connectToWrite,
  dataDirectoryOption,
  finishWriting,
  urlOption,
} from "../ledger/connection.ts";
import { readSchemaFile } from "../ledger/schema-file.ts";
import { briefNoun, readNounFile, wholeText } from "../nouns.ts";
import { readArguments } from "../program-arguments.ts";
import { table } from "../transaction-view.ts";
import { count, printable } from "../words.ts";

interface Options extends LedgerFlags {
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  const { terminal } = context;
  command
    .description("Work with the ledger's keyed storage, which programs read with `anomaGet`.")
    .addHelpText(
      "after",
      examples(
        "jvx storage add prices/gold 12",
        "jvx storage get prices/gold --url localhost:4000",
      ),
    );
  const subcommand = (usage: string, description: string): Command =>
    command
      .command(usage)
      .description(description)
      .addOption(urlOption())
      .addOption(dataDirectoryOption())
      .option("--json", "print the result as JSON");

  async function readValue(text: string, options: Options): Promise<Noun> {
    const [value = 0] = await readArguments([text], () => connectToRead(options));
    return value;
  }

  subcommand("list", "list the keys and their values").action((options: Options) =>
    list(context, options),
  );
  subcommand("get <key>", "print a key's value").action(async (key: string, options: Options) => {
    const value = wholeText(await (await connectToRead(options)).read(key));
    if (options.json) terminal.json({ key, value });
    else terminal.print(value);
  });
  subcommand("add <key> [value]", "add a key; a value has any form of --arg").action(
    async (key: string, text: string | undefined, options: Options) => {
      const value = text === undefined ? undefined : await readValue(text, options);
      const added = await (await connectToWrite(options)).addKeys([{ key, value }]);
      if (added.length > 0) return showAdded(context, added, options);
      throw new Failure(`the key \`${key}\` exists already`, "`jvx storage set` changes its value");
    },
  );
  subcommand("load <schema>", "add those keys of a schema file that are new").action(
    async (file: string, options: Options) => {
      const slots = readSchemaFile(file);
      showAdded(context, await (await connectToWrite(options)).addKeys(slots), options);
    },
  );
  subcommand("set <key> <value>", "write a value to a key that exists").action(
    async (key: string, text: string, options: Options) =>
      runStepped(context, writeProgram(key, await readValue(text, options)), options),
  );
  subcommand("run <file>", "run a stepped Nock program, and commit its writes").action(
    (file: string, options: Options) => runStepped(context, readNounFile(file), options),
  );
}

async function list({ terminal }: Context, options: Options): Promise<void> {
  const slots = await (await connectToRead(options)).slots();
  if (options.json) {
    const keys = slots.map(({ key, value }) => ({
      key,
      value: value === undefined ? null : wholeText(value),
    }));
    return terminal.json({ keys });
  }
  if (slots.length === 0) return terminal.log("info", "The ledger has no keys.");
  const rows = slots.map(({ key, value }) => [key, value === undefined ? "-" : briefNoun(value)]);
  for (const line of table([["key", "value"], ...rows], terminal.paint)) terminal.print(line);
}

function showAdded({ terminal }: Context, added: readonly string[], options: Options): void {
  if (options.json) terminal.json({ added });
  else terminal.log("info", `Added ${count(added.length, "key")}.`);
}

async function runStepped({ terminal }: Context, program: Noun, options: Options): Promise<void> {
  const ledger = await connectToWrite(options);
  const outcome = await ledger.runStepped(program);
  if (!outcome.valid) throw new Failure(outcome.message);
  finishWriting(terminal, ledger);
  if (options.json) return terminal.json(outcome);
  const written = printable(outcome.written.join(", ")) || "nothing";
  terminal.log("info", `Wrote ${written}, as transaction ${outcome.index}.`);
}
