import type { Label, Span } from "@jvx/syntax";
import type { Trait } from "../../model/instance-index.ts";
import type { Instance } from "../../model/module.ts";
import type { Problems } from "../../common/problems.ts";
import type { Binder } from "../../resolve/resolved.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import type { ModuleChecker } from "../module-checker.ts";
import { printType } from "../../model/print.ts";
import { INVALID_TERM, type MatchTerm, type Term, type Variable } from "../../model/term.ts";
import type { Unifier } from "./unifier.ts";
import { metaValue, newMeta, type Meta, type Value } from "../../model/value.ts";

export interface Local {
  readonly variable: Variable;
  readonly type: Value;
  isMentioned: boolean;
}

/** The variables in scope that are, or may turn out to be, instances; innermost first. */
export type LocalInstances = { readonly local: Local; readonly outer: LocalInstances } | undefined;

/** The type that an expression must have, and where in the source that was said. */
export interface Expectation {
  readonly type: Value;
  readonly origin?: Label | undefined;
  /** Says why, when there is no place to point at. */
  readonly reason?: (() => string) | undefined;
}

/** Another type, expected for the same reason. */
export function expecting(type: Value, { origin, reason }: Expectation): Expectation {
  return { type, origin, reason };
}

/** A meta that must be solved, or the program is ambiguous. */
export interface Unknown {
  readonly meta: Meta;
  readonly at: Span;
  readonly describe: () => string;
  /** A `hole` was written as `_`, so it may end up in a signature, and all of it must be decided. */
  readonly kind: "hole" | "type" | "value";
}

export interface InstanceGoal {
  readonly meta: Meta;
  readonly type: Value;
  readonly locals: LocalInstances;
  readonly at: Span;
  /** Wins if several instances fit. */
  readonly preferred?: Local | undefined;
  /** The goal whose instance needs this one. */
  readonly parent?: InstanceGoal;
  /** Set if the goal is there to give a number literal this type. */
  readonly literal?: PendingLiteral;
}

export interface PendingLiteral {
  readonly meta: Meta;
  readonly value: bigint;
  readonly expected: Expectation;
  readonly locals: LocalInstances;
  readonly at: Span;
}

/** What is settled only once a whole definition has been seen. */
export interface Postponed {
  goals: InstanceGoal[];
  literals: PendingLiteral[];
  /** Solutions to take if nothing else decides. */
  fallbacks: (readonly [unknown: Value, value: Value])[];
  readonly unknowns: Unknown[];
  /** Every `case` and set of clauses, those in types too, for the coverage check. */
  readonly matches: MatchTerm[];
}

/** The state of elaborating one signature or one body. */
export class Elaborator {
  readonly module: ModuleChecker;
  readonly evaluator: Evaluator;
  readonly unifier: Unifier;
  readonly problems: Problems;
  readonly locals = new Map<Binder, Local>();
  readonly postponed: Postponed = {
    goals: [],
    literals: [],
    fallbacks: [],
    unknowns: [],
    matches: [],
  };
  /** The unknowns whose solutions have been reported as wrong, and need no second report. */
  readonly blamed = new Set<Meta>();
  /** Whether some `let` has a recursive group, for the termination checker to look at. */
  hasLocalRecursion = false;
  /** Whether code may run that is not written: an inferred value, or an instance that is passed or unfinished. */
  hasHiddenCalls = false;
  instances: LocalInstances;
  /** Makes the instances visible that are mutually recursive with this one; says if there were any. */
  admitPartners: (() => boolean) | undefined;
  /** Set while a reading of an ambiguous expression is only being sketched. */
  sketch: { isWhole: boolean } | undefined;
  readonly #scopeStart: number;
  readonly #problemsBefore: number;
  readonly #invalidMeetingsBefore: number;
  #hasPlaceholder = false;

