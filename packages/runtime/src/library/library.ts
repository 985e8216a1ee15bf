import { Cell, textToAtom, type Noun } from "@jvx/nock";
import { doorArms, gateArms, valueArms, type ArmAxes } from "../axes.ts";
import { doorBodies, gateBodies } from "./bodies.ts";
import { battery, compile, gate, jetOnly, type Code } from "./code.ts";

/** The innermost atom, where Anoma's library has 909. Change it with any change to the code. */
const version = "jvx1";
export const innermostLayer = 8191;
const emptyDelta = 2;

let built: Cell | undefined;

/**
 * Our Anoma library: nested cores that have the arms of `@jvx/runtime/axes`, and no others.
 * Every call returns the same noun.
 */
export function anomaLibrary(): Cell {
  return (built ??= buildLibrary());
}

/** `Object.entries`, keeping the type of the keys. */
export function entries<K extends string, V>(table: Readonly<Record<K, V>>): [K, V][] {
  return Object.entries(table) as [K, V][];
}

function buildLibrary(): Cell {
  const gates = gateBodies();
  const doors = doorBodies();
  const arms: (readonly [ArmAxes, Code])[] = [
    ...entries(gateArms).map(([name, place]) => {
      const body = gates[name];
      return [place, body === undefined ? jetOnly() : gate(body)] as const;
    }),
    ...entries(doorArms).map(([name, place]) => [place, doors[name]] as const),
    [valueArms.zeroDelta, emptyDelta],
  ];
  const layerFrom = (layer: number): Cell => {
    const formulas = arms
      .filter(([place]) => place.layer === layer)
      .map(([place, code]): [number, Noun] => [
        place.arm,
        compile(code, { place, layer: 1, core: 1 }),
      ]);
    const parent = layer === innermostLayer ? textToAtom(version) : layerFrom(2 * layer + 1);
    return new Cell(battery(formulas), parent);
  };
  return layerFrom(1);
}
