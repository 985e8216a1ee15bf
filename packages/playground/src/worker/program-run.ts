// One run of a file's `main`, with its arguments. Traces and reasons come from the inspector's
// replays, so the run that counts has the same bytes as on the command line.
import type { EntryPoint } from "@jvx/app";
import { compileEntry, explainCrash, Inspector, isLimit, locateCrash } from "@jvx/compiler";
import type { Build, Explanation, Traced } from "@jvx/compiler";
import { NockCrash, type Noun } from "@jvx/nock";
import { runProgram, type Failure, type Report, type RunOptions } from "@jvx/runtime";
import { showErrors } from "./evaluate.ts";
import { nameOfKey } from "./identities.ts";
import type { Output } from "./output.ts";

/** One logic often refuses many resources for one reason, and each takes a replay. */
const MOST_EXPLAINED = 10;

export class ProgramRun {
  readonly #output: Output;
  readonly #source: EntryPoint;
  readonly #settings: RunOptions;
  readonly #onTrace = (traced: Traced): void => this.#output.print(() => traced.text());

  constructor(output: Output, source: EntryPoint, settings: RunOptions) {
    this.#output = output;
    this.#source = source;
    this.#settings = settings;
  }

  /** Nothing if the program has none, and then the output says why. */
  result(): Noun | undefined {
    const { build, entry } = this.#source;
    const compiled = compileEntry(build, entry);
    if (!compiled.ok) return void showErrors(this.#output, "Not run", compiled.diagnostics);
    if (compiled.mayTrace) {
      new Inspector(build, { nameOfKey }).replayProgram(entry, this.#settings, {
        onTrace: this.#onTrace,
      });
    }
    try {
      return runProgram(compiled.program, this.#settings).value;
    } catch (crash) {
      if (!(crash instanceof NockCrash)) throw crash;
      const located = isLimit(crash) ? undefined : locateCrash(build, entry, this.#settings);
      const error = located ?? explainCrash(build, entry, compiled, crash);
      this.#output.mark(error);
      return void showErrors(this.#output, "Failed", [error]);
    }
  }

  /** Also prints what the logics traced. `app` has the logics that the program does not import. */
  explain(report: Report, app: () => Build | undefined): Map<Failure, Explanation> {
    const { build, entry } = this.#source;
    const found = new Map<Failure, Explanation>();
    const candidate = report.failures.find(({ check }) => check === "candidate");
    const place = candidate && locateCrash(build, entry, this.#settings);
    if (place) {
      const diagnostic = { ...place, code: "transaction/candidate", message: candidate.message };
      found.set(candidate, { diagnostic, values: [], calls: [] });
    }
    let inspector: Inspector | undefined;
    for (const run of report.logics ?? []) {
      if (run.traceCount === 0 && (!run.failure || found.size >= MOST_EXPLAINED)) continue;
      inspector ??= new Inspector(app() ?? build, { nameOfKey });
      const { explanation } = inspector.replayLogic(run, { onTrace: this.#onTrace });
      if (run.failure && explanation) found.set(run.failure, explanation);
    }
    for (const { diagnostic } of found.values()) this.#output.mark(diagnostic);
    return found;
  }
}
