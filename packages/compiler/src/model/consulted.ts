import type { GlobalId, ModuleId } from "../common/ids.ts";
import type { BuiltinName } from "./builtins.ts";
import type { NamespaceId } from "./namespace.ts";

/**
 * All that checking a module asked of its imports. Whatever reads the `World` for the checker
 * notes its question here, and a result with no errors holds for as long as the answers do.
 */
export class Consulted {
  /** The names that were looked up, found or not, in any of `namespaces`. */
  readonly names = new Set<string>();
  readonly namespaces = new Set<NamespaceId>();
  /** Those that it re-exports, and so depends on whole. */
  readonly wholeNamespaces = new Set<NamespaceId>();
  /** A hint has gone through the modules within each of `namespaces`. */
  readsModuleNames = false;
  readonly globals: GlobalId[] = [];
  /** For each trait that was searched, the heads of its first argument; see `InstanceIndex.withHead`. */
  readonly goals = new Map<GlobalId, Set<string | null>>();
  readonly builtins = new Set<BuiltinName>();
  /** Set if an import looked unused: the modules whose instances or builtins it could be there for. */
  providers: readonly ModuleId[] | undefined;
}
