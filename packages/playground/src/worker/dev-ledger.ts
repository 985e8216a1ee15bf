// Stopping a run ends its worker, and the ledger with it. So the page is given an entry for each
// submission, and from those a new worker makes the same ledger again.
import type { Rejection } from "@jvx/devnet/explorer";
import { memoryLedger, toReceipt, type Outcome } from "@jvx/devnet/memory";
import { cue, jam, type Noun } from "@jvx/nock";
import { checkCandidate } from "@jvx/runtime";

/** A transaction, and how it is sent. */
export interface Submission {
  readonly noun: Noun;
  /** It is a function that gives the transaction. */
  readonly isRequest?: boolean;
  readonly isIntent?: boolean;
  /** It is a solver's, which is committed together with these waiting intents. */
  readonly settles?: readonly string[];
}

interface Refusal {
  readonly rejected: Omit<Rejection, "number" | "explain">;
  readonly reasons: readonly string[];
}

export type Entry =
  { readonly accepted: Omit<Submission, "noun">; readonly jammed: Uint8Array } | Refusal;

export class DevLedger {
  readonly ledger = memoryLedger();
  readonly rejections: Rejection[] = [];
  readonly entries: Entry[];

  constructor(entries: readonly Entry[] = []) {
    this.entries = [...entries];
    for (const entry of entries) {
      if ("accepted" in entry) this.send({ ...entry.accepted, noun: cue(entry.jammed) });
      else this.#keep(entry);
    }
  }

  send(submission: Submission): Outcome {
    const outcome = this.#offer(submission);
    if (outcome.index !== undefined) this.ledger.makeBlock();
    return outcome;
  }

  /** Makes the entry for what `send` has done. A rejection is also kept for the explorer. */
  record({ noun, ...how }: Submission, outcome: Outcome, reasons: readonly string[]): void {
    if (outcome.valid) return void this.entries.push({ accepted: how, jammed: jam(noun) });
    const subject = how.isIntent ? "intent" : "transaction";
    const refusal: Refusal = {
      rejected: { time: Date.now(), subject, receipt: toReceipt(outcome) },
      reasons,
    };
    this.entries.push(refusal);
    this.#keep(refusal);
  }

  #offer({ noun, isRequest, isIntent, settles }: Submission): Outcome {
    const { ledger } = this;
    if (settles) return ledger.settle({ intents: settles, transaction: noun });
    if (!isIntent) return isRequest ? ledger.submitCandidate(noun) : ledger.submit(noun);
    if (!isRequest) return ledger.addIntent(noun);
    // The pool takes only bare transactions.
    const report = checkCandidate(noun, { scry: ledger.scry });
    return report.transaction
      ? ledger.addIntent(report.transaction)
      : { ...report, index: undefined };
  }

  #keep({ rejected, reasons }: Refusal): void {
    this.rejections.push({
      ...rejected,
      number: this.rejections.length + 1,
      explain: () => reasons,
    });
  }
}
