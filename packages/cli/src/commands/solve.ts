import { setTimeout as sleep } from "node:timers/promises";
import type { Receipt, Settlement, WaitingIntent } from "@jvx/devnet/memory";
import { toReceipt } from "@jvx/devnet/memory";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, repeated } from "../context.ts";
import { Exit, Failure } from "../failure.ts";
import { LentKeys } from "../identity/lent-keys.ts";
import type { PassphraseFlags } from "../identity/passphrase.ts";
import { passphraseFileOption } from "../identity/passphrase.ts";
import type { Connection, LedgerFlags } from "../ledger/connection.ts";
import {
  connectToWrite,
  dataDirectoryFor,
  dataDirectoryOption,
  isNode,
  sealBlock,
  urlOption,
} from "../ledger/connection.ts";
import { shortHex, verdictOf } from "../ledger/receipt-view.ts";
import type { Solver } from "../ledger/solver-program.ts";
import { prepareSolver } from "../ledger/solver-program.ts";
import { gasOption, loadProgram, PROVING_GAS } from "../programs.ts";
import { reportError } from "../report-error.ts";
import { untilInterrupted } from "../system/signals.ts";
import type { Terminal } from "../terminal.ts";
import { showFailures } from "../transaction-view.ts";
import { count } from "../words.ts";

interface Options extends LedgerFlags, PassphraseFlags {
  readonly arg?: readonly string[];
  readonly once?: true;
  readonly gas?: number;
  readonly json?: true;
}

/** A proposal, and what the ledger made of it. */
interface Attempt extends Receipt {
  readonly intents: readonly string[];
}

const RETRY_MILLISECONDS = 1000;

export function define(command: Command, context: Context): void {
  command
    .description("Run a solver whenever the intent pool changes, and submit what it proposes.")
    .argument("<file>", "a program whose main takes a List Intent and gives a List Settlement")
    .option("--arg <value>", "another argument of main, in order or as NAME=VALUE", repeated)
    .option("--once", "run it on the pool as it is now, and stop")
    .addOption(passphraseFileOption())
    .addOption(urlOption())
    .addOption(dataDirectoryOption())
    .addOption(gasOption())
    .option("--json", "print each settlement as a line of JSON; with --once, all in one")
    .addHelpText(
      "after",
      examples(
        "jvx solve Match.juvix --arg keeper=sam --once",
        "jvx solve Release.juvix --url localhost:4000",
      ),
    )
    .action((file: string, options: Options) => solve(context, file, options));
}

async function solve(context: Context, file: string, options: Options): Promise<void> {
  const { terminal } = context;
  const program = loadProgram(context, file);
  // A wrong call should not leave a new ledger behind.
  let connection: Promise<Connection> | undefined;
  const connect = (): Promise<Connection> => (connection ??= connectToWrite(options, file));
  const { arg: texts = [], gas = PROVING_GAS } = options;
  const keys = new LentKeys(terminal, options);
  const solver = await prepareSolver(context, program, { texts, gas, keys, connect });
  const ledger = await connect();
  try {
    if (options.once) await solveOnce(terminal, ledger, solver);
    else await keepSolving(terminal, ledger, solver, dataDirectoryFor(options, file));
  } finally {
    if (!isNode(ledger)) ledger.close();
  }
}

async function solveOnce(terminal: Terminal, ledger: Connection, solver: Solver): Promise<void> {
  const pool = await ledger.pool();
  const settlements: Attempt[] = [];
  for (const settlement of pool.length === 0 ? [] : await solver(pool)) {
    const attempt = await propose(terminal, ledger, settlement);
    if (!terminal.wantsJson) show(terminal, attempt);
    settlements.push(attempt);
  }
  if (terminal.wantsJson) terminal.json({ settlements });
  else if (settlements.length === 0) terminal.print(nothingAmong(pool));
  if (settlements.some(({ valid }) => !valid)) throw new Exit(1);
}

async function keepSolving(
  terminal: Terminal,
  ledger: Connection,
  solver: Solver,
  dataDirectory: string,
): Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  void untilInterrupted().then(() => stop.abort());
  let solved: string | undefined;
  let outage: string | undefined;

  function noteOutage(error: Error | undefined): void {
    if (error && error.message !== outage) terminal.warn(`${error.message}; trying again`);
    if (!error && outage !== undefined) terminal.log("info", "The ledger answers again.");
    outage = error?.message;
  }

  /** A node may answer reads and still be unable to write, as when its upstream is down. */
  async function reachesLedger(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      noteOutage(undefined);
    } catch (error) {
      if (!(error instanceof Error && error.name === "NodeError")) throw error;
      noteOutage(error);
    }
    return outage === undefined;
  }

  async function round(): Promise<void> {
    const pool = await ledger.pool();
    if (solved === undefined) terminal.log("info", "Watching the pool. Press Ctrl-C to stop.");
    // Changes that came during the last round may all have been seen by it.
    const state = pool.map(({ id }) => id).join();
    if (state === solved) return;
    try {
      for (const settlement of pool.length === 0 ? [] : await solver(pool)) {
        show(terminal, await propose(terminal, ledger, settlement));
      }
    } catch (error) {
      if (!(error instanceof Failure || error instanceof Exit)) throw error;
      reportError(error, terminal);
      terminal.log("info", "Nothing was settled. The solver runs again when the pool changes.");
    }
    solved = state;
  }

  const changes = isNode(ledger)
    ? ledger.events({ types: ["pool"], signal, onOutage: noteOutage })
    : (await import("@jvx/devnet/disk")).poolChanges(dataDirectory, signal);
  for await (const _ of changes) {
    while (!signal.aborted && !(await reachesLedger(round))) await sleep(RETRY_MILLISECONDS);
  }
}

async function propose(
  terminal: Terminal,
  ledger: Connection,
  settlement: Settlement,
): Promise<Attempt> {
  const answer = await ledger.settle(settlement);
  const receipt = "balances" in answer ? toReceipt(answer) : answer;
  if (receipt.valid) sealBlock(terminal, ledger);
  return { intents: settlement.intents, ...receipt };
}

function show(terminal: Terminal, attempt: Attempt): void {
  if (terminal.wantsJson) return terminal.json(attempt);
  const intents = attempt.intents.map(shortHex).join(", ");
  terminal.print(`${verdictOf(attempt, true, terminal.paint)} Intents: ${intents || "none"}.`);
  showFailures(terminal, attempt.failures);
}

function nothingAmong(pool: readonly WaitingIntent[]): string {
  if (pool.length === 0) return "No intents are waiting.";
  return `The solver found nothing to settle among ${count(pool.length, "intent")}.`;
}
