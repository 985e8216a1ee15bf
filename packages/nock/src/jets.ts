import { fragment } from "./axis.ts";
import { equal } from "./equal.ts";
import type { Intrinsic } from "./intrinsics.ts";
import { mug } from "./mug.ts";
import { isCell, type Atom, type Cell, type Noun } from "./noun.ts";

/** Native code that stands in for one arm of a core. */
export interface Jet {
  readonly name: string;
  /** The head of the cores that this jet serves, compared by value. */
  readonly battery: Noun;
  /** A part that the core must also have: for a gate, the library layer at axis 7. */
  readonly parent?: { readonly axis: Atom; readonly noun: Noun } | undefined;
  /** The axis of the arm that it replaces. The default is 2, the arm of a gate. */
  readonly arm?: Atom | undefined;
  /** Whether it serves this sample. If not, the arm's own formula runs. It must not throw. */
  readonly accepts?: ((sample: Noun) => boolean) | undefined;
  /** The gas for one call, in place of what the arm would use: a natural number. */
  readonly price: number | ((sample: Noun) => number);
  /** Computes the arm's result from axis 6 of the core, or throws a `NockCrash`. */
  readonly run: Intrinsic | ((sample: Noun, core: Cell) => Noun);
  /**
   * Its own price and result for a sample of two atoms, if the core has this context. Compiled code
   * asks once, and then need not build the core.
   */
  readonly onAtoms?: ((context: Noun) => AtomJet | undefined) | undefined;
}

/** A jet for the sample `[a b]`. Each `run` follows the `price` of the same atoms. */
export interface AtomJet {
  price(a: Atom, b: Atom): number;
  run(a: Atom, b: Atom): Atom;
}

const NONE: readonly Jet[] = [];

/** A set of jets. Build it once and share it: evaluations with the same set share compiled code. */
export class JetRegistry {
  /** Replaced when a jet is added, since that outdates the code compiled so far. @internal */
  version: object = {};
  readonly #byMug = new Map<number, Jet[]>();
  /** For each parent met in a core, a registered parent that was found equal to it. */
  readonly #verified = new WeakMap<Cell, Noun>();

  constructor(jets: Iterable<Jet> = []) {
    for (const jet of jets) this.add(jet);
  }

  /** Adds a jet. Where several fit a core, the one added first is used. */
  add(jet: Jet): void {
    if (!isCell(jet.battery)) throw new TypeError(`the battery of jet ${jet.name} must be a cell`);
    this.version = {};
    const key = mug(jet.battery);
    this.#byMug.set(key, [...(this.#byMug.get(key) ?? NONE), jet]);
  }

  /** The jets with this battery, whatever their parents. @internal */
  withBattery(battery: Cell): readonly Jet[] {
    if (this.#byMug.size === 0) return NONE;
    return this.#byMug.get(mug(battery))?.filter((jet) => equal(jet.battery, battery)) ?? NONE;
  }

  /** The first of `withBattery`'s jets that serves this arm of this core. @internal */
  select(candidates: readonly Jet[], core: Cell, axis: Atom): Jet | undefined {
    if (!isCell(core.tail)) return undefined;
    for (const jet of candidates) {
      if ((jet.arm ?? 2) !== axis) continue;
      const { parent, accepts } = jet;
      if (parent && !this.#isParent(fragment(core, parent.axis), parent.noun)) continue;
      return accepts === undefined || accepts(core.tail.head) ? jet : undefined;
    }
    return undefined;
  }

  #isParent(found: Noun | undefined, wanted: Noun): boolean {
    if (found === wanted) return true;
    if (found === undefined || !isCell(found)) return false;
    if (this.#verified.get(found) === wanted) return true;
    if (mug(found) !== mug(wanted) || !equal(found, wanted)) return false;
    this.#verified.set(found, wanted);
    return true;
  }
}
