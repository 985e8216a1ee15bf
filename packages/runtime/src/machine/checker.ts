import { CodecError } from "@jvx/anoma-encode";
import { NockCrash, type EvaluateOptions, type Noun } from "@jvx/nock";
import { callClosure } from "../program.ts";
import { describeResource } from "./describe.ts";
import type { CheckedResource, CheckName, CheckOptions, Failure, LogicRun } from "./report.ts";

const defaultGas = 50_000_000;
const defaultMemory = 2 ** 28;

/** The result of `work`, or its complaint about a malformed noun. */
export function attempt<T>(work: () => T): T | CodecError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}

/** What the checks of one transaction share: the options, the gas left, and the failures so far. */
export class Checker {
  readonly options: CheckOptions;
  readonly memory: number;
  readonly failures: Failure[] = [];
  readonly logics: LogicRun[] = [];
  gasUsed = 0;
  traceCount = 0;
  /** Set once gas, memory or the caller's patience has run out, after which no code should be run. */
  exhausted = false;

  constructor(options: CheckOptions) {
    this.options = options;
    this.memory = options.memory ?? defaultMemory;
  }

  readonly #trace = (value: Noun): void => {
    this.traceCount++;
    this.options.trace?.(value);
  };

  /** Records a failure. `problem` continues a sentence whose subject is the resource. */
  reject(check: CheckName, resource: CheckedResource, problem: string): void {
    const message = `the ${describeResource(resource)} ${problem}`;
    this.failures.push({ check, message, resource, action: resource.action });
  }

  /** Calls a closure on the transaction's budget. A crash is returned, not thrown. */
  call(closure: Noun, args: readonly Noun[], scry?: EvaluateOptions["scry"]): Noun | NockCrash {
    const { gas: limit = defaultGas, interrupt, library, profile, tier } = this.options;
    try {
      const { value, gasUsed } = callClosure(closure, {
        gas: limit - this.gasUsed,
        memory: this.memory,
        interrupt,
        args,
        library,
        profile,
        scry,
        tier,
        trace: this.#trace,
      });
      this.gasUsed += gasUsed;
      return value;
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
      this.gasUsed += error.gasUsed;
      this.exhausted = ["gas", "memory", "interrupt"].includes(error.reason);
      if (error.reason === "gas") error.message = `out of gas: a transaction's limit is ${limit}`;
      return error;
    }
  }
}
