// Programs nest as deeply as their authors like, so the back end's recursive walks are generators
// that `finish` runs on a stack in the heap.

/** A computation that recurses with `yield* descend(subtask)`. */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>;

/** Runs `task` one level down the heap stack. A plain `yield*` would use the JavaScript stack. */
export function* descend<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result;
}

// oxlint-disable-next-line require-yield -- it has nothing to wait for
export function* done<Result>(result: Result): Task<Result> {
  return result;
}

export function finish<Result>(task: Task<Result>): Result {
  const suspended: Task<unknown>[] = [];
  let running: Task<unknown> = task;
  let result: unknown;
  for (;;) {
    const progress = running.next(result);
    if (progress.done) {
      const caller = suspended.pop();
      if (caller === undefined) return progress.value as Result;
      running = caller;
      result = progress.value;
    } else {
      suspended.push(running);
      running = progress.value;
      result = undefined;
    }
  }
}
