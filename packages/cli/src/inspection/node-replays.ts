// A node's log and its explorer say more of a submission where the project has its logics' source.
import { Inspector, showUntyped, type Build } from "@jvx/compiler";
import type { Explainer, Submission } from "@jvx/devnet";
import type { Receipt } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { cue, fromBase64 } from "@jvx/nock";
import type { Report } from "@jvx/runtime";
import { checkCandidate, checkTransaction } from "@jvx/runtime";
import type { ProjectWords } from "../ledger/describer.ts";
import { explanationWriter } from "./view.ts";

/** Replays run on the thread that answers requests, so a costly submission gets none. */
const MOST_GAS = 2_000_000;
const MOST_EXPLAINED = 10;

export interface Replays {
  readonly explain: Explainer;
  /** What a submission traced, as Juvix where its types are known. */
  traces(receipt: Receipt, submission: (() => Submission | undefined) | undefined): string[];
}

export function nodeReplays(current: () => Pick<ProjectWords, "project" | "build">): Replays {
  const inspectors = new WeakMap<Build, Inspector>();

  function checkAgain(
    { noun, isCandidate }: Submission,
    { gasUsed: gas = Infinity }: Receipt,
  ): { report: Report; inspector: Inspector } | undefined {
    const { build } = gas > MOST_GAS ? {} : current();
    if (!build) return undefined;
    const inspector = inspectors.get(build) ?? new Inspector(build);
    inspectors.set(build, inspector);
    return { inspector, report: (isCandidate ? checkCandidate : checkTransaction)(noun, { gas }) };
  }

  return {
    explain({ receipt, ...submission }) {
      const again = checkAgain(submission, receipt);
      if (!again) return [];
      const { report, inspector } = again;
      return report.failures
        .slice(0, MOST_EXPLAINED)
        .flatMap((failure) => inspector.explain(report, failure) ?? [])
        .map(explanationWriter(current().project!, false));
    },
    traces(receipt, submission) {
      const nouns: Noun[] = (receipt.traces ?? []).map((text) => cue(fromBase64(text)!));
      const sent = nouns.length === 0 ? undefined : submission?.();
      const again = sent && checkAgain(sent, receipt);
      const runs = again?.report.logics?.filter(({ traceCount }) => traceCount > 0) ?? [];
      const isKnown = runs.some(({ resource }) =>
        again!.inspector.logics.find(resource.resource.logic),
      );
      if (!isKnown) return nouns.map(showUntyped);
      // The transaction function's traces come first, and the node does not know its program.
      const own = runs.reduce((count, run) => count - run.traceCount, nouns.length);
      const texts = nouns.slice(0, Math.max(0, own)).map(showUntyped);
      for (const run of runs) {
        again!.inspector.replayLogic(run, {
          onTrace: (traced) => texts.length < nouns.length && texts.push(traced.text()),
        });
      }
      return texts;
    },
  };
}
