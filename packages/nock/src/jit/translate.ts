// Partial evaluation of a formula over a symbolic subject. It mirrors the interpreter step for
// step, which is what keeps gas and the order of crashes the same.
import { announcesFailure, HINTS, isWellFormed, NO_SPOT, spotOf } from "../formula.ts";
import { isCell, type Atom, type Cell, type Noun } from "../noun.ts";
import { emitIncrement } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";
import { Calls, type Owner } from "./calls.ts";
import { js } from "./code.ts";
import { RETURN, VALUE, type Destination } from "./destination.ts";
import { emitCondition, emitEdit, emitEquals, emitFragment, emitIsCell } from "./primitives.ts";
import type { Units } from "./units.ts";
import { constant, type Value } from "./value.ts";

// Past these limits the rest of a formula becomes a call, to be compiled by itself.
const MAX_STEPS = 3000;
const MAX_VARIABLES = 1500;
const MAX_NESTING = 200;
/** Each way out of a function builds the cells that wait for its result, so few may wait. */
const MAX_WAITING_HEADS = 4;

export class Translator {
  steps = 0;
  readonly #code: Builder;
  readonly #units: Units;
  readonly #calls: Calls;
  #nesting = 0;

  constructor(code: Builder, units: Units, owner: Owner) {
    this.#code = code;
    this.#units = units;
    this.#calls = new Calls(code, units, owner, this);
  }

  /** Generates the whole body of a function. */
  translate(subject: Value, formula: Noun): void {
    this.#calls.inline(subject, formula, RETURN);
  }

  evaluate(subject: Value, formula: Noun, to: Destination = VALUE): Value {
    const code = this.#code;
    if (code.ended) return constant(0);
    const isFull =
      this.#units.stepsLeft <= 0 ||
      this.steps > MAX_STEPS ||
      this.#nesting > MAX_NESTING ||
      code.variableCount > MAX_VARIABLES;
    if (isFull) return this.#calls.applyUnknown(subject, constant(formula), to);
    this.steps++;
    this.#units.stepsLeft--;
    code.unpaid++;
    // A hint inside may change the spot, but only for as long as its formula lasts.
    const outerSpot = code.spot;
    this.#nesting++;
    const value = this.#reduce(subject, formula, to);
    this.#nesting--;
    code.spot = outerSpot;
    return value;
  }

  #reduce(subject: Value, formula: Noun, to: Destination): Value {
    const [code, calls] = [this.#code, this.#calls];
    if (!isWellFormed(formula)) {
      code.end(code.crash("formula", code.refer(formula)));
      return subject;
    }
    const evaluate = (operand: Noun): Value => this.evaluate(subject, operand);
    const deliver = (value: Value): Value => calls.deliver(value, to);
    const opcode = formula.head;
    if (isCell(opcode)) {
      const head = evaluate(opcode);
      if (to.kind !== "return" || to.heads.length === MAX_WAITING_HEADS) {
        return deliver(code.cons(head, evaluate(formula.tail)));
      }
      return this.evaluate(subject, formula.tail, { ...to, heads: [...to.heads, head] });
    }
    if (opcode === 0) return deliver(emitFragment(code, subject, formula.tail as Atom));
    if (opcode === 1) return deliver(constant(formula.tail));
    if (opcode === 3) return deliver(emitIsCell(code, evaluate(formula.tail)));
    if (opcode === 4) return deliver(emitIncrement(code, evaluate(formula.tail)));
    const { head: first, tail: second } = formula.tail as Cell;
    switch (opcode) {
      case 2:
        return calls.apply(evaluate(first), evaluate(second), to);
      case 5:
        return deliver(emitEquals(code, evaluate(first), evaluate(second)));
      case 6:
        return this.#choose(subject, evaluate(first), second as Cell, to);
      case 7:
        return this.evaluate(evaluate(first), second, to);
      case 8:
        return this.evaluate(code.cons(evaluate(first), subject), second, to);
      case 9:
        return this.#withCallee(subject, second, (core) =>
          calls.call(core, first as Atom, formula, to),
        );
      case 10: {
        const { head: axis, tail: part } = first as Cell;
        const replacement = evaluate(part);
        const edit = (whole: Value): Value =>
          deliver(emitEdit(code, whole, axis as Atom, replacement));
        return to.kind === "callee"
          ? this.#withCallee(subject, second, edit)
          : edit(evaluate(second));
      }
      case 11:
        return this.#hint(subject, first, second, to);
      default: {
        const operands = [evaluate(first), evaluate(second)].map((value) => code.text(value));
        return deliver(code.askMachine(js`scry(${operands})`));
      }
    }
  }

  /** Evaluates a core, and goes on in the spot that is active now. */
  #withCallee(subject: Value, formula: Noun, use: (core: Value) => Value): Value {
    const code = this.#code;
    const { spot } = code;
    const call = (core: Value): Value => {
      const inner = code.spot;
      code.spot = spot;
      const value = use(core);
      code.spot = inner;
      return value;
    };
    return this.evaluate(subject, formula, { kind: "callee", call });
  }

  #choose(subject: Value, condition: Value, branches: Cell, to: Destination): Value {
    const isJoined = to.kind === "callee";
    const side = (formula: Noun) => (): Value =>
      this.evaluate(subject, formula, isJoined ? VALUE : to);
    const test = emitCondition(this.#code, condition);
    const value = this.#code.branch(test, side(branches.head), side(branches.tail));
    return isJoined ? this.#calls.deliver(value, to) : value;
  }

  #hint(subject: Value, hint: Noun, body: Noun, to: Destination): Value {
    const code = this.#code;
    const spot = spotOf(hint);
    if (spot !== NO_SPOT) {
      code.unpaid--;
      code.spot = code.refer(spot);
    } else if (isCell(hint)) {
      const clue = this.evaluate(subject, hint.tail);
      if (hint.head === HINTS.puts) code.perform(code.onMachine(js`trace(${code.text(clue)})`));
      if (announcesFailure(hint.head, body)) code.end(code.crash("failure", code.text(clue)));
    }
    return this.evaluate(subject, body, to);
  }
}
