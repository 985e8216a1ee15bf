// Decides which routines exist and what their final bodies are; `Simplifier` writes each body.
//
// A body is a function of its routine and of the code that this reaches, never of its callers or of
// the order of work. A closure that outlives optimisation keeps the code and the captured values
// that lowering gave it. So a value is the same noun in every program that computes it, which is
// what lets two programs agree on a resource's kind.
import { Builder } from "./builder.ts";
import { components, type Component } from "../common/components.ts";
import type { Pool } from "./pool.ts";
import { referencesOf } from "./references.ts";
import { remember } from "../common/remember.ts";
import { keyOf, type Shape } from "./shape.ts";
import { Simplifier } from "./simplifier.ts";
import { descend, finish, type Task } from "./task.ts";
import type { Body, Constant, Routine } from "./terms.ts";

export type Level = "none" | "inline" | "specialise";

/** A routine specialised on its arguments' shapes, and given `extra` arguments for its result. */
export interface Variant {
  readonly base: Routine;
  readonly shapes: readonly Shape[];
  readonly extra: number;
}

/** Thrown when specialising would take too long; the program is then compiled without it. */
export class TooManyVariants extends Error {}

const SPARE_VARIANTS = 2000;
const VARIANTS_PER_ROUTINE = 8;

/** A further round joins the calls and applications that inlining has brought together. */
const MOST_ROUNDS = 4;

export class Optimiser {
  readonly pool: Pool;
  readonly level: Level;
  /** The recursive group of each routine that is in one, counting closures as references. */
  private readonly groups = new Map<Routine | Constant, Component<unknown>>();
  private readonly bodies = new Map<Routine, Body>();
  private readonly variants = new Map<Routine, Variant>();
  private readonly derived = new Map<string, Routine>();
  private variantsLeft = SPARE_VARIANTS;

  constructor(pool: Pool, start: Routine, level: Level) {
    this.pool = pool;
    this.level = level;
    if (level === "none") return;
    for (const component of components<Routine | Constant>([start], referencesOf)) {
      this.variantsLeft += VARIANTS_PER_ROUTINE * component.members.length;
      if (!component.isCyclic) continue;
      for (const member of component.members) this.groups.set(member, component);
    }
  }

  finalBody(routine: Routine): Body {
    return this.level === "none" ? routine.body! : finish(this.optimised(routine));
  }

  /** The routine that runs when a closure that holds `held` arguments is given one more. */
  closureEntry(routine: Routine, held: number): Routine {
    const arity = held + 1;
    if (arity === routine.arity && routine.role === "lambda") return routine;
    return remember(this.derived, `${routine.id}@${held}`, () => {
      const entry = this.pool.routine({ arity, site: routine.site, role: "lambda" });
      const code = new Builder(this.pool);
      entry.body = code.finish(code.invoke(routine, code.freshParameters(arity)));
      return entry;
    });
  }

  groupOf(routine: Routine): Component<unknown> | undefined {
    return this.groups.get(routine);
  }

  variantOf(routine: Routine): Variant | undefined {
    return this.variants.get(routine);
  }

  routineFor(variant: Variant, arity: number): Routine {
    const { base, shapes, extra } = variant;
    return remember(this.derived, `${base.id}<${keyOf(shapes)}>${extra}`, () => {
      if (this.variantsLeft-- === 0) throw new TooManyVariants();
      const routine = this.pool.routine({ arity, site: base.site, role: "function" });
      this.variants.set(routine, variant);
      return routine;
    });
  }

  /** A recursive routine is copied as it was lowered: its final body may be what is being made. */
  *bodyToCopy(routine: Routine): Task<Body> {
    if (this.groups.has(routine)) return routine.body!;
    return this.bodies.get(routine) ?? (yield* descend(this.optimised(routine)));
  }

  private *optimised(routine: Routine): Task<Body> {
    let body = this.bodies.get(routine);
    if (body !== undefined) return body;
    const variant = this.variants.get(routine);
    let simplifier = new Simplifier(this, routine);
    body = yield* variant === undefined
      ? simplifier.rewrite(routine.body!)
      : simplifier.specialise(variant, yield* this.bodyToCopy(variant.base));
    for (let round = 1; round < MOST_ROUNDS && simplifier.code.hasFusibleSteps; round++) {
      simplifier = new Simplifier(this, routine);
      body = yield* simplifier.rewrite(body);
    }
    this.bodies.set(routine, body);
    return body;
  }
}
