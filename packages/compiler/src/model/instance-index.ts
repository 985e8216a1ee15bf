import { append } from "../common/collections.ts";
import type { GlobalId } from "../common/ids.ts";
import type { Instance } from "./module.ts";

/** Instances by their trait and the head of its first argument, so that a search reads only a few. */
export class InstanceIndex<Entry> {
  readonly #byTrait = new Map<GlobalId, Map<string, Entry[]>>();

  add({ trait, heads }: Instance, entry: Entry): void {
    let byHead = this.#byTrait.get(trait);
    if (!byHead) this.#byTrait.set(trait, (byHead = new Map()));
    append(byHead, heads[0] ?? "", entry);
  }

  /** Those that could be for a type with this head; all of them if the head is not known. */
  find(trait: GlobalId, head: string | undefined): Entry[] {
    const byHead = this.#byTrait.get(trait);
    if (!byHead) return [];
    if (head === undefined) return [...byHead.values()].flat();
    const general = byHead.get("") ?? [];
    return general.concat(head === "" ? [] : (byHead.get(head) ?? []));
  }
}
