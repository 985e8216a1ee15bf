// Specialising can multiply a program, so it has a limit. One for the whole program would let a
// greedy function change the code of a logic that never calls it. So each entry point, which is
// `main` or the code of a closure, is judged by what it calls itself.
import { remember } from "../common/remember.ts";
import { Groups } from "./groups.ts";
import { Optimiser } from "./optimiser.ts";
import type { Pool } from "./pool.ts";
import { referencesOf } from "./references.ts";
import { blocksOf, type Constant, type Routine } from "./terms.ts";

const SPARE_VARIANTS = 2000;
const VARIANTS_PER_ROUTINE = 8;

export class Budget {
  readonly #groups = new Groups();
  readonly #preferred: Optimiser;
  readonly #frugal: Optimiser;
  readonly #callees = new Map<Routine, readonly Routine[]>();

  constructor(pool: Pool, optimise: boolean) {
    this.#preferred = new Optimiser(pool, this.#groups, optimise ? "specialise" : "none");
    this.#frugal = new Optimiser(pool, this.#groups, "inline");
  }

  /** What writes the code of a lowered entry point, and of all that it calls. */
  optimiserFor(entry: Routine): Optimiser {
    if (this.#preferred.level === "none") return this.#preferred;
    this.#groups.add(entry);
    return this.#isModestSoFar(entry) || this.#fits(entry) ? this.#preferred : this.#frugal;
  }

  /** Most programs have so few variants in all that no entry point needs to be counted alone. */
  #isModestSoFar(entry: Routine): boolean {
    const pending = [entry];
    while (this.#preferred.variantCount <= SPARE_VARIANTS) {
      const routine = pending.pop();
      if (routine === undefined) return true;
      if (this.#callees.has(routine)) continue;
      for (const callee of this.#calleesOf(routine)) pending.push(callee);
    }
    return false;
  }

  #fits(entry: Routine): boolean {
    const called = new Set([entry]);
    let variants = 0;
    let limit: number | undefined;
    for (const routine of called) {
      if (this.#preferred.variantOf(routine) !== undefined && ++variants > SPARE_VARIANTS) {
        limit ??= SPARE_VARIANTS + VARIANTS_PER_ROUTINE * reachOf(entry);
        if (variants > limit) return false;
      }
      for (const callee of this.#calleesOf(routine)) called.add(callee);
    }
    return true;
  }

  #calleesOf(routine: Routine): readonly Routine[] {
    return remember(this.#callees, routine, () =>
      blocksOf(this.#preferred.finalBody(routine).block).flatMap(({ steps }) =>
        steps.flatMap(({ does }) => (does.op === "call" ? does.routine : [])),
      ),
    );
  }
}

function reachOf(entry: Routine): number {
  const reached = new Set<Routine | Constant>([entry]);
  for (const node of reached) for (const next of referencesOf(node)) reached.add(next);
  return reached.size;
}
