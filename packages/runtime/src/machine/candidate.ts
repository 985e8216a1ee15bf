// A candidate, which Applib calls a TransactionRequest, is a closure. Run as it stands, it gives
// `[keyspace f]`; `f`, called on the transaction's id, gives the transaction.

import { Cell, fragment, NockCrash, tuple, type Noun } from "@jvx/nock";
import { checkTransaction, checkWith, emptyReport } from "./check.ts";
import { Checker } from "./checker.ts";
import type { CheckOptions, Report } from "./report.ts";
import { tagType } from "./resource.ts";

/** The candidate that gives this transaction whatever the state of the ledger. */
export function constantCandidate(transaction: Noun): Cell {
  const constant = (value: Noun): Cell => tuple(new Cell(1, value), 0, 0);
  return constant(new Cell(0, constant(transaction)));
}

/** Runs a candidate and checks its transaction. A crash is a failure in the report. */
export function checkCandidate(candidate: Noun, options: CheckOptions = {}): Report {
  const checker = new Checker(options);
  const pair = checker.call(candidate, [], options.scry);
  return finish(checker, pair instanceof NockCrash ? pair : callTransactionFunction(checker, pair));
}

function callTransactionFunction(checker: Checker, pair: Noun): Noun | NockCrash {
  if (!(pair instanceof Cell)) {
    return new NockCrash("formula", "expected it to give [keyspace function], found an atom", pair);
  }
  const { transactionId = 0, scry } = checker.options;
  return checker.call(pair.tail, [transactionId], scry);
}

function finish(checker: Checker, result: Noun | NockCrash): Report {
  if (!(result instanceof NockCrash)) return checkWith(checker, result);
  const message = `the candidate gave no transaction: ${result.message}`;
  checker.failures.push({ check: "candidate", message, crash: result });
  return emptyReport(checker);
}

/** A program's result that turned out to be meant for a ledger. */
export interface CheckedResult {
  readonly form: "transaction" | "request";
  readonly report: Report;
}

/**
 * Checks a program's result if it is a transaction or a transaction request, and otherwise gives
 * undefined. Nouns have no types, so this goes by shape: a transaction is known by an action with
 * a tag in it, and a request by giving `[0 function]`, where the function gives one or crashes.
 */
export function checkResult(result: Noun, options: CheckOptions = {}): CheckedResult | undefined {
  if (looksLikeTransaction(result)) {
    return { form: "transaction", report: checkTransaction(result, options) };
  }
  if (!looksLikeClosure(result)) return undefined;
  // Traces are held back, since a closure that is not a request should not be seen to run.
  const traces: Noun[] = [];
  const checker = new Checker({ ...options, trace: (value) => traces.push(value) });
  const pair = checker.call(result, [], options.scry);
  if (!(pair instanceof Cell) || !looksLikeClosure(pair.tail)) return undefined;
  const outcome = callTransactionFunction(checker, pair);
  if (outcome instanceof NockCrash ? pair.head !== 0 : !looksLikeTransaction(outcome))
    return undefined;
  const report = finish(checker, outcome);
  for (const value of traces) options.trace?.(value);
  return { form: "request", report };
}

function looksLikeClosure(noun: Noun): boolean {
  return noun instanceof Cell && noun.head instanceof Cell && noun.tail instanceof Cell;
}

/** Whether some action in `[roots actions proof]` starts a list with a tag. Faults may remain. */
function looksLikeTransaction(noun: Noun): boolean {
  const isTag = (part: Noun | undefined): boolean =>
    typeof part !== "object" && part !== undefined && tagType(part) !== undefined;
  if (fragment(noun, 7) instanceof Cell) return false;
  const nodes = new Set([fragment(noun, 6)]);
  for (const node of nodes) {
    if (!(node instanceof Cell) || !(node.tail instanceof Cell)) continue;
    const action = node.head;
    const [firstCommitment, firstNullifier, appData] = [4, 12, 31].map((axis) =>
      fragment(action, axis),
    );
    if (appData !== undefined && (isTag(firstCommitment) || isTag(firstNullifier))) return true;
    nodes.add(node.tail.head).add(node.tail.tail);
  }
  return false;
}
