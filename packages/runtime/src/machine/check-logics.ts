import { anomaDecode, codec, CodecError, sha256 } from "@jvx/anoma-encode";
import { list, NockCrash, printNoun, type Atom, type Noun } from "@jvx/nock";
import { attempt, type Checker } from "./checker.ts";
import { describeResource } from "./describe.ts";
import { withRecent } from "./recent.ts";
import type { CheckedResource, Failure } from "./report.ts";
import { appDataListCodec, type AppData, type AppDatum } from "./transaction.ts";

// A ledger meets the same few logics again and again. Keeping their nouns saves a cue each time,
// and keeps the code that the evaluator has compiled for them.
const closureOf = withRecent(64, (logic: Atom) => anomaDecode(logic));

const maxComparedTags = 32;

/** Runs each resource's logic on `[self isConsumed consumed created data]`. */
export function checkLogics(
  checker: Checker,
  consumed: readonly CheckedResource[],
  created: readonly CheckedResource[],
  appData: AppData,
): void {
  const lists = [consumed, created].map((side) => list(side.map(({ noun }) => noun)));
  const dataOf = indexByTag(appData);
  for (const self of [...consumed, ...created]) {
    if (checker.exhausted) return;
    const isConsumed = self.side === "consumed";
    const tag = isConsumed ? self.nullifier : self.commitment;
    const data = dataOf(tag) ?? [];
    const args = [
      self.noun,
      codec.bool.encode(isConsumed),
      ...lists,
      appDataListCodec.encode(data),
    ];
    const closure = attempt(() => closureOf(self.resource.logic));
    const { gasUsed, traceCount } = checker;
    const result = closure instanceof CodecError ? closure : checker.call(closure, args);
    const failure = result === 0 ? undefined : refusalOf(self, result);
    if (failure) checker.failures.push(failure);
    checker.logics.push({
      resource: self,
      args,
      gasUsed: checker.gasUsed - gasUsed,
      traceCount: checker.traceCount - traceCount,
      failure,
    });
  }
}

/** Tags are compared if they are few. A `Map` would see only their lowest bits, which are alike. */
function indexByTag(appData: AppData): (tag: Atom) => readonly AppDatum[] | undefined {
  if (appData.length <= maxComparedTags) return (tag) => appData.find(([it]) => it === tag)?.[1];
  const byHash = new Map(appData.map(([tag, data]) => [sha256(tag), data]));
  return (tag) => byHash.get(sha256(tag));
}

function refusalOf(resource: CheckedResource, result: Noun | NockCrash | CodecError): Failure {
  return {
    check: "logic",
    message: `the logic of the ${describeResource(resource)} ${describeRefusal(result)}`,
    action: resource.action,
    resource,
    ...(result instanceof NockCrash && { crash: result }),
  };
}

function describeRefusal(result: Noun | NockCrash | CodecError): string {
  if (result instanceof CodecError) return `is ${result.message}`;
  if (result instanceof NockCrash) return `crashed: ${result.message}`;
  if (result === 1) return "returned false";
  return `returned ${printNoun(result, { maxLength: 60 })}, which is not a Bool`;
}
