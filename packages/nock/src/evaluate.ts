import { NockCrash } from "./crash.ts";
import { NO_SPOT } from "./formula.ts";
import { run } from "./interpreter.ts";
import { Dispatcher } from "./jit/dispatch.ts";
import { Machine } from "./machine.ts";
import type { Noun } from "./noun.ts";
import type { EvaluateOptions } from "./options.ts";

/** The outcome of an evaluation that did not crash. */
export interface Evaluation {
  readonly value: Noun;
  readonly gasUsed: number;
}

/**
 * Computes `*[subject formula]`.
 * @throws NockCrash if the program crashes, reaches a limit or is interrupted.
 * @example evaluate(41, parseNoun("[4 0 1]")) // { value: 42, gasUsed: 2 }
 */
export function evaluate(subject: Noun, formula: Noun, options: EvaluateOptions = {}): Evaluation {
  const machine = new Machine(options);
  const tier = options.profile === undefined ? (options.tier ?? "jit") : "interpreter";
  const dispatcher = new Dispatcher(machine, tier);
  try {
    const value = run(machine, dispatcher, dispatcher.apply(subject, formula));
    const overdrawn = machine.gasCrash();
    if (overdrawn !== undefined) throw overdrawn;
    return { value, gasUsed: machine.gasUsed };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    const crash = machine.gasCrash() ?? error;
    crash.gasUsed = machine.gasUsed;
    crash.spot = machine.spot === NO_SPOT ? undefined : machine.spot;
    throw crash;
  } finally {
    machine.profiler?.chargeGas(machine.spot, machine.gasUsed);
    machine.profiler?.chargeTime(machine.spot);
  }
}
