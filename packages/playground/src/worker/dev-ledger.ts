// Stopping a run ends its worker, and the ledger with it. So the page is given an entry for each
// submission, and from those a new worker makes the same ledger again.
import type { Rejection } from "@jvx/devnet/explorer";
import { memoryLedger, toReceipt, type Outcome, type Receipt } from "@jvx/devnet/memory";
import { cue, jam, type Noun } from "@jvx/nock";
import { checkCandidate, checkTransaction, type Report } from "@jvx/runtime";

/** What a program has given, and how it is sent. */
export interface Submission {
  readonly noun: Noun;
  /** It is a function that gives the transaction. */
  readonly isRequest: boolean;
  readonly isIntent: boolean;
}

export type Entry =
  | { readonly accepted: Omit<Submission, "noun">; readonly jammed: Uint8Array }
  | {
      readonly rejected: Omit<Rejection, "number" | "explain">;
      readonly reasons: readonly string[];
    };

export class DevLedger {
  readonly ledger = memoryLedger();
  readonly rejections: Rejection[] = [];

  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) {
      if ("accepted" in entry) this.send({ ...entry.accepted, noun: cue(entry.jammed) });
      else this.#keep(entry);
    }
  }

  /** Makes the checks of `send`, and changes nothing. */
  verify({ noun, isRequest, isIntent }: Submission): Report {
    const options = { ledger: this.ledger.view, scry: this.ledger.scry };
    const report = (isRequest ? checkCandidate : checkTransaction)(noun, options);
    const failures = report.failures.filter(({ check }) => !isIntent || check !== "balance");
    return { ...report, failures, valid: failures.length === 0 };
  }

  send({ noun, isRequest, isIntent }: Submission): Outcome {
    const { ledger } = this;
    let outcome: Outcome;
    if (!isIntent) outcome = isRequest ? ledger.submitCandidate(noun) : ledger.submit(noun);
    else if (!isRequest) outcome = ledger.addIntent(noun);
    else {
      // The pool takes only bare transactions.
      const report = checkCandidate(noun, { scry: ledger.scry });
      outcome = report.transaction
        ? ledger.addIntent(report.transaction)
        : { ...report, index: undefined };
    }
    if (outcome.index !== undefined) ledger.makeBlock();
    return outcome;
  }

  /** The entry for what `send` has done. A rejection is also kept for the explorer. */
  record({ noun, ...how }: Submission, outcome: Outcome, reasons: readonly string[]): Entry {
    if (outcome.valid) return { accepted: how, jammed: jam(noun) };
    const receipt: Receipt = toReceipt(outcome);
    const subject = how.isIntent ? "intent" : "transaction";
    const entry = { rejected: { time: Date.now(), subject, receipt }, reasons } as const;
    this.#keep(entry);
    return entry;
  }

  #keep({ rejected, reasons }: Extract<Entry, { rejected: unknown }>): void {
    this.rejections.push({
      ...rejected,
      number: this.rejections.length + 1,
      explain: () => reasons,
    });
  }
}
