// Answers questions about a run after the fact, by running it again. The run that counts is never
// watched, so none of this changes a logic's bytes or slows a transaction.
import { isCell, NockCrash, type Noun } from "@jvx/nock";
import {
  describeResource,
  type Failure,
  type LogicRun,
  type Report,
  type RunOptions,
} from "@jvx/runtime";
import { nameOf, type GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import type { Build, Compilable } from "../project/build.ts";
import { typeOf } from "../query/type.ts";
import { crashAt, isLimit } from "../run/program.ts";
import type { Probing } from "../twin/program.ts";
import { Twin } from "../twin/twin.ts";
import { AnnotatedSources } from "./annotated.ts";
import { CallRewriter } from "./call-rewriter.ts";
import type { Call } from "./call-tree.ts";
import { Coverage, type ModuleCoverage } from "./coverage.ts";
import { Explainer, type Explanation } from "./explanation.ts";
import { Logics } from "./logics.ts";
import { Printer, type PrinterOptions } from "./printer.ts";
import { rerunLogic, rerunProgram } from "./rerun.ts";
import { Watch, type WatchOptions } from "./watch.ts";

/** Options of an `Inspector`. */
export interface InspectorOptions extends PrinterOptions {
  /** `false` if the code to be inspected was compiled with `-O0`. */
  readonly optimise?: boolean | undefined;
}

/** What a `Watch` sees. Each sees traces; `calls` also sees conditions, and is by far the slowest. */
export type Watching = "traces" | "calls" | "coverage";

/** What a second run of a logic has shown. */
export interface LogicReplay {
  /** Present if it did not accept, and the source tells why. */
  readonly explanation: Explanation | undefined;
  /** Present if a `depth` was given. */
  readonly tree: Call | undefined;
}

/**
 * Looks inside runs of a build's code: why a logic said no, who called whom, what was traced, and
 * what was covered. A logic may come from anywhere, such as a ledger, if the build has its source.
 *
 * @example
 * const inspector = new Inspector(project.check());
 * const report = checkTransaction(noun);
 * const explanations = report.failures.map((failure) => inspector.explain(report, failure));
 */
export class Inspector {
  readonly logics: Logics;
  readonly #build: Build;
  readonly #options: InspectorOptions;
  readonly #coverage: Coverage;
  readonly #probing: Record<Watching, Probing | undefined>;
  readonly #twins = new Map<Compilable, Map<Watching, Twin>>();

  /** The build must have no errors. Nothing is compiled until it is needed. */
  constructor(build: Build, options: InspectorOptions = {}) {
    const sources = new AnnotatedSources(build);
    this.logics = new Logics(build, { optimise: options.optimise, table: "crashes" });
    this.#build = build;
    this.#options = options;
    this.#coverage = new Coverage(sources);
    const calls: Probing = {
      annotated: (id) => sources.of(id),
      rewriterFor: (program, source) => new CallRewriter(program, source),
    };
    this.#probing = { traces: undefined, calls, coverage: this.#coverage };
  }

  /** Why a logic refused, for one of a report's failures; nothing for another check's. */
  explain(report: Report, failure: Failure): Explanation | undefined {
    const run = report.logics?.find((it) => it.failure === failure);
    return run && this.replayLogic(run).explanation;
  }

  /** Runs a logic again, on what a report says it was given. */
  replayLogic(run: LogicRun, options: WatchOptions = {}): LogicReplay {
    const { resource, gasUsed, failure } = run;
    const logic = this.logics.find(resource.resource.logic)?.name;
    const closure = this.logics.adopt(resource.resource.logic);
    if (closure === undefined) return { explanation: undefined, tree: undefined };
    const { onTrace, depth } = options;
    if (onTrace && run.traceCount > 0) this.#follow("traces", closure, run, { onTrace });
    const { crash } = failure ?? {};
    // A limit strikes the twin at another point, so its calls would not be those that led there.
    const wantsReason = failure !== undefined && !(crash && isLimit(crash));
    const followed =
      wantsReason || depth !== undefined
        ? this.#follow("calls", closure, run, { depth })
        : undefined;
    const watch = followed?.watch;
    const isFaithful = wantsReason && !watch!.wasAbandoned;

    let explanation: Explanation | undefined;
    if (failure && crash) {
      const site = rerunLogic(this.logics, closure, run);
      const diagnostic = site && {
        ...crashAt(this.#build, site, crash),
        code: CODE,
        message: failure.message,
      };
      explanation =
        diagnostic &&
        (isFaithful ? watch!.explainCrash(diagnostic) : { diagnostic, values: [], calls: [] });
    } else if (failure && followed?.outcome === FALSE) {
      explanation = watch!.explainFalse(CODE, failure.message);
    }
    const heading = `${logic ?? "the logic"} for the ${describeResource(resource)}`;
    const result = crash ? undefined : String(failure === undefined);
    return {
      explanation: explanation && { ...explanation, logic },
      tree: watch?.tree(heading, result, gasUsed),
    };
  }

  /**
   * Runs a program again, and the transaction function of a request that it gives.
   * @returns The tree of their calls, if a `depth` is given.
   */
  replayProgram(entry: GlobalId, run: RunOptions, options: WatchOptions = {}): Call | undefined {
    const { args = [], gas, scry, storage } = run;
    const { parameters, result } = typeOf(this.#build.world, entry).signature;
    const isRequest = result.head !== undefined && nameOf(result.head) === "TransactionRequest";
    const real =
      options.depth === undefined
        ? undefined
        : rerunProgram(this.#build, entry, { ...run, optimise: this.#options.optimise });
    const watch = this.watch(real ? "calls" : "traces", options);
    const wasCutShort = !real || (real.crash !== undefined && isLimit(real.crash));
    const limits = { gas: real?.gasUsed ?? gas, wasCutShort, scry, storage };
    attempt(() => {
      const value = watch.call(watch.entry(entry, parameters.length), args, limits);
      const candidate = isRequest ? watch.call(value, [], limits) : 0;
      return isCell(candidate) ? watch.call(candidate.tail, [0], limits) : value;
    });
    const heading = isRequest ? "the transaction function" : "the program";
    return real && watch.tree(heading, undefined, real.gasUsed);
  }

  /** Starts a run of code with probes in it. `variant` is one of the build's, for code of its own. */
  watch(what: Watching, options: WatchOptions = {}, variant: Compilable = this.#build): Watch {
    const printer = new Printer(variant.world, this.#options, (it) => this.logics.find(it)?.name);
    const twin = this.#twinOf(what, variant);
    return new Watch(twin, printer, new Explainer(variant, printer), options);
  }

  /** Counts a logic's run towards `coverage`. */
  cover(run: LogicRun): void {
    const closure = this.logics.adopt(run.resource.resource.logic);
    if (closure !== undefined) this.#follow("coverage", closure, run);
  }

  /** What `cover` and the watches for coverage have run so far, of the project's own modules. */
  coverage(): ModuleCoverage[] {
    const { program } = this.#twinOf("coverage");
    const logics = this.#coverage.logicsBehind(this.logics.all);
    return this.#build.modules
      .filter((module) => module.package.origin === "project")
      .map((module) => this.#coverage.of(module, program, logics))
      .filter(({ lines }) => lines.length > 0);
  }

  #follow(
    what: Watching,
    closure: Noun,
    { args, gasUsed: gas, failure }: LogicRun,
    options?: WatchOptions,
  ): { watch: Watch; outcome: Noun | NockCrash } {
    const watch = this.watch(what, options);
    const twin = this.#twinOf(what).fromReal(closure);
    const wasCutShort = failure?.crash !== undefined && isLimit(failure.crash);
    return { watch, outcome: attempt(() => watch.call(twin, args, { gas, wasCutShort })) };
  }

  #twinOf(what: Watching, variant: Compilable = this.#build): Twin {
    const twins = remember(this.#twins, variant, () => new Map<Watching, Twin>());
    return remember(twins, what, () => {
      const real = variant === this.#build ? this.logics.closures : undefined;
      const { optimise } = this.#options;
      return new Twin(variant.world, { optimise, probing: this.#probing[what], real });
    });
  }
}

const CODE = "transaction/logic";
const FALSE = 1;

function attempt(run: () => Noun): Noun | NockCrash {
  try {
    return run();
  } catch (error) {
    if (error instanceof NockCrash) return error;
    throw error;
  }
}
