// Rewrites one body by copying it through a `Builder`, which folds as it goes. On the way, calls are
// inlined or specialised, and arguments are pushed into the calls and branches that give closures.
import { Builder } from "./builder.ts";
import { finalChoice, inspectsCheapChoice } from "./choices.ts";
import type { Optimiser, Variant } from "./optimiser.ts";
import { assemble, shapeOf, subshapesOf, UNKNOWN, unknownParts, type Shape } from "./shape.ts";
import { isUsers } from "./sites.ts";
import { descend, done, type Task } from "./task.ts";
import {
  holdsCode,
  isConstant,
  knownClosure,
  type Block,
  type Body,
  type Operation,
  type Routine,
  type Site,
  type Step,
  type Value,
} from "./terms.ts";

/** The sizes up to which a body is inlined. */
const INLINE_ALWAYS = 8;
const INLINE_WITH_KNOWN_ARGUMENTS = 40;
const INLINE_INSTANCE = 200;

/** Each routine may inline this much code, and this much more for each of its own steps. */
const BASE_FUEL = 1500;
const FUEL_PER_STEP = 30;

const MOST_EXTRA_ARGUMENTS = 4;

/** One copy of a body. */
interface Copy {
  readonly values: Map<Value, Value>;
  /** Where the body was called from. */
  readonly caller: Site | undefined;
}

type Rest = (outcome: Value) => Task<Value>;

export class Simplifier {
  readonly code: Builder;
  readonly #optimiser: Optimiser;
  readonly #base: Routine;
  /** The shapes that the routine being written is specialised on, with their parts. */
  readonly #ownShapes: readonly Shape[];
  /** The recursive routines whose bodies are being copied; these are not inlined again. */
  readonly #active: Set<Routine>;
  #fuel = BASE_FUEL;

  constructor(optimiser: Optimiser, routine: Routine) {
    const variant = optimiser.variantOf(routine);
    this.code = new Builder(optimiser.pool);
    this.#optimiser = optimiser;
    this.#base = variant?.base ?? routine;
    this.#ownShapes = subshapesOf(variant?.shapes ?? []);
    this.#active = new Set(optimiser.groupOf(this.#base) === undefined ? [] : [this.#base]);
  }

  rewrite(body: Body): Task<Body> {
    return this.#write(body, this.code.freshParameters(body.parameters.length), []);
  }

  specialise({ shapes, extra }: Variant, body: Body): Task<Body> {
    const { code } = this;
    const args = shapes.map((shape) => assemble(code, shape, () => code.parameter()));
    return this.#write(body, args, code.freshParameters(extra));
  }

  *#write(body: Body, args: readonly Value[], pending: readonly Value[]): Task<Body> {
    this.#fuel += FUEL_PER_STEP * body.block.size;
    return this.code.finish(yield* this.#block(body.block, copyOf(body, args, undefined), pending));
  }

