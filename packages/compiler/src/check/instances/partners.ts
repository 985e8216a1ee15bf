// An instance is visible from its definition on, and no order of `Eq A` and `Eq B` would do where
// each type holds the other. So instances of one trait for such types are partners, and see each other.
import { append } from "../../common/collections.ts";
import { components } from "../../common/components.ts";
import type { GlobalId } from "../../common/ids.ts";
import type { Definition, Expr } from "../../resolve/resolved.ts";

/** For each instance that has partners, all of them, itself included, in source order. */
export function findPartners(
  definitions: readonly Definition[],
): Map<Definition, readonly Definition[]> {
  const partners = new Map<Definition, readonly Definition[]>();
  const instances = definitions.filter(isInstance);
  if (instances.length < 2 || !anyRefersAhead(definitions)) return partners;

  // A type may hold another through an alias, so the cycles are those among all definitions.
  const byId = new Map(definitions.map((definition) => [definition.id, definition]));
  const mentioned = ({ references }: Definition): Definition[] =>
    [...references].flatMap((id) => byId.get(id) ?? []);
  const cycles = new Map<GlobalId, GlobalId>();
  for (const { members } of components(
    definitions.filter(({ kind }) => kind === "type"),
    mentioned,
  )) {
    if (members.length > 1) for (const { id } of members) cycles.set(id, members[0]!.id);
  }

  const groups = new Map<string, Definition[]>();
  for (const instance of instances) {
    const [trait, ...subjects] = instance.result ? globalsIn(instance.result) : [];
    const cycle = subjects.map((id) => cycles.get(id)).find((id) => id !== undefined);
    if (cycle !== undefined) append(groups, `${trait} ${cycle}`, instance);
  }
  for (const group of groups.values()) for (const instance of group) partners.set(instance, group);
  return partners;
}

/** Of two definitions in a cycle, one mentions the other before it is defined. */
function anyRefersAhead(definitions: readonly Definition[]): boolean {
  const mentioned = new Set<GlobalId>();
  return definitions.some(({ id, references }) => {
    if (mentioned.has(id)) return true;
    for (const reference of references) mentioned.add(reference);
    return false;
  });
}

export function isInstance(definition: Definition): boolean {
  return (
    definition.kind === "deriving" ||
    (definition.kind === "function" && definition.role !== "plain")
  );
}

function globalsIn(type: Expr): GlobalId[] {
  if (type.kind === "global") return [type.id];
  if (type.kind === "pi") return globalsIn(type.result);
  return type.kind === "apply"
    ? [type.callee, ...type.args.map((arg) => arg.value)].flatMap(globalsIn)
    : [];
}
