// The code for calls and returns.
//
// A function that returns `[x recursive-call]` would use stack for each item of the list that it
// builds. Instead it builds `[x 0]` at once, and hands that cell to a variant of itself that leaves
// its result in the cell's tail. There the same call is a tail call, and so a loop ("tail recursion
// modulo cons"). No program can see a cell before it is filled.
import { pathTo } from "../axis.ts";
import { equal } from "../equal.ts";
import { spotOf, NO_SPOT } from "../formula.ts";
import type { Jet } from "../jets.ts";
import { isCell, type Atom, type Cell, type Noun } from "../noun.ts";
import { emitIntrinsic } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";
import { all, holdsCell, joined, js, type Code } from "./code.ts";
import { RETURN, VALUE, type Destination } from "./destination.ts";
import { argumentsFor, guarded, guardsFor } from "./passing.ts";
import { emitFragment, isUnrolled } from "./primitives.ts";
import { shapeOfCore } from "./shape.ts";
import type { Lookout, Site, Target } from "./site.ts";
import type { Unit, Units } from "./units.ts";
import { constant, constantAt, flag, held, knownPart, virtual, type Value } from "./value.ts";

/** Callees of up to this many cells are inlined, while the caller has had few enough steps. */
const INLINING = [
  { size: 300, steps: 800 },
  { size: 150, steps: 2400 },
];
/** The same, for one level of a function within itself, which spares the calls of its base case. */
const UNROLLING = { size: 150, steps: 400 };
/** A larger price would not fit in the fuel counter's small integers. */
const MAX_INLINED_PRICE = 10_000;

/** The function that is being compiled. */
export interface Owner {
  /** Absent for the entry of an arm. */
  readonly unit?: Unit | undefined;
  /** The cell to fill, if the unit does that. */
  readonly hole?: Code | undefined;
  /** Absent if the function will not be compiled again. */
  readonly lookout: Lookout | undefined;
}

/** What calls need of the translator of formulas. */
interface Formulas {
  readonly steps: number;
  evaluate(subject: Value, formula: Noun, to: Destination): Value;
}

export class Calls {
  readonly #code: Builder;
  readonly #units: Units;
  readonly #owner: Owner;
  readonly #formulas: Formulas;
  /** The formulas whose code is being generated: the function's own, then those inlined. */
  readonly #open: Noun[] = [];

  constructor(code: Builder, units: Units, owner: Owner, formulas: Formulas) {
    this.#code = code;
    this.#units = units;
    this.#owner = owner;
    this.#formulas = formulas;
  }

  /** Generates the code of a formula in place. */
  inline(subject: Value, formula: Noun, to: Destination): Value {
    this.#open.push(formula);
    const hinted = this.#units.hinted(formula);
    const value = this.#formulas.evaluate(subject, hinted, to.kind === "callee" ? VALUE : to);
    this.#open.pop();
    return to.kind === "callee" ? this.deliver(value, to) : value;
  }

  deliver(value: Value, to: Destination): Value {
    const code = this.#code;
    if (code.ended || to.kind === "value") return value;
    if (to.kind === "callee") return to.call(value);
    const result = code.text(to.heads.reduceRight((tail, head) => code.cons(head, tail), value));
    const { hole } = this.#owner;
    const exit = hole ? js`${hole}.tail = ${result}; return 0;` : js`return ${result};`;
    code.end(js`m.fuel = ${code.fuel}; ${exit}`);
    return value;
  }

  /** Opcode 2. */
  apply(subject: Value, formula: Value, to: Destination): Value {
    const known = formula.constant;
    const value = known === undefined ? undefined : this.#applyKnown(subject, known, to);
    return value ?? this.applyUnknown(subject, formula, to);
  }

  applyUnknown(subject: Value, formula: Value, to: Destination): Value {
    return this.#emitCall(js`apply`, [this.#code.text(subject), this.#code.text(formula)], to);
  }

  /** Opcode 9, of which `call` is the whole formula. */
  call(core: Value, axis: Atom, call: Cell, to: Destination): Value {
    const code = this.#code;
    if (code.ended) return core;
    const value = this.#callKnown(core, axis, to);
    if (value !== undefined) return value;
    const [battery, payload] = [knownPart(core, "head"), knownPart(core, "tail")];
    if (axis !== 2 || battery === undefined || payload?.kind !== "cell") {
      return this.#emitCall(js`call`, [code.text(core), code.refer(axis)], to);
    }
    // An unknown gate is entered in pieces, so that the edited core need not be built.
    const [sample, context] = [code.part(payload, "head", axis), code.part(payload, "tail", axis)];
    const gate = { battery: code.text(battery), sample, context: code.text(context) };
    if (battery.constant !== undefined) return this.#enter(gate, undefined, to);
    const site = this.#units.siteOf(this.#open.at(-1) as Cell, call);
    return this.#guess(gate, site, [...site.targets], to);
  }

