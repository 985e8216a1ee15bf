import { CodecError } from "@jvx/anoma-encode";
import { locateCrash, showUntyped } from "@jvx/compiler";
import type { NodeClient } from "@jvx/devnet/client";
import type { IntentOptions, Outcome, Receipt } from "@jvx/devnet/memory";
import { toReceipt } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { cue, fragment, fromBase64, isCell, printNoun } from "@jvx/nock";
import type { RunOptions } from "@jvx/runtime";
import { checkCandidate, checkResult, isLogicMismatch, transactionCodec } from "@jvx/runtime";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples, repeated } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { Exit, Failure, UsageError } from "../failure.ts";
import { LentKeys } from "../identity/lent-keys.ts";
import type { PassphraseFlags } from "../identity/passphrase.ts";
import { passphraseFileOption } from "../identity/passphrase.ts";
import type { TraceFlags } from "../inspection/flags.ts";
import { depthOf, traceDepthOption, traceOption } from "../inspection/flags.ts";
import { Inspection } from "../inspection/inspection.ts";
import { guardKinds } from "../kinds/guard.ts";
import type { Connection, LedgerFlags } from "../ledger/connection.ts";
import {
  connectToWrite,
  dataDirectoryOption,
  finishWriting,
  isNode,
  urlOption,
} from "../ledger/connection.ts";
import { duration } from "../ledger/duration.ts";
import { describedReceipt, labelledReceipt, resourcesIn } from "../ledger/labels.ts";
import { checkNodeCanRun } from "../ledger/other-nodes.ts";
import { showReceipt } from "../ledger/receipt-view.ts";
import { readNounFile } from "../nouns.ts";
import { namedArgumentHelp } from "../program-arguments.ts";
import type { LoadedProgram } from "../programs.ts";
import {
  execute,
  gasOption,
  loadProgram,
  optimiseOption,
  PROVING_GAS,
  withProgramHelp,
} from "../programs.ts";
import { argumentsFor } from "../typed-arguments.ts";

interface Options extends LedgerFlags, PassphraseFlags, TraceFlags {
  readonly arg?: readonly string[];
  readonly intent?: true;
  readonly expires?: number;
  readonly sendKeys?: true;
  readonly library?: string;
  readonly gas?: number;
  readonly optimize?: number;
  readonly json?: true;
}

const UNOPTIMISED =
  "with `-O0` each logic has other bytes, so the resources that this creates are of other kinds " +
  "than those made without it, and will not balance with them";

const WITH_THEIR_LIBRARY =
  "give that node's library with `--library FILE`, such as Juvix's anomalib.nockma; " +
  "or, if you trust the node with the secret key, let it run the program with `--send-keys`";

export function define(command: Command, context: Context): void {
  command
    .description("Run a program, and commit the transaction that it yields.")
    .argument("[file]", "a .juvix or .nockma file (default: the package's main)")
    .option("--arg <value>", "an argument of main, in order or as NAME=VALUE", repeated)
    .option("--intent", "add it to the intent pool, to be settled with others")
    .option("--expires <time>", "how long the intent may wait, such as 90s or 1h30m", duration)
    .addOption(passphraseFileOption())
    .addOption(urlOption())
    .option("--send-keys", "have the node run the program even if that shows it a secret key")
    .option("--library <file>", "run the program here, with this Anoma library")
    .addOption(dataDirectoryOption())
    .addOption(gasOption().conflicts("url"))
    .addOption(optimiseOption())
    .addOption(traceOption())
    .addOption(traceDepthOption())
    .option("--json", "print the receipt as JSON")
    .addHelpText("after", namedArgumentHelp())
    .addHelpText(
      "after",
      examples(
        "jvx submit Increment.juvix --arg counter=1f0c",
        "jvx submit Split.juvix --arg owner=alice --arg coin=476d --arg quantity='3 + 4' --arg receiver=bob",
        "jvx submit Split.juvix --help",
        "jvx submit HelloWorld.juvix --url localhost:4000",
      ),
    );
  withProgramHelp(command, context, (file, options: Options) => submit(context, file, options));
}

