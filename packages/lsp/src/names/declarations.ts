// From what a name means to where that is declared.
import type { Build, GlobalId, ProjectModule } from "@jvx/compiler";
import { moduleOf, nameOf, pathOf } from "@jvx/compiler/query";
import type { Place } from "../text.ts";
import type { View } from "../workspace.ts";
import type { Target } from "./mention.ts";
import { indexOf } from "./module-index.ts";
import { bare, type Category, type Declared } from "./outline.ts";

export interface Declaration extends Declared {
  readonly module: ProjectModule;
}

export function placeOf({ module, name }: Declaration): Place {
  return { file: module.file, start: name.start, end: name.end };
}

/** Ids differ between the projects that share a package; places do not. */
export function isSameDeclaration(left: Declaration, right: Declaration | undefined): boolean {
  return left.module.file === right?.module.file && left.name.start === right.name.start;
}

export function isFileModule({ kind, node }: Declaration): boolean {
  return kind === "module" && node === undefined;
}

/** For an alias, the alias itself. */
export function declarationOf(view: View, target: Target): Declaration | undefined {
  const { build, module } = view;
  switch (target.kind) {
    case "declared":
      return within(module, indexOf(module).outline.at(target.start));
    case "local": {
      const { outline, analysis } = indexOf(module);
      const local = analysis.locals[target.index];
      if (!local) return undefined;
      const { start, end, name: text } = local;
      return within(module, outline.at(start) ?? bare("variable", { start, end, text }));
    }
    case "label": {
      const owner = originOf(view, target.owner);
      const name =
        owner && labelsOf(owner, target.isUpdate).findLast((l) => l.text === target.name);
      return name && within(owner.module, indexOf(owner.module).outline.at(name.start));
    }
    case "module": {
      if (target.id.includes("#")) return findGlobal(build, "module", target.id);
      const file = build.module(target.id);
      return file && within(file, indexOf(file).outline.root);
    }
    case "fixity":
      return findGlobal(build, "fixity", target.id);
    default:
      return findGlobal(build, "symbol", target.alias ?? target.id);
  }
}

/** For an alias, what it stands for. */
export function originOf(view: View, target: Target): Declaration | undefined {
  return declarationOf(view, "alias" in target ? { ...target, alias: undefined } : target);
}

/** What can stand before `:=` in a named call of this, or in an update of a value of this type. */
export function labelsOf(owner: Declared, isUpdate = false): Declared["labels"] {
  return isUpdate ? (owner.children[0]?.children.map(({ name }) => name) ?? []) : owner.labels;
}

function findGlobal(build: Build, category: Category, id: GlobalId): Declaration | undefined {
  const module = build.module(moduleOf(id));
  if (!module) return undefined;
  const { outline } = indexOf(module);
  const found = outline.find(category, pathOf(id));
  if (found || category !== "symbol") return within(module, found);

  // An alias in a `let` has its offset in its id. What else is left is defined by a pattern.
  const offset = /\((\d+)\)$/.exec(id)?.[1];
  if (offset !== undefined) return within(module, outline.at(Number(offset)));
  const global = module.checked.globals.find((candidate) => candidate.id === id);
  if (!global) return undefined;
  return within(
    module,
    bare("function", { start: global.start, end: global.end, text: nameOf(id) }),
  );
}

function within(module: ProjectModule, declared: Declared | undefined): Declaration | undefined {
  return declared && { ...declared, module };
}
