// A modular program leaves out the code of the modules that it imports, and loads it by hash from
// the node's storage. Linking then builds the same cores as in a whole program.
import { bytesToAtom, Cell, jam, list, textToAtom, type Atom, type Noun } from "@jvx/nock";
import { sha256 } from "@noble/hashes/sha2.js";
import { remember } from "../common/remember.ts";
import { moduleOf, type ModuleId } from "../common/ids.ts";
import * as nock from "./formulas.ts";
import type { Formula } from "./formulas.ts";
import { pull } from "./library.ts";
import type { BatterySource } from "./link.ts";
import type { Unit } from "./units.ts";

export interface SplitProgram extends BatterySource {
  /** The jam of each module that the program loads. */
  readonly modules: readonly Atom[];
}

/** Moves out the batteries of the modules that `isImported` picks. */
export function splitModules(
  batteries: ReadonlyMap<Unit, Noun>,
  isImported: (module: ModuleId) => boolean,
): SplitProgram {
  const imported = new Map<ModuleId, Unit[]>();
  for (const unit of batteries.keys()) {
    const [arm] = unit.arms.keys();
    const site = arm?.routine.site;
    if (site === undefined || !isImported(moduleOf(site.definition))) continue;
    remember(imported, moduleOf(site.definition), () => []).push(unit);
  }

  const places = new Map<Unit, { module: number; axis: Atom }>();
  const jams = [...imported.values()].map((units, module) => {
    nock
      .balancedAxes(units.length, 1)
      .forEach((axis, at) => places.set(units[at]!, { module, axis }));
    const code = units.map((unit) => batteries.get(unit)!);
    return jam(nock.balanced(code, (head, tail) => new Cell(head, tail)));
  });

  return {
    modules: jams.map((bytes) => bytesToAtom(bytes)),
    loads: jams.map((bytes) => (library) => load(bytesToAtom(sha256(bytes)), library)),
    batteryOf(unit, loaded) {
      const place = places.get(unit);
      if (place === undefined) return nock.quote(batteries.get(unit)!);
      return nock.select(loaded(place.module), place.axis);
    },
  };
}

function load(hash: Atom, library: Formula): Formula {
  const key = list([0, textToAtom("anoma"), textToAtom("blob"), hash]);
  return nock.call(nock.BATTERY, nock.scry(nock.quote(key)), pull("cue", library));
}
