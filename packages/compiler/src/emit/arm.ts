// One routine as a Nock formula, whose subject is its unit's core.
import { HINTS, type Atom } from "@jvx/nock";
import { descend, done, finish, type Task } from "../core/task.ts";
import type { Block, Site, Step, Value } from "../core/terms.ts";
import { isConstant, isSelection } from "../core/terms.ts";
import * as nock from "./formulas.ts";
import { BATTERY, CAPTURED, CLOSURE_CONTEXT, CONTEXT, SAMPLE, type Formula } from "./formulas.ts";
import { isQuoted, type Arm } from "./graph.ts";
import { nestedSteps } from "./schedule.ts";
import type { Spots } from "./spots.ts";
import { afterPrefixes, Subject, type Prefix } from "./subject.ts";
import { isUnit, type Item, type Unit, type Units } from "./units.ts";
import { buildConstant, closureOver } from "./values.ts";

type Scope = Subject<Value | Item>;

/** A template that holds values keeps its context beside them. */
export function holdsValues(unit: Unit): boolean {
  return unit.isTemplate && [...unit.arms.keys()].some((arm) => arm.routine.arity > 1);
}

/** The formula of each of the unit's arms. */
export function armsOf(units: Units, unit: Unit, spots: Spots): Formula[] {
  const contextAxis = holdsValues(unit) ? CLOSURE_CONTEXT : CONTEXT;
  const itemAxes = nock.balancedAxes(unit.context.length, contextAxis);
  const axes = new Map<Value | Item, Atom>(unit.context.map((item, at) => [item, itemAxes[at]!]));
  axes.set(unit, 1);
  const core = new Subject(axes);

  return [...unit.arms.keys()].map((arm) => {
    const { parameters, block } = units.graph.bodyOf(arm);
    // Arms of one unit may share a body, so each writes its own axes over the last one's.
    parameterAxes(unit, arm).forEach((axis, index) => axes.set(parameters[index]!, axis));
    const writer = new ArmWriter(units, unit, spots, nestedSteps(block), arm);
    const formula = finish(writer.block(block, core));
    return spots.markArm(formula, arm.routine.site);
  });
}

function parameterAxes(unit: Unit, { routine, closureOf }: Arm): Atom[] {
  const held = routine.arity - 1;
  if (closureOf === undefined || held === 0) return nock.balancedAxes(routine.arity, SAMPLE);
  const [captured, argument] = unit.isTemplate ? [CAPTURED, SAMPLE] : [2 * SAMPLE, 2 * SAMPLE + 1];
  return [...nock.balancedAxes(held, captured), argument];
}

class ArmWriter {
  readonly #units: Units;
  readonly #unit: Unit;
  readonly #arm: Arm;
  readonly #spots: Spots;
  readonly #nested: ReadonlySet<Step>;
  /** Of the innermost spot round the formula being written. */
  #site: Site | undefined;

  constructor(units: Units, unit: Unit, spots: Spots, nested: ReadonlySet<Step>, arm: Arm) {
    this.#arm = arm;
    this.#site = arm.routine.site;
    this.#units = units;
    this.#unit = unit;
    this.#spots = spots;
    this.#nested = nested;
  }

  *block({ steps, result }: Block, outer: Scope): Task<Formula> {
    const prefixes: Prefix[] = [];
    let scope = outer;
    for (const step of steps) {
      if (this.#nested.has(step) || isSelection(step)) continue;
      const isTrace = step.does.op === "trace";
      const value = yield* isTrace ? this.#value(step.args[0]!, scope) : this.#step(step, scope);
      // A hint's clue is always evaluated, which is all that an unused result needs.
      if (step.uses === 0)
        prefixes.push((rest) => nock.hint(isTrace ? HINTS.puts : 0, value, rest));
      else scope = scope.with(step, value, prefixes);
    }
    return afterPrefixes(prefixes, yield* this.#value(result, scope));
  }

  #value(value: Value, scope: Scope): Task<Formula> {
    if (isConstant(value)) return this.#item(value, scope);
    if (value.kind === "step" && (this.#nested.has(value) || isSelection(value))) {
      return this.#step(value, scope);
    }
    return done(scope.find(value)!);
  }

  #item(item: Item, scope: Scope): Task<Formula> {
    // The running core's sample is cleared, or a closure would depend on the call that made it.
    if (item === this.#unit) return done(nock.edit(SAMPLE, nock.quote(0), scope.find(item)!));
    if (typeof item === "string" || isUnit(item)) return done(scope.find(item)!);
    if (!isQuoted(item) && !this.#unit.ownConstants.has(item)) return done(scope.find(item)!);
    return buildConstant(this.#units, item, (part) => this.#item(part, scope));
  }

  *#step(step: Step, scope: Scope): Task<Formula> {
    const outer = this.#site;
    const site = isSelection(step) ? undefined : this.#spots.siteOf(step, outer);
    this.#site = site ?? outer;
    const formula = yield* this.#operation(step, scope);
    this.#site = outer;
    return this.#spots.mark(formula, site);
  }

  *#operation(step: Step, scope: Scope): Task<Formula> {
    const { does } = step;
    const args: Formula[] = [];
    for (const arg of step.args) args.push(yield* descend(this.#value(arg, scope)));
    const [a, b] = args as [Formula, Formula];
    switch (does.op) {
      case "cell":
        return nock.cons(a, b);
      case "head":
        return nock.select(a, 2);
      case "tail":
        return nock.select(a, 3);
      case "isCell":
        return nock.isCell(a);
      case "equal":
        return nock.equal(a, b);
      case "increment":
        return nock.increment(a);
      case "apply":
        return nock.call(BATTERY, b, a);
      case "withSample":
        return nock.edit(SAMPLE, b, a);
      case "runArm":
        return nock.runArm(does.axis, a);
      case "trace":
        throw new Error("a trace has no result to use");
      case "scry":
        return nock.scry(a);
      case "library":
        return scope.find(does.value)!;
      case "gate":
        return nock.call(BATTERY, nock.consAll(args), scope.find(does.gate)!);
      case "crash":
        return nock.hint(HINTS.mean, a, nock.slot(0));
      case "fail":
        return nock.hint(HINTS.puts, a, nock.slot(0));
      case "call":
        return this.#call(this.#units.graph.calleeOf(this.#arm, does.routine), args, scope);
      case "closure": {
        const arm = this.#units.graph.closureArmOf(does.routine, args.length);
        return closureOver(
          this.#units,
          arm,
          args,
          yield* this.#item(this.#units.unitOf(arm), scope),
        );
      }
      case "if": {
        const whenTrue = yield* descend(this.block(does.whenTrue, scope));
        return nock.choose(a, whenTrue, yield* descend(this.block(does.whenFalse, scope)));
      }
    }
  }

  #call(arm: Arm, args: readonly Formula[], scope: Scope): Formula {
    const unit = this.#unit.arms.has(arm) ? this.#unit : this.#units.unitOf(arm);
    const [axis, core] = [unit.arms.get(arm)!, scope.find(unit)!];
    if (args.length === 0) return nock.runArm(axis, core);
    return nock.call(axis, nock.consBalanced(args), core);
  }
}
