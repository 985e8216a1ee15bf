import { knownClosure, type Routine, type Value } from "../core/terms.ts";
import type { Arm, Graph } from "../emit/graph.ts";

/** A closure, without the values that it holds. */
export interface ClosureShape {
  readonly routine: Routine;
  readonly held: number;
}

/** Finds the closures that a value may be, by following branches and calls. Arguments are unknown. */
export class Flow {
  readonly #graph: Graph;
  /** Empty while an arm is being followed, since a recursive call adds nothing new. */
  readonly #results = new Map<Arm, readonly ClosureShape[]>();

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  resultsOf(routine: Routine, caller?: Arm): readonly ClosureShape[] {
    const arm = caller ? this.#graph.calleeOf(caller, routine) : this.#graph.entryOf(routine);
    if (!this.#results.has(arm)) {
      this.#results.set(arm, []);
      this.#results.set(arm, this.closuresIn(this.#graph.bodyOf(arm).block.result, arm));
    }
    return this.#results.get(arm)!;
  }

  /** `arm` is the one whose body the value is from, unless that is not optimised yet. */
  closuresIn(value: Value, arm?: Arm): readonly ClosureShape[] {
    const known = knownClosure(value);
    if (known) return [{ routine: known.routine, held: known.args.length }];
    if (value.kind !== "step") return [];
    const { does, args } = value;
    if (does.op === "call") return this.resultsOf(does.routine, arm);
    if (does.op === "if") {
      return [does.whenTrue, does.whenFalse].flatMap(({ result }) => this.closuresIn(result, arm));
    }
    if (does.op !== "apply") return [];
    return this.closuresIn(args[0]!, arm).flatMap(({ routine, held }) =>
      held + 1 < routine.arity ? [{ routine, held: held + 1 }] : this.resultsOf(routine),
    );
  }
}
