import { edit, fragment } from "../axis.ts";
import { crashes, type NockCrash } from "../crash.ts";
import { equal } from "../equal.ts";
import { EVALUATE, LEAVE_SPOT } from "../frames.ts";
import type { Jet } from "../jets.ts";
import type { Machine } from "../machine.ts";
import { CELL_BYTES } from "../memory.ts";
import { mug } from "../mug.ts";
import { BareCell, countCells, isCell, type Cell, type Atom, type Noun } from "../noun.ts";
import type { Tier } from "../options.ts";
import { Arm } from "./arm.ts";
import { canLink, type Compiled, type Resumable, type Scope } from "./link.ts";
import { MAX_TOTAL_STEPS, Units, type Entry } from "./units.ts";

/** Calls for which an arm is watched before it is compiled. */
const HOT_AFTER = 100;
/** Closures that a function did not expect, before it is compiled again for them. */
const PATIENCE = 500;
/**
 * In a short run most compiling would not pay. So an arm starts to warm only after this much gas in
 * one evaluation, or this many calls of its own in all of them.
 */
const COLD_GAS = 200_000;
const COLD_CALLS = 500;
/** Words of JavaScript stack that compiled code may use before we ask how many there are. */
const INITIAL_ROOM = 4500;
const MAX_ROOM = 64 * INITIAL_ROOM;
/** Words of stack for the dispatcher's own frames between two compiled functions. */
const DISPATCH_WORDS = 80;
/** The most bytes of earlier evaluations' nouns that what was learnt from them may keep alive. */
const MAX_KEPT_BYTES = 2 ** 26;
const GATE_CACHE_SIZE = 1024;
const NO_JETS: readonly Jet[] = [];

/**
 * The border between the tiers. It decides whether a call goes to a jet, to compiled code or to
 * the interpreter. It serves one evaluation after another on the same machine: compiled code tests
 * all that it assumes about a subject, so it is right for any later one.
 */
export class Dispatcher {
  #tier: Tier;
  readonly machine: Machine;
  readonly #gates = new WeakMap<Cell, Arm>();
  readonly #formulas = new WeakMap<Cell, Arm>();
  readonly #jets = new WeakMap<Cell, readonly Jet[]>();
  /** Closures are found by the mug that their battery carries, which beats any Map. */
  readonly #recentGates: (Arm | undefined)[] = [];
  #units: Units | undefined;
  /** Whether an arm has watched a subject in this evaluation. */
  #hasWatched = false;
  #keptBytes = 0;
  /** It also sees those that were built between evaluations, as the subject was. */
  readonly #newCells = countCells();
  #room = INITIAL_ROOM;
  #roomIs: "assumed" | "too small" | "measured" = "assumed";

  constructor(machine: Machine, tier: Tier) {
    this.#tier = tier;
    this.machine = machine;
  }

