// Juvix's rules for what a name means. The nearest module that has the name decides; within it,
// definitions and opened names are equals, and two of them make the name ambiguous.
import type { Name } from "@jvx/syntax";
import type { Referent } from "../model/analysis.ts";
import { reportAmbiguous, reportUnknown } from "./name-errors.ts";
import type { Category, ExportedFixity, ExportedSymbol, Namespace } from "../model/namespace.ts";
import { isNewInStdlib } from "./yielding-names.ts";
import type { Binder } from "./resolved.ts";
import { nameText, type Resolver } from "./resolver.ts";
import {
  distinctItems,
  exportNamed,
  isBinder,
  type ImportUse,
  type Item,
  type Scope,
} from "./scope.ts";

interface Candidate<C extends Category> {
  readonly item: Item<C>;
  readonly origin: { readonly use?: ImportUse | undefined };
  readonly owner?: Namespace;
}

export interface Reached {
  /** Absent if an import that was not found stands in the way. */
  readonly namespace: Namespace | undefined;
  readonly use?: ImportUse | undefined;
}

type Filter<C extends Category> = (item: Item<C>) => boolean;

export function resolveSymbol(r: Resolver, name: Name): Binder | ExportedSymbol | undefined {
  const { local, candidates } = search(r, name, "symbols");
  if (local && isBinder(local) && candidates.length === 0) {
    local.isUsed = true;
    local.onUse?.();
    if (r.isAnalysing) r.note(name, { kind: "local", index: local.index });
    return local;
  }
  if (local && isBinder(local)) return reportAmbiguous(r, name, distinctItems(candidates), local);
  const all = local ? [...candidates, { item: local as ExportedSymbol, origin: {} }] : candidates;
  return all.length > 0 ? chooseSymbol(r, name, all) : reportUnknown(r, name, "symbols");
}

/** A name that must be of one kind ignores the others. Returns "none" if there is no such name. */
export function findSymbolOfKind(
  r: Resolver,
  name: Name,
  kind: "constructor" | "type",
): ExportedSymbol | "none" | undefined {
  const fits = kind === "type" ? isType : isConstructor;
  const { local, candidates } = search(r, name, "symbols", fits);
  const all =
    local && !isBinder(local) && fits(local)
      ? [...candidates, { item: local, origin: {} }]
      : candidates;
  return all.length > 0 ? chooseSymbol(r, name, all) : "none";
}

const isType: Filter<"symbols"> = ({ kind }) => kind === "type";
const isConstructor: Filter<"symbols"> = ({ kind }) => kind === "constructor";

export function resolveFixity(r: Resolver, name: Name): ExportedFixity | undefined {
  const { candidates } = search(r, name, "fixities");
  if (candidates.length === 0) return reportUnknown(r, name, "fixities");
  const found = choose(r, name, candidates);
  if (found) r.note(name.last, { kind: "fixity", id: found.id });
  return found;
}

/** The modules that `open` opens: one, or all that were imported under the same name. */
export function resolveModules(r: Resolver, name: Name): readonly Reached[] {
  const imported = r.scope.imported(nameText(name));
  const { candidates, isInherited } = search(r, name, "modules");
  if (imported.length > 0 && (candidates.length === 0 || isInherited)) {
    for (const { namespace, use } of imported) {
      if (use) use.isUsed = true;
      if (namespace) r.note(name, { kind: "module", id: namespace.id });
    }
    return imported;
  }
  if (candidates.length === 0) return [{ namespace: reportUnknown(r, name, "modules") }];
  const rivals = imported.flatMap(({ namespace }): Candidate<"modules">[] =>
    namespace ? [{ item: { name: name.last.text, id: namespace.id }, origin: {} }] : [],
  );
  const found = choose(r, name, [...candidates, ...rivals]);
  if (found) r.note(name.last, { kind: "module", id: found.id });
  return [{ namespace: found && r.namespace(found.id) }];
}

export function referentOf({ kind, id, alias }: ExportedSymbol): Referent {
  return { kind, id, alias };
}

function chooseSymbol(
  r: Resolver,
  name: Name,
  candidates: readonly Candidate<"symbols">[],
): ExportedSymbol | undefined {
  const symbol = choose(r, name, candidates);
  if (!symbol) return undefined;
  if (r.isAnalysing) r.note(name.last, referentOf(symbol));
  return r.scope.withNotation(symbol);
}

function choose<C extends Category>(
  r: Resolver,
  name: Name,
  candidates: readonly Candidate<C>[],
): Item<C> | undefined {
  for (let at = 0; at < candidates.length; at++) {
    const { use } = (candidates[at] as Candidate<C>).origin;
    if (use) use.isUsed = true;
  }
  const first = candidates[0];
  const head = r.isAnalysing ? name.qualifier[0] : undefined;
  if (head && first?.owner) {
    const qualifier = { start: head.start, end: name.last.start - 1 };
    r.note(qualifier, { kind: "module", id: first.owner.id });
  }
  if (candidates.length === 1) return first?.item;
  const items = distinctItems(candidates);
  const established = items.length > 1 ? items.filter(({ id }) => !isNewInStdlib(id)) : items;
  return established.length === 1 ? established[0] : reportAmbiguous(r, name, items);
}

