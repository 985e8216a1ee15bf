import { components, type Component } from "../common/components.ts";
import { referencesOf } from "./references.ts";
import type { Constant, Routine } from "./terms.ts";

/** The recursive groups of the lowered program, counting closures as references. */
export class Groups {
  readonly #groups = new Map<Routine | Constant, Component<unknown> | undefined>();

  /** Takes in a routine and all that it reaches. */
  add(start: Routine): void {
    const unseen = (node: Routine | Constant): (Routine | Constant)[] =>
      referencesOf(node).filter((next) => !this.#groups.has(next));
    for (const component of this.#groups.has(start) ? [] : components([start], unseen)) {
      const group = component.isCyclic ? component : undefined;
      for (const member of component.members) this.#groups.set(member, group);
    }
  }

  of(routine: Routine): Component<unknown> | undefined {
    return this.#groups.get(routine);
  }
}
