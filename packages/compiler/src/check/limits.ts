import type { Identifier } from "@jvx/syntax";
import { OutOfFuel } from "../model/evaluator.ts";
import type { ModuleChecker } from "./module-checker.ts";

/** Turns a check that grows past all reason into an error at the definition that caused it. */
export function withinLimits<Result>(
  module: ModuleChecker,
  name: Identifier,
  action: () => Result,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof OutOfFuel)) throw error;
    module.evaluator.refuel();
    module.problems.error("type/too-complex", name, `\`${name.text}\` is too complex to check`, {
      notes: ["its types, patterns or recursive calls multiply beyond the checker's limit"],
      hint: "split it into smaller definitions with their own signatures",
    });
    return undefined;
  }
}
