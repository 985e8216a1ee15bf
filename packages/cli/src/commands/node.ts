import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber, portNumber, repeated } from "../context.ts";
import { dataDirectoryFor, dataDirectoryOption } from "../ledger/connection.ts";
import { liveDescriber } from "../ledger/live-describer.ts";
import { readSchemaFile } from "../ledger/schema-file.ts";
import { serve, untilInterrupted } from "../ledger/serve.ts";
import { displayPath } from "../system/files.ts";

interface Options {
  readonly port: number;
  readonly host?: string;
  readonly allowHost?: readonly string[];
  readonly dataDir?: string;
  readonly blockInterval: number;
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
      new Option("--block-interval <ms>", "the time between blocks; 0 or off for on demand")
        .argParser((text) => (text === "off" ? 0 : naturalNumber(text)))
        .default(500),
    )
    .option("--schema <file>", "a JSON file of keys to add to keyed storage")
    .option("--gas <limit>", "the gas for each transaction (default: 50000000)", naturalNumber)
    .option("--json", "print the URL as JSON once it is listening")
    .addHelpText("after", examples("jvx node", "jvx node --port 0 --block-interval off"))
    .action((options: Options) => run(context, options));
}

async function run(context: Context, options: Options): Promise<void> {
  const { terminal } = context;
  const { port, host, blockInterval, gas } = options;
  const dataDirectory = dataDirectoryFor(options);
  const interrupted = untilInterrupted();
  const node = await serve(terminal, {
    dataDirectory,
    port,
    host,
    blockInterval,
    gas,
    describer: liveDescriber(context),
    allowedHosts: options.allowHost,
    schema: options.schema === undefined ? [] : readSchemaFile(options.schema),
  });
  if (options.json) terminal.json({ url: node.url, port: node.port, dataDirectory });
  else terminal.print(`Listening on ${node.url}`);
  terminal.log("info", `The ledger is in ${displayPath(dataDirectory)}. Press Ctrl-C to stop.`);
  if (host !== undefined && !/^(?:localhost|::1|127\.[\d.]+)$/.test(host)) {
    terminal.warn("anyone who can reach this address can read the ledger and submit to it");
  }
  await interrupted;
  await node.close();
}
