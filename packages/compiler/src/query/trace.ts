import type { GlobalId } from "../common/ids.ts";
import type { Environment } from "../model/value.ts";
import type { World } from "../model/world.ts";
import { evaluatorOf, traceTypeAt } from "./show-value.ts";
import { Type } from "./type.ts";

/** The type of what a `trace` is given, for one of a compiled program's `traceSites`. */
export function typeOfTrace(
  world: World,
  site: { readonly definition: GlobalId; readonly offset: number; readonly types?: Environment },
): Type {
  const type = traceTypeAt(world, site.definition, site.offset, site.types);
  return new Type(world, evaluatorOf(world), type);
}
