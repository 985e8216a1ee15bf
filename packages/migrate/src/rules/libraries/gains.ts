// A library that gains a name takes it from older code that had its own.
import { nameOf } from "@jvx/compiler/query";
import type { Span } from "@jvx/syntax";
import { isBefore } from "../../age.ts";
import { LAST_BREAK } from "../../releases.ts";
import type { Finding, ModuleRule } from "../../rule.ts";
import { contains, replace } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { openingsAt, type Opening } from "../../source/scope.ts";
import { hide } from "../../source/selections.ts";
import { GAINED_NAMES, GROWN_MODULES, libraryOf } from "./names.ts";

/** Instances have names too, and a new one may be named like an older module's own. */
function isGained(name: string): boolean {
  return GAINED_NAMES.has(name) || /^[a-z]\w+I$/.test(name);
}

export const gainedNames: ModuleRule = {
  name: "gained-names",
  was: "the standard library has gained this name since older code was written",
  shows: LAST_BREAK,
  *find(module) {
    const clashes = new Map<
      Opening["statement"],
      { opening: Opening; at: Span; names: Set<string> }
    >();
    const consider = (
      at: Span,
      openings: readonly Opening[],
      name: string,
      isModule: boolean,
    ): void => {
      if (!isGained(name) && !(isModule && GROWN_MODULES.has(name))) return;
      const ids = openings.map((opening) => opening.brings(name, isModule));
      // Of two that are both the library's, neither is the older code's own.
      const ofLibrary = new Set(ids.filter((id) => id && libraryOf(id) === "stdlib"));
      for (const [index, opening] of openings.entries()) {
        const id = ids[index];
        if (!id || !ofLibrary.has(id) || (ofLibrary.size > 1 && !isModule && !isInPrelude(id)))
          continue;
        const clash = clashes.get(opening.statement) ?? { opening, at, names: new Set() };
        clashes.set(opening.statement, clash);
        clash.names.add(isModule ? `module ${name}` : name);
      }
    };

    const opened = new Set(module.source.nodes("open").map((open) => open.module));
    for (const name of module.namesWith("scope/ambiguous")) {
      const [head] = name.qualifier;
      const isModule = head !== undefined || opened.has(name);
      consider(name, openingsAt(module, name), (head ?? name.last).text, isModule);
    }
    for (const conflict of module.errorsOf("scope/export-conflict")) {
      const { end } = module.source.blocksAround(conflict)[0]!;
      const openings = openingsAt(module, { start: end, end }).filter((it) => it.exposure.isPublic);
      for (const name of exportedTwice(module, conflict, openings)) {
        consider(conflict, openings, name.text, name.isModule);
      }
    }
    for (const { opening, at, names } of clashes.values()) {
      const edit = hide(opening, [...names]);
      if (edit) yield { at, edits: [edit] } satisfies Finding;
    }
  },
};

function isInPrelude(id: string): boolean {
  return !/Stdlib\.Data\.(?:Set|Map|Queue|Tree|BinaryTree|UnbalancedSet|AppendList)\b/.test(id);
}

/** The error stands at a definition or at an `open`, and only its message has the name. */
function exportedTwice(
  module: Module,
  conflict: Span & { readonly message: string },
  openings: readonly Opening[],
): { text: string; isModule: boolean }[] {
  const text = /`(.+)`/.exec(conflict.message)?.[1] ?? "";
  const statements = module.source.blocksAround(conflict)[0]!.statements;
  const own = statements.filter((it) => "name" in it && module.source.slice(it.name) === text);
  return [false, true].flatMap((isModule) => {
    const ids = new Set(openings.flatMap((opening) => opening.brings(text, isModule) ?? []));
    const isOwn = own.some(({ kind }) => kind === "type" || (kind === "module") === isModule);
    const isImported =
      isModule &&
      statements.some(
        (it) => it.kind === "import" && it.isPublic && (it.alias ?? it.module).last.text === text,
      );
    return ids.size + Number(isOwn || isImported) > 1 ? [{ text, isModule }] : [];
  });
}

export const gainedConstructors: ModuleRule = {
  name: "gained-constructors",
  was: "older code could name a variable `ok` or `error`, which are now constructors",
  *find(module) {
    if (!isBefore(module.age, LAST_BREAK)) return;
    for (const error of module.errorsOf("type/constructor-arity", "type/pattern-mismatch")) {
      const name = module.source.names.find((it) => contains(error, it) && contains(it, error));
      const id = name && module.idAt(name);
      if (!name || !id || libraryOf(id) !== "stdlib" || !GAINED_NAMES.has(nameOf(id))) continue;
      const edits = openingsAt(module, name).flatMap((opening) =>
        opening.brings(nameOf(id), false) === id ? (hide(opening, [nameOf(id)]) ?? []) : [],
      );
      if (module.isMendedBy(edits)) yield { at: name, edits };
    }
  },
};

/** The laws of these leave one instance for a type, so the library's does what the older one did. */
const LAWFUL =
  /^(?:\w+\.)*(?:Eq|Functor|Applicative|Monad|Traversable) \(?(?:List|Maybe|Result|Ordering|Unit|Byte|Field)\b/;

export const gainedInstances: ModuleRule = {
  name: "gained-instances",
  was: "the standard library has gained this instance since older code was written",
  *find(module) {
    if (!isBefore(module.age, LAST_BREAK)) return;
    const { source } = module;
    for (const error of module.errorsOf("type/overlapping-instance")) {
      const instance = source.nodes("function").find((it) => it.isInstance && contains(it, error));
      if (error.related || !instance?.result || !LAWFUL.test(source.slice(instance.result)))
        continue;
      const keyword = source.tokenFrom(instance.start)!.seek("instance")!;
      yield { at: error, edits: [replace({ start: keyword.start, end: keyword.next!.start }, "")] };
    }
  },
};
