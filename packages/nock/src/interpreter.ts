// Nock 4K and scry, as a loop over an explicit stack.
import { edit, fragment } from "./axis.ts";
import { crashes } from "./crash.ts";
import { equal } from "./equal.ts";
import { announcesFailure, HINTS, isWellFormed, NO_SPOT, spotOf } from "./formula.ts";
import { APPLY, COMPARE, CONS, EDIT, EVALUATE, HEAD, LEAVE_SPOT, SCRY } from "./frames.ts";
import type { Dispatcher } from "./jit/dispatch.ts";
import type { Resumable } from "./jit/link.ts";
import type { Machine } from "./machine.ts";
import { Cell, type Atom, type Noun } from "./noun.ts";

/** Gives `first` to the frames on the machine's stack, of either tier, until none is left. */
export function run(machine: Machine, dispatcher: Dispatcher, first: Noun): Noun {
  const { stack } = machine;
  let value = first;
  while (stack.height > 0) {
    if (machine.fuel < 0 && machine.refuel()) measure(machine, value, 0);
    const tag = stack.pop() as number | Resumable;
    if (typeof tag === "object") {
      value = dispatcher.resume(tag, value);
      continue;
    }
    switch (tag) {
      case 3:
        value = typeof value === "object" ? 0 : 1;
        break;
      case 4:
        value = machine.increment(value);
        break;
      case 9:
        value = dispatcher.call(value, stack.pop() as Atom);
        break;
      case CONS:
        value = new Cell(stack.pop() as Noun, value);
        break;
      case APPLY:
        value = dispatcher.apply(stack.pop() as Noun, value);
        break;
      case COMPARE:
        value = equal(stack.pop() as Noun, value) ? 0 : 1;
        break;
      case SCRY:
        value = machine.scry(stack.pop() as Noun, value);
        break;
      case EDIT: {
        const axis = stack.pop() as Atom;
        value = edit(value, axis, stack.pop() as Noun) ?? badAxis(axis);
        break;
      }
      case LEAVE_SPOT:
        machine.switchSpot(stack.pop() as number);
        break;
      default: {
        const operands = stack.pop() as Cell;
        value = proceed(machine, tag, stack.pop() as Noun, operands, value);
      }
    }
  }
  return value;
}

/** Continues a formula whose first operand has the given value. */
function proceed(machine: Machine, tag: number, subject: Noun, operands: Cell, value: Noun): Noun {
  const { stack } = machine;
  switch (tag) {
    case EVALUATE:
      return descend(machine, subject, operands);
    case HEAD:
      stack.push(value).push(CONS);
      break;
    case 2:
      stack.push(value).push(APPLY);
      break;
    case 5:
      stack.push(value).push(COMPARE);
      break;
    case 6: {
      if (value !== 0 && value !== 1) throw crashes.condition(value);
      const branches = operands.tail as Cell;
      return descend(machine, subject, value === 0 ? branches.head : branches.tail);
    }
    case 7:
      return descend(machine, value, operands.tail);
    case 8:
      return descend(machine, new Cell(value, subject), operands.tail);
    case 10:
      stack
        .push(value)
        .push((operands.head as Cell).head)
        .push(EDIT);
      break;
    case 11: {
      const hint = (operands.head as Cell).head;
      if (hint === HINTS.puts) machine.trace(value);
      if (announcesFailure(hint, operands.tail)) throw crashes.failure(value);
      break;
    }
    default:
      stack.push(value).push(SCRY);
  }
  return descend(machine, subject, operands.tail);
}

/** Follows first operands down to a formula that gives a value at once, pushing a frame for each. */
function descend(machine: Machine, subject: Noun, start: Noun): Noun {
  const { stack } = machine;
  for (let formula = start; ;) {
    if (--machine.fuel < 0 && !isSpotHint(formula) && machine.refuel()) {
      measure(machine, subject, formula);
    }
    if (!isWellFormed(formula)) throw crashes.formula(formula);
    const opcode = formula.head;
    if (typeof opcode !== "number") {
      stack.push(subject).push(formula).push(HEAD);
      formula = opcode;
      continue;
    }
    const operands = formula.tail as Cell;
    switch (opcode) {
      case 0:
        return fragment(subject, formula.tail as Atom) ?? badAxis(formula.tail);
      case 1:
        return formula.tail;
      case 3:
      case 4:
        stack.push(opcode);
        formula = formula.tail;
        break;
      case 9:
        stack.push(operands.head).push(opcode);
        formula = operands.tail;
        break;
      case 10:
        stack.push(subject).push(operands).push(opcode);
        formula = (operands.head as Cell).tail;
        break;
      case 11:
        formula = startHint(machine, subject, operands);
        break;
      default:
        stack.push(subject).push(operands).push(opcode);
        formula = operands.head;
    }
  }
}

/** Returns the formula to evaluate next. */
function startHint(machine: Machine, subject: Noun, operands: Cell): Noun {
  const { stack } = machine;
  const hint = operands.head;
  if (typeof hint !== "object") return operands.tail;
  const spot = spotOf(hint);
  if (spot === NO_SPOT) {
    stack.push(subject).push(operands).push(11);
    return hint.tail;
  }
  // A spot is free, so that a program uses the same gas with and without them.
  machine.fuel++;
  machine.enterSpot(spot);
  return operands.tail;
}

function isSpotHint(formula: Noun): boolean {
  if (!isWellFormed(formula) || formula.head !== 11) return false;
  return spotOf((formula.tail as Cell).head) !== NO_SPOT;
}

function measure(machine: Machine, first: Noun, second: Noun): void {
  machine.stack.push(first).push(second);
  machine.memory.measure(machine.stack.trim());
  machine.stack.height -= 2;
}

function badAxis(axis: Noun): never {
  throw crashes.axis(axis);
}
