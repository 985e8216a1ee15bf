import { NockCrash, withScratchLimit } from "@jvx/nock";

/** What one transaction may spend: its candidate and all its logics together. */
export interface Limits {
  /** The default is 50 million. */
  readonly gas?: number | undefined;
  /** Roughly, in bytes. The default is 256 MiB. */
  readonly memory?: number | undefined;
  /** A backstop for work that gas prices too low. The default is 20 seconds. */
  readonly milliseconds?: number | undefined;
}

/** Limits as the evaluator takes them. */
export interface Budget {
  readonly gas: number;
  readonly memory: number;
  /** Throws once time is up, so that the crash can name the limit. */
  readonly interrupt: () => false;
}

export const defaultMilliseconds = 20_000;
export const defaultMemory = 2 ** 28;
/** Enough for the ledger's own work on any transaction that has few enough cells. */
const minScratchBytes = 2 ** 27;

/** Starts the clock, and runs some users' code. What it jams or cues counts against memory too. */
export function withBudget<T>(limits: Limits, work: (budget: Budget) => T): T {
  const budget = startBudget(limits);
  return withScratchLimit(Math.max(budget.memory, minScratchBytes), () => work(budget));
}

function startBudget(limits: Limits): Budget {
  const { gas = 50_000_000, memory = defaultMemory, milliseconds = defaultMilliseconds } = limits;
  const deadline = Date.now() + milliseconds;
  function interrupt(): false {
    if (Date.now() <= deadline) return false;
    throw new NockCrash("interrupt", `out of time: the limit is ${milliseconds} ms`);
  }
  return { gas, memory, interrupt };
}

const maxLifetime = 100 * 365 * 86_400_000;
export const lifetimeRule = "a whole number of milliseconds, from 1 to a hundred years";

/** Whether an intent can be given this long. */
export function isLifetime(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) > 0 && Number(value) <= maxLifetime;
}
