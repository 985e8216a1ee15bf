// Juvix to Isabelle/HOL. Each module of the package becomes a theory; of a dependency, only what is
// used.
import type { Diagnostic } from "@jvx/syntax";
import { append } from "../common/collections.ts";
import { components } from "../common/components.ts";
import { moduleOf, pathOf, type ModuleId } from "../common/ids.ts";
import type { Build } from "../project/build.ts";
import type { Group } from "./groups.ts";
import { Names } from "./names.ts";
import { TheoryPrinter } from "./print-theory.ts";
import { Selection } from "./selection.ts";
import { Source } from "./source.ts";

/** Options of `translateToIsabelle`. */
export interface IsabelleOptions {
  /** Declares each function as a constant, with no equations. */
  readonly onlyTypes?: boolean | undefined;
}

/** The text of `NAME.thy`. */
export interface Theory {
  readonly name: string;
  readonly module: ModuleId;
  readonly text: string;
}

/** What `translateToIsabelle` gives. The theories are sound without the definitions that it reports. */
export interface IsabelleTheories {
  /** Each comes after those that it imports. */
  readonly theories: readonly Theory[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Translates the roots of a build, and the modules of their package that they import. */
export function translateToIsabelle(
  build: Build,
  { onlyTypes = false }: IsabelleOptions = {},
): IsabelleTheories {
  if (build.hasErrors) return { theories: [], diagnostics: build.diagnostics };
  const source = new Source(build);
  const own = build.modules.filter((it) => it.package === build.roots[0]?.package);
  const selection = new Selection(source, own, onlyTypes);

  const groups = new Map<ModuleId, Group[]>(own.map(({ id }) => [id, []]));
  const used = new Map<ModuleId, ModuleId[]>();
  for (const { module, groups: translated, uses } of selection.components) {
    for (const group of translated) append(groups, module, group);
    for (const id of uses) append(used, module, moduleOf(id));
  }
  const isOwn = (module: ModuleId): boolean => own.some(({ id }) => id === module);
  const imports = new Map(
    [...groups.keys()].map((module) => {
      const written = isOwn(module) ? build.world.module(module).header.imports.filter(isOwn) : [];
      return [
        module,
        [...new Set([...written, ...(used.get(module) ?? [])])].filter((it) => it !== module),
      ];
    }),
  );

  const names = new Names(imports, [...groups.values()].flat(2));
  const inOrder = components(imports.keys(), (it) => imports.get(it)!).flatMap(
    ({ members }) => members,
  );
  const theories = inOrder.map((module): Theory => {
    const notes = selection.leftOut
      .filter((id) => moduleOf(id) === module)
      .map((id) => `Left out: ${pathOf(id)}`);
    const printer = new TheoryPrinter(source, names, build.module(module)!, isOwn(module));
    const text = printer.theory(
      imports.get(module)!.map((it) => names.theory(it)),
      groups.get(module)!,
      notes,
    );
    return { name: names.theory(module), module, text };
  });
  return { theories, diagnostics: selection.diagnostics };
}
