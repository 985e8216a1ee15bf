import type { JetRegistry } from "../jets.ts";
import type { Machine } from "../machine.ts";
import type { Noun } from "../noun.ts";
import { Builder } from "./builder.ts";
import { link, type Compiled, type Scope } from "./link.ts";
import { holdsConstant, sameShape, splitsSample, widen, type Shape } from "./shape.ts";
import { Translator } from "./translate.ts";
import { built, constant, held, virtual, type Value } from "./value.ts";

/** With more variants than this, further callers of a formula go through its arm. */
const MAX_VARIANTS = 24;
/** Bounds the code generated for a program that keeps making new formulas. */
const MAX_TOTAL_STEPS = 500_000;

/** A formula specialised to one shape of subject, for callers that know both. */
export interface Unit {
  readonly formula: Noun;
  readonly shape: Shape;
  /** The unit whose code first asked for this one. */
  readonly parent: Unit | undefined;
  /** Absent until the first call. */
  run: Compiled | undefined;
  compile(): Compiled;
}

/** What an unknown caller enters: a gate by its sample and context, or any formula by its subject. */
export interface Entry {
  readonly formula: Noun;
  readonly isGate: boolean;
  /** What has always held of the context, or of the subject. */
  readonly shape: Shape;
  /** Takes the calls for which it no longer holds. */
  readonly miss: Compiled;
}

/** The compiled code of one evaluation. */
export class Units {
  readonly jets: JetRegistry;
  /** What to translate for an arm: see `Machine.hinted`. */
  readonly hinted: (arm: Noun) => Noun;
  /** Formulas seen to call themselves, which inlining would only unroll. */
  readonly recursive = new Set<Noun>();
  /** How many more formulas may be translated. After that, new code is interpreted. */
  stepsLeft = MAX_TOTAL_STEPS;
  readonly #scope: Scope;
  readonly #variants = new Map<Noun, Unit[]>();

  constructor(machine: Machine, scope: Scope) {
    this.jets = machine.jets;
    this.hinted = (arm) => machine.hinted(arm);
    this.#scope = scope;
  }

  /** A unit that can run `formula` on subjects of the `offered` shape. */
  find(formula: Noun, offered: Shape, caller: Unit | undefined): Unit | undefined {
    const shape = shapeForCall(formula, offered, caller);
    const variants = this.#variants.get(formula) ?? [];
    const existing = variants.find((variant) => sameShape(variant.shape, shape));
    if (existing !== undefined || variants.length === MAX_VARIANTS) return existing;
    const compile = (): Compiled => (unit.run = this.#compileUnit(unit));
    const unit: Unit = { formula, shape, parent: caller, run: undefined, compile };
    this.#variants.set(formula, [...variants, unit]);
    return unit;
  }

  compileEntry({ formula, isGate, shape, miss }: Entry): Compiled {
    const code = new Builder();
    const parameters = Array.from({ length: isGate ? 2 : 1 }, () => code.newVariable());
    const bailOut = `{ m.fuel = g; return ${code.refer(miss)}(d, s, ${parameters}); }`;
    const guard = (variable: string, expected: Shape): Value => {
      if (expected.kind === "dynamic" || !holdsConstant(expected)) return held(variable);
      if (expected.kind === "constant") {
        code.emit(`if (${variable} !== ${code.refer(expected.noun)}) ${bailOut}`);
        return constant(expected.noun);
      }
      code.emit(`if (typeof ${variable} !== "object") ${bailOut}`);
      const head = guard(code.bind(`${variable}.head`), expected.head);
      return built(variable, head, guard(code.bind(`${variable}.tail`), expected.tail));
    };
    const guarded = guard(parameters.at(-1)!, shape);
    const subject = isGate
      ? virtual(constant(formula), virtual(held(parameters[0]!), guarded))
      : guarded;
    new Translator(code, this).translate(subject, formula);
    return link(code, parameters.length, this.#scope);
  }

  #compileUnit(unit: Unit): Compiled {
    const code = new Builder();
    const receive = (shape: Shape): Value => {
      if (shape.kind === "pair") return virtual(receive(shape.head), receive(shape.tail));
      return shape.kind === "constant" ? constant(shape.noun) : held(code.newVariable());
    };
    const subject = receive(unit.shape);
    const parameterCount = code.variableCount;
    new Translator(code, this, unit).translate(subject, unit.formula);
    return link(code, parameterCount, this.#scope);
  }
}

/** A recursive call widens the shape that it came from, so that a loop settles on one unit. */
function shapeForCall(formula: Noun, offered: Shape, caller: Unit | undefined): Shape {
  const earlier = enclosing(formula, caller);
  if (earlier === undefined) return offered;
  // A loop that was entered with its arguments in a tuple may take them apart, once.
  const isFirst = enclosing(formula, earlier.parent) === undefined;
  if (isFirst && splitsSample(offered) && !splitsSample(earlier.shape)) return offered;
  return widen(earlier.shape, offered);
}

function enclosing(formula: Noun, start: Unit | undefined): Unit | undefined {
  let unit = start;
  while (unit !== undefined && unit.formula !== formula) unit = unit.parent;
  return unit;
}
