// What the optimised program refers to, starting from its entry point. Nothing else is emitted.
import type { Optimiser } from "../core/optimiser.ts";
import { remember } from "../common/remember.ts";
import {
  blocksOf,
  isConstant,
  partsOf,
  type Body,
  type Constant,
  type Routine,
  type Value,
} from "../core/terms.ts";
import type { LibraryPart } from "./library.ts";

/** A routine as one formula. */
export interface Arm {
  readonly kind: "arm";
  readonly routine: Routine;
  /** For the code of a closure, the routine that the closure is of. */
  readonly closureOf: Routine | undefined;
}

export type Node = Arm | Constant | LibraryPart;

/** A larger constant is stored once and shared. */
const LARGEST_QUOTED_CONSTANT = 32;

export function isArm(node: Node): node is Arm {
  return typeof node !== "string" && node.kind === "arm";
}

/** Whether the constant is simply quoted wherever it is used. */
export function isQuoted(constant: Constant): boolean {
  return constant.noun !== undefined && constant.size <= LARGEST_QUOTED_CONSTANT;
}

export class Graph {
  private readonly optimiser: Optimiser;
  private readonly arms = new Map<Routine, Arm>();
  private readonly closureArms = new Map<Routine, Arm>();
  private readonly successors = new Map<Node, readonly Node[]>();

  constructor(optimiser: Optimiser) {
    this.optimiser = optimiser;
  }

  armOf(routine: Routine): Arm {
    return remember(this.arms, routine, () => ({ kind: "arm", routine, closureOf: undefined }));
  }

  closureArmOf(closureOf: Routine, held: number): Arm {
    const routine = this.optimiser.closureEntry(closureOf, held);
    return remember(this.closureArms, routine, () => ({ kind: "arm", routine, closureOf }));
  }

  bodyOf(arm: Arm): Body {
    return this.optimiser.finalBody(arm.routine);
  }

  /** In an order that depends on the node's own code alone. */
  successorsOf(node: Node): readonly Node[] {
    if (typeof node === "string") return [];
    return remember(this.successors, node, () => this.mentionedBy(node));
  }

  private mentionedBy(node: Arm | Constant): Node[] {
    const mentioned: Node[] = [];
    const mention = (value: Value): void => {
      if (isConstant(value) && !isQuoted(value)) mentioned.push(value);
    };
    if (node.kind === "arm") {
      for (const { steps, result } of blocksOf(this.bodyOf(node).block)) {
        for (const { does, args } of steps) {
          if (does.op === "call") mentioned.push(this.armOf(does.routine));
          if (does.op === "closure") mentioned.push(this.closureArmOf(does.routine, args.length));
          if (does.op === "gate") mentioned.push(does.gate);
          if (does.op === "library") mentioned.push(does.value);
          args.forEach(mention);
        }
        mention(result);
      }
    } else if (node.noun === undefined) {
      if (node.kind === "partial")
        mentioned.push(this.closureArmOf(node.routine, node.args.length));
      partsOf(node).forEach(mention);
    }
    return mentioned;
  }
}
