// One run of a test on one set of inputs, with its own gas and its own traces.
import type { Site, TraceSite } from "@jvx/compiler";
import { explainCrash, placeOf } from "@jvx/compiler";
import { moduleOf, nameOf, typeOfTrace } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { isCell, NockCrash } from "@jvx/nock";
import { anomaJets, callClosure } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";
import type { Subject } from "./batch.ts";
import { BATCH_NAME } from "./batch.ts";
import type { TestFailure } from "./test.ts";

interface Trace extends TraceSite {
  readonly value: Noun;
}

/** A trace from here is a caption, and the next one is what an assertion shows under it. */
const REPORT_MODULE = "stdlib/Jvx.Test.Report";

/** A loop may trace without end, and the last traces say the most. */
const MAX_TRACES = 200;

export class Trial {
  readonly subject: Subject;
  gasUsed = 0;
  readonly #gas: number;
  readonly #traces: Trace[] = [];

  constructor(subject: Subject, gas: number) {
    this.subject = subject;
    this.#gas = gas;
  }

  get gasLeft(): number {
    return Math.max(0, this.#gas - this.gasUsed);
  }

  readonly trace = (traced: Noun): void => {
    // What has no label is the message of a failure, which the crash will carry.
    if (!isCell(traced)) return;
    const site = this.subject.compiled.traceSites[Number(traced.head)];
    if (site && this.#traces.push({ ...site, value: traced.tail }) > MAX_TRACES) {
      this.#traces.shift();
    }
  };

  /** @throws NockCrash */
  start(args: readonly Noun[]): Noun {
    return [0, ...args].reduce((closure, arg) => this.call(closure, arg), this.subject.closure);
  }

  /** @throws NockCrash */
  call(closure: Noun, argument: Noun): Noun {
    const { value, gasUsed } = callClosure(closure, {
      args: [argument],
      gas: this.gasLeft,
      jets: anomaJets(),
      trace: this.trace,
    });
    this.gasUsed += gasUsed;
    return value;
  }

  /** Whether the run ended in a failed assertion. */
  get hasReport(): boolean {
    return this.#traces.some(isCaption);
  }

  /** Puts the run into words. Shrinking makes many runs, so this is done for the last alone. */
  explain(cause: NockCrash | Diagnostic): TestFailure {
    const { build } = this.subject;
    const details: [string, string][] = [];
    const traces: string[] = [];
    let caption: Trace | undefined;
    let assertion: Site | undefined;
    for (const trace of this.#traces) {
      if (caption) {
        const isText = nameOf(caption.definition) === "showText";
        details.push([this.#show(caption), isText ? this.#show(trace) : this.#showAsJuvix(trace)]);
        assertion = trace;
        caption = undefined;
      } else if (isCaption(trace)) caption = trace;
      else traces.push(this.#show(trace));
    }
    const failure = { details, traces, inputs: [] };
    if ("severity" in cause) return { ...failure, diagnostic: cause };
    if (!assertion) return { ...failure, diagnostic: this.#explainCrash(cause) };
    const { file, span } = placeOf(build, moduleOf(assertion.definition), assertion.offset);
    const { message } = cause;
    return {
      ...failure,
      diagnostic: { severity: "error", code: "test/failed", message, file, ...span },
    };
  }

  #explainCrash(crash: NockCrash): Diagnostic {
    const { build, id, compiled } = this.subject;
    const { label, ...rest } = explainCrash(build, id, compiled, crash);
    const diagnostic =
      label === undefined || label.includes(BATCH_NAME) ? rest : { ...rest, label };
    if (crash.reason !== "gas") return diagnostic;
    return {
      ...diagnostic,
      message: `the test needs more than ${this.#gas} gas`,
      hint: `if it should, pass \`--gas\` or write \`{-# test: {gas: ${this.#gas * 10}} #-}\``,
    };
  }

  #show(trace: Trace): string {
    return typeOfTrace(this.subject.build.world, trace).showAsTrace(trace.value);
  }

  #showAsJuvix(trace: Trace): string {
    return typeOfTrace(this.subject.build.world, trace).show(trace.value);
  }
}

function isCaption({ definition }: Site): boolean {
  return moduleOf(definition) === REPORT_MODULE;
}
