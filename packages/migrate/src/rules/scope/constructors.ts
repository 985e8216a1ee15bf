// Before Juvix 0.6.10 a constructor stood beside its type. Now it stands within the type's module.
import { pathOf, typeOf } from "@jvx/compiler/query";
import type { Edit, Name, Open, Span, TypeDefinition } from "@jvx/syntax";
import { isBefore } from "../../age.ts";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { contains, insert, replace } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { constructorsNamed, namespaceOf, type ConstructorInReach } from "../../source/scope.ts";
import { missingItems, removeItem, replaceItem } from "../../source/selections.ts";
import { declaredNames, type Source } from "../../source/source.ts";
import { libraryOf } from "../libraries/names.ts";

const WAS = "before Juvix 0.6.10, a constructor was in scope without its type's name";

/**
 * Follows each type with `open T using {…} public`, so that its module exports what it did. Unless
 * it `isExhaustive`, it leaves out what would clash, and what a plain `open T public` covers.
 */
export function constructorExports(
  source: Source,
  { isExhaustive = false } = {},
): { type: TypeDefinition; edit: Edit }[] {
  return source.blocks.flatMap(({ statements }) => {
    const declared = statements.flatMap(declaredNames);
    return statements.flatMap((type) => {
      if (type.kind !== "type") return [];
      const opens = statements.filter(
        (it): it is Open =>
          it.kind === "open" &&
          it.isPublic &&
          it.module.last.text === type.name.text &&
          (!isExhaustive || it.selection?.mode === "using"),
      );
      const names = type.constructors
        .map(({ name }) => name.text)
        .filter((name) => isExhaustive || declared.indexOf(name) === declared.lastIndexOf(name))
        .filter(
          (name) =>
            !opens.some((open) => exports(open, name) && !isUsedBetween(source, name, type, open)),
        );
      const open = `open ${type.name.text} using {${names.join("; ")}} public`;
      return names.length === 0 ? [] : [{ type, edit: source.addAfter(type, open) }];
    });
  });
}

function isUsedBetween(source: Source, text: string, above: Span, below: Span): boolean {
  const between = { start: above.end, end: below.start };
  return source.names.some((name) => contains(between, name) && source.slice(name) === text);
}

function exports({ selection }: Open, constructor: string): boolean {
  // `hiding {mk}` is how today's code says that the constructor should stay in.
  return (
    selection?.mode !== "using" || selection.items.some(({ name }) => name.text === constructor)
  );
}

export const exportedConstructors: ModuleRule = {
  name: "exported-constructors",
  was: WAS,
  *find({ source, age, setting }) {
    if (!setting.isMigrating || !isBefore(age, LAST_BREAK)) return;
    for (const { type, edit } of constructorExports(source)) yield { at: type.name, edits: [edit] };
  },
};

export const ambiguousTypeModules: ModuleRule = {
  name: "ambiguous-type-modules",
  was: "a type's constructors did not have to be opened, so its name could be that of a module too",
  *find(module) {
    if (!module.setting.isMigrating) return;
    const ambiguous = module.namesWith("scope/ambiguous");
    for (const { statements, path } of module.source.blocks) {
      for (const [index, open] of statements.entries()) {
        const type = statements[index - 1];
        if (open.kind !== "open" || type?.kind !== "type") continue;
        const name = open.module;
        if (!ambiguous.includes(name) || module.source.slice(name) !== type.name.text) continue;
        const qualifier = [...module.setting.location.path, ...path].join(".");
        yield { at: name, edits: [insert(name.start, `${qualifier}.`)] };
      }
    }
  },
};

export const unqualifiedConstructors: ModuleRule = {
  name: "unqualified-constructors",
  was: WAS,
  shows: LAST_BREAK,
  *find(module) {
    for (const name of module.unknownNames) {
      const found = nearest(module, name, distinct(constructorsNamed(module, name)));
      if (found.length === 1) yield { at: name, edits: [replace(name, found[0]!.spelling)] };
    }
  },
};

/** Those of the innermost module that has any; failing that, those that are not a library's new `mk`. */
function nearest(module: Module, name: Name, found: ConstructorInReach[]): ConstructorInReach[] {
  for (const { path } of module.source.blocksAround(name)) {
    const idOf = (type: string): string =>
      `${module.setting.location.id}#${[...path, type, name.last.text].join(".")}`;
    const own = found.filter(({ id, type }) => id === idOf(type));
    if (own.length > 0) return own;
  }
  return found.filter(({ id }) => name.last.text !== "mk" || !libraryOf(id));
}

function distinct(found: readonly ConstructorInReach[]): ConstructorInReach[] {
  return [...new Map(found.map((each) => [each.id, each])).values()];
}

export const selectedConstructors: ModuleRule = {
  name: "selected-constructors",
  was: WAS,
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    for (const missing of missingItems(module)) {
      const { statement, selection, item } = missing;
      const id = namespaceOf(module, statement);
      if (!id || item.isModule || item.alias) continue;
      const type = module.world
        .namespace(id)
        .modules.find((inner) =>
          module.world
            .namespace(inner.id)
            .symbols.some(
              ({ kind, id }) => kind === "constructor" && id === `${inner.id}.${item.name.text}`,
            ),
        );
      if (!type) continue;
      const edit =
        selection.mode === "hiding"
          ? removeItem(source, selection, item)
          : replaceItem(source, missing, `module ${type.name}`);
      yield { at: item, edits: [edit] };
    }
  },
};

/** The variables that patterns bind, each with its type as far as that was worked out. */
export function patternVariables(module: Module): { name: Name; type: string | undefined }[] {
  return module.source.nodes("name").flatMap(({ name }) => {
    const referent = name.qualifier.length === 0 ? module.referentAt(name) : undefined;
    const local = referent?.kind === "local" ? module.analysis.locals[referent.index] : undefined;
    return local?.start === name.start
      ? [
          {
            name,
            get type() {
              return local.type;
            },
          },
        ]
      : [];
  });
}

/** In code of today, a variable may be named like a constructor; but then something uses it. */
export function mayBeConstructor(module: Module, name: Name): boolean {
  if (isBefore(module.age, LAST_BREAK)) return true;
  return module.usesOf(name).length === 0 || module.errorsOf("coverage/redundant").length > 0;
}

export const constructorPatterns: ModuleRule = {
  name: "constructor-patterns",
  was: `${WAS}, and one without it is now a variable that matches anything`,
  shows: LAST_BREAK,
  *find(module) {
    if (module.age.isCurrent && module.errors.length === 0) return;
    for (const variable of patternVariables(module)) {
      const { name } = variable;
      const found = distinct(constructorsNamed(module, name)).filter(({ id }) => {
        const head = variable.type?.split(" ")[0]?.split(".").at(-1);
        return takesNothing(module, id) && head === pathOf(id).split(".").at(-2);
      });
      if (found.length !== 1 || !mayBeConstructor(module, name)) continue;
      yield { at: name, edits: [replace(name, found[0]!.spelling)] };
    }
  },
};

function takesNothing(module: Module, constructor: string): boolean {
  return typeOf(module.world, constructor).signature.parameters.length === 0;
}
