// A checked transaction: the verdict, the reasons against it, and its resources.
import type { Explanation } from "@jvx/compiler";
import { explorerTable, type ExplorerSources } from "@jvx/devnet/explorer";
import type { Outcome } from "@jvx/devnet/memory";
import { Markup, markup, type Content } from "@jvx/pages";
import { isLogicMismatch, type Failure, type Report, type TaggedResource } from "@jvx/runtime";
import { grouped } from "@jvx/syntax/text";
import { sentence, verdict } from "../../common/words.ts";
import type { Submission } from "../dev-ledger.ts";
import type { Findings } from "./findings.ts";

export interface Judged {
  readonly submission: Submission;
  readonly outcome: Outcome;
  /** False for a run, whose ledger is a copy. */
  readonly wasKept: boolean;
  readonly explanations: ReadonlyMap<Failure, Explanation>;
}

const MOST_SHOWN = 50;

export function reportView(judged: Judged, findings: Findings, sources: ExplorerSources): Content {
  const { outcome: report, explanations } = judged;
  const reasons = report.failures.slice(0, MOST_SHOWN).map((failure) => {
    const explanation = explanations.get(failure);
    return explanation
      ? findings.explanation(explanation)
      : markup`<article class="finding is-error"><header><code>transaction/${failure.check}</code></header><p class="message">${sentence(failure.message)}</p></article>`;
  });
  const side = (title: string, all: readonly TaggedResource[]): Content =>
    all.length > 0 &&
    markup`<h2>${title}${all.length > MOST_SHOWN && markup` <small>the first ${MOST_SHOWN}</small>`}</h2>${new Markup(explorerTable(sources, all.slice(0, MOST_SHOWN)))}`;
  const advice = adviceOn(report);
  return [
    headline(judged),
    reasons,
    advice && markup`<p class="hint">${advice}</p>`,
    side("Consumes", report.consumed),
    side("Creates", report.created),
  ];
}

function headline({ submission, outcome, wasKept }: Judged): Content {
  const { valid, index, gasUsed } = outcome;
  const subject = submission.settles
    ? "settlement"
    : submission.isIntent
      ? "intent"
      : "transaction";
  const gas = `${grouped(gasUsed)} gas`;
  if (!valid) return verdict("bad", wasKept ? "Rejected" : "Would be rejected", gas);
  if (!wasKept) return verdict("good", `Valid ${subject}`, `${gas} · not submitted`);
  if (index === undefined) {
    return verdict(
      "good",
      "Waiting",
      markup`in <a href="?view=intents">the pool</a> for others to balance it`,
    );
  }
  const link = markup`<a href="?transaction=${index}">transaction ${index}</a>`;
  return verdict("good", subject === "transaction" ? "Committed" : "Settled", [
    "as ",
    link,
    ` · ${gas}`,
  ]);
}

function adviceOn({ failures }: Report): string | undefined {
  if (failures.some(isLogicMismatch)) {
    return "A resource keeps the logic that it was made with. After an edit to that logic, clear the ledger or make a new resource.";
  }
  if (failures.some(({ check }) => check === "already-created")) {
    return "A ledger takes each resource once. Change it, or clear the ledger.";
  }
  if (failures.length > 0 && failures.every(({ check }) => check === "balance")) {
    return "To have it settled together with others, send it as an intent.";
  }
  return undefined;
}
