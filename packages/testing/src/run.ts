import type { Build, ProjectModule } from "@jvx/compiler";
import { Inspector } from "@jvx/compiler";
import { NockCrash } from "@jvx/nock";
import type { LogicRun } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";
import { compileBatch } from "./batch.ts";
import type { Limits, Plan } from "./definitions.ts";
import { planTest, runDefinition } from "./definitions.ts";
import { compileExamples, runExample } from "./examples.ts";
import type { Test, TestResult } from "./test.ts";
import { errorAt, InvalidTest } from "./test.ts";
import { start, Trial } from "./trial.ts";

/** The gas for each case of a test, where nothing else is said. */
export const DEFAULT_GAS = 100_000_000;

/** How many cases a property gets, where nothing else is said. */
export const DEFAULT_RUNS = 100;

/** A test's own pragma overrides `runs` and `gas`. */
export interface RunOptions {
  /** Decides the inputs of properties. The default is 0. */
  readonly seed?: number | undefined;
  readonly runs?: number | undefined;
  readonly gas?: number | undefined;
  /** `false` is `-O0`. The default is `true`. */
  readonly optimise?: boolean | undefined;
  /** Called before each test. */
  readonly onStart?: ((test: Test) => void) | undefined;
  /** Called for each run of a logic on a scenario's ledger. */
  readonly onLogic?: ((run: LogicRun) => void) | undefined;
  /** Gives each result its `calls`, this many levels deep. */
  readonly depth?: number | undefined;
  /** One for the same build and `optimise`, to share its work between calls. */
  readonly inspector?: Inspector | undefined;
  /** Counts what the tests run towards the `coverage()` of `inspector`. */
  readonly coverage?: boolean | undefined;
}

type Outcome = Omit<TestResult, "test" | "status" | "milliseconds"> | "skipped";

/**
 * Runs tests of a build that has no errors, module by module, as the results are asked for.
 *
 * @example
 * const failed = [...runTests(build, findTests(build))].filter(({ failure }) => failure);
 */
export function* runTests(
  build: Build,
  tests: readonly Test[],
  options: RunOptions = {},
): Generator<TestResult> {
  if (build.hasErrors) throw new TypeError("a build with errors cannot be tested");
  const { seed = 0, runs = DEFAULT_RUNS, gas = DEFAULT_GAS, optimise = true, onStart } = options;
  const { inspector = new Inspector(build, { optimise }) } = options;
  for (const module of new Set(tests.map((test) => test.module))) {
    const own = tests.filter((test) => test.module === module);
    const run = prepare(
      build,
      module,
      own,
      { seed, runs, gas },
      { ...options, optimise, inspector },
    );
    for (const test of own) {
      onStart?.(test);
      const startedAt = Date.now();
      const outcome = run(test);
      const timed = { test, milliseconds: Date.now() - startedAt };
      yield outcome === "skipped"
        ? { ...timed, status: "skipped", cases: 0, gas: 0 }
        : { ...timed, ...outcome, status: outcome.failure ? "failed" : "passed" };
    }
  }
}

/** Compiles one module's tests, and gives the function that runs one. */
function prepare(
  build: Build,
  module: ProjectModule,
  tests: readonly Test[],
  limits: Limits,
  options: RunOptions & { readonly optimise: boolean; readonly inspector: Inspector },
): (test: Test) => Outcome {
  const { optimise, inspector, depth, coverage, onLogic } = options;
  const onTrial = (trial: Trial): void => {
    if (coverage) trial.cover();
    for (const run of trial.logics) onLogic?.(run);
  };
  const callsOf = (trial: Trial): Pick<TestResult, "calls"> =>
    depth === undefined ? {} : { calls: trial.calls(depth) };
  const plans = new Map(tests.map((test) => [test, planOf(build, test)]));
  const targets = [...plans.values()].flatMap((plan) =>
    plan && !isDiagnostic(plan) && !plan.settings.skip ? plan : [],
  );
  const definitions = compileBatch(build, targets, optimise);
  const examples = compileExamples(
    build,
    module,
    tests.flatMap(({ origin }) => (origin.kind === "example" ? origin.example : [])),
    optimise,
  );

  return (test) => {
    const { origin } = test;
    if (origin.kind === "example") {
      const subject = examples.get(origin.example)!;
      if (isDiagnostic(subject)) return notRun(subject);
      const trial = new Trial({ ...subject, inspector }, limits.gas, (stage) => start(stage, []));
      onTrial(trial);
      const failure = runExample(build, test, origin.example, trial);
      return { cases: 1, gas: trial.gasUsed, ...(failure && { failure }), ...callsOf(trial) };
    }
    const plan = plans.get(test)!;
    if (isDiagnostic(plan)) return notRun(plan);
    if (plan.settings.skip) return "skipped";
    const subject = definitions.get(plan.id)!;
    if (isDiagnostic(subject)) return notRun(subject);
    try {
      const { last, ...outcome } = runDefinition(
        test,
        plan,
        { ...subject, inspector },
        limits,
        onTrial,
      );
      return { ...outcome, ...callsOf(last) };
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      const message = `cannot build a set or a map for this test: ${error.message}`;
      return notRun(errorAt(test, "test/invalid", message, "check the `Ord` instance of its keys"));
    }
  };
}

function planOf(build: Build, test: Test): Plan | Diagnostic | undefined {
  const { origin } = test;
  try {
    return origin.kind === "definition" ? planTest(build, origin.id) : undefined;
  } catch (error) {
    if (!(error instanceof InvalidTest)) throw error;
    return errorAt(test, "test/invalid", error.message, error.hint);
  }
}

function notRun(diagnostic: Diagnostic): Outcome {
  return { cases: 0, gas: 0, failure: { diagnostic, details: [], inputs: [], traces: [] } };
}

function isDiagnostic(value: object): value is Diagnostic {
  return "severity" in value;
}
