import { allDefinitions } from "./code.ts";
import type { Definition, DefinitionKind, Documentation, Target } from "./model.ts";

/** How much of a package is documented. */
export interface Coverage {
  readonly total: number;
  /** Those of the total that have no comment. */
  readonly undocumented: readonly Target[];
}

/** What these mean is said by a trait, or by the name that they stand for; a test is no API. */
const EXEMPT_KINDS = new Set<DefinitionKind>(["instance", "alias", "notation", "test"]);

function soleConstructor({ members }: Definition): Definition[] {
  const constructors = members.filter(({ kind }) => kind === "constructor");
  return constructors.length === 1 ? constructors : [];
}

/**
 * Counts the modules and definitions of the project's own package, but for instances, aliases,
 * notations, tests and the sole constructor of a type. A literate module is its own documentation,
 * and counts once.
 */
export function measureCoverage({ packages }: Documentation): Coverage {
  const modules = packages[0]?.modules ?? [];
  const items = modules.flatMap((module): Pick<Definition, "id" | "comment">[] => {
    if (module.literate) return [];
    const definitions = allDefinitions(module.definitions);
    const exempt = new Set(definitions.flatMap(soleConstructor));
    return [module, ...definitions.filter((it) => !EXEMPT_KINDS.has(it.kind) && !exempt.has(it))];
  });
  return {
    total: items.length + modules.filter(({ literate }) => literate).length,
    undocumented: items.filter(({ comment }) => !comment).map(({ id }) => id),
  };
}
