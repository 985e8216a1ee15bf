// The executor's half of the specification's `Runnable`: it answers reads and gathers writes.
import { HALTING_STATE, NockCrash, nockRunnable, tuple, type Atom, type Noun } from "@jvx/nock";
import { keyOfAtom, keyToAtom, type Key } from "./keys.ts";
import type { Budget } from "./limits.ts";
import { scry } from "./scry.ts";
import { readSlot, requireSlot } from "./slots.ts";
import type { Store } from "./store.ts";

const maxRequestsAndSteps = 100_000;
const noInput = { key: 0, value: 0 };

export interface Write extends Key {
  readonly value: Noun;
}

/** The stepped program that writes one value and halts. */
export function writeProgram(key: string, value: Noun): Noun {
  return tuple(1, HALTING_STATE, tuple(keyToAtom(key), value), 0);
}

/**
 * Runs a program until it halts, and gives what it wrote. The store is left as it is. Each read
 * sees the writes before it, and its answer is the input of one later step, in order.
 * @throws NockCrash or StorageError if the program must not take effect.
 */
export function runSteps(store: Store, program: Noun, budget: Budget): Write[] {
  const runnable = nockRunnable({ ...budget, scry: (request) => scry(store, request) });
  const writes = new Map<string, Write>();
  const answers: { key: Atom; value: Noun }[] = [];
  let answered = 0;
  let work = 0;
  const countWork = (): void => {
    budget.interrupt();
    if (++work <= maxRequestsAndSteps) return;
    throw new NockCrash("gas", `it took more than ${maxRequestsAndSteps} steps and requests`);
  };

  let state = runnable.startingState;
  while (!runnable.halted(state)) {
    countWork();
    const input = answered < answers.length ? answers[answered++] : undefined;
    const step = runnable.executeStep(program, state, input ?? noInput);
    state = step.state;
    for (const request of step.requests) {
      countWork();
      const key = keyOfAtom(request.key);
      if (request.kind === "write") {
        const { id, name } = requireSlot(store, key);
        writes.set(id, { id, name, value: request.value });
      } else {
        answers.push({
          key: request.key,
          value: writes.get(key.id)?.value ?? readSlot(store, key),
        });
      }
    }
  }
  if (state.noun !== HALTING_STATE) throw new NockCrash("gas", "it ran out of gas");
  return [...writes.values()];
}
