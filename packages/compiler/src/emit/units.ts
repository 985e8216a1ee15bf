// Arms are packed into cores, one for each recursive group. A core's context holds just what its own
// arms mention, so its bytes depend on nothing else.
import type { Atom } from "@jvx/nock";
import { components } from "../common/components.ts";
import { blocksOf, isConstant, type Constant } from "../core/terms.ts";
import { nameOf } from "../common/ids.ts";
import { balancedAxes, BATTERY } from "./formulas.ts";
import { isArm, type Arm, type Graph, type Node } from "./graph.ts";
import type { LibraryPart } from "./library.ts";

export interface Unit {
  readonly kind: "unit";
  /** The axis of each arm in the core. */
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
  private readonly units = new Map<Node, Unit>();

  constructor(graph: Graph, start: Arm) {
    this.graph = graph;
    for (const { members, isCyclic } of components<Node>([start], (it) => graph.successorsOf(it))) {
      const arms = members.filter(isArm);
      if (arms.length === 0) continue;
      const unit = isCyclic ? this.recursiveUnit(members) : this.loneUnit(arms[0]!);
      for (const arm of arms) this.units.set(arm, unit);
    }
  }

  unitOf(arm: Arm): Unit {
    return this.units.get(arm)!;
  }

  itemOf(node: Node): Item {
    return isArm(node) ? this.unitOf(node) : node;
  }

  private recursiveUnit(members: readonly Node[]): Unit {
    const arms = members.filter(isArm);
    const keys = new Map(arms.map((arm) => [arm, arms.length > 1 ? this.sortKey(arm) : ""]));
    const [first] = arms.sort((a, b) => compareText(keys.get(a)!, keys.get(b)!));
    const group = new Set(members);
    return this.unit(
      this.reachable(first!, (node) => group.has(node)),
      false,
    );
  }

  private loneUnit(arm: Arm): Unit {
    const unit = this.unit([arm], arm.closureOf !== undefined);
    if (!unit.isTemplate || unit.weight <= HEAVIEST_SHARED_CLOSURE) return unit;
    const called = this.reachable(arm, (node) => isArm(node) && node.closureOf === undefined);
    const flat = this.unit(called, false);
    return 4 * flat.weight < unit.weight ? flat : unit;
  }

  private unit(members: readonly Node[], isTemplate: boolean): Unit {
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

  private reachable(from: Arm, isWanted: (node: Node) => boolean): Node[] {
    const found = new Set<Node>([from]);
    for (const node of found) {
      for (const next of this.graph.successorsOf(node)) if (isWanted(next)) found.add(next);
    }
    return [...found];
  }

  /** Picks a group's first arm by its code, whichever arm the program happens to enter by. */
  private sortKey(arm: Arm): string {
    const { routine, closureOf } = arm;
    const outline = blocksOf(this.graph.bodyOf(arm).block).map(({ steps, result }) => [
      steps.map(({ does, args }) => [does.op === "gate" ? does.gate : does.op, args.length]),
      isConstant(result) && result.kind === "atom" ? result.noun : "",
    ]);
    const name = routine.site === undefined ? "" : nameOf(routine.site.definition);
    return [routine.arity, closureOf?.arity, outline, name].join();
  }
}

export function isUnit(item: Item): item is Unit {
  return typeof item !== "string" && item.kind === "unit";
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
