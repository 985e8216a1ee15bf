// Partial evaluation of a formula over a symbolic subject. It mirrors the interpreter step for
// step, which is what keeps gas and the order of crashes the same.
import { pathTo } from "../axis.ts";
import { equal } from "../equal.ts";
import { announcesFailure, HINTS, isWellFormed, NO_SPOT, spotOf } from "../formula.ts";
import type { Jet } from "../jets.ts";
import { isCell, type Atom, type Cell, type Noun } from "../noun.ts";
import { emitIncrement, emitIntrinsic } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";
import { emitEdit, emitEquals, emitFragment, emitIsCell, isUnrolled } from "./primitives.ts";
import { shapeOfCore, type Shape } from "./shape.ts";
import type { Unit, Units } from "./units.ts";
import { constant, constantAt, held, knownPart, type Value } from "./value.ts";

// Past these limits the rest of a formula becomes a call, to be compiled by itself.
const MAX_STEPS = 1500;
const MAX_VARIABLES = 1500;
const MAX_NESTING = 200;
/** Callees of up to this many cells are inlined, while the caller is still small. */
const MAX_INLINED_SIZE = 300;
const MAX_STEPS_FOR_INLINING = 800;
/** A larger price would not fit in the fuel counter's small integers. */
const MAX_INLINED_PRICE = 10_000;

export class Translator {
  readonly #code: Builder;
  readonly #units: Units;
  /** The unit being compiled, unless this is the entry of an arm. */
  readonly #unit: Unit | undefined;
  /** The formulas whose code is being generated: the function's own, then those inlined. */
  readonly #open: Noun[] = [];
  #steps = 0;
  #nesting = 0;

  constructor(code: Builder, units: Units, unit?: Unit) {
    this.#code = code;
    this.#units = units;
    this.#unit = unit;
  }

  /** Generates the whole body of a function. */
  translate(subject: Value, formula: Noun): void {
    this.#open.push(formula);
    this.#return(this.#evaluate(subject, this.#units.hinted(formula), true));
  }

