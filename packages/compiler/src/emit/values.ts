// Closures and constants as formulas, which both arms and the linker write.
import { descend, type Task } from "../core/task.ts";
import { partsOf, type Constant } from "../core/terms.ts";
import {
  call,
  CAPTURED,
  CLOSURE_CONTEXT,
  cons,
  consAll,
  consBalanced,
  edit,
  quote,
  SAMPLE,
  slot,
  type Formula,
} from "./formulas.ts";
import type { Arm } from "./graph.ts";
import type { Item, Units } from "./units.ts";

/** Gives the formula for an item in some subject. */
export type Reach = (item: Item) => Task<Formula>;

/** A closure of `arm` that holds `captured`, given its unit's core with an empty sample. */
export function closureOver(
  units: Units,
  arm: Arm,
  captured: readonly Formula[],
  core: Formula,
): Formula {
  const { isTemplate, arms } = units.unitOf(arm);
  const holdsValues = captured.length > 0;
  if (isTemplate) return holdsValues ? edit(CAPTURED, consBalanced(captured), core) : core;
  // Callers run axis 2, so an arm that shares its core is reached through a stub.
  const sample = holdsValues ? cons(slot(CAPTURED), slot(SAMPLE)) : slot(SAMPLE);
  const stub = call(arms.get(arm)!, sample, slot(CLOSURE_CONTEXT));
  return consAll([quote(stub), quote(0), consBalanced(captured), core]);
}

export function* buildConstant(units: Units, constant: Constant, reach: Reach): Task<Formula> {
  if (constant.noun !== undefined) return quote(constant.noun);
  const parts: Formula[] = [];
  for (const part of partsOf(constant)) parts.push(yield* descend(reach(part)));
  if (constant.kind !== "partial") return consAll(parts);
  const arm = units.graph.closureArmOf(constant.routine, parts.length);
  return closureOver(units, arm, parts, yield* descend(reach(units.unitOf(arm))));
}
