// Juvix's rules for what a name means. The nearest module that has the name decides; within it,
// definitions and opened names are equals, and two of them make the name ambiguous.
import type { Name } from "@jvx/syntax";
import type { Referent } from "../model/analysis.ts";
import { modulePathOf } from "../common/ids.ts";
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
    r.note(name, { kind: "local", index: local.index });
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
  const fits: Filter<"symbols"> = (item) => item.kind === kind;
  const { local, candidates } = search(r, name, "symbols", fits);
  if (local && !isBinder(local) && fits(local)) candidates.push({ item: local, origin: {} });
  return candidates.length > 0 ? chooseSymbol(r, name, candidates) : "none";
}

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
  r.note(name.last, referentOf(symbol));
  return r.scope.withNotation(symbol);
}

function choose<C extends Category>(
  r: Resolver,
  name: Name,
  candidates: readonly Candidate<C>[],
): Item<C> | undefined {
  for (const { origin } of candidates) if (origin.use) origin.use.isUsed = true;
  const [first] = candidates;
  const [head] = name.qualifier;
  if (first?.owner && head) {
    const qualifier = { start: head.start, end: name.last.start - 1 };
    r.note(qualifier, { kind: "module", id: first.owner.id });
  }
  if (candidates.length === 1) return first?.item;
  const items = distinctItems(candidates);
  const established = items.length > 1 ? items.filter(({ id }) => !isNewInStdlib(id)) : items;
  return established.length === 1 ? established[0] : reportAmbiguous(r, name, items);
}

interface Found<C extends Category> {
  readonly candidates: Candidate<C>[];
  readonly local?: Binder | ExportedSymbol;
  /** They come from a module around the current one. */
  readonly isInherited?: boolean;
}

function search<C extends Category>(
  r: Resolver,
  name: Name,
  category: C,
  fits?: Filter<C>,
): Found<C> {
  const { text } = name.last;
  const candidates: Candidate<C>[] = [];
  if (name.qualifier.length > 0) {
    const path = name.qualifier.map((part) => part.text);
    for (const { namespace, use } of reachModules(r, r.scope, path)) {
      const item = namespace && exportNamed(namespace, category, text);
      if (item && (fits?.(item) ?? true)) {
        candidates.push({ item, origin: { use }, owner: namespace });
      }
    }
    // The file's own name qualifies what it defines; what it only passes on gives way.
    const firm = candidates.filter(
      ({ item, owner }) => owner?.id !== r.module || isDefinedIn(r.root, category, item),
    );
    return { candidates: firm.length > 0 ? firm : candidates };
  }
  let isInherited = false;
  for (let scope: Scope | undefined = r.scope; scope; scope = scope.parent) {
    const local = category === "symbols" ? scope.locals.get(text) : undefined;
    if (local) return { candidates, local };
    const entries = scope.entries(category, text);
    if (entries) candidates.push(...(fits ? entries.filter(({ item }) => fits(item)) : entries));
    if (scope.namespace === undefined) continue;
    if (candidates.length > 0) break;
    isInherited = true;
  }
  return { candidates, isInherited };
}

function isDefinedIn<C extends Category>(scope: Scope, category: C, { name }: Item<C>): boolean {
  return scope.entries(category, name)?.some(({ origin }) => origin.isDefinition) ?? false;
}

/** Every module that a qualifier can mean: a local one, an import, or the file itself. */
export function reachModules(r: Resolver, scope: Scope, path: readonly string[]): Reached[] {
  const reached: Reached[] = [];
  const descend = (start: Reached, from: number): void => {
    let { namespace } = start;
    for (const part of path.slice(from)) {
      if (!namespace) break;
      const inner = exportNamed(namespace, "modules", part);
      if (!inner && !namespace.isIncomplete) return;
      namespace = inner && r.namespace(inner.id);
    }
    reached.push({ namespace, use: start.use });
  };
  for (const outer of scope.chain()) {
    for (const { item, origin } of outer.entries("modules", path[0] ?? "") ?? []) {
      descend({ namespace: r.namespace(item.id), use: origin.use }, 1);
    }
  }
  for (let length = 1; length <= path.length; length++) {
    const prefix = path.slice(0, length).join(".");
    for (const imported of scope.imported(prefix)) descend(imported, length);
    if (prefix === modulePathOf(r.module)) descend({ namespace: r.namespace(r.module) }, length);
  }
  return reached;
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
    [...outer.table(category).values()].flatMap((entries) => distinctItems(entries)),
  );
}