  /**
   * Ends an evaluation, and tells whether this dispatcher should serve another. Shapes hold on to the
   * nouns that they have seen, so whatever was built while it was learning may still be alive.
   */
  finish(): boolean {
    const { machine } = this;
    const units = this.#units;
    const built = machine.memory.bytesEver + CELL_BYTES * (machine.cells + this.#newCells());
    if (this.#hasWatched || units?.hasNoted) this.#keptBytes += built;
    this.#hasWatched = false;
    if (units !== undefined) units.hasNoted = false;
    this.#room = INITIAL_ROOM;
    this.#roomIs = "assumed";
    this.#recentGates.fill(undefined);
    machine.reset();
    const mayCompile = units === undefined || units.stepsLeft > MAX_TOTAL_STEPS / 2;
    return mayCompile && this.#keptBytes <= MAX_KEPT_BYTES;
  }

  // The interpreter's three ways in. Each gives the result, or pushes the frames that will.

  /** Opcode 9. */
  call(core: Noun, axis: Atom): Noun {
    const { spot, stack } = this.machine;
    return this.#settle(spot, stack.height, this.#call(this.#room, spot, core, axis));
  }

  /** Opcode 2. */
  apply(subject: Noun, formula: Noun): Noun {
    const { spot, stack } = this.machine;
    return this.#settle(spot, stack.height, this.#apply(this.#room, spot, subject, formula));
  }

  resume(frame: Resumable, value: Noun): Noun {
    const { spot, stack } = this.machine;
    return this.#settle(spot, stack.height - frame.size, frame.resume(value, this.#room));
  }

  /** Puts in order what unwinding has pushed above `base`: innermost first, and back to front. */
  #settle(outerSpot: number, base: number, result: Noun | undefined): Noun {
    const machine = this.machine;
    if (result !== undefined) {
      machine.spot = outerSpot;
      return result;
    }
    const { stack } = machine;
    if (machine.spot !== outerSpot && stack.below(base) !== LEAVE_SPOT) {
      stack.push(LEAVE_SPOT).push(outerSpot);
    }
    stack.reverseAbove(base);
    if (this.#roomIs === "too small") {
      this.#room = measureRoom();
      this.#roomIs = "measured";
    }
    return 0;
  }

  // What arms need.

  get hotAfter(): number {
    return this.#tier === "eager" ? 1 : HOT_AFTER;
  }

  /** Whether an arm that has had this many calls is worth watching for compilation. */
  isWarming(calls: number): boolean {
    const isDue = calls > COLD_CALLS || this.machine.gasUsed > COLD_GAS;
    const isWarming = this.#tier === "jit" ? isDue : this.#tier === "eager";
    this.#hasWatched ||= isWarming;
    return isWarming;
  }

  /** Starts to unwind, so that the interpreter takes this call. */
  interpret(spot: number, subject: Noun, formula: Noun): undefined {
    this.machine.spot = spot;
    this.machine.stack.push(EVALUATE).push(this.machine.hinted(formula)).push(subject);
  }

  jetsOf(battery: Noun): readonly Jet[] {
    if (!isCell(battery)) return NO_JETS;
    let jets = this.#jets.get(battery);
    if (jets === undefined)
      this.#jets.set(battery, (jets = this.machine.jets.withBattery(battery)));
    return jets;
  }

  /** The result of the jet that serves this arm, if there is one. */
  tryJets(candidates: readonly Jet[], spot: number, core: Noun, axis: Atom): Noun | undefined {
    if (candidates.length === 0) return undefined;
    const machine = this.machine;
    const jet = machine.jets.select(candidates, core as Cell, axis);
    if (jet === undefined) return undefined;
    machine.spot = spot;
    return machine.runJet(jet, core as Cell);
  }

  compile(entry: Entry): Compiled | undefined {
    if (canLink()) {
      const patience = this.#tier === "eager" ? 2 : PATIENCE;
      this.#units ??= new Units(this.machine, this.#makeScope(), patience);
      if (this.#units.stepsLeft > 0) return this.#units.compileEntry(entry);
    }
    this.#tier = "interpreter";
    return undefined;
  }

  #call(room: number, spot: number, core: Noun, axis: Atom): Noun | undefined {
    if (axis === 2 && isCell(core) && isCell(core.tail)) {
      const { head: sample, tail: context } = core.tail;
      return this.#armOf(core.head, true).enter(room - DISPATCH_WORDS, spot, sample, context);
    }
    const formula = fragment(core, axis);
    if (formula === undefined) {
      this.machine.spot = spot;
      throw crashes.axis(axis);
    }
    const jets = isCell(core) ? this.jetsOf(core.head) : NO_JETS;
    return this.tryJets(jets, spot, core, axis) ?? this.#apply(room, spot, core, formula);
  }

  #apply(room: number, spot: number, subject: Noun, formula: Noun): Noun | undefined {
    return this.#armOf(formula, false).enter(room - DISPATCH_WORDS, spot, subject, 0);
  }

  #armOf(formula: Noun, isGate: boolean): Arm {
    if (!isCell(formula)) return new Arm(this, formula, isGate);
    const arms = isGate ? this.#gates : this.#formulas;
    let arm = arms.get(formula);
    if (arm === undefined) arms.set(formula, (arm = new Arm(this, formula, isGate)));
    return arm;
  }

  #makeScope(): Scope {
    const m = this.machine;
    const at = (fuel: number, spot: number): Machine => {
      m.fuel = fuel;
      m.spot = spot;
      return m;
    };
    const cache = this.#recentGates;
    while (cache.length < GATE_CACHE_SIZE) cache.push(undefined);
    const findGate = (battery: Noun): Arm =>
      (cache[mug(battery) & (GATE_CACHE_SIZE - 1)] = this.#armOf(battery, true));
    return {
      m,
      stack: m.stack,
      Cell: BareCell,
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
      mustUnwind: (fuel: number, spot: number, room: number): boolean => {
        at(fuel, spot);
        if (room >= 0 && !m.refuel()) return false;
        if (room < 0 && this.#roomIs === "assumed") this.#roomIs = "too small";
        // Memory can be measured only once every live noun is on the machine's stack.
        m.pollSoon();
        return true;
      },
    };
  }
}

/** At most two thirds of the words left on the JavaScript stack, probed by passing arguments. */
function measureRoom(): number {
  let words = INITIAL_ROOM;
  try {
    for (; words < MAX_ROOM; words *= 2) Reflect.apply(() => {}, undefined, Array(3 * words));
  } catch {
    // The stack has no room for that many.
  }
  return words;
}
