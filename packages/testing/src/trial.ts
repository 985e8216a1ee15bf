// One run of a test on one set of inputs, with its own gas.
import type { Call, Site, Traced, Watching } from "@jvx/compiler";
import { explainCrash, isLimit, placeOf } from "@jvx/compiler";
import { moduleOf, nameOf } from "@jvx/compiler/query";
import type { Outcome } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import type { LogicRun } from "@jvx/runtime";
import { anomaJets, callClosure } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";
import { BATCH_NAME } from "./batch.ts";
import type { Inspected, Play, Stage } from "./replay.ts";
import { Replay } from "./replay.ts";
import { isScenario } from "./signature.ts";
import type { TestFailure } from "./test.ts";

/** How `Jvx.Test.Ledger` starts the message for a transaction that it did not expect to fail so. */
const REJECTED = "the ledger rejected the transaction";

/** Following each condition of a longer test would keep the user waiting for many seconds. */
const MOST_GAS_EXPLAINED = 20_000_000;

const FALSE = 1;

/** Gives a test its arguments. */
export function start(stage: Stage, args: readonly Noun[]): Noun {
  return [0, ...args].reduce((closure, arg) => stage.call(closure, arg), stage.closure);
}

export class Trial implements Stage {
  readonly subject: Inspected;
  /** The value, or the crash. */
  readonly outcome: Noun | NockCrash;
  readonly logics: LogicRun[] = [];
  readonly #gas: number;
  readonly #play: Play;
  #ownGas = 0;
  #ledgerGas = 0;
  #traceCount = 0;

  constructor(subject: Inspected, gas: number, play: Play) {
    this.subject = subject;
    this.#gas = gas;
    this.#play = play;
    try {
      this.outcome = play(this);
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      this.outcome = error;
    }
  }

  get closure(): Noun {
    return this.subject.closure;
  }

  get gasUsed(): number {
    return this.#ownGas + this.#ledgerGas;
  }

  get gasLeft(): number {
    return Math.max(0, this.#gas - this.gasUsed);
  }

  get wasCutShort(): boolean {
    return this.outcome instanceof NockCrash && isLimit(this.outcome);
  }

  call(closure: Noun, argument: Noun): Noun {
    try {
      const { value, gasUsed } = callClosure(closure, {
        args: [argument],
        gas: this.gasLeft,
        jets: anomaJets(),
        spots: this.subject.compiled.spots,
        trace: () => this.#traceCount++,
      });
      this.#ownGas += gasUsed;
      return value;
    } catch (error) {
      if (error instanceof NockCrash) this.#ownGas += error.gasUsed;
      throw error;
    }
  }

  checked({ gasUsed, logics = [] }: Outcome): void {
    this.#ledgerGas += gasUsed;
    for (const run of logics) this.logics.push(run);
  }

  /** Whether the run ended in a failed assertion, which traces a caption, a value and a message. */
  get hasReport(): boolean {
    return this.#traceCount >= 3 && this.#replay("traces").traces.some((it) => it.isCaption);
  }

  /** Counts the run towards its inspector's coverage. */
  cover(): void {
    if (!this.wasCutShort) this.#replay("coverage");
  }

  calls(depth: number): Call[] {
    return this.#replay("calls", depth).trees;
  }

  /**
   * Puts the run into words. Shrinking makes many runs, so this is done for the last alone.
   * `isVerdict` says that its value is a Bool, which is what failed it.
   */
  explain(cause: NockCrash | Diagnostic, isVerdict = false): TestFailure {
    const isExplained = !this.wasCutShort && this.#ownGas <= MOST_GAS_EXPLAINED;
    const hasTraces = this.#traceCount > 0 || this.logics.some((run) => run.traceCount > 0);
    const followed = isExplained ? this.#replay("calls") : undefined;
    const needsTraces = hasTraces && (followed?.watch.wasAbandoned ?? true);
    const replay = needsTraces ? this.#replay("traces") : followed;
    const { details, traces, assertion } = readReport(replay?.traces ?? []);
    const failure = { details, traces, inputs: [], explanations: [] };
    if ("severity" in cause) {
      const isFalse = this.outcome === FALSE && replay?.value === FALSE && isVerdict;
      const why = isFalse ? replay.watch.explainFalse(cause.code, cause.message) : undefined;
      return { ...failure, diagnostic: cause, explanations: why ? [why] : [] };
    }
    if (!assertion) return { ...failure, diagnostic: this.#explainCrash(cause) };
    return {
      ...failure,
      diagnostic: this.#explainAssertion(assertion, cause.message, replay!),
      explanations: cause.message.startsWith(REJECTED) ? replay!.rejections : [],
    };
  }

  #replay(what: Watching, depth?: number): Replay {
    const original = { gasLimit: this.#gas, ownGas: this.#ownGas, wasCutShort: this.wasCutShort };
    return new Replay(this.subject, this.#play, original, what, depth);
  }

  /** A helper serves many tests, so a step that fails within one is placed where the test takes it. */
  #explainAssertion({ definition, offset }: Site, message: string, { watch }: Replay): Diagnostic {
    const { build, id } = this.subject;
    const { file, span } = placeOf(build, moduleOf(definition), offset);
    const common = { severity: "error", code: "test/failed", message } as const;
    const step = definition === id ? undefined : watch.lastCallIn(id, isScenario);
    if (!step) return { ...common, file, ...span };
    const within = { ...span, message: `it fails here, in \`${nameOf(definition)}\`` };
    const related = [step.file === file ? within : { ...within, file }];
    return {
      ...common,
      file: step.file,
      start: step.start,
      end: step.end,
      label: "in this step",
      related,
    };
  }

  #explainCrash(crash: NockCrash): Diagnostic {
    const { build, id, compiled, inspector } = this.subject;
    const { label, ...rest } = explainCrash(build, id, compiled, crash);
    const own = label === undefined || label.includes(BATCH_NAME) ? rest : { ...rest, label };
    const run = this.logics.findLast(({ failure }) => failure?.crash === crash);
    const inLogic = run && inspector.replayLogic(run).explanation?.diagnostic;
    const diagnostic = { ...own, ...inLogic, code: own.code, message: own.message };
    if (crash.reason !== "gas") return diagnostic;
    return {
      ...diagnostic,
      message: `the test needs more than ${this.#gas} gas`,
      hint: `if it should, pass \`--gas\` or write \`{-# test: {gas: ${this.#gas * 10}} #-}\``,
    };
  }
}

/** Parts what an assertion reported from what the test itself traced. */
function readReport(
  all: readonly Traced[],
): Pick<TestFailure, "details" | "traces"> & { assertion: Site | undefined } {
  const details: [string, string][] = [];
  const traces: string[] = [];
  let caption: Traced | undefined;
  let assertion: Site | undefined;
  for (const traced of all) {
    if (caption) {
      const isText = nameOf(caption.site!.definition) === "showText";
      details.push([caption.text(), isText ? traced.text() : traced.juvix()]);
      assertion = traced.site;
      caption = undefined;
    } else if (traced.isCaption) caption = traced;
    else traces.push(traced.text());
  }
  return { details, traces, assertion };
}
