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

interface Opened {
  readonly index: NameIndex;
  readonly namespace: Namespace;
  readonly origin: Origin;
}

const NO_IMPORTS: readonly ImportedModule[] = [];
const NO_NAMES: ReadonlyMap<string, never> = new Map<string, never>();

/** A module, or a block of local names within one. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly span: Span;
  /** Set on the scope of a module. */
  readonly namespace: NamespaceId | undefined;
  /** Variables and local aliases, which hide everything further out. */
  locals: ReadonlyMap<string, Binder | ExportedSymbol> = NO_NAMES;
  /** Set once a module is opened that could not be found, as it might have held any name. */
  missingOpen: "private" | "public" | undefined;
  #imports: Map<string, ImportedModule[]> | undefined;
  #notations: Map<GlobalId, Notation> | undefined;
  #exports: Namespace | undefined;
  #tables: Tables | undefined;
  /** A module is opened without copying its names, of which few are ever used. */
  #opened: Opened[] | undefined;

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
    const table = ((this.#tables ??= {})[category] ??= new Map() as never) as Map<
      string,
      Entry<C>[]
    >;
    append(table, item.name, { item, origin });
    if (origin.isPublic) this.#exports = undefined;
  }

  /** It holds variables and nothing else, as most do. */
  get isPlainBlock(): boolean {
    return this.namespace === undefined && !this.#tables && !this.#opened;
  }

  define(name: string, local: Binder | ExportedSymbol): void {
    if (this.locals === NO_NAMES) this.locals = new Map();
    (this.locals as Map<string, Binder | ExportedSymbol>).set(name, local);
  }

  /** Brings all of a module's names into this scope, and exports none of them. */
  open(namespace: Namespace, origin: Origin): void {
    (this.#opened ??= []).push({ index: indexOf(namespace), namespace, origin });
  }

  entries<C extends Category>(category: C, name: string): readonly Entry<C>[] | undefined {
    let entries: Entry<C>[] | undefined = this.#tables?.[category]?.get(name);
    const opened = this.#opened;
    for (let at = 0; opened && at < opened.length; at++) {
      const { index, origin } = opened[at] as Opened;
      const item = index[category].get(name) as Item<C> | undefined;
      if (item) entries = entries ? [...entries, { item, origin }] : [{ item, origin }];
    }
    return entries;
  }

  /** What `add` was given, which includes all that this module exports. */
  table<C extends Category>(category: C): ReadonlyMap<string, readonly Entry<C>[]> {
    return this.#tables?.[category] ?? NO_NAMES;
  }

  /** Every name that `entries` knows. */
  names(category: Category): Set<string> {
    const opened = (this.#opened ?? []).flatMap(({ namespace }) =>
      namespace[category].map(({ name }) => name),
    );
    return new Set([...this.table(category).keys(), ...opened]);
  }

  addImport(path: string, imported: ImportedModule): void {
    append((this.#imports ??= new Map()), path, imported);
  }

  /** Several modules can be imported under one name. */
  imported(path: string): readonly ImportedModule[] {
    const here = this.#imports?.get(path);
    const outer = this.parent?.imported(path) ?? NO_IMPORTS;
    return here ? [...here, ...outer] : outer;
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
    let notation = this.#notations?.get(symbol.alias ?? symbol.id);
    for (let scope = this.parent; scope && !notation; scope = scope.parent) {
      notation = scope.#notations?.get(symbol.alias ?? symbol.id);
    }
    return notation;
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
    const items: Item<C>[] = [];
    this.table(category).forEach((entries) => {
      const offered =
        entries.length === 1 ? entries : entries.filter(({ origin }) => origin.isPublic);
      const first = offered[0];
      if (first?.origin.isPublic)
        items.push(offered.length === 1 ? first.item : distinctItems(offered)[0]!);
    });
    return items;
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

type NameIndex = Readonly<Record<Category, ReadonlyMap<string, Item<Category>>>>;

const nameIndexes = new WeakMap<Namespace, NameIndex>();

function indexOf(namespace: Namespace): NameIndex {
  let index = nameIndexes.get(namespace);
  if (!index) {
    const { symbols, modules, fixities } = namespace;
    index = { symbols: byName(symbols), modules: byName(modules), fixities: byName(fixities) };
    nameIndexes.set(namespace, index);
  }
  return index;
}

function byName(items: readonly Item<Category>[]): ReadonlyMap<string, Item<Category>> {
  if (items.length === 0) return NO_NAMES;
  const index = new Map<string, Item<Category>>();
  for (const item of items) index.set(item.name, item);
  return index;
}

export function exportNamed<C extends Category>(
  namespace: Namespace,
  category: C,
  name: string,
): Item<C> | undefined {
  return indexOf(namespace)[category].get(name) as Item<C> | undefined;
}

export function isBinder(found: Binder | ExportedSymbol): found is Binder {
  return "index" in found;
}
