// What checking one module can learn of another, boiled down to digests.
import type { CheckedModule } from "../model/module.ts";
import type { GlobalId } from "../common/ids.ts";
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
  const signatures = globals.map((global) =>
    global.id in bodies ? { ...global, unfolding: undefined } : global,
  );
  const declared = JSON.stringify([imported, header, exports]) + canonical(signatures);
  return { declarations: host.digest(declared), bodies };
}

// In JSON a quote within a string is escaped, so these match keys and never the user's text.
const SHIFTING = /"start":\d+,"end":\d+|"end":\d+|"id":(\d+)/g;

/** JSON without what an edit elsewhere in the file would shift: offsets, and variables' numbers. */
function canonical(data: unknown): string {
  const variables = new Map<string, number>();
  return JSON.stringify(data).replace(SHIFTING, (_, id: string | undefined) => {
    if (id === undefined) return "";
    if (!variables.has(id)) variables.set(id, variables.size);
    return `"id":${variables.get(id)}`;
  });
}
