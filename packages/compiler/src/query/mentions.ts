// What the code of a definition refers to, once its types are erased.
import type { GlobalId } from "../common/ids.ts";
import { subtermsOf } from "../core/free-levels.ts";
import type { Erased } from "../model/erased.ts";
import type { World } from "../model/world.ts";

/** The functions and constructors in a definition's code, instances and patterns included. */
export function mentionsOf(world: World, definition: GlobalId): Set<GlobalId> {
  const { body } = world.definition(definition);
  return body ? mentionsIn(body) : new Set();
}

/** What each expression around the reference at an offset mentions, from the innermost out. */
export function* mentionsAround(
  world: World,
  definition: GlobalId,
  at: number,
): Generator<ReadonlySet<GlobalId>> {
  const { body } = world.definition(definition);
  const parents = new Map<Erased, Erased | undefined>(body ? [[body, undefined]] : []);
  for (const term of parents.keys()) {
    if (term.kind === "global" && term.at === at) {
      for (let it = parents.get(term); it; it = parents.get(it)) yield mentionsIn(it);
      return;
    }
    for (const part of subtermsOf(term)) parents.set(part, term);
  }
}

function mentionsIn(root: Erased): Set<GlobalId> {
  const found = new Set<GlobalId>();
  const terms = [root];
  for (const term of terms) {
    if (term.kind === "global" || term.kind === "constructor") found.add(term.id);
    const patterns = term.kind === "match" ? term.rows.flatMap((row) => row.patterns) : [];
    for (const { test } of patterns) {
      if (!test) continue;
      found.add(test.id);
      patterns.push(...test.fields);
    }
    for (const part of subtermsOf(term)) terms.push(part);
  }
  return found;
}