  /** Copies the block from step number `first` on, and applies its result to `pending`. */
  *#block(block: Block, copy: Copy, pending: readonly Value[], first = 0): Task<Value> {
    const { steps, split } = block;
    if (split !== undefined && first === 0) {
      const place = steps.lastIndexOf(split);
      yield* this.#steps(steps.slice(0, place), copy);
      return yield* this.#intoOutcomes(split, copy, (outcome) => {
        copy.values.set(split, outcome);
        return this.#block(block, copy, pending, place + 1);
      });
    }
    const last = pending.length > 0 ? tailOf(block) : undefined;
    yield* this.#steps(steps.slice(first, last === undefined ? undefined : -1), copy);
    if (last !== undefined) return yield* descend(this.#step(last, copy, pending));
    const result = valueIn(copy, block.result);
    return pending.length === 0 ? result : yield* this.#apply(result, pending, copy.caller);
  }

  *#steps(steps: readonly Step[], copy: Copy): Task<void> {
    for (const step of steps) {
      if (step.isAppliedAtOnce) continue;
      const value = this.#plainStep(step, copy) ?? (yield* descend(this.#step(step, copy, [])));
      copy.values.set(step, value);
    }
  }

  /** Copies a step that needs no recursion, which most do not; gives nothing for any other. */
  #plainStep(step: Step, copy: Copy): Value | undefined {
    const { does } = step;
    if (does.op === "call" || does.op === "apply" || does.op === "if") return undefined;
    const args = step.args.map((arg) => valueIn(copy, arg));
    if (inspectsCheapChoice(step, args)) return undefined;
    this.code.site = siteIn(copy, step);
    return this.code.perform(does, args);
  }

  *#step(step: Step, copy: Copy, pending: readonly Value[]): Task<Value> {
    const { does } = step;
    const args = step.args.map((arg) => valueIn(copy, arg));
    const site = siteIn(copy, step);
    switch (does.op) {
      case "call":
        return yield* this.#call(does.routine, args, pending, site);
      case "if":
        return yield* this.code.branch(args[0]!, (truth) =>
          this.#block(truth ? does.whenTrue : does.whenFalse, copy, pending),
        );
      case "apply": {
        const callee = step.args[0]!;
        const given = [args[1]!, ...pending];
        return yield* callee.kind === "step" && callee.isAppliedAtOnce
          ? descend(this.#step(callee, copy, given))
          : this.#apply(args[0]!, given, site);
      }
      default: {
        // The choice is made again, so that a test of `compare a b` becomes the comparison itself.
        const [choice, ...others] = args as [Step, ...Value[]];
        return yield* this.#intoOutcomes(choice, { values: new Map(), caller: site }, (constant) =>
          done(this.code.perform(does, [constant, ...others])),
        );
      }
    }
  }

  /** Copies an `if`, and goes on with `rest` at each of its outcomes. */
  #intoOutcomes(choice: Step, copy: Copy, rest: Rest): Task<Value> {
    const { whenTrue, whenFalse } = choice.does as Operation & { op: "if" };
    return this.code.branch(valueIn(copy, choice.args[0]!), (truth) =>
      this.#outcome(truth ? whenTrue : whenFalse, copy, rest),
    );
  }

  *#outcome({ steps, result }: Block, copy: Copy, rest: Rest): Task<Value> {
    const inner = finalChoice(steps, result);
    yield* this.#steps(inner === undefined ? steps : steps.slice(0, -1), copy);
    return yield* descend(
      inner ? this.#intoOutcomes(inner, copy, rest) : rest(valueIn(copy, result)),
    );
  }

  #apply(callee: Value, args: readonly Value[], site: Site | undefined): Task<Value> {
    const closure = knownClosure(callee);
    this.code.site = site;
    if (closure === undefined) return done(this.code.apply(callee, args));
    const { routine } = closure;
    const all = [...closure.args, ...args];
    if (all.length < routine.arity) return done(this.code.closure(routine, all));
    return this.#call(routine, all.slice(0, routine.arity), all.slice(routine.arity), site);
  }

  *#call(
    callee: Routine,
    given: readonly Value[],
    pending: readonly Value[],
    site: Site | undefined,
  ): Task<Value> {
    const optimiser = this.#optimiser;
    const { code } = this;
    code.site = site;
    const variant = optimiser.variantOf(callee);
    if (variant !== undefined) {
      // More may be known here than where the call was first specialised.
      const parts = [...given];
      const args = variant.shapes.map((shape) => assemble(code, shape, () => parts.shift()!));
      return yield* this.#call(variant.base, args, [...parts, ...pending], site);
    }
    if (callee.isOpaque) return code.invoke(callee, [...given, ...pending]);

    let isPure = false;
    if (this.#mayInline(callee)) {
      const body = yield* optimiser.bodyToCopy(callee);
      isPure = body.block.isPure;
      if (body.block.size <= Math.min(this.#fuel, sizeToInline(callee, given, pending))) {
        this.#fuel -= body.block.size + 1;
        if (optimiser.groupOf(callee) !== undefined) this.#active.add(callee);
        const result = yield* descend(this.#block(body.block, copyOf(body, given, site), pending));
        this.#active.delete(callee);
        return result;
      }
    }
    return this.#specialisedCall(callee, given, pending, isPure);
  }

  /** A recursive group is cut at its named functions, so its lambdas and instances may go. */
  #mayInline(callee: Routine): boolean {
    if (callee.inline === false || this.#active.has(callee)) return false;
    return callee.role !== "function" || this.#optimiser.groupOf(callee) === undefined;
  }

  #specialisedCall(
    base: Routine,
    args: readonly Value[],
    pending: readonly Value[],
    isPure: boolean,
  ): Value {
    const optimiser = this.#optimiser;
    const { code } = this;
    if (optimiser.level !== "specialise") return code.invoke(base, [...args, ...pending]);
    const group = optimiser.groupOf(base);
    const isRecursive = group !== undefined && group === optimiser.groupOf(this.#base);
    const shapes = args.map((arg, index) => {
      if (base.body!.parameters[index]!.uses === 0) return UNKNOWN;
      const shape = shapeOf(arg);
      return isRecursive && this.#couldGrow(shape) ? UNKNOWN : shape;
    });
    const extra = Math.min(pending.length, MOST_EXTRA_ARGUMENTS);
    if (extra === 0 && shapes.every((shape) => shape === UNKNOWN)) {
      return code.call(base, args, isPure);
    }
    const parts = shapes.flatMap((shape, index) => unknownParts(shape, args[index]!));
    const routine = optimiser.routineFor({ base, shapes, extra }, parts.length + extra);
    return code.invoke(routine, [...parts, ...pending]);
  }

  /** Whether each recursive call might wrap the argument once more, as continuations are. */
  #couldGrow(shape: Shape): boolean {
    if (shape === UNKNOWN || this.#ownShapes.some((own) => own.key === shape.key)) return false;
    if (shape.kind !== "constant") return true;
    const { kind, codeDepth } = shape.constant;
    if (kind === "partial") return codeDepth > 1;
    // A superclass's dictionary is a part of one that is already known.
    return !this.#ownShapes.some(
      (own) => own.kind === "constant" && own.constant.size > shape.constant.size,
    );
  }
}

function copyOf(body: Body, args: readonly Value[], caller: Site | undefined): Copy {
  const values = new Map<Value, Value>();
  body.parameters.forEach((parameter, index) => values.set(parameter, args[index]!));
  return { values, caller };
}

function valueIn(copy: Copy, value: Value): Value {
  return copy.values.get(value) ?? value;
}

/** Library code that is inlined counts as written where the user called it. */
function siteIn({ caller }: Copy, { site }: Step): Site | undefined {
  return caller === undefined || (site !== undefined && isUsers(site)) ? site : caller;
}

/** The call or branch that gives the block's result, if nothing can tell that it is done last. */
function tailOf({ steps, result }: Block): Step | undefined {
  if (result.kind !== "step" || result.uses !== 1 || result !== steps.at(-1)) return undefined;
  const { op } = result.does;
  return op === "call" || op === "apply" || op === "if" ? result : undefined;
}

function sizeToInline(callee: Routine, args: readonly Value[], pending: readonly Value[]): number {
  if (callee.inline === true || callee.role === "instance") return INLINE_INSTANCE;
  const mayFold =
    callee.role === "lambda" ||
    pending.length > 0 ||
    args.some(holdsCode) ||
    (args.length > 0 && args.every(isConstant));
  return mayFold ? INLINE_WITH_KNOWN_ARGUMENTS : INLINE_ALWAYS;
}
