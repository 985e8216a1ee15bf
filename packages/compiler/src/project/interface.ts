// What checking one module can learn of another, boiled down to digests.
//
// An edit that leaves a module's interface the same concerns no other module. Where it has
// changed, an importer is checked again only if it is among what the importer asked about:
// the names that it looked up, the definitions that it read and the instances that it searched.
import { append } from "../common/collections.ts";
import { moduleOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import type { BuiltinName } from "../model/builtins.ts";
import type { Consulted } from "../model/consulted.ts";
import type { CheckedModule, Global } from "../model/module.ts";
import type { Namespace, NamespaceId } from "../model/namespace.ts";
import { findById, type World } from "../model/world.ts";

/** The part of a `Consulted` that is about modules that can change, as JSON. */
export interface Questions {
  readonly names: readonly string[];
  readonly namespaces: readonly NamespaceId[];
  readonly wholeNamespaces: readonly NamespaceId[];
  readonly readsModuleNames: boolean;
  readonly globals: readonly GlobalId[];
  readonly bodies: readonly GlobalId[];
  readonly goals: readonly (readonly [trait: GlobalId, heads: readonly (string | null)[]])[];
  readonly builtins: readonly BuiltinName[];
  readonly providers?: readonly ModuleId[] | undefined;
}

/** The modules of a build, as far as they have been checked. */
export interface Modules {
  readonly world: World;
  /** Whether a module is in the build and is not bundled. */
  canChange(id: ModuleId): boolean;
  digest(text: string): string;
}

export function haveSameInterface(one: CheckedModule, other: CheckedModule): boolean {
  return (["header", "exports", "globals"] as const).every(
    (section) =>
      canonical(JSON.stringify(one[section])) === canonical(JSON.stringify(other[section])),
  );
}

export function questionsOf(
  consulted: Consulted,
  unfolded: readonly GlobalId[],
  modules: Modules,
): Questions {
  const canChange = (id: string): boolean => modules.canChange(ownerOf(id));
  const namespaces = [...consulted.namespaces].filter(canChange);
  return {
    names: namespaces.length > 0 ? [...consulted.names] : [],
    namespaces,
    wholeNamespaces: [...consulted.wholeNamespaces].filter(canChange),
    readsModuleNames: consulted.readsModuleNames,
    globals: consulted.globals.filter(canChange),
    bodies: unfolded.filter(canChange),
    goals: [...consulted.goals].map(([trait, heads]) => [trait, [...heads]]),
    builtins: [...consulted.builtins],
    providers: consulted.providers,
  };
}

/** The answers as one text, for a module with these imports. What no longer exists answers nothing. */
export function answersTo(
  questions: Questions,
  imports: readonly ModuleId[],
  modules: Modules,
): string {
  const { world } = modules;
  const visible = world.reach(imports);
  const reachable = (id: string): CheckedModule | undefined =>
    world.includes(visible, ownerOf(id)) ? world.module(ownerOf(id)) : undefined;
  const globalOf = (id: GlobalId): Global | undefined => findById(reachable(id)?.globals ?? [], id);
  const digestOf = (part: typeof signatureOf, global: Global | undefined): string | undefined =>
    global && part(global, modules);
  const { names } = questions;
  let answers = "";

  for (const id of questions.namespaces) {
    const namespace = findById(reachable(id)?.exports ?? [], id);
    const isWhole = questions.wholeNamespaces.includes(id);
    answers += `${namespace && (isWhole ? wholeText(namespace) : selectedText(namespace, names))}\n`;
    if (questions.readsModuleNames) answers += JSON.stringify(namespace?.modules);
  }
  for (const id of questions.globals) answers += `${digestOf(signatureOf, globalOf(id))}\n`;
  for (const id of questions.bodies) answers += `${digestOf(bodyOf, globalOf(id))}\n`;
  for (const [trait, heads] of questions.goals) {
    for (const head of heads) {
      answers += `${world
        .instancesWithHead(trait, head, visible)
        .map((each) => wholeText(each))
        .sort()
        .join()}\n`;
    }
  }
  for (const name of questions.builtins) answers += `${world.builtin(name, visible)}\n`;
  for (const id of questions.providers ? imports : []) {
    const reach = world.reach([id]);
    const provided = questions.providers?.map((provider) => world.includes(reach, provider));
    answers += `${world.module(id).header.instances.length > 0} ${provided?.join()}\n`;
  }
  return answers;
}

function ownerOf(id: NamespaceId): ModuleId {
  return id.includes("#") ? moduleOf(id) : id;
}

/** Many modules ask the same, and what they ask about never changes, so each text is made once. */
function once<Item extends object, Made, Context = void>(
  make: (item: Item, context: Context) => Made,
): (item: Item, context: Context) => Made {
  const made = new WeakMap<Item, Made>();
  return (item, context) => {
    let result = made.get(item);
    if (result === undefined) made.set(item, (result = make(item, context)));
    return result;
  };
}

const wholeText = once((data: object) => JSON.stringify(data));

const itemsByName = once(({ symbols, modules, fixities }: Namespace) => {
  const byName = new Map<string, object[]>();
  for (const items of [symbols, modules, fixities])
    for (const item of items) append(byName, item.name, item);
  return byName;
});

function selectedText(namespace: Namespace, names: readonly string[]): string {
  const byName = itemsByName(namespace);
  let text = namespace.isIncomplete ? "incomplete" : "";
  for (const name of names) {
    const items = byName.get(name);
    if (items) text += wholeText(items);
  }
  return text;
}

const signatureOf = once((global: Global, modules: Modules) => {
  const signature =
    global.kind === "function" && global.unfolding ? { ...global, unfolding: undefined } : global;
  return modules.digest(canonical(JSON.stringify(signature)));
});

const bodyOf = once((global: Global, modules: Modules) =>
  modules.digest(
    canonical(JSON.stringify((global.kind === "function" && global.unfolding) ?? false)),
  ),
);

// In JSON a quote within a string is escaped, so these match keys and never the user's text.
const OFFSETS = /"start":\d+,"end":\d+|"end":\d+/g;
const VARIABLE = /"id":\d+/g;

/** JSON without what an edit elsewhere in the file would shift: offsets, and variables' numbers. */
function canonical(json: string): string {
  const variables = new Map<string, string>();
  return json.replace(OFFSETS, "").replace(VARIABLE, (id) => {
    let number = variables.get(id);
    if (number === undefined) variables.set(id, (number = `"id":${variables.size}`));
    return number;
  });
}
