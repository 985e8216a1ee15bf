import type { JetRegistry } from "../jets.ts";
import type { Machine } from "../machine.ts";
import type { Cell, Noun } from "../noun.ts";
import { Builder } from "./builder.ts";
import { all, js, type Code } from "./code.ts";
import { link, type Compiled, type Scope } from "./link.ts";
import { guarded, guardsFor, receive } from "./passing.ts";
import { sameShape, splitsSample, widen, type Shape } from "./shape.ts";
import { Lookout, Site } from "./site.ts";
import { latestCodeOf } from "./calls.ts";
import { Translator } from "./translate.ts";
import { constant, held, virtual } from "./value.ts";

/** With more variants than this, further callers of a formula go through its arm. */
const MAX_VARIANTS = 24;
/** Bounds the code generated for a program that keeps making new formulas. */
export const MAX_TOTAL_STEPS = 500_000;
/** How often a function is compiled again for the closures that it meets. */
const MAX_RECOMPILATIONS = 4;

/** A formula specialised to one shape of subject, for callers that know both. */
export interface Unit {
  readonly formula: Cell;
  readonly shape: Shape;
  /** Whether it takes one more parameter: a new cell, in whose tail it leaves its result. */
  readonly fills: boolean;
  /** The unit whose code first asked for this one. */
  readonly parent: Unit | undefined;
  /** Absent until the first call, and again when it has been discarded. */
  run: Compiled | undefined;
  /** Whether `run` will never change, so that callers may hold on to it. */
  isFinal: boolean;
  compilations: number;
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
  /** How often the code has been discarded for the closures that it met, and how to do so. */
  readonly discards: number;
  readonly discard: () => void;
}

/** Compiled code, and what it has taught. All of it is let go with the formulas that it is for. */
export class Units {
  readonly jets: JetRegistry;
  /** What to translate for an arm: see `Machine.hinted`. */
  readonly hinted: (arm: Noun) => Noun;
  /** Formulas seen to call themselves, which inlining would only unroll. */
  readonly recursive = new WeakSet<Cell>();
  /** How many more formulas may be translated. After that, new code is interpreted. */
  stepsLeft = MAX_TOTAL_STEPS;
  /** Whether a site has taken note of a closure since this was last cleared. */
  hasNoted = false;
  readonly #scope: Scope;
  /** How many unforeseen closures a function meets before it is first compiled again. */
  readonly #patience: number;
  readonly #variants = new WeakMap<Cell, Unit[]>();
  readonly #sites = new WeakMap<Cell, Map<Cell, Site>>();

  constructor(machine: Machine, scope: Scope, patience: number) {
    this.jets = machine.jets;
    this.hinted = (arm) => machine.hinted(arm);
    this.#scope = scope;
    this.#patience = patience;
  }

  /** A unit that can run `formula` on subjects of the `offered` shape. */
  find(formula: Cell, offered: Shape, fills: boolean, caller: Unit | undefined): Unit | undefined {
    const shape = shapeForCall(formula, offered, caller);
    const variants = this.#variants.get(formula) ?? [];
    const alike = variants.filter((variant) => variant.fills === fills);
    const existing = alike.find((variant) => sameShape(variant.shape, shape));
    if (existing !== undefined) return existing;
    if (variants.length === MAX_VARIANTS) {
      return alike.find((variant) => sameShape(variant.shape, widen(variant.shape, shape)));
    }
    const compile = (): Compiled => (unit.run = this.#compileUnit(unit));
    const state = { run: undefined, isFinal: false, compilations: 0 };
    const unit: Unit = { formula, shape, fills, parent: caller, ...state, compile };
    this.#variants.set(formula, [...variants, unit]);
    return unit;
  }

  /** Equal calls in different arms are often one noun, so it takes both to name a site. */
  siteOf(arm: Cell, call: Cell): Site {
    const sites = this.#sites.get(arm) ?? new Map<Cell, Site>();
    const site = sites.get(call) ?? new Site();
    this.#sites.set(arm, sites.set(call, site));
    return site;
  }

  compileEntry({ formula, isGate, shape, miss, discards, discard }: Entry): Compiled {
    const code = new Builder();
    const parameters = Array.from({ length: isGate ? 2 : 1 }, () => code.newParameter());
    const [first, last] = [parameters[0]!, parameters.at(-1)!];
    const fits = all(guardsFor(code, shape, last));
    code.perform(js`if (!(${fits})) ${handOver(code, code.refer(miss))}`);
    const known = guarded(code, shape, last);
    const subject = isGate ? virtual(constant(formula), virtual(held(first), known)) : known;
    const lookout = this.#lookout(discards, discard);
    new Translator(code, this, { lookout }).translate(subject, formula);
    return link(code, this.#scope);
  }

  #compileUnit(unit: Unit): Compiled {
    const code = new Builder();
    const subject = receive(code, unit.shape);
    const hole = unit.fills ? code.newParameter() : undefined;
    const lookout = this.#lookout(unit.compilations++, () => (unit.run = undefined));
    new Translator(code, this, { unit, hole, lookout }).translate(subject, unit.formula);
    unit.isFinal = !lookout?.isNeeded;
    if (!unit.isFinal) {
      // A loop must leave code that has been discarded.
      const leave = handOver(code, latestCodeOf(code, unit));
      const check = js`if (${code.refer(unit)}.run !== run) ${leave}`;
      code.statements.unshift({ kind: "effect", code: check });
    }
    return link(code, this.#scope);
  }

  #lookout(discards: number, discard: () => void): Lookout | undefined {
    if (discards >= MAX_RECOMPILATIONS) return undefined;
    return new Lookout(this.#patience * 2 ** discards, () => (this.hasNoted = true), discard);
  }
}

/** Passes the whole call on to another function. */
function handOver(code: Builder, target: Code): Code {
  return js`{ m.fuel = g; return ${target}(d, s, ${code.parameters}); }`;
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
