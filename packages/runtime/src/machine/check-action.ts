import { anomaDecode, CodecError, setToList } from "@jvx/anoma-encode";
import type { Atom, Noun } from "@jvx/nock";
import { checkLogics } from "./check-logics.ts";
import { attempt, type Checker } from "./checker.ts";
import { deltaCodec, exchangeDelta } from "./delta.ts";
import type { CheckedResource, CheckName, Membership } from "./report.ts";
import { idInTag, openTag, tagType, type TagType } from "./resource.ts";
import type { Action, ComplianceUnit } from "./transaction.ts";

/** The resources of an action whose tags could be opened. */
export interface CheckedAction {
  readonly consumed: readonly CheckedResource[];
  readonly created: readonly CheckedResource[];
  readonly unverified: readonly CheckedResource[];
  /** Whether every tag could be opened. */
  readonly complete: boolean;
}

/** Makes the checks that concern one action. Repeated tags are the caller's to find. */
export function checkAction(checker: Checker, action: Action, index: number): CheckedAction {
  const fail = (check: CheckName, problem: string): void => {
    checker.failures.push({ check, action: index, message: `actions[${index}].${problem}` });
  };
  const open = (type: TagType, tags: readonly Atom[]): CheckedResource[] =>
    tags.flatMap((tag, position) => {
      const opened = attempt(() => openTag(type, tag));
      if (!(opened instanceof CodecError)) {
        return { action: index, side: type === "nullifier" ? "consumed" : "created", ...opened };
      }
      fail("tag", `${type}s[${position}] is not a resource's ${type}: ${opened.message}`);
      return [];
    });
  const consumed = open("nullifier", action.nullifiers);
  const created = open("commitment", action.commitments);
  if (consumed.length + created.length < action.nullifiers.length + action.commitments.length) {
    return { consumed, created, unverified: [], complete: false };
  }

  const nullifiers = new Coverage(checker, "nullifier", consumed);
  const commitments = new Coverage(checker, "commitment", created);
  const unverified: CheckedResource[] = [];
  action.complianceUnits.forEach((unit, position) => {
    const inputs = unit.consumed.flatMap(({ nullifier, root }) => {
      const resource = nullifiers.claim(nullifier);
      if (resource !== undefined && !checkExistence(checker, resource, root))
        unverified.push(resource);
      return resource ?? [];
    });
    const outputs = unit.created.flatMap(({ commitment }) => commitments.claim(commitment) ?? []);
    if (inputs.length + outputs.length < unit.consumed.length + unit.created.length) {
      fail("coverage", `complianceUnits[${position}] has a tag that its action does not list`);
    } else if (!hasDelta(unit, inputs, outputs)) {
      fail(
        "unit-delta",
        `complianceUnits[${position}] has a delta other than that of its resources`,
      );
    }
  });
  nullifiers.finish();
  commitments.finish();

  checkLogics(checker, consumed, created, action.appData);
  return { consumed, created, unverified, complete: true };
}

function hasDelta(
  unit: ComplianceUnit,
  inputs: CheckedResource[],
  outputs: CheckedResource[],
): boolean {
  return deltaCodec.encode(exchangeDelta(inputs, outputs)) === unit.delta;
}

/** Matches the tags in compliance units with one of the action's two lists. */
class Coverage {
  readonly #checker: Checker;
  readonly #type: TagType;
  readonly #resources: readonly CheckedResource[];
  readonly #entries = new Map<
    Atom,
    { resource: CheckedResource; listed: number; claimed: number }
  >();
  #claims = 0;

  constructor(checker: Checker, type: TagType, resources: readonly CheckedResource[]) {
    this.#checker = checker;
    this.#type = type;
    this.#resources = resources;
    for (const resource of resources) {
      const listed = (this.#entries.get(resource.id)?.listed ?? 0) + 1;
      this.#entries.set(resource.id, { resource, listed, claimed: 0 });
    }
  }

  /** The resource for a unit's tag, if the action lists it. */
  claim(tag: Atom): CheckedResource | undefined {
    // Units nearly always keep the action's order, which saves hashing the tag.
    const expected = this.#resources[this.#claims++];
    const id = expected?.[this.#type] === tag ? expected.id : idInTag(this.#type, tag);
    const entry = id === undefined ? undefined : this.#entries.get(id);
    if (entry !== undefined) entry.claimed++;
    return entry?.resource;
  }

  finish(): void {
    for (const { resource, listed, claimed } of this.#entries.values()) {
      if (claimed > 0 && claimed <= listed) continue;
      const problem =
        claimed === 0 ? "is in no compliance unit" : `is in compliance units ${claimed} times`;
      this.#checker.reject("coverage", resource, problem);
    }
  }
}

/** Checks that a consumed resource was created. Gives false if only a ledger could tell. */
function checkExistence(checker: Checker, consumed: CheckedResource, root: Atom): boolean {
  if (consumed.resource.ephemeral) return true;
  const { ledger } = checker.options;
  const membership = ledger ? ledger.membership(consumed, root) : membershipInSet(consumed, root);
  if (membership === "unknown-root") {
    checker.reject("unknown-root", consumed, "names a root that this ledger has never had");
  } else if (membership === "absent") {
    checker.reject("membership", consumed, "is not among the commitments under its root");
  }
  return membership !== undefined;
}

/** On Anoma's node a root is the jam of the set of all commitments. Any other tells us nothing. */
function membershipInSet({ commitment }: CheckedResource, root: Atom): Membership | undefined {
  const items = attempt(() => setToList(anomaDecode(root)));
  const isCommitment = (item: Noun): boolean =>
    typeof item !== "object" && tagType(item) === "commitment";
  if (items instanceof CodecError || !items.every(isCommitment)) return undefined;
  return items.includes(commitment) ? "present" : "absent";
}
