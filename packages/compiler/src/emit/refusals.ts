import { remember } from "../common/remember.ts";
import { isUsers } from "../core/sites.ts";
import { blocksOf, type Refusal, type Routine, type Site } from "../core/terms.ts";
import { isArm, type Arm, type Graph, type Node } from "./graph.ts";

/**
 * The routines that are refused and yet still needed after optimisation, each at the last place in
 * the user's own code on a shortest way to it.
 */
export function findRefusals(graph: Graph, start: Arm, entry: Site): [Refusal, Site][] {
  const refusals = new Map<string, [Refusal, Site]>();
  const reachedFrom = new Map<Node, Node | undefined>([[start, undefined]]);
  for (const node of reachedFrom.keys()) {
    const refusal = isArm(node) ? node.routine.refusal : undefined;
    if (refusal !== undefined) {
      const site = blame(graph, node, reachedFrom) ?? entry;
      // One call may need several refused builtins, and the last is no more news than the first.
      remember(refusals, `${site.offset} ${site.definition}`, () => [refusal, site]);
    }
    for (const next of graph.successorsOf(node)) {
      if (!reachedFrom.has(next)) reachedFrom.set(next, node);
    }
  }
  return [...refusals.values()];
}

function blame(
  graph: Graph,
  refused: Node,
  reachedFrom: ReadonlyMap<Node, Node | undefined>,
): Site | undefined {
  let node = refused;
  for (let from = reachedFrom.get(node); from !== undefined; from = reachedFrom.get(node)) {
    if (isArm(from)) {
      const mention = isArm(node) ? siteOf(graph, from, node.closureOf ?? node.routine) : undefined;
      const site = mention ?? from.routine.site;
      if (site !== undefined && isUsers(site)) return site;
    }
    node = from;
  }
  return undefined;
}

function siteOf(graph: Graph, arm: Arm, mentioned: Routine): Site | undefined {
  return blocksOf(graph.bodyOf(arm).block)
    .flatMap((block) => block.steps)
    .find(({ does }) => "routine" in does && does.routine === mentioned)?.site;
}
