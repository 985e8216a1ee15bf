// Types are gone at run time, so a `trace` in a polymorphic function cannot tell what it shows.
// For `eval`, such a function is copied once for each list of types that it is used at.
import type { DataShape, Erased, ErasedFunction, ErasedProgram } from "../model/erased.ts";
import { remember } from "../common/remember.ts";
import type { GlobalId } from "../common/ids.ts";
import type { Evaluator } from "../model/evaluator.ts";
import { evaluatorOf } from "../query/show-value.ts";
import type { Environment, Value } from "../model/value.ts";
import type { World } from "../model/world.ts";

/** A function may call itself at ever larger types. Past this, its traces are shown as nouns. */
const MAX_COPIES = 16;

export interface Original {
  readonly id: GlobalId;
  /** What its type parameters stand for in the copy. */
  readonly types?: Environment;
}

export class TypedCopies implements ErasedProgram {
  readonly #world: World;
  readonly #evaluator: Evaluator;
  readonly #originals = new Map<GlobalId, Original>();
  /** For each function, its copies by their types. */
  readonly #copies = new Map<GlobalId, Map<string, GlobalId>>();

  constructor(world: World) {
    this.#world = world;
    this.#evaluator = evaluatorOf(world);
  }

  originalOf(id: GlobalId): Original {
    return this.#originals.get(id) ?? { id };
  }

  definition(copy: GlobalId): ErasedFunction {
    const { id, types } = this.originalOf(copy);
    const stored = this.#world.definition(id);
    const { body, uses } = stored;
    if (!body || !uses?.length) return stored;
    const redirect = (_: string, node: Erased | null): unknown => {
      if (node?.kind !== "global" || node.use === undefined) return node;
      const given = (uses[node.use] ?? []).map((type) => this.#evaluator.evaluate(type, types));
      return { ...node, id: this.#copyOf(node.id, given) };
    };
    return { ...stored, body: JSON.parse(JSON.stringify(body, redirect)) as Erased };
  }

  dataOf(constructor: GlobalId): DataShape {
    return this.#world.dataOf(constructor);
  }

  #copyOf(id: GlobalId, given: readonly Value[]): GlobalId {
    this.#evaluator.refuel();
    const key = JSON.stringify(given.map((type) => this.#evaluator.quote(type)));
    const copies = remember(this.#copies, id, () => new Map<string, GlobalId>());
    if (copies.size >= MAX_COPIES) return copies.get(key) ?? id;
    return remember(copies, key, () => {
      const { typeParameters = [] } = this.#world.definition(id);
      const types = typeParameters
        .slice(0, given.length)
        .reduce<Environment>(
          (outer, variable, index) => ({ id: variable, value: given[index] as Value, outer }),
          undefined,
        );
      const copy = `${id}(copy ${copies.size + 1})`;
      this.#originals.set(copy, { id, types });
      return copy;
    });
  }
}
