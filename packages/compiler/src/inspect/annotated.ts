import { isBundled, moduleOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import type { Annotations } from "../model/annotations.ts";
import type { StoredFunction } from "../model/module.ts";
import type { Build } from "../project/build.ts";

export interface Annotated {
  readonly stored: StoredFunction;
  readonly annotations: Annotations;
}

/** The definitions that the user wrote out. A module is checked again when it is first needed. */
export class AnnotatedSources {
  readonly #build: Build;
  readonly #modules = new Map<ModuleId, Map<GlobalId, Annotated>>();

  constructor(build: Build) {
    this.#build = build;
  }

  of(id: GlobalId): Annotated | undefined {
    return this.inModule(moduleOf(id)).get(id);
  }

  inModule(id: ModuleId): ReadonlyMap<GlobalId, Annotated> {
    return remember(this.#modules, id, () => {
      const { module, annotations } = (!isBundled(id) && this.#build.module(id)?.analyse()) || {};
      if (!module || !annotations) return new Map();
      const written = module.erased.functions.filter(
        ({ body }) => body && annotations.typeParameters.has(body),
      );
      return new Map(written.map((stored) => [stored.id, { stored, annotations }]));
    });
  }
}
