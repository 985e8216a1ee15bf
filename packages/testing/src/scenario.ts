// Answers the questions of a `Scenario` from a fresh ledger. What the answers mean for the test is
// decided in Juvix, by `Jvx.Test.Ledger`.
import type { GlobalId } from "@jvx/compiler";
import { typeNamed } from "@jvx/compiler/query";
import type { Outcome } from "@jvx/devnet/memory";
import { memoryLedger } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { list, NockCrash, textToAtom, tuple } from "@jvx/nock";
import type { TaggedResource } from "@jvx/runtime";
import { resourceCodec } from "@jvx/runtime";
import type { Trial } from "./trial.ts";

const LIMITS = ["gas", "memory", "interrupt"];

/** @throws NockCrash if an expectation is not met, or the scenario reaches a limit. */
export function runScenario(trial: Trial, id: GlobalId, first: Noun): void {
  const type = typeNamed(trial.subject.build.world, id);
  const ledger = memoryLedger({ gas: trial.gasLeft, trace: trial.trace });
  let seed = 0;
  for (let scenario = first; ;) {
    const step = type.read(scenario);
    if (!step) throw new NockCrash("failure", "the value is not a scenario");
    const [operand = 0, rest = 0] = step.fields;
    switch (step.built.name) {
      case "reading":
        scenario = trial.call(operand, tuple(ledger.root(), ++seed, resources(ledger.unspent())));
        break;
      case "submitting":
        scenario = trial.call(rest, verdict(trial, ledger.submit(operand)));
        break;
      case "offering":
        scenario = trial.call(rest, verdict(trial, ledger.addIntent(operand)));
        break;
      default:
        return;
    }
  }
}

function resources(tagged: readonly TaggedResource[]): Noun {
  const lasting = tagged.filter(({ resource }) => !resource.ephemeral);
  return list(lasting.map(({ resource }) => resourceCodec.encode(resource)));
}

function verdict(trial: Trial, { failures, created, index, gasUsed }: Outcome): Noun {
  trial.gasUsed += gasUsed;
  // A logic that a limit cut short has not said no.
  const exhausted = failures.find(({ crash }) => LIMITS.includes(crash?.reason ?? ""))?.crash;
  if (exhausted) throw exhausted;
  const problems = failures.map(({ check, message }) =>
    tuple(textToAtom(check), textToAtom(message)),
  );
  return tuple(list(problems), resources(index === undefined ? [] : created));
}
