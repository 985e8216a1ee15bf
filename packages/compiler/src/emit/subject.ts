import type { Atom } from "@jvx/nock";
import {
  balancedAxes,
  compose,
  cons,
  consBalanced,
  push,
  slot,
  within,
  type Formula,
} from "./formulas.ts";

/** This many layers of one rank become one balanced layer of the next. */
const LAYERS_PER_GROUP = 16;

/**
 * Where everything is in a formula's subject, which is `[layer layer … base]`. A plain stack of
 * pushes would give a long function axes as long as itself; grouping keeps them logarithmic.
 */
export class Subject<Name> {
  readonly #axes: ReadonlyMap<Name, Atom>;
  readonly #below: Subject<Name> | undefined;
  readonly #rank: number;

  constructor(axes: ReadonlyMap<Name, Atom>, below?: Subject<Name>, rank = Infinity) {
    this.#axes = axes;
    this.#below = below;
    this.#rank = rank;
  }

  /** The formula that reads `name`, if the subject holds it. */
  find(name: Name): Formula | undefined {
    const own = this.#axes.get(name);
    if (own !== undefined) return slot(own);
    let axis: Atom = 3;
    for (let layer = this.#below; layer !== undefined; layer = layer.#below) {
      const inner = layer.#axes.get(name);
      if (inner !== undefined) return slot(within(axis, inner));
      axis = within(axis, 3);
    }
    return undefined;
  }

  /** The subject with `value` added; `prefixes` gets what leads from this subject to that one. */
  with(name: Name, value: Formula, prefixes: Prefix[]): Subject<Name> {
    prefixes.push((rest) => push(value, rest));
    return new Subject(new Map([[name, 2]]), this, 0).#regrouped(prefixes);
  }

  #regrouped(prefixes: Prefix[]): Subject<Name> {
    const layers = this.#layers();
    const lowest = layers[LAYERS_PER_GROUP - 1];
    if (!lowest || lowest.#rank !== this.#rank) return this;
    const axes = new Map<Name, Atom>();
    const parts = balancedAxes(LAYERS_PER_GROUP, 2).map((place, depth) => {
      for (const [name, axis] of layers[depth]!.#axes)
        axes.set(name, within(place, belowHead(axis)));
      return slot(2 ** (depth + 2) - 2);
    });
    const regroup = cons(consBalanced(parts), slot(2 ** (LAYERS_PER_GROUP + 1) - 1));
    prefixes.push((rest) => compose(regroup, rest));
    return new Subject(axes, layers[LAYERS_PER_GROUP], this.#rank + 1).#regrouped(prefixes);
  }

  #layers(): Subject<Name>[] {
    const layers: Subject<Name>[] = [this];
    for (let layer = this.#below; layer !== undefined; layer = layer.#below) layers.push(layer);
    return layers;
  }
}

/** The start of a formula, waiting for the rest. */
export type Prefix = (rest: Formula) => Formula;

export function afterPrefixes(prefixes: readonly Prefix[], last: Formula): Formula {
  return prefixes.reduceRight((rest, prefix) => prefix(rest), last);
}

/** An axis under 2, as seen from 2. Within a layer, axes fit 31 bits. */
function belowHead(axis: Atom): number {
  return Number(axis) - (1 << (30 - Math.clz32(Number(axis))));
}
