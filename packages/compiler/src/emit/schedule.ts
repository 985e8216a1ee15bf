// Nock is a language of expressions, and a step that is used once need not be pushed on the subject:
// it can be written where it is used, provided that effects keep their order.
import { descend, finish, type Task } from "../core/task.ts";
import { isSelection, type Block, type Step, type Value } from "../core/terms.ts";

/** The steps that are to be written at their use. */
export function nestedSteps(body: Block): Set<Step> {
  const nested = new Set<Step>();
  finish(schedule(body, nested));
  return nested;
}

/** Places the block's steps from last to first. */
function* schedule(block: Block, nested: Set<Step>): Task<void> {
  const effects = block.steps.filter((step) => !step.isPure);
  if (mayNest(block.result, effects)) {
    nested.add(block.result);
    yield* place(block.result, effects, nested);
  }
  for (const step of block.steps.toReversed()) {
    // A selection that is used again is written again, so what it selects from stays put.
    if (!nested.has(step) && !isSelection(step)) yield* place(step, effects, nested);
  }
}

/** `effects` are those of the block that have no place yet. Only the last of them may move. */
function mayNest(value: Value, effects: readonly Step[]): value is Step {
  return value.kind === "step" && value.uses === 1 && (value.isPure || value === effects.at(-1));
}

function* place(step: Step, effects: Step[], nested: Set<Step>): Task<void> {
  if (!step.isPure) effects.pop();
  const { does, args } = step;
  if (does.op === "if") {
    yield* descend(schedule(does.whenFalse, nested));
    yield* descend(schedule(does.whenTrue, nested));
  }
  // Nock does not say which side of an edit is evaluated first, so only one may have effects.
  const isEdit = does.op === "apply" || does.op === "withSample";
  const effectsBefore = effects.length;
  for (const arg of args.toReversed()) {
    if (isEdit && effects.length < effectsBefore) break;
    if (!mayNest(arg, effects)) continue;
    nested.add(arg);
    yield* descend(place(arg, effects, nested));
  }
}
