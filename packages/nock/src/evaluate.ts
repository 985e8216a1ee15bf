import { NockCrash } from "./crash.ts";
import { NO_SPOT } from "./formula.ts";
import { run } from "./interpreter.ts";
import { Dispatcher } from "./jit/dispatch.ts";
import { JetRegistry } from "./jets.ts";
import { Machine } from "./machine.ts";
import type { Noun } from "./noun.ts";
import type { EvaluateOptions, Tier } from "./options.ts";

/** The outcome of an evaluation that did not crash. */
export interface Evaluation {
  readonly value: Noun;
  readonly gasUsed: number;
}

const NO_JETS = new JetRegistry();
const NO_SPOTS = {};

type Dispatchers = Partial<Record<Tier, Dispatcher | undefined>>;

/**
 * What earlier evaluations have compiled, by the jets and the spots that it was compiled for. An
 * evaluation takes its dispatcher out of here, so one that a jet or a callback starts gets another.
 */
const idle = new WeakMap<object, WeakMap<object, Dispatchers>>();

/**
 * Computes `*[subject formula]`.
 * @throws NockCrash if the program crashes, reaches a limit or is interrupted.
 * @example evaluate(41, parseNoun("[4 0 1]")) // { value: 42, gasUsed: 2 }
 */
export function evaluate(subject: Noun, formula: Noun, options: EvaluateOptions = {}): Evaluation {
  const { jets = NO_JETS, spots } = options;
  const tier = options.profile === undefined ? (options.tier ?? "jit") : "interpreter";
  const byTier = idleDispatchers(jets.version, spots?.version ?? NO_SPOTS);
  const dispatcher = byTier[tier] ?? new Dispatcher(new Machine(jets), tier);
  byTier[tier] = undefined;
  try {
    dispatcher.machine.reset(options);
    return evaluateOn(dispatcher, subject, formula);
  } finally {
    if (dispatcher.finish()) byTier[tier] = dispatcher;
  }
}

function idleDispatchers(jets: object, spots: object): Dispatchers {
  let bySpots = idle.get(jets);
  if (bySpots === undefined) idle.set(jets, (bySpots = new WeakMap()));
  let byTier = bySpots.get(spots);
  if (byTier === undefined) bySpots.set(spots, (byTier = {}));
  return byTier;
}

function evaluateOn(dispatcher: Dispatcher, subject: Noun, formula: Noun): Evaluation {
  const { machine } = dispatcher;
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
