// What `run` and `submit` say of a run beyond its result: traces, calls and reasons. All of it comes
// from replays, which are made only when there is something to show.
import { anomaDecode } from "@jvx/anoma-encode";
import type { Build, Call, Explanation, Project, Traced } from "@jvx/compiler";
import { Inspector, locateCrash, showUntyped } from "@jvx/compiler";
import type { Noun } from "@jvx/nock";
import { equal, NockCrash } from "@jvx/nock";
import type { CheckName, LogicRun, Report, RunOptions } from "@jvx/runtime";
import { callClosure, shortHash } from "@jvx/runtime";
import type { Context } from "../context.ts";
import type { LentKeys } from "../identity/lent-keys.ts";
import { packageAround } from "../ledger/connection.ts";
import type { LoadedProgram } from "../programs.ts";
import { openProject } from "../projects.ts";
import { showFailures } from "../transaction-view.ts";
import { describeCalls, explanationToJson, explanationWriter, harmless } from "./view.ts";

/** A failure of a report or of a receipt, with the start of its resource's ID. */
interface Refusal {
  readonly check: CheckName;
  readonly message: string;
  readonly resource?: string | undefined;
}

/** The same logic often refuses many resources for one reason, and each takes a replay. */
const MOST_EXPLAINED = 10;

export class Inspection {
  /** For `--json`: everything that was traced, as Juvix. */
  readonly #traces: string[] = [];
  readonly #trees: Call[] = [];
  readonly #context: Context;
  readonly #program: LoadedProgram;
  readonly #keys: LentKeys;
  readonly #depth: number | undefined;
  readonly #explanations = new Map<string, Explanation>();
  readonly #inspectors = new Map<Build, Inspector>();
  readonly #unknownLogics = new Set<string>();
  /** What the program traced that no replay has shown. */
  #pending: Noun[] = [];
  /** How many traces the replay is ahead of the real run by, once it has been made. */
  #replayedCount: number | undefined;
  #shownCount = 0;
  #settings: RunOptions = {};
  #project: Project | undefined;
  #wholeBuild: Promise<Build | undefined> | undefined;
  #nameOfKey: ((key: string) => string | undefined) | undefined;

  constructor(context: Context, program: LoadedProgram, keys: LentKeys, depth: number | undefined) {
    this.#context = context;
    this.#program = program;
    this.#keys = keys;
    this.#depth = depth;
    this.#project = program.source?.project;
  }

  /** The settings to run the program with, so that its traces are shown. */
  watching(settings: RunOptions): RunOptions {
    this.#settings = settings;
    const trace = (noun: Noun): void => {
      settings.trace?.(noun);
      if (!this.#program.source) return this.#showUntyped(noun);
      // The replay prints them all, and as it goes, in case the program never ends.
      this.#replayTraces();
      if (this.#replayedCount! > 0) this.#replayedCount!--;
      else this.#pending.push(noun);
    };
    return { ...settings, trace };
  }

  /** The program has ended. A failure traces its `message`, which the error is about to show. */
  programEnded(message: Noun | undefined): void {
    const last = this.#pending.at(-1);
    if (message !== undefined && last !== undefined && equal(last, message)) this.#pending.pop();
    this.#showPending();
    this.#showProgramCalls();
  }

  /**
   * Shows the traces and the calls of what was checked, and works out the reasons for its failures.
   * `traced` is what the checks traced: first the transaction function's, and then the logics'.
   */
  async review(report: Report | undefined, traced: readonly Noun[] = []): Promise<void> {
    const { logics = [], failures = [] } = report ?? {};
    const own = traced.slice(
      0,
      Math.max(
        0,
        logics.reduce((n, it) => n - it.traceCount, traced.length),
      ),
    );
    if (own.length > 0) this.#replayTraces();
    this.#pending = [...this.#pending, ...own.slice(this.#replayedCount)];
    const candidate = failures.find(({ check }) => check === "candidate");
    if (this.#depth !== undefined || failures.some(({ check }) => check === "logic")) {
      this.#nameOfKey = (await import("../ledger/describer.ts")).identityNames();
    }
    this.programEnded(candidate?.crash?.detail);
    if (candidate) this.#explainCandidate(candidate.message);

    for (const run of logics) {
      const wantsReason = run.failure !== undefined && this.#explanations.size < MOST_EXPLAINED;
      if (!wantsReason && run.traceCount === 0 && this.#depth === undefined) continue;
      await this.#replayLogic(run);
    }
  }

  showFailures(failures: readonly Refusal[]): void {
    const { terminal } = this.#context;
    const write = explanationWriter(this.#project!, terminal.hasLogColors);
    for (const failure of failures) {
      const why = this.#explanations.get(keyOf(failure));
      if (!why) showFailures(terminal, [failure]);
      else terminal.log("error", `${write(why)}\n`);
    }
    if (failures.some((failure) => this.#unknownLogics.has(keyOf(failure)))) {
      const reason = "it is another app's, or its source has changed since the resource was made";
      terminal.log("info", `note: no logic of the project has that code: ${reason}`);
    }
  }

  /** The failures as JSON, each with its `explanation` if it has one. */
  explained<Failure extends Refusal>(failures: readonly Failure[]): Failure[] {
    return failures.map((failure) => {
      const why = this.#explanations.get(keyOf(failure));
      return { ...failure, explanation: why && explanationToJson(this.#project!, why) };
    });
  }

  /** The fields that `--json` gains. */
  toJson(): object {
    return {
      tracesAsJuvix: this.#traces,
      calls: this.#depth === undefined ? undefined : this.#trees,
    };
  }

  #replayTraces(): void {
    const { source } = this.#program;
    if (this.#replayedCount !== undefined) return;
    this.#replayedCount = 0;
    if (!source?.compiled.mayTrace) return;
    const before = this.#shownCount;
    this.#inspectorOf(source.build).replayProgram(source.entry, this.#settings, {
      onTrace: this.#show,
    });
    this.#replayedCount = this.#shownCount - before;
  }

  #showProgramCalls(): void {
    const { source } = this.#program;
    const depth = this.#depth;
    if (!source || depth === undefined) return;
    this.#showTree(
      this.#inspectorOf(source.build).replayProgram(source.entry, this.#settings, { depth }),
    );
  }

  #explainCandidate(message: string): void {
    const { source } = this.#program;
    const place =
      source &&
      locateCrash(source.build, source.entry, {
        ...this.#settings,
        optimise: source.options.optimise,
      });
    if (!place) return;
    const diagnostic = { ...place, code: "transaction/candidate", message };
    this.#explanations.set(keyOf({ check: "candidate", message }), {
      diagnostic,
      values: [],
      calls: [],
    });
  }

