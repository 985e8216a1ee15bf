import type { Build } from "@jvx/compiler";
import {
  declarationOf,
  isSameDeclaration,
  placeOf,
  type Declaration,
} from "../names/declarations.ts";
import type { Mention } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import type { Place } from "../text.ts";
import type { View, Workspace } from "../workspace.ts";

export interface Reference extends Place {
  readonly isDeclaration: boolean;
}

/** Where the name at an offset is declared. A pun has two such places. */
export function definitions(view: View, offset: number): Place[] {
  const index = indexOf(view.module);
  const start = index.mentionAt(offset)?.start;
  const places = index.mentions
    .filter((mention) => mention.start === start)
    .flatMap(({ target }) => declarationOf(view, target) ?? [])
    .map(placeOf);
  const elsewhere = places.filter((at) => at.file !== view.module.file || at.start !== start);
  return elsewhere.length > 0 ? elsewhere : places;
}

export function declarationAt(view: View, offset: number): Declaration | undefined {
  const mention = indexOf(view.module).mentionAt(offset);
  return mention && declarationOf(view, mention.target);
}

/** Every use of the name at an offset, in all the projects that the editor has. */
export function references(workspace: Workspace, view: View, offset: number): Reference[] {
  const declaration = declarationAt(view, offset);
  if (!declaration) return [];
  const { module, name, kind } = declaration;
  const builds = kind === "variable" ? [] : workspace.builds(module.file);
  const views = viewsOf(builds, view, { build: view.build, module });
  return views
    .filter((each) => each === view || each.module.text.includes(name.text))
    .flatMap((each) => referencesIn(each, declaration));
}

export function referencesIn(view: View, declaration: Declaration): Reference[] {
  const { file } = view.module;
  return mentionsOf(view, declaration).map(({ start, end }) => {
    const isDeclaration = file === declaration.module.file && start === declaration.name.start;
    return { file, start, end, isDeclaration };
  });
}

export function mentionsOf(view: View, declaration: Declaration): Mention[] {
  return indexOf(view.module).mentions.filter(({ target }) =>
    isSameDeclaration(declaration, declarationOf(view, target)),
  );
}

/** One view of each file in the builds, after those that are given. */
export function viewsOf(builds: readonly Build[], ...given: View[]): View[] {
  const all = builds.flatMap((build) => build.modules.map((module) => ({ build, module })));
  const byFile = new Map<string, View>();
  for (const view of [...given, ...all]) {
    if (!byFile.has(view.module.file)) byFile.set(view.module.file, view);
  }
  return [...byFile.values()];
}
