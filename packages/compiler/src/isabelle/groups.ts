// The order in which HOL must be given declarations, and which of them it must be given at once.
import { components } from "../common/components.ts";
import type { GlobalId } from "../common/ids.ts";
import { Inexpressible, type Declaration } from "./hol.ts";

/** Declarations that refer to each other, and so are made at once. */
export type Group = readonly Declaration[];

/** @throws Inexpressible if some refer to each other in a way that HOL has no command for. */
export function groupsOf(declarations: readonly Declaration[]): Group[] {
  const usedBy = (declaration: Declaration): Declaration[] => {
    const mentioned = mentionsIn(declaration);
    return declarations.filter(({ id }) => mentioned.has(id));
  };
  return components(declarations, usedBy).map(({ members, isCyclic }) => {
    if (isCyclic) checkRecursion(members);
    return declarations.filter((it) => members.includes(it));
  });
}

function checkRecursion(members: readonly Declaration[]): void {
  if (members.every((it) => it.kind === "function")) {
    if (members.every(({ equations }) => equations[0]!.patterns.length > 0)) return;
    throw new Inexpressible("a constant or an instance that is defined in terms of itself");
  }
  if (!members.every((it) => it.kind === "datatype"))
    throw new Inexpressible("recursion through a type synonym");
  if (new Set(members.map((it) => "parameters" in it && it.parameters.length)).size === 1) return;
  throw new Inexpressible("types that refer to each other, but have different parameters");
}

function mentionsIn(declaration: Declaration): Set<GlobalId> {
  const ids = new Set<GlobalId>();
  const parts = new Set<object>([declaration]);
  for (const part of parts) {
    if ("kind" in part && part.kind === "defined" && "id" in part) ids.add(part.id as GlobalId);
    for (const value of Object.values(part))
      if (typeof value === "object" && value !== null) parts.add(value);
  }
  return ids;
}
