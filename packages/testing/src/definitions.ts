// A marked definition, from its pragma and its type to its verdict.
import type { Compilable, GlobalId } from "@jvx/compiler";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import type { Subject } from "./batch.ts";
import type { Generator } from "./property/generator.ts";
import { Inputs } from "./property/inputs.ts";
import { Random } from "./property/random.ts";
import type { Fault, Verdict } from "./property/search.ts";
import { searchForFault } from "./property/search.ts";
import { runScenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";
import { readSettings } from "./settings.ts";
import type { Signature } from "./signature.ts";
import { signatureOf } from "./signature.ts";
import type { Input, Test, TestResult } from "./test.ts";
import { errorAt } from "./test.ts";
import { Trial } from "./trial.ts";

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

/** @throws NockCrash if an input cannot be built. */
export function runDefinition(
  test: Test,
  plan: Plan,
  subject: Subject,
  limits: Limits,
): Pick<TestResult, "failure" | "cases" | "gas"> {
  const { runs, gas } = { ...limits, ...plan.settings };
  const { found, cases, mostGas } = searchForFault({
    generators: plan.generators,
    // Each test has its own stream, so a seed repeats a failure whichever tests are chosen.
    random: new Random(`${limits.seed} ${test.name}`),
    runs,
    gas,
    attempt: (args, limit) => attempt(test, plan, new Trial(subject, limit), args),
  });
  if (!found) return { cases, gas: mostGas };
  const inputs = describeInputs(plan, found.args);
  return { cases, gas: mostGas, failure: { ...found.fault.explain(), inputs } };
}

function attempt(test: Test, plan: Plan, trial: Trial, args: readonly Noun[]): Verdict {
  const { fails = false } = plan.settings;
  const verdict = (fault?: Fault): Verdict => ({ fault, gasUsed: trial.gasUsed });
  const wrong = (message: string): Verdict =>
    verdict({
      kind: "result",
      explain: () => trial.explain(errorAt(test, "test/failed", message)),
    });
  try {
    const value = trial.start(args);
    if (plan.scenario) runScenario(trial, plan.scenario, value);
    if (fails !== false) return wrong("the test should crash, but it ran to its end");
    return plan.scenario || value === TRUE ? verdict() : wrong("the test gives `false`");
  } catch (crash) {
    if (!(crash instanceof NockCrash)) throw crash;
    trial.gasUsed += crash.gasUsed;
    const isLimit = crash.reason === "gas" || crash.reason === "memory";
    const kind = isLimit ? "limit" : trial.hasReport ? "result" : "crash";
    if (kind !== "crash" || fails === false) {
      return verdict({ kind, explain: () => trial.explain(crash) });
    }
    if (fails === true || crash.message.includes(fails)) return verdict();
    const details = [["expected", `a message with ${JSON.stringify(fails)} in it`]] as const;
    return verdict({ kind, explain: () => ({ ...trial.explain(crash), details }) });
  }
}

function describeInputs(plan: Plan, args: readonly Noun[]): Input[] {
  return plan.parameters.map(({ name, type }, index) => {
    const noun = args[index]!;
    const { text } = plan.inputs.show(type, noun);
    return { name, type: type.text, text, noun };
  });
}
