import type * as Syntax from "@jvx/syntax";
import type { Span } from "@jvx/syntax";
import { modulePathOf, pathOf } from "../common/ids.ts";
import { declareModule } from "./declare.ts";
import { referentOf, resolveModules } from "./lookup.ts";
import { didYouMean } from "./name-errors.ts";
import type { Namespace } from "../model/namespace.ts";
import { nameText, type Resolver } from "./resolver.ts";
import { exportNamed, type ImportUse, type Scope } from "./scope.ts";

export function resolveImport(r: Resolver, statement: Syntax.Import): void {
  const { open, selection } = statement;
  const module = r.request.resolveImport(statement.module);
  const whole = module === undefined ? undefined : r.namespace(module);
  const isReexported = statement.isPublic || open?.isPublic === true;
  const use = module === undefined ? undefined : { statement, module, isUsed: isReexported };
  if (use) r.imports.push(use);
  else r.hasMissingImport = true;

  const name = statement.alias ?? statement.module;
  for (const written of new Set([statement.module, name])) {
    if (whole) r.note(written, { kind: "module", id: whole.id });
  }
  const selected = whole && select(r, whole, selection);
  if (statement.isPublic) {
    r.scope.addImport(nameText(statement.module), { namespace: whole, use });
    addExports(r, publicModuleFor(r, name), selected, { at: name, isPublic: true });
  } else {
    r.scope.addImport(nameText(name), { namespace: selected, use });
  }
  if (open) {
    const source = statement.isPublic ? selected : whole;
    const opened = source && select(r, source, open.selection);
    addExports(r, r.scope, opened, { at: statement.module, isPublic: open.isPublic, use });
  }
}

export function resolveOpen(r: Resolver, statement: Syntax.Open): void {
  const { module, selection, isPublic } = statement;
  for (const { namespace } of resolveModules(r, module)) {
    addExports(r, r.scope, namespace && select(r, namespace, selection), { at: module, isPublic });
  }
}

/** `import A.B public` stands for a local module `A` with a module `B` that re-exports it. */
function publicModuleFor(r: Resolver, name: Syntax.Name): Scope {
  let { scope } = r;
  for (const part of [...name.qualifier, name.last]) {
    const known = scope.entries("modules", part.text)?.find(({ origin }) => origin.isDefinition);
    scope = (known && r.modules.get(known.item.id)) ?? declareModule(r, scope, part, name);
  }
  return scope;
}

/** Those made by `using`, which may give two things one name, and so cannot be looked up by it. */
const selections = new WeakSet<Namespace>();

function addExports(
  r: Resolver,
  scope: Scope,
  namespace: Namespace | undefined,
  opening: { at: Span; isPublic: boolean; use?: ImportUse | undefined },
): void {
  if ((!namespace || namespace.isIncomplete) && scope.missingOpen !== "public") {
    scope.missingOpen = opening.isPublic ? "public" : "private";
  }
  if (!namespace) return;
  const { at, isPublic, use } = opening;
  const origin = { at, isDefinition: false, isPublic, use };
  if (isPublic) r.consulted.wholeNamespaces.add(namespace.id);
  else if (!selections.has(namespace)) return scope.open(namespace, origin);
  for (const symbol of namespace.symbols) scope.add("symbols", symbol, origin);
  for (const module of namespace.modules) scope.add("modules", module, origin);
  for (const fixity of namespace.fixities) scope.add("fixities", fixity, origin);
}

function select(r: Resolver, namespace: Namespace, selection?: Syntax.Selection): Namespace {
  if (!selection) return namespace;
  const symbols = new Map<string, string[]>();
  const modules = new Map<string, string[]>();
  for (const item of selection.items) {
    const { name, alias } = item;
    r.consulted.names.add(name.text);
    const module = item.isModule ? exportNamed(namespace, "modules", name.text) : undefined;
    const symbol = item.isModule ? undefined : exportNamed(namespace, "symbols", name.text);
    for (const written of alias ? [name, alias] : [name]) {
      if (module) r.note(written, { kind: "module", id: module.id });
      else if (symbol) r.note(written, referentOf(symbol));
    }
    if (!module && !symbol && !namespace.isIncomplete) reportNotExported(r, namespace, item);
    const chosen = item.isModule ? modules : symbols;
    chosen.set(name.text, [...(chosen.get(name.text) ?? []), (alias ?? name).text]);
  }

  const isHiding = selection.mode === "hiding";
  const pick = <Item extends { name: string }>(
    items: readonly Item[],
    chosen: ReadonlyMap<string, readonly string[]>,
  ): Item[] =>
    isHiding
      ? items.filter((item) => !chosen.has(item.name))
      : items.flatMap((item) => chosen.get(item.name)?.map((name) => ({ ...item, name })) ?? []);
  const selected = {
    ...namespace,
    symbols: pick(namespace.symbols, symbols),
    modules: pick(namespace.modules, modules),
    fixities: isHiding ? namespace.fixities : [],
  };
  if (!isHiding || selections.has(namespace)) selections.add(selected);
  return selected;
}

function reportNotExported(r: Resolver, namespace: Namespace, item: Syntax.SelectionItem): void {
  const { name, isModule } = item;
  const { id } = namespace;
  const owner = id.includes("#") ? pathOf(id) : modulePathOf(id);
  const offered = namespace[isModule ? "modules" : "symbols"].map((exported) => exported.name);
  const isModuleInstead = !isModule && exportNamed(namespace, "modules", name.text);
  r.problems.error(
    "scope/not-exported",
    name,
    `\`${owner}\` exports no ${isModule ? "module " : ""}\`${name.text}\``,
    isModuleInstead
      ? { hint: `it is a module: write \`module ${name.text}\`` }
      : didYouMean(name, name.text, offered),
  );
}
