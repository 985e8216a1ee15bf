// What a definition depends on, outside the bundled libraries. Those never change under a project.
import type { Build, GlobalId } from "@jvx/compiler";
import type { Type, World } from "@jvx/compiler/query";
import { isBundled, mentionsOf, moduleOf, typeNamed } from "@jvx/compiler/query";

export function isOwn(id: GlobalId): boolean {
  return !isBundled(moduleOf(id));
}

export function functionsOf({ modules }: Build): GlobalId[] {
  return modules
    .filter(({ id }) => !isBundled(id))
    .flatMap(({ checked }) => checked.erased.functions.map(({ id }) => id));
}

/** The definition, the functions that it may call, and the data types that those build or match. */
export function reachOf(world: World, definition: GlobalId): Set<GlobalId> {
  const reached = new Set([definition]);
  for (const id of reached) {
    if (world.global(id).kind === "type") continue;
    for (const mentioned of [...mentionsOf(world, id)].filter(isOwn)) {
      const global = world.global(mentioned);
      reached.add(global.kind === "constructor" ? global.data : mentioned);
    }
  }
  return reached;
}

/** The data types that a value of any of these types may hold. */
export function typesWithin(world: World, types: readonly Type[]): Set<GlobalId> {
  const found = new Set<GlobalId>();
  const pending = [...types];
  for (const { form } of pending) {
    if (form.kind === "function") pending.push(form.parameter, form.result());
    if (form.kind !== "named") continue;
    pending.push(...form.args);
    if (found.has(form.id) || !isOwn(form.id)) continue;
    const { constructors } = typeNamed(world, form.id);
    if (constructors) found.add(form.id);
    for (const { fields } of constructors ?? []) pending.push(...fields.map(({ type }) => type));
  }
  return found;
}
