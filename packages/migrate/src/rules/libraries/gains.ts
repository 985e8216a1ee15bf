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

export const gainedNames: ModuleRule = {
  name: "gained-names",
  was: "the standard library has gained this name since older code was written",
  shows: LAST_BREAK,
  find: (module) =>
    hideClashes(
      module,
      (name, isModule) => GAINED_NAMES.has(name) || (isModule && GROWN_MODULES.has(name)),
    ),
};

/** Old code had no ambiguous names, so once its own definitions are ruled out, the library's is new. */
export const otherGains: ModuleRule = {
  name: "other-gains",
  was: "a library has gained this name since older code was written",
  find: (module) => (isBefore(module.age, LAST_BREAK) ? hideClashes(module, () => true) : []),
};

interface Clash {
  readonly at: Span;
  readonly name: string;
  readonly isModule: boolean;
  readonly openings: readonly Opening[];
}

function* hideClashes(
  module: Module,
  isNew: (name: string, isModule: boolean) => boolean,
): Generator<Finding> {
  const hidden = new Map<
    Opening["statement"],
    { opening: Opening; at: Span; names: Set<string> }
  >();
  for (const clash of clashesOf(module)) {
    if (!isNew(clash.name, clash.isModule)) continue;
    for (const opening of newcomers(clash)) {
      const entry = hidden.get(opening.statement) ?? { opening, at: clash.at, names: new Set() };
      hidden.set(opening.statement, entry);
      entry.names.add(clash.isModule ? `module ${clash.name}` : clash.name);
    }
  }
  for (const { opening, at, names } of hidden.values()) {
    const edit = hide(opening, [...names]);
    if (edit) yield { at, edits: [edit] };
  }
}

function* clashesOf(module: Module): Generator<Clash> {
  for (const name of module.namesWith("scope/ambiguous")) {
    const head = module.source.moduleIn(name);
    const openings = openingsAt(module, name);
    yield { at: name, name: (head ?? name.last).text, isModule: head !== undefined, openings };
  }
  for (const at of module.errorsOf("scope/export-conflict")) {
    const { end } = module.source.blocksAround(at)[0]!;
    const openings = openingsAt(module, { start: end, end }).filter((it) => it.exposure.isPublic);
    for (const twice of exportedTwice(module, at, openings)) yield { at, ...twice, openings };
  }
}

/** The openings that bring a library's meaning of a name. */
function newcomers({ name, isModule, openings }: Clash): Opening[] {
  const idOf = (opening: Opening): string => opening.brings(name, isModule) ?? "";
  const ofLibraries = openings.filter((opening) => libraryOf(idOf(opening)));
  if (name === "mk" || new Set(ofLibraries.map(idOf)).size < 2) return ofLibraries;
  // Between two of the libraries' own, a trait's is newer than a type's, as `==` is than `Nat.==`.
  const ofTraits = ofLibraries.filter((opening) =>
    /\/Stdlib\.(?:Trait|Prelude)\b/.test(idOf(opening)),
  );
  return ofTraits.length < ofLibraries.length ? ofTraits : [];
}

/** The error stands at a definition or at an `open`, and only its message has the name. */
function exportedTwice(
  module: Module,
  conflict: Span & { readonly message: string },
  openings: readonly Opening[],
): { name: string; isModule: boolean }[] {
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
    return ids.size + Number(isOwn || isImported) > 1 ? [{ name: text, isModule }] : [];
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