  /** Tests for each of the targets in turn, and enters any other closure through its arm. */
  #guess(gate: Gate, site: Site, [target, ...others]: Target[], to: Destination): Value {
    if (target === undefined) return this.#enter(gate, site, to);
    const code = this.#code;
    const { battery, context } = target;
    const isTarget = js`${gate.battery} === ${code.refer(battery)}`;
    return code.branch(
      flag(code.bind(all([isTarget, ...guardsFor(code, context, gate.context)]))),
      () => {
        const payload = virtual(gate.sample, guarded(code, context, gate.context));
        const core = virtual(constant(battery), payload);
        return this.#callKnown(core, 2, to) ?? this.#enter(gate, undefined, to);
      },
      () => this.#guess(gate, site, others, to),
    );
  }

  #enter({ battery, sample, context }: Gate, site: Site | undefined, to: Destination): Value {
    const code = this.#code;
    const list = [js`d`, code.spot, code.text(sample), context];
    const arm = code.bind(js`gate(${battery})`);
    const { lookout } = this.#owner;
    if (lookout !== undefined && site !== undefined && !site.isFull) {
      lookout.isNeeded = true;
      code.perform(js`${code.refer(lookout)}.report(${code.refer(site)}, ${arm}, ${context});`);
    }
    // Two call sites, so that the engine sees only the compiled function at the first.
    return this.#emitJump(
      js`${arm}.run !== undefined ? ${arm}.run(${list}) : ${arm}.enter(${list})`,
      to,
    );
  }

  /** Gives nothing unless it is known now which jet or formula serves this arm. */
  #callKnown(core: Value, axis: Atom, to: Destination): Value | undefined {
    const battery = knownPart(core, "head")?.constant;
    const formula = isUnrolled(axis) ? constantAt(core, pathTo(axis)) : undefined;
    if (battery === undefined || formula === undefined) return undefined;
    const jet = this.#findJet(core, battery, axis);
    if (jet === "unknown") return undefined;
    if (jet === "none") return this.#applyKnown(core, formula, to);
    if (jet.accepts === undefined) return this.deliver(this.#runJet(jet, core), to);
    const code = this.#code;
    const sample = code.text(emitFragment(code, core, 6));
    return code.branch(
      flag(code.bind(js`${code.refer(jet.accepts)}(${sample})`)),
      () => this.deliver(this.#runJet(jet, core), to),
      () => this.apply(core, constant(formula), to),
    );
  }

  /** Repeats `JetRegistry.select` on what is known now. */
  #findJet(core: Value, battery: Noun, axis: Atom): Jet | "none" | "unknown" {
    for (const jet of isCell(battery) ? this.#units.jets.withBattery(battery) : []) {
      if ((jet.arm ?? 2) !== axis) continue;
      if (knownPart(core, "tail")?.kind !== "cell") return "unknown";
      if (jet.parent === undefined) return jet;
      const parent = constantAt(core, pathTo(jet.parent.axis));
      if (parent === undefined) return "unknown";
      if (equal(parent, jet.parent.noun)) return jet;
    }
    return "none";
  }

  #runJet(jet: Jet, core: Value): Value {
    const code = this.#code;
    const { run, price } = jet;
    if (typeof run === "string" && typeof price === "number" && price <= MAX_INLINED_PRICE) {
      code.unpaid += price;
      return emitIntrinsic(code, run, emitFragment(code, core, 6));
    }
    const inGeneral = (): Value =>
      code.askMachine(js`runJet(${code.refer(jet)}, ${code.text(core)})`);
    const context = constantAt(core, "11");
    const onAtoms = context === undefined ? undefined : jet.onAtoms?.(context);
    const sample = emitFragment(code, core, 6);
    const [head, tail] = [knownPart(sample, "head"), knownPart(sample, "tail")];
    if (!onAtoms || !head || !tail) return inGeneral();
    const [a, b] = [code.text(head), code.text(tail)];
    return code.branch(flag(code.bind(js`${holdsCell(a)} || ${holdsCell(b)}`)), inGeneral, () =>
      code.askMachine(js`runAtomJet(${code.refer(onAtoms)}, ${a}, ${b})`),
    );
  }

  /** Inlines, loops or calls directly; gives nothing if the callee has too many variants. */
  #applyKnown(subject: Value, formula: Noun, to: Destination): Value | undefined {
    const code = this.#code;
    if (code.ended) return subject;
    if (!isCell(formula) || this.#shouldInline(formula, to))
      return this.inline(subject, formula, to);
    const { unit, hole } = this.#owner;
    const heads = to.kind === "return" ? to.heads : undefined;
    const fills = formula === this.#open[0] && heads !== undefined && (heads.length > 0 || !!hole);
    const callee = this.#units.find(formula, shapeOfCore(subject), fills, unit);
    if (callee === undefined) return undefined;
    const texts = argumentsFor(code, callee.shape, subject);
    if (!fills) return this.#callUnit(callee, texts, to);

    const [first, last] = heads.length === 0 ? [undefined, hole!] : this.#unfilledList(heads);
    if (hole === undefined) {
      this.#callUnit(callee, [...texts, last], VALUE);
      return this.deliver(held(first!), RETURN);
    }
    if (first !== undefined) code.perform(js`${hole}.tail = ${first};`);
    this.#jumpToUnit(callee, [...texts, last]);
    return subject;
  }

  #shouldInline(formula: Cell, to: Destination): boolean {
    const [open, { recursive }] = [this.#open, this.#units];
    const fits = ({ size, steps }: typeof UNROLLING): boolean =>
      this.#formulas.steps < steps && hasAtMost(size, formula);
    if (open.at(-1) === formula) recursive.add(formula);
    if (!recursive.has(formula) && !open.includes(formula)) return INLINING.some(fits);
    const isOwn = open.length === 1 && this.#owner.unit?.formula === formula;
    return isOwn && to.kind === "value" && fits(UNROLLING);
  }

  /** The first and last cells of `[head₁ head₂ … 0]`. */
  #unfilledList(heads: readonly Value[]): [first: Code, last: Code] {
    const code = this.#code;
    const texts = heads.map((head) => code.text(head));
    const last = code.allocate(texts.pop()!, js`0`);
    return [texts.reduceRight((tail, head) => code.allocate(head, tail), last), last];
  }

  #callUnit(callee: Unit, texts: readonly Code[], to: Destination): Value {
    if (!this.#isTail(to)) return this.#emitCall(this.#codeOf(callee), texts, to);
    this.#jumpToUnit(callee, texts);
    return constant(0);
  }

  #jumpToUnit(callee: Unit, texts: readonly Code[]): void {
    const code = this.#code;
    if (callee !== this.#owner.unit) {
      this.#leave(js`${this.#codeOf(callee)}(${[js`d`, code.spot, ...texts]})`);
      return;
    }
    code.loops = true;
    const moves = texts.map((text, index) => js`${code.parameters[index]!} = ${text}; `);
    code.end(js`${joined(moves, "")}s = ${code.spot}; g = (${code.fuel}) | 0; continue;`);
  }

  #codeOf(callee: Unit): Code {
    return callee === this.#owner.unit ? js`run` : latestCodeOf(this.#code, callee);
  }

  /** Whether the callee's result is the function's own, with nothing left to do. */
  #isTail(to: Destination): boolean {
    return to.kind === "return" && to.heads.length === 0 && this.#owner.hole === undefined;
  }

  #emitCall(target: Code, texts: readonly Code[], to: Destination): Value {
    return this.#emitJump(js`${target}(${[js`d`, this.#code.spot, ...texts]})`, to);
  }

  #emitJump(value: Code, to: Destination): Value {
    const code = this.#code;
    if (this.#isTail(to)) this.#leave(value);
    code.perform(js`m.fuel = ${code.fuel};`);
    code.unpaid = 0;
    code.calls = true;
    const result = code.newVariable();
    code.emit({ kind: "call", result, value });
    return this.deliver(held(result), to);
  }

  #leave(tailCall: Code): void {
    this.#code.calls = true;
    this.#code.end(js`m.fuel = ${this.#code.fuel}; return ${tailCall};`);
  }
}

/** A gate in pieces. */
interface Gate {
  readonly battery: Code;
  readonly sample: Value;
  readonly context: Code;
}

/** An expression for the function of a unit. */
export function latestCodeOf(code: Builder, unit: Unit): Code {
  if (unit.isFinal) return code.refer(unit.run);
  return js`(${code.refer(unit)}.run ?? ${code.refer(unit)}.compile())`;
}

/** Counts the cells of a formula, but not what it quotes, or its spots. */
function hasAtMost(limit: number, formula: Noun): boolean {
  const pending = [formula];
  let size = 0;
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (!isCell(part)) continue;
    if (part.head === 11 && isCell(part.tail) && spotOf(part.tail.head) !== NO_SPOT) {
      pending.push(part.tail.tail);
      continue;
    }
    if (++size > limit) return false;
    if (part.head !== 1) pending.push(part.head, part.tail);
  }
  return true;
}
