// Decides which routines exist and what their final bodies are; `Simplifier` writes each body.
//
// A body is a function of its routine and of the code that this reaches, never of its callers or of
// the order of work. A closure that outlives optimisation keeps the code and the captured values
// that lowering gave it. So a value is the same noun in every program that computes it, which is
// what lets two programs agree on a resource's kind.
import type { Component } from "../common/components.ts";
import type { Groups } from "./groups.ts";
import type { Pool } from "./pool.ts";
import { remember } from "../common/remember.ts";
import { keyOf, type Shape } from "./shape.ts";
import { Simplifier } from "./simplifier.ts";
import { descend, finish, type Task } from "./task.ts";
import type { Body, Routine } from "./terms.ts";

export type Level = "none" | "inline" | "specialise";

/** A routine specialised on its arguments' shapes, and given `extra` arguments for its result. */
export interface Variant {
  readonly base: Routine;
  readonly shapes: readonly Shape[];
  readonly extra: number;
}

/** A further round joins the calls and applications that inlining has brought together. */
const MOST_ROUNDS = 4;

export class Optimiser {
  readonly pool: Pool;
  readonly level: Level;
  readonly #groups: Groups;
  readonly #bodies = new Map<Routine, Body>();
  readonly #variants = new Map<Routine, Variant>();
  readonly #derived = new Map<string, Routine>();

  constructor(pool: Pool, groups: Groups, level: Level) {
    this.pool = pool;
    this.#groups = groups;
    this.level = level;
  }

  get variantCount(): number {
    return this.#variants.size;
  }

  finalBody(routine: Routine): Body {
    return this.level === "none" ? routine.body! : finish(this.#optimised(routine));
  }

  groupOf(routine: Routine): Component<unknown> | undefined {
    return this.#groups.of(routine);
  }

  variantOf(routine: Routine): Variant | undefined {
    return this.#variants.get(routine);
  }

  routineFor(variant: Variant, arity: number): Routine {
    const { base, shapes, extra } = variant;
    return remember(this.#derived, `${base.id}<${keyOf(shapes)}>${extra}`, () => {
      const routine = this.pool.routine({ arity, site: base.site, role: "function" });
      this.#variants.set(routine, variant);
      return routine;
    });
  }

  /** A recursive routine is copied as it was lowered: its final body may be what is being made. */
  *bodyToCopy(routine: Routine): Task<Body> {
    if (this.#groups.of(routine) !== undefined) return routine.body!;
    return this.#bodies.get(routine) ?? (yield* descend(this.#optimised(routine)));
  }

  *#optimised(routine: Routine): Task<Body> {
    let body = this.#bodies.get(routine);
    if (body !== undefined) return body;
    const variant = this.#variants.get(routine);
    let simplifier = new Simplifier(this, routine);
    body = yield* variant === undefined
      ? simplifier.rewrite(routine.body!)
      : simplifier.specialise(variant, yield* this.bodyToCopy(variant.base));
    for (let round = 1; round < MOST_ROUNDS && simplifier.code.hasFusibleSteps; round++) {
      simplifier = new Simplifier(this, routine);
      body = yield* simplifier.rewrite(body);
    }
    this.#bodies.set(routine, body);
    return body;
  }
}
