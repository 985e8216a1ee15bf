import { layoutOf } from "../core/layout.ts";
import type { World } from "../model/world.ts";
import type { TypeConstructor } from "./type.ts";

/** A constructor's noun as Nock text, such as `[3 a b 0]`, given a text for each of its fields. */
export function layoutText(
  world: World,
  built: TypeConstructor,
  fields: readonly string[],
): string {
  const layout = layoutOf(world.dataOf(built.id), built.index);
  switch (layout.kind) {
    case "atom":
      return String(layout.atom);
    case "marked":
      return `[${[layout.tag, ...fields].join(" ")}]`;
    case "tagged":
      return `[${[layout.tag, ...fields, 0].join(" ")}]`;
    case "tuple":
    case "bare":
    case "suc":
    case "ofNat":
    case "negSuc":
      return fields.length === 1 ? fields.join("") : `[${fields.join(" ")}]`;
  }
}