  async #replayLogic(run: LogicRun): Promise<void> {
    const { failure, resource } = run;
    const inspector = await this.#inspectorFor(run);
    const key = failure && keyOf({ ...failure, resource: shortHash(resource.id) });
    if (!inspector) return tracesOf(run).forEach((noun) => this.#showUntyped(noun));
    const { explanation, tree } = inspector.replayLogic(run, {
      onTrace: this.#show,
      depth: this.#depth,
    });
    this.#showTree(tree);
    if (key && explanation) this.#explanations.set(key, explanation);
    else if (key && !inspector.logics.find(resource.resource.logic)) this.#unknownLogics.add(key);
  }

  /** A resource from the ledger may hold a logic that the program does not import. */
  async #inspectorFor({ resource: { resource } }: LogicRun): Promise<Inspector | undefined> {
    const own = this.#program.source && this.#inspectorOf(this.#program.source.build);
    if (own?.logics.find(resource.logic)) return own;
    const whole = await (this.#wholeBuild ??= this.#checkWholeProject());
    const other = whole && this.#inspectorOf(whole);
    return other?.logics.find(resource.logic) ? other : (own ?? other);
  }

  async #checkWholeProject(): Promise<Build | undefined> {
    const root = this.#project ? undefined : packageAround(".");
    // Explaining should not wait for a download.
    const options = { ...this.#context.options, offline: true } as const;
    if (root !== undefined) this.#project = openProject({ ...this.#context, options }, root);
    if (this.#project?.descriptionFile === undefined) return undefined;
    const { build } = (await import("@jvx/app")).checkApp(this.#project);
    this.#context.terminal.clearProgress();
    return build.hasErrors ? undefined : build;
  }

  #inspectorOf(build: Build): Inspector {
    const { source } = this.#program;
    const inspector =
      this.#inspectors.get(build) ??
      new Inspector(build, {
        optimise: build === source?.build ? source.options.optimise : true,
        secretIn: (noun) => this.#keys.leakIn(noun),
        nameOfKey: (key) => this.#nameOfKey?.(key),
      });
    this.#inspectors.set(build, inspector);
    return inspector;
  }

  readonly #show = (traced: Pick<Traced, "text">): void => {
    const { terminal } = this.#context;
    const text = traced.text();
    if (terminal.wantsJson) this.#traces.push(text);
    else terminal.log("error", harmless(text));
    this.#shownCount++;
  };

  #showUntyped(noun: Noun): void {
    const name = this.#keys.leakIn(noun);
    this.#show({
      text: () => (name === undefined ? showUntyped(noun) : `<secret key of ${name}>`),
    });
  }

  #showPending(): void {
    for (const noun of this.#pending.splice(0)) this.#showUntyped(noun);
  }

  #showTree(tree: Call | undefined): void {
    const { terminal } = this.#context;
    if (tree) this.#trees.push(tree);
    if (tree && !terminal.wantsJson)
      terminal.log("error", `${describeCalls(tree, terminal.paintLog)}\n`);
  }
}

/** One resource can be both consumed and created, and then only the message tells which. */
function keyOf({ check, message, resource }: Refusal): string {
  return `${check} ${resource?.slice(0, 8)} ${message.split(" ", 5).join(" ")}`;
}

/** For a logic whose source is not at hand. */
function tracesOf({ resource, args, gasUsed, traceCount, failure }: LogicRun): Noun[] {
  const traces: Noun[] = [];
  try {
    const options = { args, gas: gasUsed, trace: (noun: Noun) => traces.push(noun) };
    if (traceCount > 0) callClosure(anomaDecode(resource.resource.logic), options);
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    if (failure?.crash?.detail !== undefined && equal(traces.at(-1) ?? 0, failure.crash.detail))
      traces.pop();
  }
  return traces;
}
