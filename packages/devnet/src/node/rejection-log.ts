// The latest rejections, which no ledger holds, with what was sent so that it can be explained.
import type { Noun } from "@jvx/nock";
import type { Rejection } from "../explorer/rejections.ts";
import type { Receipt } from "../receipt.ts";
import type { Job } from "./jobs.ts";
import { Field } from "./requests.ts";

/** What was sent to a node. */
export interface Submission {
  readonly noun: Noun;
  /** Or else it is a transaction or an intent as it stands. */
  readonly isCandidate: boolean;
}

/** Says why a submission was rejected, in paragraphs of plain text. It may run it again. */
export type Explainer = (
  rejected: Submission & { readonly receipt: Receipt },
) => readonly string[] | Promise<readonly string[]>;

const maxRejections = 100;
const maxCharacters = 2 ** 25;

/** For a job that has had a receipt. Undefined for a settlement, which only names its intents. */
export function submissionIn({ path, body }: Job): Submission | undefined {
  if (path === "/intents/settle") return undefined;
  const fields = new Field(JSON.parse(body));
  if (path !== "/mempool/add") return { noun: fields.get("intent").noun(), isCandidate: false };
  return { noun: fields.get("transaction").noun(), isCandidate: fields.get("wrap").value !== true };
}

export class RejectionLog {
  /** Oldest first. */
  readonly rejections: Rejection[] = [];
  readonly #sizes: number[] = [];
  readonly #explainer: Explainer | undefined;
  #count = 0;

  constructor(explainer: Explainer | undefined) {
    this.#explainer = explainer;
  }

  /** @param size Of the answer that holds the receipt. */
  add(subject: Rejection["subject"], receipt: Receipt, job: Job, size: number): void {
    const explain = this.#explainer && explaining(this.#explainer, receipt, job);
    this.rejections.push({ number: ++this.#count, time: Date.now(), subject, receipt, explain });
    this.#sizes.push(size + (explain ? job.body.length : 0));
    const total = (): number => this.#sizes.reduce((sum, each) => sum + each);
    while (
      this.#sizes.length > maxRejections ||
      (this.#sizes.length > 1 && total() > maxCharacters)
    ) {
      this.rejections.shift();
      this.#sizes.shift();
    }
  }
}

/** Its page is asked for again at each change, so the answer is kept. */
function explaining(explainer: Explainer, receipt: Receipt, job: Job): Rejection["explain"] {
  let explanation: Promise<readonly string[]> | undefined;
  async function explain(): Promise<readonly string[]> {
    const submission = submissionIn(job);
    return submission ? explainer({ ...submission, receipt }) : [];
  }
  return () => (explanation ??= explain());
}
