// What checking one module can learn of another, boiled down to digests.
import type { CheckedModule } from "../check/module.ts";
import type { GlobalId } from "../ids.ts";
import type { Host } from "./host.ts";

export interface InterfaceDigests {
  /** Of its names, types and instances, and of those of all that it imports. */
  readonly declarations: string;
  /** Of each body that types may compute with. Few do, so an importer notes those that it used. */
  readonly bodies: Readonly<Record<GlobalId, string>>;
}

/** `imported` holds the `declarations` of its imports. */
export function digestInterface(
  { header, exports, globals }: CheckedModule,
  imported: readonly string[],
  host: Pick<Host, "digest">,
): InterfaceDigests {
  const bodies: Record<GlobalId, string> = {};
  for (const global of globals) {
    if (global.kind !== "function" || !global.unfolding) continue;
    bodies[global.id] = host.digest(canonical(global.unfolding)).slice(0, 32);
  }
  const declared = JSON.stringify([imported, header, exports]) + canonical(globals);
  return { declarations: host.digest(declared), bodies };
}

const LEFT_OUT = new Set(["start", "end", "at", "unfolding"]);

/** JSON without what an edit elsewhere in the file would shift: offsets, and variables' numbers. */
function canonical(data: unknown): string {
  const variables = new Map<number, number>();
  return JSON.stringify(data, (key, value: unknown) => {
    if (LEFT_OUT.has(key)) return undefined;
    if (key !== "id" || typeof value !== "number") return value;
    if (!variables.has(value)) variables.set(value, variables.size);
    return variables.get(value);
  });
}
