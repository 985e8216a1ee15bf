// What the optimised program refers to, starting from its entry point. Nothing else is emitted.
import { Budget } from "../core/budget.ts";
import { Builder } from "../core/builder.ts";
import type { Optimiser } from "../core/optimiser.ts";
import type { Pool } from "../core/pool.ts";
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
  /** Writes its body, and those of the arms that it calls. */
  readonly optimiser: Optimiser;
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
  readonly #pool: Pool;
  readonly #budget: Budget;
  readonly #arms = new Map<string, Arm>();
  readonly #successors = new Map<Node, readonly Node[]>();

  constructor(pool: Pool, optimise: boolean) {
    this.#pool = pool;
    this.#budget = new Budget(pool, optimise);
  }

  /** The arm that a program starts from. */
  entryOf(routine: Routine): Arm {
    return this.#armOf(routine, this.#budget.optimiserFor(routine));
  }

  calleeOf(caller: Arm, routine: Routine): Arm {
    return this.#armOf(routine, caller.optimiser);
  }

  /** The arm that runs when a closure that holds `held` arguments is given one more. */
  closureArmOf(closureOf: Routine, held: number): Arm {
    return remember(this.#arms, `${closureOf.id}@${held}`, () => {
      const routine = this.#closureEntry(closureOf, held + 1);
      return { kind: "arm", routine, closureOf, optimiser: this.#budget.optimiserFor(routine) };
    });
  }

  bodyOf({ optimiser, routine }: Arm): Body {
    return optimiser.finalBody(routine);
  }

  /** In an order that depends on the node's own code alone. */
  successorsOf(node: Node): readonly Node[] {
    if (typeof node === "string") return [];
    return remember(this.#successors, node, () => this.#mentionedBy(node));
  }

  #armOf(routine: Routine, optimiser: Optimiser): Arm {
    return remember(this.#arms, `${routine.id} ${optimiser.level}`, () => {
      return { kind: "arm", routine, closureOf: undefined, optimiser };
    });
  }

  #closureEntry(routine: Routine, arity: number): Routine {
    if (arity === routine.arity && routine.role === "lambda") return routine;
    const entry = this.#pool.routine({ arity, site: routine.site, role: "lambda" });
    const code = new Builder(this.#pool);
    entry.body = code.finish(code.invoke(routine, code.freshParameters(arity)));
    return entry;
  }

  #mentionedBy(node: Arm | Constant): Node[] {
    const mentioned: Node[] = [];
    const mention = (value: Value): void => {
      if (isConstant(value) && !isQuoted(value)) mentioned.push(value);
    };
    if (node.kind === "arm") {
      for (const { steps, result } of blocksOf(this.bodyOf(node).block)) {
        for (const { does, args } of steps) {
          if (does.op === "call") mentioned.push(this.calleeOf(node, does.routine));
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
