import type { ModuleId } from "../common/ids.ts";
import { constructorHint } from "./patterns.ts";
import { nameText, type Resolver } from "./resolver.ts";

export function warnOfUnusedBindings(r: Resolver): void {
  for (const binder of r.expectedUses) {
    const { name, start } = binder;
    if (binder.isUsed || name.startsWith("_")) continue;
    const hint = constructorHint(r, name) ?? `remove it, or write \`_${name}\` to say so`;
    r.problems.warning("scope/unused-binding", binder, `\`${name}\` is never used`, {
      hint,
      fixes: [{ title: `Rename to \`_${name}\``, edits: [{ start, end: start, text: "_" }] }],
    });
  }
}

/** `providers` are the modules whose instances or builtins were used, which no name shows. */
export function warnOfUnusedImports(r: Resolver, providers: ReadonlySet<ModuleId>): void {
  // A module of nothing but imports is an index, there to have them all checked.
  if (r.definitions.length === 0 || r.imports.every(({ isUsed }) => isUsed)) return;
  r.consulted.providers = [...providers].filter((module) => module !== r.module);
  const { world } = r.request;
  const covered = world.reach(r.imports.filter((use) => use.isUsed).map((use) => use.module));
  const needed = [...providers].filter((module) => !world.includes(covered, module));
  for (const { statement, module, isUsed } of r.imports) {
    if (isUsed || needed.some((each) => world.includes(world.reach([module]), each))) continue;
    // An import with no `open` may be there to pass its instances on to those who import this module.
    if (!statement.open && world.module(module).header.instances.length > 0) continue;
    const message = `nothing from \`${nameText(statement.module)}\` is used`;
    r.problems.warning("scope/unused-import", statement, message, { hint: "remove the import" });
  }
}
