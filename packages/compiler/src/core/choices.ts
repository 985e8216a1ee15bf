// Tests of a value that an `if` has just chosen. Two ways lead from there to a single choice: make
// a cheap choice again inside the test, or move the test into each of the choice's outcomes.
import { isConstant, isSelection, knownCell, sizeOf, type Step, type Value } from "./terms.ts";

const LARGEST_REPEATED_CHOICE = 12;
const MOST_OUTCOMES = 16;

/** How much code may be written a second time, where several outcomes lead to the same branch. */
const MOST_DUPLICATION = 6;

/** Whether the step looks at the tag of a value that a few cheap tests choose among constants. */
export function inspectsCheapChoice({ does }: Step, args: readonly Value[]): boolean {
  const inspects =
    does.op === "head" || does.op === "isCell" || (does.op === "equal" && isConstant(args[1]!));
  const subject = args[0];
  if (!inspects || subject?.kind !== "step" || subject.does.op !== "if") return false;
  return subject.isPure && sizeOf(subject) <= LARGEST_REPEATED_CHOICE && isAmongConstants(subject);
}

function isAmongConstants(value: Value): boolean {
  if (value.kind !== "step" || value.does.op !== "if") return isConstant(value);
  return [value.does.whenTrue, value.does.whenFalse].every(
    ({ steps, result }) =>
      steps.every((step) => step.does.op !== "call") &&
      (isConstant(result) || (result === steps.at(-1) && isAmongConstants(result))),
  );
}

/**
 * The `if` whose result the block ends by branching on, provided that most of its outcomes decide
 * that branch: as when `bind` matches on a `just` or `nothing` that was built a moment before.
 */
export function choiceBeforeBranch(steps: readonly Step[], result: Value): Step | undefined {
  const last = finalChoice(steps, result);
  if (last?.does.op !== "if") return undefined;
  const condition = last.args[0]!;
  const choice = steps.findLast(
    (step) => step !== last && !isSelection(step) && (step !== condition || step.does.op === "if"),
  );
  if (choice?.does.op !== "if") return undefined;

  const outcomes = outcomesOf(choice)?.map((outcome) => decide(condition, choice, outcome));
  if (outcomes === undefined || outcomes.every((truth) => truth === undefined)) return undefined;
  const copies = (truth: boolean): number =>
    Math.max(0, outcomes.filter((outcome) => outcome !== !truth).length - 1);
  const { whenTrue, whenFalse } = last.does;
  const duplication = copies(true) * whenTrue.size + copies(false) * whenFalse.size;
  return duplication <= MOST_DUPLICATION ? choice : undefined;
}

/** The `if` that gives a block's result as its last step. */
export function finalChoice(steps: readonly Step[], result: Value): Step | undefined {
  const last = steps.at(-1);
  return last === result && last.does.op === "if" ? last : undefined;
}

function outcomesOf(choice: Step): Value[] | undefined {
  const outcomes: Value[] = [];
  const choices = [choice];
  for (const { does } of choices) {
    if (choices.length >= MOST_OUTCOMES) return undefined;
    for (const { steps, result } of does.op === "if" ? [does.whenTrue, does.whenFalse] : []) {
      const inner = finalChoice(steps, result);
      if (inner === undefined) outcomes.push(result);
      else choices.push(inner);
    }
  }
  return outcomes;
}

/** The truth of `condition` if `choice` gives `outcome`, where that much is enough to tell. */
function decide(condition: Value, choice: Step, outcome: Value): boolean | undefined {
  const resolve = (value: Value): Value | undefined => {
    if (value === choice) return outcome;
    if (value.kind !== "step" || !isSelection(value)) return undefined;
    const whole = resolve(value.args[0]!);
    return whole && knownCell(whole)?.[value.does.op === "head" ? 0 : 1];
  };
  const truth = resolve(condition);
  if (truth?.kind === "atom") return truth.noun === 0;
  if (condition.kind !== "step") return undefined;
  const { does, args } = condition;
  const subject = does.op === "isCell" || does.op === "equal" ? resolve(args[0]!) : undefined;
  if (subject === undefined) return undefined;
  if (does.op === "isCell") return subject.kind === "atom" ? false : knownCell(subject) && true;
  return subject.kind === "atom" && args[1]!.kind === "atom" ? subject === args[1] : undefined;
}
