import fs from "node:fs";
import type { Replacement } from "@jvx/devnet/disk";
import {
  deleteSavedLedger,
  ledgerFile,
  resetLedger,
  restoreLedger,
  savedLedgers,
  saveLedger,
} from "@jvx/devnet/disk";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Failure, UsageError } from "../failure.ts";
import type { LedgerFlags } from "../ledger/connection.ts";
import { dataDirectoryFor, dataDirectoryOption } from "../ledger/connection.ts";
import { timeText } from "../ledger/history-view.ts";
import { displayPath } from "../system/files.ts";
import { ask } from "../system/prompt.ts";
import type { Terminal } from "../terminal.ts";
import { table } from "../transaction-view.ts";
import { grouped } from "../words.ts";

interface Options extends LedgerFlags {
  readonly force?: true;
  readonly yes?: true;
  readonly json?: true;
}

export function define(command: Command, { terminal }: Context): void {
  command
    .description("Keep copies of the project's ledger, and go back to them. A node may be running.")
    .addHelpText(
      "after",
      examples("jvx ledger save minted", "jvx ledger restore minted", "jvx ledger reset --yes"),
    );
  const add = (usage: string, description: string): Command =>
    command.command(usage).description(description).addOption(dataDirectoryOption());

  add("save <name>", "keep a copy of the ledger as it is now")
    .option("-f, --force", "replace a copy of that name")
    .action(async (name: string, options: Options) => {
      await saveLedger(dataDirectoryFor(options), name, { overwrite: options.force });
      terminal.log("info", `Saved the ledger as \`${name}\`.`);
    });
  add("restore <name>", "make the ledger what it was when the copy was saved").action(
    async (name: string, options: Options) => {
      const outcome = await restoreLedger(dataDirectoryFor(options), name);
      report(terminal, outcome, `Restored the ledger that was saved as \`${name}\`.`);
    },
  );
  add("reset", "empty the ledger; saved copies stay")
    .option("-y, --yes", "do not ask first")
    .action((options: Options) => reset(terminal, options));
  add("list", "list the saved copies")
    .option("--json", "print them as JSON")
    .action((options: Options) => list(terminal, options));
  add("delete <name>", "delete a saved copy").action((name: string, options: Options) => {
    deleteSavedLedger(dataDirectoryFor(options), name);
    terminal.log("info", `Deleted the copy \`${name}\`.`);
  });
}

function report(terminal: Terminal, { setAside }: Replacement, news: string): void {
  if (setAside)
    terminal.warn(`the ledger was damaged; its file is now \`${displayPath(setAside)}\``);
  terminal.log("info", news);
}

async function reset(terminal: Terminal, options: Options): Promise<void> {
  const directory = dataDirectoryFor(options);
  const place = `\`${displayPath(directory)}\``;
  if (!fs.existsSync(ledgerFile(directory))) {
    return terminal.log("info", `There is no ledger in ${place}.`);
  }
  if (!options.yes) {
    const answer = await ask(
      `Delete every transaction, intent and stored value in ${place}? [y/N] `,
    );
    if (answer === undefined) {
      const hint = "add `--yes`; `jvx ledger save NAME` keeps a copy";
      throw new UsageError("a reset cannot be undone, and there is no terminal to ask at", hint);
    }
    if (!/^y(?:es)?$/i.test(answer.trim())) throw new Failure("the ledger was not reset");
  }
  report(terminal, await resetLedger(directory), "The ledger is empty.");
}

function list(terminal: Terminal, options: Options): void {
  const saved = savedLedgers(dataDirectoryFor(options));
  if (options.json) return terminal.json({ saved });
  if (saved.length === 0) return terminal.log("info", "No saved copies.");
  const rows = saved.map(({ name, time, bytes }) => [name, timeText(time), grouped(bytes)]);
  for (const line of table([["name", "saved", "bytes"], ...rows], terminal.paint))
    terminal.print(line);
}
