import type { BuiltinName } from "./builtins.ts";
import { append } from "../common/collections.ts";
import { remember } from "../common/remember.ts";
import { projectionBody, type DataShape, type Erased, type ErasedProgram } from "./erased.ts";
import { moduleOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import type { Namespace, NamespaceId } from "./namespace.ts";
import type { Evaluator } from "./evaluator.ts";
import { InstanceIndex, type Trait } from "./instance-index.ts";
import type { CheckedModule, Global, Instance, StoredFunction } from "./module.ts";

/** A set of modules, one bit each. */
export type ModuleSet = Readonly<Int32Array>;

interface Provided<Item> {
  readonly item: Item;
  /** The position of the module that declares it. */
  readonly provider: number;
}

/**
 * The checked modules of one build. `load` must keep giving the same module for an id;
 * after an edit, make a new world, which costs little.
 */
export class World implements ErasedProgram {
  readonly #load: (id: ModuleId) => CheckedModule;
  readonly #reach = new Map<ModuleId, ModuleSet>();
  readonly #positions = new Map<ModuleId, number>();
  readonly #instances = new InstanceIndex<Provided<Instance>>();
  readonly #builtins = new Map<BuiltinName, Provided<GlobalId>[]>();
  readonly #projections = new Map<GlobalId, StoredFunction>();
  readonly #globals = new Map<GlobalId, Global>();

  constructor(load: (id: ModuleId) => CheckedModule) {
    this.#load = load;
  }

  module(id: ModuleId): CheckedModule {
    return this.#load(id);
  }

  namespace(id: NamespaceId): Namespace {
    return find(this.module(id.includes("#") ? moduleOf(id) : id).exports, id);
  }

  global(id: GlobalId): Global {
    let global = this.#globals.get(id);
    if (!global) this.#globals.set(id, (global = find(this.module(moduleOf(id)).globals, id)));
    return global;
  }

  definition(id: GlobalId): StoredFunction {
    const stored = find(this.module(moduleOf(id)).erased.functions, id);
    if (!stored.projects) return stored;
    const [constructor, field] = stored.projects;
    const shape = this.dataOf(constructor).constructors[0]!;
    return remember(this.#projections, id, () => {
      let body: Erased | undefined;
      return {
        ...stored,
        get body() {
          return (body ??= projectionBody(shape, field));
        },
      };
    });
  }

  dataOf(constructor: GlobalId): DataShape {
    const global = this.global(constructor);
    const id = global.kind === "constructor" ? global.data : constructor;
    return find(this.module(moduleOf(id)).erased.data, id);
  }

  /** These modules and all that they import. Instances and builtins spread that far. */
  reach(modules: readonly ModuleId[]): ModuleSet {
    for (const id of modules) if (!this.#reach.has(id)) this.#registerWithImports(id);
    return this.#union(modules);
  }

  #registerWithImports(root: ModuleId): void {
    const pending = [root];
    for (let id = pending.at(-1); id !== undefined; id = pending.at(-1)) {
      const imports = this.#reach.has(id) ? [] : this.module(id).header.imports;
      const waiting = imports.filter((imported) => !this.#reach.has(imported));
      if (waiting.length > 0) pending.push(...waiting);
      else if (this.#reach.has(id)) pending.pop();
      else this.#register(id, imports);
    }
  }

  includes(modules: ModuleSet, id: ModuleId): boolean {
    const position = this.#positions.get(id);
    return position !== undefined && has(modules, position);
  }

  instances(trait: GlobalId, visible: ModuleSet): Instance[] {
    return providedBy(visible, this.#instances.all(trait));
  }

  /** Those whose shape could fit the goal. */
  instancesFor(evaluator: Evaluator, goal: Trait, visible: ModuleSet): Instance[] {
    return providedBy(visible, this.#instances.find(evaluator, goal));
  }

  instancesWithHead(trait: GlobalId, head: string | null, visible: ModuleSet): Instance[] {
    return providedBy(visible, this.#instances.withHead(trait, head));
  }

  builtin(name: BuiltinName, visible: ModuleSet): GlobalId | undefined {
    return providedBy(visible, this.#builtins.get(name)).at(-1);
  }

  #union(modules: readonly ModuleId[]): Int32Array {
    const union = new Int32Array((this.#positions.size >> 5) + 1);
    for (const id of modules) {
      const words = this.#reach.get(id) as ModuleSet;
      for (let index = 0; index < words.length; index++) union[index]! |= words[index]!;
    }
    return union;
  }

  #register(id: ModuleId, imports: readonly ModuleId[]): void {
    const provider = this.#positions.size;
    const reach = this.#union(imports);
    reach[provider >> 5]! |= 1 << (provider & 31);
    this.#positions.set(id, provider);
    this.#reach.set(id, reach);
    const { instances, builtins } = this.module(id).header;
    for (const item of instances) this.#instances.add(item, { item, provider });
    for (const [name, item] of builtins) append(this.#builtins, name, { item, provider });
  }
}

function has(modules: ModuleSet, position: number): boolean {
  return ((modules[position >> 5] ?? 0) & (1 << (position & 31))) !== 0;
}

function providedBy<Item>(visible: ModuleSet, all: readonly Provided<Item>[] = []): Item[] {
  const items: Item[] = [];
  for (const { item, provider } of all) if (has(visible, provider)) items.push(item);
  return items;
}

// Keyed on the list, so that an index outlives the world that first asked for it.
const indexes = new WeakMap<object, Map<string, unknown>>();

export function findById<Item extends { readonly id: string }>(
  items: readonly Item[],
  id: string,
): Item | undefined {
  let index = indexes.get(items);
  if (!index) {
    indexes.set(items, (index = new Map()));
    for (const item of items) index.set(item.id, item);
  }
  return index.get(id) as Item | undefined;
}

function find<Item extends { readonly id: string }>(items: readonly Item[], id: string): Item {
  const item = findById(items, id);
  if (item === undefined) throw new Error(`${id} is not among the checked definitions`);
  return item;
}