async function submit(context: Context, file: string | undefined, options: Options): Promise<void> {
  const { terminal } = context;
  const { gas, intent: isIntent = false } = options;
  if (options.expires !== undefined && !isIntent) {
    throw new UsageError("`--expires` needs `--intent`", "only an intent waits");
  }
  const program = loadProgram(context, file, { optimise: options.optimize !== 0 });

  const library = options.library === undefined ? undefined : readNounFile(options.library);

  if (program.source?.options.optimise === false) terminal.warn(UNOPTIMISED);

  // The pool runs logics again as it settles, so there only the report tells what they traced.
  const traced: Noun[] = [];
  const trace = isIntent ? undefined : (noun: Noun): number => traced.push(noun);
  // A wrong call should not leave a new ledger behind.
  let connection: Promise<Connection> | undefined;
  const connect = (): Promise<Connection> =>
    (connection ??= connectToWrite(options, file, { gas, trace }));
  const keys = new LentKeys(terminal, options);
  const args = await argumentsFor(context, program, options.arg ?? [], connect, keys);
  const ledger = await connect();
  const recordKinds = await guardKinds(context, program, ledger);
  const inspection = new Inspection(context, program, keys, depthOf(options));
  const scry = isNode(ledger) ? undefined : ledger.scry;
  const settings = inspection.watching({ args, gas: gas ?? PROVING_GAS, scry });
  // A secret key stays on this machine, so a program that is lent one runs here.
  const provesOnNode = isNode(ledger) && !library && (keys.isEmpty || options.sendKeys);
  const result = provesOnNode
    ? await proveOnNode(context, ledger, program, settings, inspection)
    : execute(context, program, { ...settings, library, scry: scry ?? refuseScry }, (crash) =>
        inspection.programEnded(crash.detail),
      ).value;
  keys.checkResult(result);
  if (isNode(ledger) && !provesOnNode) await checkNodeCanRun(ledger, result, WITH_THEIR_LIBRARY);

  const answer = await send(ledger, result, isIntent && { expiresIn: options.expires }, {
    gas,
    scry,
  });
  const receipt: Receipt = "balances" in answer ? toReceipt(answer) : answer;
  if (receipt.index !== undefined) finishWriting(terminal, ledger);
  if ("balances" in answer) await inspection.review(answer, traced);
  else await reviewFromNode(inspection, result, receipt, depthOf(options) !== undefined);
  const resources = "balances" in answer ? answer : resourcesIn(result);
  if (options.json) {
    const described = await describedReceipt(program, receipt, resources);
    const failures = inspection.explained(receipt.failures);
    terminal.json({ ...described, failures, ...inspection.toJson() });
  } else {
    showReceipt(terminal, await labelledReceipt(program, receipt, resources), isIntent);
    inspection.showFailures(receipt.failures);
  }
  if (receipt.valid !== false) return recordKinds?.();

  if (receipt.failures.some(isLogicMismatch)) {
    const advice =
      "derive each output from the resource that is consumed, so that it keeps its logic";
    terminal.log("info", `note: ${advice}; \`jvx kinds\` shows which logics have changed`);
  } else if (receipt.failures.every(({ check }) => check === "balance")) {
    terminal.log("info", "note: to have it settled together with others, add `--intent`");
  }
  throw new Exit(1);
}

/** A receipt does not say what each logic was given, so the transaction is checked again here. */
function reviewFromNode(
  inspection: Inspection,
  result: Noun,
  { failures, traces = [] }: Receipt,
  wantsCalls: boolean,
): Promise<void> {
  const wantsReasons = failures.some(({ check }) => check === "logic" || check === "candidate");
  if (!wantsCalls && !wantsReasons && traces.length === 0) return inspection.review(undefined);
  const traced: Noun[] = [];
  const report = checkResult(result, { trace: (noun) => traced.push(noun) })?.report;
  if (report?.transaction) return inspection.review(report, traced);
  // Its transaction function fails, or reads the node's storage.
  const hasFailed = failures.some(({ check }) => check === "candidate");
  const onNode = traces.map((text) => cue(fromBase64(text)!));
  return inspection.review(hasFailed ? report : undefined, onNode);
}

function refuseScry(): never {
  throw new Failure(
    "the program reads the node's storage, but runs here because it is given a secret key or a library",
    "leave out `--library`; if you trust the node with the key, add `--send-keys`",
  );
}

/** The node proves, so that the logics capture the library that it has jets for. */
async function proveOnNode(
  context: Context,
  node: NodeClient,
  program: LoadedProgram,
  settings: RunOptions,
  inspection: Inspection,
): Promise<Noun> {
  const proof = await node.prove(program.noun, settings.args);
  for (const noun of proof.traces) settings.trace?.(noun);
  if (proof.ok) return proof.value;
  const last = proof.traces.at(-1);
  const isMessage = last !== undefined && proof.reason.includes(showUntyped(last));
  inspection.programEnded(isMessage ? last : undefined);
  const failure = new Failure(`the program failed on the node: ${proof.reason}`);
  const { source } = program;
  // It can be run again here to find the place, as long as it needs nothing from the node.
  const scry = (): never => {
    throw failure;
  };
  const place =
    source &&
    locateCrash(source.build, source.entry, {
      ...settings,
      optimise: source.options.optimise,
      scry,
    });
  if (place) failWith(context, source.project, [place]);
  throw failure;
}

async function send(
  ledger: Connection,
  result: Noun,
  asIntent: IntentOptions | false,
  { gas, scry }: RunOptions,
): Promise<Outcome | Receipt> {
  if (isTransaction(result))
    return asIntent ? ledger.addIntent(result, asIntent) : ledger.submit(result);
  if (!isCell(fragment(result, 2) ?? 0) || fragment(result, 7) === undefined) {
    throw new Failure(
      `the program gave ${printNoun(result, { maxLength: 60 })}, which is not a transaction`,
      "`main` must give a `TransactionRequest` or a `Transaction`; `jvx run` shows other results",
    );
  }
  if (!asIntent) return ledger.submitCandidate(result);
  // The pool takes only bare transactions.
  const report = checkCandidate(result, { gas, scry });
  const { transaction } = report;
  return transaction ? ledger.addIntent(transaction, asIntent) : { ...report, index: undefined };
}

function isTransaction(noun: Noun): boolean {
  try {
    transactionCodec.decode(noun);
    return true;
  } catch (error) {
    if (error instanceof CodecError) return false;
    throw error;
  }
}