  #return(value: Value): Value {
    const code = this.#code;
    if (!code.ended) code.end(`m.fuel = ${code.fuel}; return ${code.text(value)};`);
    return value;
  }

  #evaluate(subject: Value, formula: Noun, isTail = false): Value {
    const code = this.#code;
    if (code.ended) return constant(0);
    const isFull =
      this.#units.stepsLeft <= 0 ||
      this.#steps > MAX_STEPS ||
      this.#nesting > MAX_NESTING ||
      code.variableCount > MAX_VARIABLES;
    if (isFull) return this.#applyUnknown(subject, constant(formula), isTail);
    this.#steps++;
    this.#units.stepsLeft--;
    code.unpaid++;
    // A hint inside may change the spot, but only for as long as its formula lasts.
    const outerSpot = code.spot;
    this.#nesting++;
    const value = this.#reduce(subject, formula, isTail);
    this.#nesting--;
    code.spot = outerSpot;
    return value;
  }

  #reduce(subject: Value, formula: Noun, isTail: boolean): Value {
    const code = this.#code;
    if (!isWellFormed(formula)) {
      code.end(code.crash("formula", code.refer(formula)));
      return subject;
    }
    const opcode = formula.head;
    if (isCell(opcode)) {
      return code.cons(this.#evaluate(subject, opcode), this.#evaluate(subject, formula.tail));
    }
    if (opcode === 0) return emitFragment(code, subject, formula.tail as Atom);
    if (opcode === 1) return constant(formula.tail);
    if (opcode === 3) return emitIsCell(code, this.#evaluate(subject, formula.tail));
    if (opcode === 4) return emitIncrement(code, this.#evaluate(subject, formula.tail));
    const { head: first, tail: second } = formula.tail as Cell;
    switch (opcode) {
      case 2: {
        const target = this.#evaluate(subject, first);
        const computed = this.#evaluate(subject, second);
        if (computed.constant === undefined) return this.#applyUnknown(target, computed, isTail);
        return (
          this.#applyKnown(target, computed.constant, isTail) ??
          this.#applyUnknown(target, computed, isTail)
        );
      }
      case 5:
        return emitEquals(code, this.#evaluate(subject, first), this.#evaluate(subject, second));
      case 6:
        return this.#choose(subject, this.#evaluate(subject, first), second as Cell, isTail);
      case 7:
        return this.#evaluate(this.#evaluate(subject, first), second, isTail);
      case 8:
        return this.#evaluate(code.cons(this.#evaluate(subject, first), subject), second, isTail);
      case 9:
        return this.#call(this.#evaluate(subject, second), first as Atom, isTail);
      case 10: {
        const { head: axis, tail: part } = first as Cell;
        const replacement = this.#evaluate(subject, part);
        return emitEdit(code, this.#evaluate(subject, second), axis as Atom, replacement);
      }
      case 11:
        return this.#hint(subject, first, second, isTail);
      default: {
        const type = this.#evaluate(subject, first);
        const key = this.#evaluate(subject, second);
        return this.#askMachine(`scry(${code.text(type)}, ${code.text(key)})`);
      }
    }
  }

  #choose(subject: Value, condition: Value, branches: Cell, isTail: boolean): Value {
    const code = this.#code;
    if (condition.constant === 0) return this.#evaluate(subject, branches.head, isTail);
    if (condition.constant === 1) return this.#evaluate(subject, branches.tail, isTail);
    let test = condition.variable!;
    if (condition.kind !== "flag") {
      const noun = code.text(condition);
      code.emit(`if (typeof ${noun} !== "number" || ${noun} > 1) ${code.crash("condition", noun)}`);
      test = `${noun} === 0`;
    }
    const side = (formula: Noun) => (): Value => {
      const value = this.#evaluate(subject, formula, isTail);
      return isTail ? this.#return(value) : value;
    };
    return code.branch(test, side(branches.head), side(branches.tail));
  }

  #hint(subject: Value, hint: Noun, body: Noun, isTail: boolean): Value {
    const code = this.#code;
    const spot = spotOf(hint);
    if (spot !== NO_SPOT) {
      code.unpaid--;
      code.spot = code.refer(spot);
    } else if (isCell(hint)) {
      const clue = this.#evaluate(subject, hint.tail);
      if (hint.head === HINTS.puts) code.emit(code.onMachine(`trace(${code.text(clue)})`));
      if (announcesFailure(hint.head, body)) code.end(code.crash("failure", code.text(clue)));
    }
    return this.#evaluate(subject, body, isTail);
  }

  #call(core: Value, axis: Atom, isTail: boolean): Value {
    const code = this.#code;
    if (code.ended) return core;
    const battery = knownPart(core, "head");
    const formula = isUnrolled(axis) ? constantAt(core, pathTo(axis)) : undefined;
    if (battery?.constant !== undefined && formula !== undefined) {
      const jet = this.#findJet(core, battery.constant, axis);
      if (typeof jet === "object") return this.#runJet(jet, core);
      const value = jet === "none" ? this.#applyKnown(core, formula, isTail) : undefined;
      if (value !== undefined) return value;
    }
    const payload = knownPart(core, "tail");
    if (axis !== 2 || battery === undefined || payload?.kind !== "cell") {
      return this.#emitCall("call", [code.text(core), code.refer(axis)], isTail);
    }
    // An unknown gate is entered in pieces, so that the edited core need not be built.
    const pieces = [code.part(payload, "head", axis), code.part(payload, "tail", axis)];
    const texts = pieces.map((piece) => code.text(piece));
    const arm = code.bind(`gate(${code.text(battery)})`);
    const list = ["d", code.spot, ...texts].join(", ");
    // Two call sites, so that the engine sees only the compiled function at the first.
    return this.#emitJump(
      `${arm}.run !== undefined ? ${arm}.run(${list}) : ${arm}.enter(${list})`,
      isTail,
    );
  }

  /** Repeats `JetRegistry.select` on what is known now. */
  #findJet(core: Value, battery: Noun, axis: Atom): Jet | "none" | "unknown" {
    for (const jet of isCell(battery) ? this.#units.jets.withBattery(battery) : []) {
      if ((jet.arm ?? 2) !== axis) continue;
      if (knownPart(core, "tail")?.kind !== "cell") return "unknown";
      if (jet.parent === undefined) return jet;
      const parent = constantAt(core, pathTo(jet.parent.axis));
      if (parent === undefined) return "unknown";
      if (equal(parent, jet.parent.noun)) return jet;
    }
    return "none";
  }

  #runJet(jet: Jet, core: Value): Value {
    const code = this.#code;
    const { run, price } = jet;
    if (typeof run === "string" && typeof price === "number" && price <= MAX_INLINED_PRICE) {
      code.unpaid += price;
      return emitIntrinsic(code, run, emitFragment(code, core, 6));
    }
    return this.#askMachine(`runJet(${code.refer(jet)}, ${code.text(core)})`);
  }

  #askMachine(call: string): Value {
    const result = this.#code.newVariable();
    this.#code.emit(this.#code.onMachine(call, result));
    return held(result);
  }

  /** Inlines, loops or calls directly; gives nothing if the callee has too many variants. */
  #applyKnown(subject: Value, formula: Noun, isTail: boolean): Value | undefined {
    const code = this.#code;
    if (code.ended) return subject;
    const { recursive } = this.#units;
    if (this.#open.at(-1) === formula) recursive.add(formula);
    const mayInline = !recursive.has(formula) && !this.#open.includes(formula);
    if (mayInline && this.#steps < MAX_STEPS_FOR_INLINING && isSmall(formula)) {
      this.#open.push(formula);
      const value = this.#evaluate(subject, this.#units.hinted(formula), isTail);
      this.#open.pop();
      return value;
    }
    const callee = this.#units.find(formula, shapeOfCore(subject), this.#unit);
    if (callee === undefined) return undefined;
    const texts = this.#argumentsFor(callee.shape, subject);
    if (callee !== this.#unit) {
      const unit = code.refer(callee.run ?? callee);
      const target = callee.run === undefined ? `(${unit}.run ?? ${unit}.compile())` : unit;
      return this.#emitCall(target, texts, isTail);
    }
    if (!isTail) return this.#emitCall("run", texts, false);
    code.loops = true;
    const moves = texts.map((text, index) => `p${index} = ${text}; `);
    code.end(`${moves.join("")}s = ${code.spot}; g = (${code.fuel}) | 0; continue;`);
    return subject;
  }

  #argumentsFor(shape: Shape, value: Value): string[] {
    if (shape.kind === "constant") return [];
    if (shape.kind === "dynamic") return [this.#code.text(value)];
    return [
      ...this.#argumentsFor(shape.head, knownPart(value, "head")!),
      ...this.#argumentsFor(shape.tail, knownPart(value, "tail")!),
    ];
  }

  #applyUnknown(subject: Value, formula: Value, isTail: boolean): Value {
    return this.#emitCall("apply", [this.#code.text(subject), this.#code.text(formula)], isTail);
  }

  #emitCall(target: string, texts: readonly string[], isTail: boolean): Value {
    return this.#emitJump(`${target}(${["d", this.#code.spot, ...texts].join(", ")})`, isTail);
  }

  #emitJump(expression: string, isTail: boolean): Value {
    const code = this.#code;
    code.emit(`m.fuel = ${code.fuel};`);
    code.unpaid = 0;
    code.calls = true;
    const result = code.newVariable();
    if (isTail) code.end(`return ${expression};`);
    code.emit({ kind: "call", result, expression });
    return held(result);
  }
}

/** Whether a formula has few cells, not counting what it quotes, or its spots. */
function isSmall(formula: Noun): boolean {
  const pending = [formula];
  let size = 0;
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (!isCell(part)) continue;
    if (part.head === 11 && isCell(part.tail) && spotOf(part.tail.head) !== NO_SPOT) {
      pending.push(part.tail.tail);
      continue;
    }
    if (++size > MAX_INLINED_SIZE) return false;
    if (part.head !== 1) pending.push(part.head, part.tail);
  }
  return true;
}
