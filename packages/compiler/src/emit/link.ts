// A program's code first builds its cores from the bottom up, each once, and then calls the entry
// point. So the file holds each formula once, however many paths lead to it.
import type { Atom } from "@jvx/nock";
import { components } from "../common/components.ts";
import { descend, done, finish, type Task } from "../core/task.ts";
import { holdsValues } from "./arm.ts";
import * as nock from "./formulas.ts";
import type { Formula } from "./formulas.ts";
import type { Arm } from "./graph.ts";
import { pull } from "./library.ts";
import { afterPrefixes, Subject, type Prefix } from "./subject.ts";
import { isUnit, type Item, type Unit, type Units } from "./units.ts";
import { buildConstant } from "./values.ts";

/** Where the linker finds a unit's battery: in the program itself, or in a noun that it loads. */
export interface BatterySource {
  /** Formulas to run first, given the one for the library. */
  readonly loads: readonly ((library: Formula) => Formula)[];
  batteryOf(unit: Unit, loaded: (index: number) => Formula): Formula;
}

const LIBRARY = Symbol("library");
const ARGUMENTS = Symbol("arguments");

type Name = Item | number | typeof LIBRARY | typeof ARGUMENTS;

/** All that the entry point needs and that is not built yet, each item after its own parts. */
export function itemsInOrder(
  units: Units,
  start: Arm,
  isBuilt: (item: Item) => boolean = () => false,
): Item[] {
  const missing = (items: readonly Item[]): Item[] => items.filter((item) => !isBuilt(item));
  const sorted = components(missing([units.unitOf(start)]), (it) => missing(partsOf(units, it)));
  return sorted.flatMap(({ members }) => members);
}

function partsOf(units: Units, item: Item): readonly Item[] {
  if (isUnit(item)) return item.context;
  return units.graph.successorsOf(item).map((node) => units.itemOf(node));
}

/** The code of `[code sample library]`. The last of `items` is the entry point's unit. */
export function link(units: Units, items: readonly Item[], source: BatterySource): Formula {
  const prefixes: Prefix[] = [];
  let subject = new Subject<Name>(
    new Map<Name, Atom>([
      [ARGUMENTS, nock.SAMPLE],
      [LIBRARY, nock.CONTEXT],
    ]),
  );
  const read = (name: Name): Formula => subject.find(name)!;

  function reach(item: Item): Task<Formula> {
    const built = subject.find(item);
    return built === undefined ? build(item) : done(built);
  }

  function* build(item: Item): Task<Formula> {
    if (typeof item === "string") return pull(item, read(LIBRARY));
    if (!isUnit(item)) return yield* buildConstant(units, item, reach);
    const context: Formula[] = [];
    for (const part of item.context) context.push(yield* descend(reach(part)));
    return coreOf(item, source.batteryOf(item, read), context);
  }

  source.loads.forEach((load, index) => {
    subject = subject.with(index, load(read(LIBRARY)), prefixes);
  });
  const shared = usedTwice(units, items);
  for (const item of items) {
    if (shared.has(item)) subject = subject.with(item, finish(build(item)), prefixes);
  }
  const start = finish(build(items.at(-1)!));
  return afterPrefixes(prefixes, nock.call(nock.BATTERY, read(ARGUMENTS), start));
}

/** A unit's core, with nothing in its sample. */
export function coreOf(unit: Unit, battery: Formula, context: readonly Formula[]): Formula {
  const blanks = holdsValues(unit) ? [nock.quote(0), nock.quote(0)] : [nock.quote(0)];
  return nock.consAll([battery, ...blanks, nock.consBalanced(context)]);
}

/** Any other item is built in the place where it is needed. */
function usedTwice(units: Units, items: readonly Item[]): Set<Item> {
  const used = new Set<Item>();
  const shared = new Set<Item>();
  for (const item of items) {
    for (const part of partsOf(units, item)) (used.has(part) ? shared : used).add(part);
  }
  return shared;
}
