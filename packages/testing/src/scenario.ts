// Answers the questions of a `Scenario` from a fresh ledger. What the answers mean for the test is
// decided in Juvix, by `Jvx.Test.Ledger`.
import type { GlobalId } from "@jvx/compiler";
import { isLimit } from "@jvx/compiler";
import { typeNamed } from "@jvx/compiler/query";
import type { Outcome } from "@jvx/devnet/memory";
import { encodePool, memoryLedger } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { equal, list, NockCrash, textToAtom, tuple } from "@jvx/nock";
import type { TaggedResource } from "@jvx/runtime";
import { resourceCodec, transactionCodec } from "@jvx/runtime";
import type { Stage } from "./replay.ts";

/** @throws NockCrash if an expectation is not met, or the scenario reaches a limit. */
export function runScenario(stage: Stage, id: GlobalId, first: Noun): void {
  const type = typeNamed(stage.subject.build.world, id);
  const ledger = memoryLedger({ gas: stage.gasLeft });
  let seed = 0;
  for (let scenario = first; ;) {
    const step = type.read(scenario);
    if (!step) throw new NockCrash("failure", "the value is not a scenario");
    const [operand = 0, rest = 0] = step.fields;
    switch (step.built.name) {
      case "reading":
        scenario = stage.call(operand, tuple(ledger.root(), ++seed, resources(ledger.unspent())));
        break;
      case "submitting":
        scenario = stage.call(rest, verdict(stage, ledger.submit(operand)));
        break;
      case "offering": {
        const isQuestion = asksForPool(operand);
        const answer = isQuestion
          ? encodePool(ledger.pool())
          : verdict(stage, ledger.addIntent(operand));
        scenario = stage.call(rest, answer);
        break;
      }
      default:
        return;
    }
  }
}

/** How `waitingIntents` of `Jvx.Test.Solver` asks. */
function asksForPool(intent: Noun): boolean {
  return equal(intent, transactionCodec.encode({ roots: [textToAtom("pool")], actions: [] }));
}

function resources(tagged: readonly TaggedResource[]): Noun {
  const lasting = tagged.filter(({ resource }) => !resource.ephemeral);
  return list(lasting.map(({ resource }) => resourceCodec.encode(resource)));
}

function verdict(stage: Stage, outcome: Outcome): Noun {
  const { failures, created, index } = outcome;
  stage.checked(outcome);
  // A logic that a limit cut short has not said no.
  const exhausted = failures.find(({ crash }) => crash && isLimit(crash))?.crash;
  if (exhausted) throw exhausted;
  const problems = failures.map(({ check, message }) =>
    tuple(textToAtom(check), textToAtom(message)),
  );
  return tuple(list(problems), resources(index === undefined ? [] : created));
}
