// Arms are packed into cores, one for each recursive group. A core's context holds just what its own
// arms mention, so its bytes depend on nothing else.
import type { Atom } from "@jvx/nock";
import { components } from "../common/components.ts";
import type { Constant } from "../core/terms.ts";
import { firstArms } from "./arm-order.ts";
import { balancedAxes, BATTERY } from "./formulas.ts";
import { isArm, type Arm, type Graph, type Node } from "./graph.ts";
import type { LibraryPart } from "./library.ts";

export interface Unit {
  readonly kind: "unit";
  /** The arms in the order of the battery, each with the axis at which it is called. */
  readonly arms: ReadonlyMap<Arm, Atom>;
  /** Constants that hold a closure of the unit's own, and so cannot be in its context. */
  readonly ownConstants: ReadonlySet<Node>;
  readonly context: readonly Item[];
  /** The core is itself a closure, wanting only the values that it is to hold. */
  readonly isTemplate: boolean;
  /** How many cores it holds as an unshared tree. */
  readonly weight: number;
}

/** What is built once, when the program starts. */
export type Item = Unit | Constant | LibraryPart;

/**
 * Contexts are shared in memory, but Anoma's node stores a closure as a tree, where a diamond of
 * calls doubles its size. A closure above this weight gets its own flat copy of what it calls.
 */
const HEAVIEST_SHARED_CLOSURE = 500;

export class Units {
  readonly graph: Graph;
  readonly #units = new Map<Node, Unit>();
  readonly #packed = new Set<Node>();

  constructor(graph: Graph) {
    this.graph = graph;
  }

  unitOf(arm: Arm): Unit {
    if (!this.#units.has(arm)) this.#pack(arm);
    return this.#units.get(arm)!;
  }

  itemOf(node: Node): Item {
    return isArm(node) ? this.unitOf(node) : node;
  }

  #pack(start: Arm): void {
    const unpacked = (node: Node): Node[] =>
      this.graph.successorsOf(node).filter((next) => !this.#packed.has(next));
    for (const { members, isCyclic } of components<Node>([start], unpacked)) {
      for (const member of members) this.#packed.add(member);
      const arms = members.filter(isArm);
      if (arms.length === 0) continue;
      const unit = isCyclic ? this.#recursiveUnit(members) : this.#loneUnit(arms[0]!);
      for (const arm of arms) this.#units.set(arm, unit);
    }
  }

  #recursiveUnit(members: readonly Node[]): Unit {
    const group = new Set(members);
    const orders = firstArms(this.graph, members.filter(isArm)).map((first) =>
      this.#reachable(first, (node) => group.has(node)),
    );
    const unit = this.#unit(orders[0]!, false);
    // In a symmetric group an arm could be at any of several axes, so callers take the first.
    const axes = [...unit.arms.values()];
    const places = new Map([...unit.arms.keys()].map((arm, place) => [arm, place]));
    for (const order of orders.slice(1)) {
      order.filter(isArm).forEach((arm, at) => places.set(arm, Math.min(at, places.get(arm)!)));
    }
    return { ...unit, arms: new Map([...places].map(([arm, place]) => [arm, axes[place]!])) };
  }

  #loneUnit(arm: Arm): Unit {
    const unit = this.#unit([arm], arm.closureOf !== undefined);
    if (!unit.isTemplate || unit.weight <= HEAVIEST_SHARED_CLOSURE) return unit;
    const called = this.#reachable(arm, (node) => isArm(node) && node.closureOf === undefined);
    const flat = this.#unit(called, false);
    return 4 * flat.weight < unit.weight ? flat : unit;
  }

  #unit(members: readonly Node[], isTemplate: boolean): Unit {
    const inside = new Set(members);
    const outside = members.flatMap((member) =>
      this.graph.successorsOf(member).filter((node) => !inside.has(node)),
    );
    const context = [...new Set(outside.map((node) => this.itemOf(node)))];
    const arms = members.filter(isArm);
    const axes = balancedAxes(arms.length, BATTERY);
    return {
      kind: "unit",
      arms: new Map(arms.map((arm, index) => [arm, axes[index]!])),
      ownConstants: inside,
      context,
      isTemplate,
      weight: context.reduce((sum, item) => sum + (isUnit(item) ? item.weight : 0), arms.length),
    };
  }

  #reachable(from: Arm, isWanted: (node: Node) => boolean): Node[] {
    const found = new Set<Node>([from]);
    for (const node of found) {
      for (const next of this.graph.successorsOf(node)) if (isWanted(next)) found.add(next);
    }
    return [...found];
  }
}

export function isUnit(item: Item): item is Unit {
  return typeof item !== "string" && item.kind === "unit";
}
