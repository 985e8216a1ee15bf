import { CodecError } from "@jvx/anoma-encode";
import type { Atom, Noun } from "@jvx/nock";
import { withinSize } from "../size.ts";
import { checkAction } from "./check-action.ts";
import { attempt, Checker } from "./checker.ts";
import { describeLabel, describeQuantity, shortHash } from "./describe.ts";
import type { Balance, CheckedResource, CheckOptions, Failure, Report } from "./report.ts";
import { transactionCodec, type Transaction } from "./transaction.ts";

/**
 * Makes the resource machine's checks on the noun of a transaction. Whatever is wrong with it is
 * in the report; nothing is thrown. A sound intent fails `balance` and nothing else.
 */
export function checkTransaction(transaction: Noun, options: CheckOptions = {}): Report {
  return checkWith(new Checker(options), transaction);
}

/** The report when there is no transaction to look into. */
export function emptyReport({ failures, gasUsed }: Checker): Report {
  const nothing = { consumed: [], created: [], balances: [], unverified: [], blobs: [] };
  return { ...nothing, valid: false, failures, transaction: undefined, gasUsed };
}

export function checkWith(checker: Checker, noun: Noun): Report {
  const { failures } = checker;
  const transaction = attempt(() => withinSize(checker.memory, transactionCodec).decode(noun));
  if (transaction instanceof CodecError) {
    failures.push({
      check: "format",
      message: `the transaction is malformed: ${transaction.message}`,
    });
    return emptyReport(checker);
  }
  const actions = transaction.actions.map((action, index) => checkAction(checker, action, index));
  const consumed = actions.flatMap((action) => action.consumed);
  const created = actions.flatMap((action) => action.created);
  checkRepeats(checker, consumed);
  checkRepeats(checker, created);

  // The units' deltas have been held to their resources, so the resources can be summed directly.
  const balances = sumByKind([...consumed, ...created]);
  if (actions.every((action) => action.complete)) checkBalances(checker, balances);
  checkStoredTags(checker, consumed, created);
  return {
    valid: failures.length === 0,
    failures,
    transaction,
    noun,
    consumed,
    created,
    balances,
    unverified: actions.flatMap((action) => action.unverified),
    blobs: keptData(transaction),
    logics: checker.logics,
    gasUsed: checker.gasUsed,
  };
}

function checkRepeats(checker: Checker, side: readonly CheckedResource[]): void {
  const firstActions = new Map<Atom, number>();
  for (const resource of side) {
    const first = firstActions.get(resource.id);
    if (first === undefined) firstActions.set(resource.id, resource.action);
    else {
      const where = first === resource.action ? "twice in one action" : "in two actions";
      checker.reject("repeated-tag", resource, `is ${resource.side} ${where}`);
    }
  }
}

function sumByKind(resources: readonly CheckedResource[]): Balance[] {
  const balances = new Map<Atom, Balance>();
  for (const { kind, side, resource } of resources) {
    const sum = balances.get(kind) ?? { kind, label: resource.label, consumed: 0n, created: 0n };
    balances.set(kind, { ...sum, [side]: sum[side] + resource.quantity });
  }
  return [...balances.values()];
}

const SAME_LABEL = "same label, different logic";

/** Whether what one kind lacks, another with its label has over. A node's receipt serves too. */
export function isLogicMismatch({ check, message }: Pick<Failure, "check" | "message">): boolean {
  return check === "balance" && new RegExp(`; ${SAME_LABEL} from kind \\w+$`).test(message);
}

function checkBalances({ failures }: Checker, balances: readonly Balance[]): void {
  const unbalanced = balances.filter(({ consumed, created }) => consumed !== created);
  // A label and its logic make a kind, so these are most likely two versions of one logic.
  const sideOf = ({ label, consumed, created }: Balance, isOther = false): string =>
    `${consumed > created !== isOther} ${label.toString(32)}`;
  const bySide = new Map(unbalanced.map((balance) => [sideOf(balance), balance.kind]));
  for (const balance of unbalanced) {
    const { kind, label, consumed, created } = balance;
    const subject = `kind ${shortHash(kind)} (label ${describeLabel(label)})`;
    const sums = `${describeQuantity(consumed)} consumed, ${describeQuantity(created)} created`;
    const twin = bySide.get(sideOf(balance, true));
    const cause = twin === undefined ? "" : `; ${SAME_LABEL} from kind ${shortHash(twin)}`;
    failures.push({ check: "balance", message: `${subject} is not balanced: ${sums}${cause}` });
  }
}

function checkStoredTags(
  checker: Checker,
  consumed: readonly CheckedResource[],
  created: readonly CheckedResource[],
): void {
  const { ledger } = checker.options;
  for (const resource of consumed.filter((each) => ledger?.hasNullifier(each))) {
    checker.reject("already-consumed", resource, "has been consumed before");
  }
  for (const resource of created.filter((each) => ledger?.hasCommitment(each))) {
    checker.reject("already-created", resource, "has been created before");
  }
}

function keptData({ actions }: Transaction): Atom[] {
  return actions
    .flatMap(({ appData }) => appData.flatMap(([, data]) => data))
    .filter(({ keep }) => keep)
    .map(({ value }) => value);
}
