import { atom } from "./atom.ts";
import { crashes, NockCrash } from "./crash.ts";
import { NO_SPOT } from "./formula.ts";
import { LEAVE_SPOT } from "./frames.ts";
import { runIntrinsic, type Intrinsic, type Operator } from "./intrinsics.ts";
import type { AtomJet, Jet, JetRegistry } from "./jets.ts";
import { MemoryBudget } from "./memory.ts";
import { Cell, isCell, type Atom, type Noun } from "./noun.ts";
import type { EvaluateOptions } from "./options.ts";
import { Profiler } from "./profiler.ts";
import { Stack } from "./stack.ts";

/** Gas between polls. The profiler's is a prime, so that its samples do not lock on to a loop. */
const SLICE = 32_768;
const PROFILER_SLICE = 251;
/** An atom of this many bytes took long enough to build that a poll is due. */
const LARGE_ATOM_BYTES = 4096;

/**
 * The state of an evaluation that both tiers share: its limits, its stack and its effects.
 *
 * Gas is handed out in slices of `fuel`, so that one test for a negative number covers the gas
 * limit, the memory limit and the interrupt. Compiled code may overdraw its fuel, but never
 * past an effect, so no observer can tell.
 */
export class Machine {
  fuel = 0;
  spot = NO_SPOT;
  /** How many cells compiled code has built since the last poll. */
  cells = 0;
  /** The continuation: the frames of both tiers, each with its tag on top. */
  readonly stack = new Stack();
  readonly jets: JetRegistry;
  memory = new MemoryBudget(0);
  profiler: Profiler | undefined = undefined;
  #options: EvaluateOptions = {};
  #gasLimit = Infinity;
  /** All the fuel handed out so far. It starts as a double, or the engine would recompile when it became one. */
  #granted = Infinity;

  constructor(jets: JetRegistry) {
    this.jets = jets;
  }

  /** Starts an evaluation. With no options, it lets go of all that the last one held. */
  reset(options: EvaluateOptions = {}): void {
    this.fuel = this.cells = this.#granted = this.stack.height = 0;
    this.spot = NO_SPOT;
    this.stack.trim();
    this.#options = options;
    this.#gasLimit = checkLimit("gas", options.gas ?? Infinity);
    this.memory = new MemoryBudget(checkLimit("memory", options.memory ?? 2 ** 30));
    this.profiler = options.profile && new Profiler(options.profile);
  }

  get gasUsed(): number {
    return Math.min(this.#granted - this.fuel, this.#gasLimit);
  }

  /** The crash for an overdrawn gas limit, which comes before whatever happened afterwards. */
  gasCrash(): NockCrash | undefined {
    if (this.#granted - this.fuel <= this.#gasLimit) return undefined;
    return new NockCrash("gas", `out of gas: the limit is ${this.#gasLimit}`);
  }

  /** Polls the limits and hands out more fuel. Tells whether memory must now be measured. */
  refuel(): boolean {
    this.#checkGas();
    if (this.#options.interrupt?.()) throw new NockCrash("interrupt", "interrupted");
    this.profiler?.chargeTime(this.spot);
    // Not `gasUsed`, which is at first a small integer: callers would be recompiled when it grew.
    const used = this.#granted - this.fuel;
    this.fuel = Math.min(this.profiler ? PROFILER_SLICE : SLICE, this.#gasLimit - used) | 0;
    this.#granted = used + this.fuel;
    this.memory.noteCells(this.cells);
    this.cells = 0;
    return this.memory.isDue(this.stack.height);
  }

  /** Makes the next check of the fuel poll the limits, by taking back what is in hand. */
  pollSoon(): void {
    this.#granted -= this.fuel + 1;
    this.fuel = -1;
  }

  /** What to run for an arm: itself, or its copy with the hints of the `spots` option. */
  hinted(arm: Noun): Noun {
    return this.#options.spots?.hinted(arm) ?? arm;
  }

  /** Makes a spot active until the frames pushed from now on are done. */
  enterSpot(spot: number): void {
    const { stack } = this;
    // In tail position the outer spot is about to be left too, so one frame serves for both.
    if (stack.below(stack.height) !== LEAVE_SPOT) stack.push(this.spot).push(LEAVE_SPOT);
    this.switchSpot(spot);
    this.profiler?.countCall(spot);
  }

  switchSpot(spot: number): void {
    this.profiler?.chargeGas(this.spot, this.gasUsed);
    this.spot = spot;
  }

  increment(noun: Noun): Noun {
    if (typeof noun === "number" && noun < Number.MAX_SAFE_INTEGER) return noun + 1;
    if (isCell(noun)) throw crashes.increment(noun);
    return this.#built(atom(BigInt(noun) + 1n));
  }

  trace(value: Noun): void {
    this.#checkGas();
    this.#options.trace?.(value);
  }

  scry(type: Noun, key: Noun): Noun {
    this.#checkGas();
    this.#options.meter?.(this.gasUsed);
    const value = this.#options.scry?.(key, type);
    if (value === undefined) throw crashes.scry(key);
    return value;
  }

  runJet(jet: Jet, core: Cell): Noun {
    const { price, run } = jet;
    const sample = (core.tail as Cell).head;
    this.#charge(typeof price === "number" ? price : price(sample));
    if (typeof run === "string") return this.runIntrinsic(run, sample);
    this.#checkGas();
    try {
      return this.#built(run(sample, core));
    } catch (error) {
      throw asCrash(error);
    }
  }

  runAtomJet(jet: AtomJet, a: Atom, b: Atom): Noun {
    this.#charge(jet.price(a, b));
    this.#checkGas();
    try {
      return this.#built(jet.run(a, b));
    } catch (error) {
      throw asCrash(error);
    }
  }

  /** Runs an intrinsic whose price has been paid. */
  runIntrinsic(name: Intrinsic, sample: Noun): Noun {
    this.#checkGas();
    try {
      return this.#built(runIntrinsic(name, sample));
    } catch (error) {
      throw asCrash(error);
    }
  }

  /** The same, for compiled code, which has the operands apart. */
  operate(name: Operator, operator: (a: Atom, b: Atom) => Atom, a: Noun, b: Noun): Noun {
    if (this.fuel < 0 || isCell(a) || isCell(b)) return this.runIntrinsic(name, new Cell(a, b));
    try {
      return this.#built(operator(a, b));
    } catch (error) {
      throw asCrash(error);
    }
  }

  #charge(price: number): void {
    if (price < SLICE) {
      this.fuel -= price;
    } else {
      // Kept out of `fuel`, which must stay a small integer.
      this.#granted += price;
      this.pollSoon();
    }
  }

  #built(noun: Noun): Noun {
    if (typeof noun === "bigint" && this.memory.noteAtom(noun) >= LARGE_ATOM_BYTES) this.pollSoon();
    return noun;
  }

  #checkGas(): void {
    const crash = this.fuel < 0 ? this.gasCrash() : undefined;
    if (crash !== undefined) throw crash;
  }
}

/** An engine throws a RangeError when a bigint or a buffer would be too large for it. */
function asCrash(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  return new NockCrash("memory", `out of memory: a value is too large (${error.message})`);
}

function checkLimit(name: string, limit: number): number {
  if (limit >= 0) return Math.floor(limit);
  throw new RangeError(`the ${name} limit must be a number of 0 or more, but got ${limit}`);
}
