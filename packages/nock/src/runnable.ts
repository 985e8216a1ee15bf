// The `Runnable` interface of Anoma's specification: a program that an executor runs in steps,
// answering its reads and applying its writes in between.
import { NockCrash } from "./crash.ts";
import { evaluate } from "./evaluate.ts";
import { Cell, isAtom, isCell, listItems, type Atom, type Noun } from "./noun.ts";
import type { EvaluateOptions } from "./options.ts";
import { printNoun } from "./print.ts";

/** What a step asks of the store. */
export type StorageRequest =
  | { readonly kind: "read"; readonly key: Atom }
  | { readonly kind: "write"; readonly key: Atom; readonly value: Noun };

/** A stepped program between two steps. */
export interface ProgramState {
  readonly noun: Noun;
  /** The gas left for all the steps to come. */
  readonly gas: number;
}

/** What one step gives. */
export interface Step {
  readonly state: ProgramState;
  readonly requests: readonly StorageRequest[];
}

/** A way to run programs in steps. */
export interface Runnable {
  readonly startingState: ProgramState;
  /**
   * Evaluates `program` against `[state key value]`, where the input is the answer to a read.
   * The result must be `[state requests]`: a list of `key` to read and `[key value]` to write.
   * @throws NockCrash if the step crashes, runs out of gas, or gives a result of another form.
   */
  executeStep(program: Noun, state: ProgramState, input: { key: Atom; value: Noun }): Step;
  /** Whether the program has reached {@link HALTING_STATE} or has no gas left. */
  halted(state: ProgramState): boolean;
}

/** The state by which a program says that it is done, as the specification gives it. */
export const HALTING_STATE = 1702390132;

/** Runs Nock programs in steps. `options.gas` covers all the steps, and is 1000 by default. */
export function nockRunnable(options: EvaluateOptions = {}): Runnable {
  return {
    startingState: { noun: 0, gas: options.gas ?? 1000 },
    halted: (state) => state.gas === 0 || state.noun === HALTING_STATE,
    executeStep(program, { noun, gas }, input) {
      const subject = new Cell(noun, new Cell(input.key, input.value));
      const { value, gasUsed } = evaluate(subject, program, { ...options, gas });
      const refuse = (wanted: string, found: Noun): never => {
        const message = `${wanted}, but got ${printNoun(found, { maxLength: 80 })}`;
        throw Object.assign(new NockCrash("failure", message, found), { gasUsed });
      };
      if (!isCell(value)) return refuse("a step must give [state requests]", value);
      const items = listItems(value.tail) ?? refuse("the requests must be a list", value.tail);
      const requests = items.map((item): StorageRequest => {
        if (isAtom(item)) return { kind: "read", key: item };
        if (isAtom(item.head)) return { kind: "write", key: item.head, value: item.tail };
        return refuse("a request must be a key or [key value], with an atom as the key", item);
      });
      return { state: { noun: value.head, gas: gas - gasUsed }, requests };
    },
  };
}
