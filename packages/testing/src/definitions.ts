// A marked definition, from its pragma and its type to its verdict.
import type { Compilable, GlobalId } from "@jvx/compiler";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import type { Generator } from "./property/generator.ts";
import { Inputs } from "./property/inputs.ts";
import { Random } from "./property/random.ts";
import type { Fault, FaultKind } from "./property/search.ts";
import { searchForFault } from "./property/search.ts";
import type { Inspected } from "./replay.ts";
import { runScenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";
import { readSettings } from "./settings.ts";
import type { Signature } from "./signature.ts";
import { signatureOf } from "./signature.ts";
import type { Input, Test, TestResult } from "./test.ts";
import { errorAt } from "./test.ts";
import { start, Trial } from "./trial.ts";

export interface Plan extends Signature {
  readonly id: GlobalId;
  readonly settings: Settings;
  readonly inputs: Inputs;
  readonly generators: readonly Generator[];
}

export interface Limits {
  readonly seed: number;
  readonly runs: number;
  readonly gas: number;
}

const TRUE = 0;

/** @throws InvalidTest */
export function planTest(build: Compilable, id: GlobalId): Plan {
  const settings = readSettings(build.world.definition(id).pragmas?.["test"]);
  const signature = signatureOf(build.world, id);
  const inputs = new Inputs(build, id);
  const generators = signature.parameters.map(({ type }) => inputs.generatorFor(type));
  return { id, settings, ...signature, inputs, generators };
}

/**
 * `onTrial` is told of each case, but not of those that are tried while shrinking.
 * @throws NockCrash if an input cannot be built.
 */
export function runDefinition(
  test: Test,
  plan: Plan,
  subject: Inspected,
  limits: Limits,
  onTrial: (trial: Trial) => void,
): Pick<TestResult, "failure" | "cases" | "gas"> & { last: Trial } {
  const { runs, gas } = { ...limits, ...plan.settings };
  const trialOf = (args: readonly Noun[], limit: number): Trial =>
    new Trial(subject, limit, (stage) => {
      const value = start(stage, args);
      if (plan.scenario) runScenario(stage, plan.scenario, value);
      return value;
    });
  let last: Trial;
  const { found, cases, mostGas } = searchForFault({
    generators: plan.generators,
    // Each test has its own stream, so a seed repeats a failure whichever tests are chosen.
    random: new Random(`${limits.seed} ${test.name}`),
    runs,
    gas,
    attempt(args, limit) {
      last = trialOf(args, limit);
      return { fault: faultIn(test, plan, last), gasUsed: last.gasUsed };
    },
    onCase: () => onTrial(last),
  });
  if (!found) return { cases, gas: mostGas, last: last! };
  const inputs = describeInputs(plan, found.args);
  const { trial, explain } = found.fault;
  return { cases, gas: mostGas, failure: { ...explain(), inputs }, last: trial };
}

function faultIn(test: Test, plan: Plan, trial: Trial): Fault | undefined {
  const { fails = false } = plan.settings;
  const { outcome } = trial;
  if (!(outcome instanceof NockCrash)) {
    if (fails === false && (plan.scenario || outcome === TRUE)) return undefined;
    const message =
      fails === false ? "the test gives `false`" : "the test should crash, but it ran to its end";
    const cause = errorAt(test, "test/failed", message);
    return { trial, kind: () => "result", explain: () => trial.explain(cause, fails === false) };
  }
  // Telling an assertion from a crash takes a replay, which a test without inputs seldom needs.
  let known: FaultKind | undefined;
  const kind = (): FaultKind =>
    (known ??= trial.wasCutShort ? "limit" : trial.hasReport ? "result" : "crash");
  if (fails === false || kind() !== "crash") {
    return { trial, kind, explain: () => trial.explain(outcome) };
  }
  if (fails === true || outcome.message.includes(fails)) return undefined;
  const details = [["expected", `a message with ${JSON.stringify(fails)} in it`]] as const;
  return { trial, kind, explain: () => ({ ...trial.explain(outcome), details }) };
}

function describeInputs(plan: Plan, args: readonly Noun[]): Input[] {
  return plan.parameters.map(({ name, type }, index) => {
    const noun = args[index]!;
    const { text } = plan.inputs.show(type, noun);
    return { name, type: type.text, text, noun };
  });
}
