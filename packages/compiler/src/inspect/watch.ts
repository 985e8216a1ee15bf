import { equal, NockCrash, tuple, type EvaluateOptions, type Noun } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { Diagnostic, Span } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import type { Site } from "../core/terms.ts";
import { BATTERY, call, quote, SAMPLE, slot } from "../emit/formulas.ts";
import type { Erased } from "../model/erased.ts";
import type { Type } from "../query/type.ts";
import { isLimit } from "../run/program.ts";
import type { CallProbe, Probe } from "../twin/probes.ts";
import type { Twin } from "../twin/twin.ts";
import { CallTree, type Call } from "./call-tree.ts";
import type { Explainer, Explanation } from "./explanation.ts";
import type { Printer } from "./printer.ts";
import { Reasons } from "./reasons.ts";

/** What a `trace` was given. It is put into words when asked. */
export interface Traced {
  /** Absent for code whose source is not at hand. */
  readonly site: Site | undefined;
  /** It is an assertion's caption, and the next trace is what the assertion shows under it. */
  readonly isCaption: boolean;
  /** As `trace` prints it: Juvix, but a string has no quotes. */
  text(): string;
  juvix(): string;
}

/** Options of a `Watch`. */
export interface WatchOptions {
  readonly onTrace?: ((traced: Traced) => void) | undefined;
  /** Record the tree of calls, this many levels deep. */
  readonly depth?: number | undefined;
}

/** What a watched call may use. */
export interface WatchLimits extends Pick<EvaluateOptions, "scry" | "interrupt" | "memory"> {
  /** What the real code used. Its twin is allowed more, for its probes. */
  readonly gas?: number | undefined;
  /** The real code did not end within that, so the twin is allowed no more. */
  readonly wasCutShort?: boolean | undefined;
  /** As for `runProgram`. */
  readonly storage?: Noun | undefined;
}

/** Probes can cost several times what they watch, and stop some folding. */
const GAS_FACTOR = 30;
const SPARE_GAS = 5_000_000;

/** Following calls is slow and keeps tail calls open, so a run that passes either is abandoned. */
const MOST_CALLS = 2_000_000;
const DEEPEST = 200_000;

/** One run of code with probes in it, in one call or several. An `Inspector` makes these. */
export class Watch {
  readonly #twin: Twin;
  readonly #printer: Printer;
  readonly #explainer: Explainer;
  readonly #onTrace: WatchOptions["onTrace"];
  readonly #reasons = new Reasons();
  readonly #tree: CallTree | undefined;
  /** For each function, the latest reference to it from each definition. */
  readonly #mentions = new Map<GlobalId, Map<GlobalId, CallProbe>>();
  /** The references whose functions have then run, the latest last, with their results' types. */
  readonly #followed = new Map<CallProbe, Type>();
  /** Without that of the probes. */
  #gasUsed = 0;
  #callCount = 0;
  #wasAbandoned = false;

  /** @internal */
  constructor(twin: Twin, printer: Printer, explainer: Explainer, options: WatchOptions) {
    this.#twin = twin;
    this.#printer = printer;
    this.#explainer = explainer;
    this.#onTrace = options.onTrace;
    this.#tree = options.depth === undefined ? undefined : new CallTree(printer, options.depth);
  }

  /** Whether it stopped for a limit where the real code may have gone on. */
  get wasAbandoned(): boolean {
    return this.#wasAbandoned;
  }

  /** A closure that takes the tuple of `arity` arguments to a definition, or else to `body`. */
  entry(id: GlobalId, arity: number, body?: Erased): Noun {
    return this.#twin.entry(id, arity, body);
  }

  /**
   * Calls a closure that came from `entry`, or from an earlier call.
   * @throws NockCrash
   */
  call(closure: Noun, args: readonly Noun[], limits: WatchLimits = {}): Noun {
    const before = this.#gasUsed;
    const host = this.#twin.hosting((probe, values, gas) => {
      flush();
      this.#observe(probe, values, before + gas);
    }, limits.scry);
    // Code without probes traces as usual. So does a failure, whose message is no trace.
    let untyped: Noun | undefined;
    const flush = (next?: Noun): void => {
      const noun = untyped;
      untyped = next;
      if (noun === undefined) return;
      const text = (): string => this.#printer.untyped(noun);
      this.#onTrace?.({ site: undefined, isCaption: false, text, juvix: text });
    };
    const gas =
      limits.gas === undefined || limits.wasCutShort
        ? limits.gas
        : limits.gas * GAS_FACTOR + SPARE_GAS;
    const program = tuple(call(BATTERY, slot(SAMPLE), quote(closure)), 0, 0);
    try {
      const options = { ...limits, ...host.options, args, gas, trace: flush };
      const { value, gasUsed } = runProgram(program, options);
      this.#gasUsed += gasUsed - host.overhead();
      return value;
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      this.#gasUsed += error.gasUsed - host.overhead();
      this.#wasAbandoned ||= isLimit(error);
      if (equal(error.detail ?? 0, untyped ?? 1) && error.reason === "failure") untyped = undefined;
      throw error;
    } finally {
      flush();
    }
  }

  /** Why the Bool that the run has just given is `false`, if the user's code decided that. */
  explainFalse(code: string, message: string): Explanation | undefined {
    const { latest } = this.#reasons;
    return latest?.truth === false ? this.#explainer.verdict(latest, code, message) : undefined;
  }

  /** A crash, with the calls that were open when it happened. */
  explainCrash(diagnostic: Diagnostic): Explanation {
    return { diagnostic, values: [], calls: this.#explainer.calls(this.#reasons.frame) };
  }

  /** The reference in `caller` to the function that ran last, of those with such a result. */
  lastCallIn(
    caller: GlobalId,
    isWanted: (result: Type) => boolean,
  ): (Span & { file: string }) | undefined {
    const [probe] =
      [...this.#followed].findLast(
        ([{ place }, result]) => place.definition === caller && isWanted(result),
      ) ?? [];
    return probe && this.#explainer.locate(probe.place);
  }

  /** The tree of calls under a heading, if a `depth` was given. `gas` is what the real code used. */
  tree(heading: string, result: string | undefined, gas: number): Call | undefined {
    return this.#tree?.finish(heading, result, gas, this.#gasUsed, !this.#wasAbandoned);
  }

  #observe(probe: Probe, values: readonly Noun[], gas: number): void {
    if (probe.kind === "count") return void probe.counter.count++;
    if (probe.kind === "outcome") return void probe.outcomes[values[0] === 0 ? 0 : 1]!.count++;
    if (
      probe.kind === "call" &&
      (++this.#callCount > MOST_CALLS || this.#reasons.depth > DEEPEST)
    ) {
      throw new NockCrash("memory", "the run has too many calls to follow");
    }
    this.#reasons.observe(probe, values);
    this.#tree?.observe(probe, values, gas);
    if (probe.kind === "call" && probe.callee !== undefined) {
      remember(this.#mentions, probe.callee, () => new Map()).set(probe.place.definition, probe);
    } else if (probe.kind === "enter") {
      for (const mention of this.#mentions.get(probe.place.definition)?.values() ?? []) {
        this.#followed.delete(mention);
        this.#followed.set(mention, probe.result);
      }
    } else if (probe.kind === "trace") {
      const { definition, offset, type, isCaption } = probe;
      const show = (isBare: boolean): string => this.#printer.whole(type, values[0]!, isBare);
      this.#onTrace?.({
        site: { definition, offset },
        isCaption,
        text: () => show(true),
        juvix: () => show(false),
      });
    }
  }
}
