import { edit, fragment } from "../axis.ts";
import { crashes, type NockCrash } from "../crash.ts";
import { equal } from "../equal.ts";
import { EVALUATE } from "../frames.ts";
import type { Jet } from "../jets.ts";
import type { Machine } from "../machine.ts";
import { mug } from "../mug.ts";
import { Cell, isCell, type Atom, type Noun } from "../noun.ts";
import type { Tier } from "../options.ts";
import { Arm } from "./arm.ts";
import { canLink, type Compiled, type Resumable, type Scope } from "./link.ts";
import { Units, type Entry } from "./units.ts";

/** Calls before an arm is compiled: about when interpreting it has cost as much as that will. */
const HOT_AFTER: Record<Tier, number> = { interpreter: Infinity, jit: 100, eager: 1 };
/** Words of JavaScript stack that compiled code may use: under half of the usual megabyte. */
const MAX_DEPTH = 56_000;
/** An evaluation inside another one's callback gets only this much. */
const MAX_NESTED_DEPTH = 2000;
/** Words of stack for the dispatcher's own frames between two compiled functions. */
const DISPATCH_DEPTH = 80;
const GATE_CACHE_SIZE = 1024;
const NO_JETS: readonly Jet[] = [];

/**
 * The border between the tiers. It decides whether a call goes to a jet, to compiled code or to
 * the interpreter. Compiled code assumes the identity of nouns, so it lives for one evaluation.
 */
export class Dispatcher {
  hotAfter: number;
  readonly #machine: Machine;
  readonly #maxDepth: number;
  /** Frames saved by compiled code as it unwinds: innermost first, each with its tag first. */
  readonly #spill: unknown[] = [];
  readonly #gates = new WeakMap<Cell, Arm>();
  readonly #formulas = new WeakMap<Cell, Arm>();
  readonly #jets = new WeakMap<Cell, readonly Jet[]>();
  #units: Units | undefined;

  constructor(machine: Machine, tier: Tier, isNested: boolean) {
    this.hotAfter = HOT_AFTER[tier];
    this.#machine = machine;
    this.#maxDepth = isNested ? MAX_NESTED_DEPTH : MAX_DEPTH;
  }

  // The interpreter's three ways in. Each gives the result, or pushes the frames that will.

  /** Opcode 9. */
  call(core: Noun, axis: Atom): Noun {
    const { spot } = this.#machine;
    return this.#settle(spot, this.#call(0, spot, core, axis));
  }

  /** Opcode 2. */
  apply(subject: Noun, formula: Noun): Noun {
    const { spot } = this.#machine;
    return this.#settle(spot, this.#apply(0, spot, subject, formula));
  }

  resume(frame: Resumable, value: Noun): Noun {
    const { spot } = this.#machine;
    return this.#settle(spot, frame.resume(value, 0));
  }

  #settle(outerSpot: number, result: Noun | undefined): Noun {
    const machine = this.#machine;
    const innerSpot = machine.spot;
    machine.spot = outerSpot;
    if (result !== undefined) return result;
    if (innerSpot !== outerSpot) machine.enterSpot(innerSpot);
    const spill = this.#spill;
    while (spill.length > 0) machine.stack.push(spill.pop());
    return 0;
  }

  // What arms need.

  /** Starts to unwind, so that the interpreter takes this call. */
  interpret(spot: number, subject: Noun, formula: Noun): undefined {
    this.#machine.spot = spot;
    this.#spill.push(EVALUATE, formula, subject);
  }

  jetsOf(battery: Noun): readonly Jet[] {
    if (!isCell(battery)) return NO_JETS;
    let jets = this.#jets.get(battery);
    if (jets === undefined)
      this.#jets.set(battery, (jets = this.#machine.jets.withBattery(battery)));
    return jets;
  }

  /** The result of the jet that serves this arm, if there is one. */
  tryJets(candidates: readonly Jet[], spot: number, core: Noun, axis: Atom): Noun | undefined {
    if (candidates.length === 0) return undefined;
    const machine = this.#machine;
    const jet = machine.jets.select(candidates, core as Cell, axis);
    if (jet === undefined) return undefined;
    machine.spot = spot;
    return machine.runJet(jet, core as Cell);
  }

  compile(entry: Entry): Compiled | undefined {
    if (canLink()) {
      this.#units ??= new Units(this.#machine, this.#makeScope());
      return this.#units.compileEntry(entry);
    }
    this.hotAfter = Infinity;
    return undefined;
  }

  #call(depth: number, spot: number, core: Noun, axis: Atom): Noun | undefined {
    if (axis === 2 && isCell(core) && isCell(core.tail)) {
      const { head: sample, tail: context } = core.tail;
      return this.#armOf(core.head, true).enter(depth + DISPATCH_DEPTH, spot, sample, context);
    }
    const formula = fragment(core, axis);
    if (formula === undefined) {
      this.#machine.spot = spot;
      throw crashes.axis(axis);
    }
    const jets = isCell(core) ? this.jetsOf(core.head) : NO_JETS;
    return this.tryJets(jets, spot, core, axis) ?? this.#apply(depth, spot, core, formula);
  }

  #apply(depth: number, spot: number, subject: Noun, formula: Noun): Noun | undefined {
    return this.#armOf(formula, false).enter(depth + DISPATCH_DEPTH, spot, subject, 0);
  }

  #armOf(formula: Noun, isGate: boolean): Arm {
    if (!isCell(formula)) return new Arm(this, formula, isGate);
    const arms = isGate ? this.#gates : this.#formulas;
    let arm = arms.get(formula);
    if (arm === undefined) arms.set(formula, (arm = new Arm(this, formula, isGate)));
    return arm;
  }

  #makeScope(): Scope {
    const m = this.#machine;
    const maxDepth = this.#maxDepth;
    const at = (fuel: number, spot: number): Machine => {
      m.fuel = fuel;
      m.spot = spot;
      return m;
    };
    // Closures are found by the mug that their battery carries, which beats any Map.
    const cache = Array.from<Arm | undefined>({ length: GATE_CACHE_SIZE });
    const findGate = (battery: Noun): Arm =>
      (cache[mug(battery) & (GATE_CACHE_SIZE - 1)] = this.#armOf(battery, true));
    return {
      m,
      maxDepth,
      stack: m.stack,
      spill: this.#spill,
      Cell,
      equal,
      fragment,
      edit,
      at,
      call: this.#call.bind(this),
      apply: this.#apply.bind(this),
      gate(battery: Noun): Arm {
        if (typeof battery !== "object") return findGate(battery);
        const arm = cache[battery.memo & (GATE_CACHE_SIZE - 1)];
        return arm !== undefined && arm.formula === battery ? arm : findGate(battery);
      },
      crash(fuel: number, spot: number, reason: keyof typeof crashes, detail: Noun): NockCrash {
        at(fuel, spot);
        return crashes[reason](detail);
      },
      mustUnwind(fuel: number, spot: number, depth: number): boolean {
        at(fuel, spot);
        if (depth <= maxDepth && !m.refuel()) return false;
        // Memory can be measured only once every live noun is on the machine's stack.
        m.pollSoon();
        return true;
      },
    };
  }
}
