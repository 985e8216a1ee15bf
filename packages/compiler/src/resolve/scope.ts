import type { Import, Span } from "@jvx/syntax";
import { append } from "../common/collections.ts";
import type { GlobalId, ModuleId } from "../common/ids.ts";
import type {
  Category,
  ExportedSymbol,
  Namespace,
  NamespaceId,
  Notation,
} from "../model/namespace.ts";
import type { Binder } from "./resolved.ts";

export type Item<C extends Category> = Namespace[C][number];

export interface ImportUse {
  readonly statement: Import;
  readonly module: ModuleId;
  isUsed: boolean;
}

/** How a name came into a scope: by its definition, or by an `open`. */
export interface Origin {
  readonly at: Span;
  readonly isDefinition: boolean;
  readonly isPublic: boolean;
  readonly use?: ImportUse | undefined;
}

export interface Entry<C extends Category> {
  readonly item: Item<C>;
  readonly origin: Origin;
}

export interface ImportedModule {
  /** Absent if the module was not found. */
  readonly namespace: Namespace | undefined;
  readonly use: ImportUse | undefined;
}

type Tables = { [C in Category]?: Map<string, Entry<C>[]> };

/** A module, or a block of local names within one. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly span: Span;
  /** Set on the scope of a module. */
  readonly namespace: NamespaceId | undefined;
  /** Variables and local aliases, which hide everything further out. */
  readonly locals = new Map<string, Binder | ExportedSymbol>();
  /** Set once a module is opened that could not be found, as it might have held any name. */
  missingOpen: "private" | "public" | undefined;
  #imports: Map<string, ImportedModule[]> | undefined;
  #notations: Map<GlobalId, Notation> | undefined;
  #exports: Namespace | undefined;
  readonly #tables: Tables = {};

  constructor(parent: Scope | undefined, span: Span, namespace?: NamespaceId) {
    this.parent = parent;
    this.span = span;
    this.namespace = namespace;
  }

  /** This scope and those around it, innermost first. */
  *chain(): Generator<Scope> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }

  add<C extends Category>(category: C, item: Item<C>, origin: Origin): void {
    const table = (this.#tables[category] ??= new Map() as never) as Map<string, Entry<C>[]>;
    append(table, item.name, { item, origin });
    if (origin.isPublic) this.#exports = undefined;
  }

  entries<C extends Category>(category: C, name: string): readonly Entry<C>[] | undefined {
    return this.#tables[category]?.get(name);
  }

  table<C extends Category>(category: C): ReadonlyMap<string, readonly Entry<C>[]> {
    return this.#tables[category] ?? new Map();
  }

  addImport(path: string, imported: ImportedModule): void {
    append((this.#imports ??= new Map()), path, imported);
  }

  /** Several modules can be imported under one name. */
  imported(path: string): ImportedModule[] {
    const here = this.#imports?.get(path) ?? [];
    return this.parent ? [...here, ...this.parent.imported(path)] : here;
  }

  importPaths(): string[] {
    return [...this.chain()].flatMap((scope) => [...(scope.#imports?.keys() ?? [])]);
  }

  setNotation(symbol: ExportedSymbol, notation: Notation): void {
    const { fixity, iterator } = this.withNotation(symbol);
    (this.#notations ??= new Map()).set(symbol.alias ?? symbol.id, {
      fixity,
      iterator,
      ...notation,
    });
    this.#exports = undefined;
  }

  /** A `syntax` declaration in scope overrides the notation that a symbol was exported with. */
  withNotation(symbol: ExportedSymbol): ExportedSymbol {
    const notation = this.declaredNotation(symbol);
    return notation ? { ...symbol, ...notation } : symbol;
  }

  declaredNotation(symbol: ExportedSymbol): Notation | undefined {
    return this.#notations?.get(symbol.alias ?? symbol.id) ?? this.parent?.declaredNotation(symbol);
  }

  /** At its `end`, a module takes on the notations declared around it so far, and no later ones. */
  close(): void {
    this.#exports = undefined;
    if (this.namespace !== undefined) this.exports(this.namespace);
  }

  /** What this module exports so far: all of its definitions, and what it has opened publicly. */
  exports(id: NamespaceId): Namespace {
    return (this.#exports ??= {
      id,
      symbols: this.#exported("symbols").map((symbol) => this.withNotation(symbol)),
      modules: this.#exported("modules"),
      fixities: this.#exported("fixities"),
      ...(this.missingOpen === "public" && { isIncomplete: true }),
    });
  }

  #exported<C extends Category>(category: C): Item<C>[] {
    return [...this.table(category).values()].flatMap((entries) =>
      distinctItems(entries.filter(({ origin }) => origin.isPublic)).slice(0, 1),
    );
  }
}

/** One item for each thing that is meant. Of two ways to it, one that carries a notation wins. */
export function distinctItems<C extends Category>(
  entries: readonly { readonly item: Item<C> }[],
): Item<C>[] {
  const items = new Map<string, Item<C>>();
  for (const { item } of entries) {
    const known = items.get(item.id);
    if (!known || !hasNotation(known)) items.set(item.id, item);
  }
  return [...items.values()];
}

function hasNotation(item: Item<Category>): boolean {
  const { fixity, iterator } = item as Notation;
  return fixity !== undefined || iterator !== undefined;
}

const nameIndexes = new WeakMap<object, Map<string, Item<Category>>>();

export function exportNamed<C extends Category>(
  namespace: Namespace,
  category: C,
  name: string,
): Item<C> | undefined {
  const items: readonly Item<Category>[] = namespace[category];
  let index = nameIndexes.get(items);
  if (!index) nameIndexes.set(items, (index = new Map(items.map((item) => [item.name, item]))));
  return index.get(name) as Item<C> | undefined;
}

export function isBinder(found: Binder | ExportedSymbol): found is Binder {
  return "index" in found;
}
