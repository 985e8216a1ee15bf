// Jets are found by position: we ask a library for the gate at each known place, and jet cores
// that have that very battery and that very context. Other code can claim neither.

import { CodecError } from "@jvx/anoma-encode";
import {
  Cell,
  equal,
  evaluate,
  fragment,
  JetRegistry,
  NockCrash,
  tuple,
  type Jet,
  type Noun,
} from "@jvx/nock";
import { doorArms, gateArms, type ArmAxes, type GateName } from "../axes.ts";
import { anomaLibrary, entries } from "./library.ts";
import { doorNatives, gateNatives, type Native } from "./natives.ts";
import { stringOrderJet } from "./string-order.ts";

const registries = new WeakMap<Cell, JetRegistry>();
let ownJets: Jet[] | undefined;

/**
 * The jets for our library and, if one is given, for another with the same axes, such as Anoma's.
 * That library is trusted to mean what its axes say. One with other axes gets no jets.
 */
export function anomaJets(library: Noun = anomaLibrary()): JetRegistry {
  return jetsWithin(library instanceof Cell ? library : anomaLibrary(), 1);
}

/** Likewise, for a library of which only one layer and those within it are there. */
export function jetsWithin(library: Cell, outermost: number): JetRegistry {
  let registry = registries.get(library);
  if (registry === undefined) {
    ownJets ??= jetsOf(anomaLibrary());
    registry = new JetRegistry([
      ...ownJets,
      ...(library === anomaLibrary() ? [] : jetsOf(library, outermost)),
    ]);
    registries.set(library, registry);
  }
  return registry;
}

/** All the jets for a library, or none if it lacks any of the arms. */
export function jetsOf(library: Cell, outermost = 1): Jet[] {
  try {
    const gate = (name: GateName): Cell => pullCore(library, gateArms[name]).core;
    const order = stringOrderJet({ mod: gate("mod"), div: gate("div"), lth: gate("lth") });
    return [...gateJets(library, outermost), ...doorJets(library, outermost), order];
  } catch (error) {
    if (error instanceof NockCrash) return [];
    throw error;
  }
}

/** Building a core takes a few steps, whatever its size. */
const pullGas = 1000;

/** The core that an arm builds, and the parent at its axis 7. Crashes if the arm does otherwise. */
function pullCore(subject: Noun, { layer, arm }: ArmAxes): { core: Cell; parent: Noun } {
  const options = { gas: pullGas, tier: "interpreter" } as const;
  const core = evaluate(subject, tuple(9, arm, 0, layer), options).value;
  const parent = fragment(subject, layer) ?? 0;
  if (core instanceof Cell && core.head instanceof Cell && equal(fragment(core, 7) ?? 0, parent)) {
    return { core, parent };
  }
  throw new NockCrash("axis", `arm ${arm} of layer ${layer} does not build a core`);
}

function gateJets(library: Cell, outermost: number): Jet[] {
  return entries(gateNatives()).flatMap(([name, native]) => {
    if (gateArms[name].layer < outermost) return [];
    const { core, parent } = pullCore(library, gateArms[name]);
    return jet(name, native, core, { axis: 7, noun: parent });
  });
}

function doorJets(library: Cell, outermost: number): Jet[] {
  return entries(doorNatives()).flatMap(([doorName, natives]) => {
    if (doorArms[doorName].layer < outermost) return [];
    const { core: door, parent: layer } = pullCore(library, doorArms[doorName]);
    const byName: Partial<Record<string, Native>> = natives;
    return Object.entries(doorArms[doorName].arms).flatMap(([name, arm]) => {
      const native = byName[name];
      if (native === undefined) return [];
      const { core } = pullCore(door, { layer: 1, arm });
      return jet(name, onlyWithin(layer, native), core, { axis: 14, noun: door.head });
    });
  });
}

/**
 * A door's sample varies, so its gates are matched on the door's battery alone. Under another
 * layer the same code would mean something else, and there the jet must not answer.
 */
function onlyWithin(layer: Noun, { price, run, onAtoms }: Native): Native {
  if (typeof run === "string") return { price, run };
  const copies = new WeakSet<Cell>();
  let latest = layer;
  return {
    price,
    onAtoms: (door) => (equal(fragment(door, 7) ?? 0, layer) ? onAtoms?.(door) : undefined),
    run(sample, gate) {
      const found = fragment(gate, 31);
      if (found !== latest) {
        if (!(found instanceof Cell) || !(copies.has(found) || equal(found, layer))) {
          throw new CodecError("the door has been moved out of its library");
        }
        copies.add((latest = found));
      }
      return run(sample, gate);
    },
  };
}

function jet(
  name: string,
  { price, run, onAtoms }: Native,
  gate: Cell,
  parent: Jet["parent"],
): Jet {
  const place = { name, battery: gate.head, parent, price, onAtoms };
  if (typeof run === "string") return { ...place, run };
  return {
    ...place,
    run(sample, core) {
      try {
        return run(sample, core);
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
        throw new NockCrash("jet", `${name}: ${error.message}`, sample);
      }
    },
  };
}