interface Found<C extends Category> {
  readonly candidates: readonly Candidate<C>[];
  readonly local: Binder | ExportedSymbol | undefined;
  /** They come from a module around the current one. */
  readonly isInherited: boolean;
}

const NONE: readonly never[] = [];

function search<C extends Category>(
  r: Resolver,
  name: Name,
  category: C,
  fits?: Filter<C>,
): Found<C> {
  const { text } = name.last;
  if (name.qualifier.length > 0) {
    return {
      candidates: searchQualified(r, name, category, fits),
      local: undefined,
      isInherited: false,
    };
  }
  let candidates: readonly Candidate<C>[] = NONE;
  let isInherited = false;
  for (let scope: Scope | undefined = r.scope; scope; scope = scope.parent) {
    const local = category === "symbols" ? scope.locals.get(text) : undefined;
    if (local) return { candidates, local, isInherited: false };
    if (scope.isPlainBlock) continue;
    r.consulted.names.add(text);
    const all = scope.entries(category, text);
    const entries = all && fits ? all.filter(({ item }) => fits(item)) : all;
    if (entries) candidates = candidates.length > 0 ? [...candidates, ...entries] : entries;
    if (scope.namespace === undefined) continue;
    if (candidates.length > 0) break;
    isInherited = true;
  }
  return { candidates, local: undefined, isInherited };
}

function searchQualified<C extends Category>(
  r: Resolver,
  name: Name,
  category: C,
  fits: Filter<C> | undefined,
): Candidate<C>[] {
  const { text } = name.last;
  r.consulted.names.add(text);
  const candidates: Candidate<C>[] = [];
  const path = name.qualifier.map((part) => part.text);
  for (const { namespace, use } of reachModules(r, r.scope, path)) {
    const item = namespace && exportNamed(namespace, category, text);
    if (item && (fits?.(item) ?? true))
      candidates.push({ item, origin: { use }, owner: namespace });
  }
  if (candidates.length < 2) return candidates;
  // The file's own name qualifies what it defines; what it only passes on gives way.
  const firm = candidates.filter(
    ({ item, owner }) => owner?.id !== r.module || isDefinedIn(r.root, category, item),
  );
  return firm.length > 0 ? firm : candidates;
}

function isDefinedIn<C extends Category>(scope: Scope, category: C, { name }: Item<C>): boolean {
  return scope.entries(category, name)?.some(({ origin }) => origin.isDefinition) ?? false;
}

/** Every module that a qualifier can mean: a local one, an import, or the file itself. */
export function reachModules(r: Resolver, scope: Scope, path: readonly string[]): Reached[] {
  const reached: Reached[] = [];
  const first = path[0] ?? "";
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    for (const { item, origin } of outer.entries("modules", first) ?? NONE) {
      descend(r, { namespace: r.namespace(item.id), use: origin.use }, path, 1, reached);
    }
  }
  let prefix = "";
  for (let length = 1; length <= path.length; length++) {
    const part = path[length - 1] as string;
    r.consulted.names.add(part);
    prefix = length === 1 ? part : `${prefix}.${part}`;
    for (const imported of scope.imported(prefix)) descend(r, imported, path, length, reached);
    if (prefix === r.modulePath)
      descend(r, { namespace: r.namespace(r.module), use: undefined }, path, length, reached);
  }
  return reached;
}

/** Follows the rest of a qualifier, from position `from`, through the modules within `start`. */
function descend(
  r: Resolver,
  start: Reached,
  path: readonly string[],
  from: number,
  reached: Reached[],
): void {
  let { namespace } = start;
  for (let at = from; namespace && at < path.length; at++) {
    const inner: Item<"modules"> | undefined = exportNamed(
      namespace,
      "modules",
      path[at] as string,
    );
    if (!inner && !namespace.isIncomplete) return;
    namespace = inner && r.namespace(inner.id);
  }
  reached.push({ namespace, use: start.use });
}

/** All that can be written in `scope` after `qualifier`, nearest first. */
export function visibleItems<C extends Category>(
  r: Resolver,
  scope: Scope,
  qualifier: readonly string[],
  category: C,
): Item<C>[] {
  if (qualifier.length > 0) {
    return reachModules(r, scope, qualifier).flatMap(
      ({ namespace }): readonly Item<C>[] => namespace?.[category] ?? [],
    );
  }
  return [...scope.chain()].flatMap((outer) =>
    [...outer.names(category)].flatMap((name) =>
      distinctItems(outer.entries(category, name) ?? []),
    ),
  );
}
