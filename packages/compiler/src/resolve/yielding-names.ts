import type { GlobalId } from "../common/ids.ts";

const NEW_IN_STDLIB: ReadonlySet<GlobalId> = new Set([
  "stdlib/Stdlib.Trait.Show#Show.show",
  "stdlib/Stdlib.Debug.Fail#impossible",
  "stdlib/Stdlib.Data.Set#Set.empty",
]);

/**
 * The bundled standard library also answers for 0.11, whose users were free to use these names
 * for things of their own. So they give way, where they would make a name ambiguous.
 */
export function isNewInStdlib(id: GlobalId): boolean {
  return NEW_IN_STDLIB.has(id) || id.startsWith("stdlib/Stdlib.Trait.Semigroup#");
}