  constructor(module: ModuleChecker) {
    this.module = module;
    this.evaluator = module.evaluator;
    this.unifier = module.unifier;
    this.problems = module.problems;
    this.#scopeStart = module.evaluator.nextVariable;
    this.#problemsBefore = module.problems.mark;
    this.#invalidMeetingsBefore = module.unifier.invalidMeetings;
  }

  /** Once something is broken, what remains unknown is most likely its consequence. */
  get isBroken(): boolean {
    return (
      this.#hasPlaceholder ||
      this.unifier.invalidMeetings > this.#invalidMeetingsBefore ||
      this.problems.hasErrorsSince(this.#problemsBefore)
    );
  }

  /** Stands in for an expression whose error has been reported. */
  placeholder(): Term {
    this.#hasPlaceholder = true;
    return INVALID_TERM;
  }

  freshMeta(): Meta {
    return newMeta(this.#scopeStart, this.evaluator.nextVariable);
  }

  instancesFor(goal: Trait): readonly Instance[] {
    return this.module.instancesFor(goal);
  }

  freshType(): Value {
    return metaValue(this.freshMeta());
  }

  unknown(at: Span, describe: () => string, kind: Unknown["kind"]): Term {
    const meta = this.freshMeta();
    if (kind !== "type") this.hasHiddenCalls = true;
    this.postponed.unknowns.push({ meta, at, describe, kind });
    return { kind: "meta", meta };
  }

  wantInstance(type: Value, at: Span, preferred?: Local): Term {
    const meta = this.freshMeta();
    this.postponed.goals.push({ meta, type, locals: this.instances, at, preferred });
    return { kind: "meta", meta };
  }

  /** A new variable, under the binder's name if there is one. */
  declare(binder: Binder | undefined, type: Value, name = binder?.name): Local {
    const local = { variable: this.evaluator.freshVariable(name), type, isMentioned: false };
    if (binder) this.name(binder, local);
    return local;
  }

  name(binder: Binder, local: Local): void {
    this.locals.set(binder, local);
    this.module.localTypes?.set(binder, local.type);
  }

  /** Declares a parameter. Any parameter whose type is a trait serves as an instance. */
  assume(binder: Binder | undefined, type: Value, name?: string): Local {
    const local = this.declare(binder, type, name);
    const forced = this.evaluator.force(type);
    if (forced.kind === "flexible" || (forced.kind === "global" && this.isTrait(forced))) {
      this.instances = { local, outer: this.instances };
    } else if (forced.kind === "pi") {
      const arity = this.evaluator.arityOfKind(forced);
      if (arity > 0) this.module.typeFormers.set(local.variable.id, arity);
    }
    return local;
  }

  /** Forgets the instances that `action` assumes. */
  scoped<Result>(action: () => Result): Result {
    const { instances } = this;
    const result = action();
    this.instances = instances;
    return result;
  }

  isTrait(type: Value): boolean {
    const head = this.evaluator.headOf(type);
    return head?.kind === "type" && head.isTrait;
  }

  /**
   * Runs `action`, and counts the errors that it reports. All that it did is undone unless there
   * are none and `keeps` agrees.
   */
  tryTerm(action: () => Term, keeps: () => boolean = () => true): Term | number {
    const { mark } = this.problems;
    const lengths = Object.values(this.postponed).map(
      (list: unknown[]) => [list, list.length] as const,
    );
    const hadPlaceholder = this.#hasPlaceholder;
    let term = INVALID_TERM;
    const succeeded = this.unifier.attempt(() => {
      try {
        term = action();
      } catch (error) {
        // What was found under a reading that may be the wrong one is not worth reporting.
        this.problems.takeSince(mark);
        throw error;
      }
      return !this.problems.hasErrorsSince(mark) && keeps();
    });
    if (succeeded) return term;
    for (const [list, length] of lengths) list.length = length;
    this.#hasPlaceholder = hadPlaceholder;
    return this.problems.takeSince(mark).filter(({ severity }) => severity === "error").length;
  }

  show(type: Value): string {
    return printType(this.evaluator, type);
  }
}
