import { pathOf } from "@jvx/compiler/query";
import type { Edit, FunctionDefinition, Name, NamedCall, Pun, Span } from "@jvx/syntax";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { contains, insert, replace, surround } from "../../source/edits.ts";
import { partsOfName, type Module } from "../../source/module.ts";
import { meaningOf, namespaceOf, openingsAt, spell } from "../../source/scope.ts";
import { missingItems, removeItem, replaceItem } from "../../source/selections.ts";
import { mayBeConstructor, patternVariables } from "../scope/constructors.ts";
import {
  DROPPED,
  libraryOf,
  MOVED_MODULES,
  RENAMED_PARAMETERS,
  RENAMES,
  type Rename,
} from "./names.ts";

export const movedModules: ModuleRule = {
  name: "moved-modules",
  was: "this module of a library has moved",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    const imported = new Set(source.nodes("import").map((statement) => statement.module));
    for (const statement of source.nodes("import")) {
      const old = source.slice(statement.module);
      const now = MOVED_MODULES.get(old);
      if (!now || namespaceOf(module, statement)) continue;
      const uses = source.names.filter((name) => {
        const text = source.slice(name);
        const isOpen = source.nodes("open").some((open) => open.module === name);
        return !statement.alias && (isOpen ? text === old : text === `${old}.${name.last.text}`);
      });
      const edits = [statement.module, ...uses.filter((name) => !imported.has(name))].map(
        ({ start }) => replace({ start, end: start + old.length }, now),
      );
      const isThere = module.withEdits(edits).idAt(statement.module) !== undefined;
      if (isThere) yield { at: statement.module, edits };
    }
  },
};

export const renamedNames: ModuleRule = {
  name: "renamed-names",
  was: "this is the name that an older version of its library had",
  shows: LAST_BREAK,
  *find(module) {
    for (const name of module.unknownNames) {
      const spelling = todaysName(module, name);
      if (spelling) yield { at: name, edits: [replace(name, spelling)] };
    }
  },
};

export const renamedPatterns: ModuleRule = {
  name: "renamed-patterns",
  was: "`LT`, `EQ` and `GT` have been renamed, and in a pattern are now variables that match anything",
  shows: LAST_BREAK,
  *find(module) {
    if (!/\b(?:LT|EQ|GT)\b/.test(module.source.text)) return;
    for (const { name, type } of patternVariables(module)) {
      if (!["LT", "EQ", "GT"].includes(name.last.text) || !mayBeConstructor(module, name)) continue;
      const spelling = type?.endsWith("Ordering") && todaysName(module, name);
      if (spelling) yield { at: name, edits: [replace(name, spelling)] };
    }
  },
};

/** An old name was in scope just where the thing that has replaced it is, under the same qualifier. */
function todaysName(module: Module, name: Name): string | undefined {
  const parts = partsOfName(name);
  for (const rename of RENAMES) {
    const old = rename.old.split(".");
    if (parts.slice(-old.length).join(".") !== rename.old) continue;
    const qualifier = parts.slice(0, -old.length);
    const now = rename.now.split(".");
    // `Ord.cmp` may have gone through an import named `Ord`, and `Ord.mkOrd` through the type.
    const prefixes = old.length > 1 ? [parts.slice(0, -1), qualifier] : [qualifier];
    const spellings = [
      ...prefixes.map((prefix) => [...prefix, ...now.slice(-1)]),
      ...prefixes.toReversed().map((prefix) => [...prefix, ...now]),
    ].filter(
      (spelling) =>
        spelling.length > 1 || now.length === 1 || isOpened(module, name, spelling[0]!, rename),
    );
    const isBareField = parts.length === 1 && ["eq", "cmp"].includes(rename.old);
    for (const spelling of isBareField ? [now.slice(-1)] : spellings) {
      if (isRenamed(meaningOf(module, name, spelling), rename)) return spelling.join(".");
    }
    // The new name may be in scope beside another, or hidden by a variable.
    const brought =
      parts.length > 1 ? [] : openingsAt(module, name).map((it) => it.brings(now.at(-1)!, false));
    const id = brought.find((each) => isRenamed(each, rename));
    if (id) return spell(module, name, id);
  }
  return undefined;
}

function isOpened(module: Module, at: Span, name: string, rename: Rename): boolean {
  return openingsAt(module, at).some(({ brings }) => isRenamed(brings(name, false), rename));
}

function isRenamed(id: string | undefined, { library, now }: Rename): boolean {
  // `Tx.Builder` is declared in a module that is private to `Tx`.
  return (
    id !== undefined && libraryOf(id) === library && pathOf(id).replace("Private.", "") === now
  );
}

export const renamedSelections: ModuleRule = {
  name: "renamed-selections",
  was: renamedNames.was,
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    for (const missing of missingItems(module)) {
      const { statement, selection, item } = missing;
      const id = namespaceOf(module, statement);
      if (!id) continue;
      const old = item.name.text;
      const renames = old === "×" ? [PAIR] : RENAMES.filter((rename) => rename.old === old);
      if (selection.mode === "hiding") {
        const isKnown = renames.length > 0 || DROPPED.has(old);
        if (isKnown) yield { at: item, edits: [removeItem(source, selection, item)] };
        continue;
      }
      const { symbols, modules } = module.world.namespace(id);
      for (const rename of renames) {
        const symbol = symbols.find((each) => isRenamed(each.id, rename));
        const owner = modules.find(
          ({ name, id }) => rename.now.startsWith(`${name}.`) && libraryOf(id),
        );
        const text = item.isModule
          ? modules.some(({ name }) => name === rename.now) && `module ${rename.now}`
          : (symbol?.name ?? (owner && !item.alias && `module ${owner.name}`));
        if (!text) continue;
        yield {
          at: item,
          edits: [item.alias ? replace(item.name, text) : replaceItem(source, missing, text)],
        };
        break;
      }
    }
  },
};

const PAIR: Rename = { library: "stdlib", old: "×", now: "Pair" };

export const droppedNames: ModuleRule = {
  name: "dropped-names",
  was: "the standard library has dropped this function, which `Stdlib.Legacy` keeps",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    for (const missing of missingItems(module)) {
      const { selection, item } = missing;
      if (!DROPPED.has(item.name.text) || item.alias) continue;
      const only = selection.items.length === 1;
      const edit = only
        ? replace(missing.statement.module, "Stdlib.Legacy")
        : removeItem(source, selection, item);
      yield { at: item, edits: [edit] };
    }
    for (const name of module.unknownNames) {
      const { text } = name.last;
      if (!DROPPED.has(text)) continue;
      const neighbour = meaningOf(module, name, [...partsOfName(name).slice(0, -1), "flatten"]);
      const anchor = source.tree.statements.findLast(
        (it) => it.kind === "import" && it.end < name.start,
      );
      if (!anchor || (name.qualifier.length > 0 && !neighbour)) continue;
      const edits =
        name.qualifier.length > 0
          ? [replace(name, text)]
          : [source.addAfter(anchor, `import Stdlib.Legacy open using {${text}}`)];
      yield { at: name, edits };
    }
  },
};

export const renamedParameters: ModuleRule = {
  name: "renamed-parameters",
  was: "this is the name that the parameter had in an older version of its library",
  shows: LAST_BREAK,
  *find(module) {
    const strays = module.errorsOf("scope/unknown-field", "scope/unknown-parameter");
    if (strays.length === 0) return;
    const newName = (owner: string | undefined, label: Span): string | undefined => {
      const names = owner && libraryOf(owner) && RENAMED_PARAMETERS.get(pathOf(owner));
      const text = module.source.slice(label);
      const isStray = strays.some(({ start }) => start === label.start);
      return names && isStray && Object.hasOwn(names, text) ? names[text] : undefined;
    };
    const relabel = (field: Span, label: Span, now: string): Edit =>
      field.end === label.end ? insert(label.start, `${now} := `) : replace(label, now);

    for (const node of module.source.nodes("named-call", "record", "update")) {
      if (node.kind === "named-call") {
        for (const arg of node.args) {
          const now = newName(module.idAt(node.name.last), arg.name);
          if (now) yield { at: arg.name, edits: renameArgument(module, node, arg, now) };
        }
      } else if ("start" in node) {
        const owner =
          node.kind === "update"
            ? `${module.idAt(node.type.last)}.mk`
            : module.idAt(node.name.last);
        for (const field of node.fields) {
          const now = newName(owner, field.name);
          if (now) yield { at: field.name, edits: [relabel(field, field.name, now)] };
        }
      }
    }
  },
};

/** An argument is also a variable, for itself if it is a function and for the arguments after it. */
function renameArgument(
  module: Module,
  call: NamedCall,
  arg: FunctionDefinition | Pun,
  now: string,
): Edit[] {
  const { source } = module;
  if (arg.kind === "pun") return [insert(arg.start, `${now} := `)];
  const isFunction = arg.parameters.length > 0 || arg.body.kind === "clauses";
  const reach = { start: isFunction ? call.start : arg.end, end: call.end };
  const rivals = source.names.filter((name) => contains(reach, name) && source.slice(name) === now);
  const inside = rivals.filter((name) => contains(arg, name));
  const isBoundWithin = module.analysis.locals.some(
    (local) => contains(arg, local) && local.name === now,
  );
  if (inside.length > 0 || (isFunction && isBoundWithin)) {
    return surround(arg, `${now} := let `, `; in ${arg.name.text}`);
  }
  const qualified = rivals.flatMap((name) => {
    const id = module.idAt(name);
    const spelling = id && spellQualified(module, name, id);
    return spelling ? [replace(name, spelling)] : [];
  });
  if (qualified.length < rivals.length) {
    const outer = source.freshName(`${now}'`);
    qualified.splice(0, Infinity, ...rivals.map((name) => replace(name, outer)));
    qualified.push(...surround(call, `(let ${outer} := ${now}; in `, ")"));
  }
  return [...[arg.name, ...module.usesOf(arg.name)].map((at) => replace(at, now)), ...qualified];
}

function spellQualified(module: Module, at: Span, id: string): string | undefined {
  const parts = [...module.setting.location.path, ...pathOf(id).split(".")];
  return meaningOf(module, at, parts) === id ? parts.join(".") : undefined;
}
