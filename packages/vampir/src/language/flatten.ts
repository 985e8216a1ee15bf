// Runs a well-typed program on symbols, eagerly and from left to right. What is not constant
// becomes a wire, and functions, tuples and lists vanish.
//
// `iter 254 step base` builds a function that nests 254 calls, so depth is no sign of a mistake.
// Each compound step is therefore a generator that yields the steps it waits for, and `#run` keeps
// those in the heap.
import type { Span } from "@jvx/syntax";
import { NetlistBuilder, type Scalar } from "../circuit/builder.ts";
import { errorAt } from "../circuit/calls.ts";
import type { Call, Netlist, Origin } from "../circuit/netlist.ts";
import { Stop } from "../errors.ts";
import { showElement } from "../field.ts";
import { limits } from "../limits.ts";
import { grouped } from "../words.ts";
import { BUILTINS, type BuiltinName, type Inferred, type InputBinding } from "./infer.ts";
import { spanning } from "./tree.ts";
import type { Application, Block, Chain, Expression, Lambda, Name, Negation } from "./tree.ts";
import type { Pattern, Power, Program, Sequence } from "./tree.ts";
import { resolved, type Type } from "./types.ts";

interface Cell {
  readonly kind: "pair" | "cons";
  readonly head: Value;
  readonly tail: Value;
}

interface Closure {
  readonly kind: "closure";
  readonly lambda: Lambda;
  readonly outer: Frame;
  /** How many arguments it has, and the names that they have bound. */
  readonly given: number;
  readonly slots: readonly Value[];
}

interface Builtin {
  readonly kind: "builtin";
  readonly name: BuiltinName;
  readonly arguments: readonly Value[];
}

type Value = Scalar | "unit" | "nil" | Cell | Closure | Builtin;

/** One call of a function, or the file itself. */
interface Frame {
  readonly depth: number;
  readonly outer: Frame | undefined;
  readonly slots: Value[];
  readonly call: Call | undefined;
}

type Task = Generator<Value | Task, Value, Value>;

/** An inverse or a power takes time for each bit, and a loop of them must be refused as quickly. */
const STEPS_PER_BIT = 4;
/** A closure can keep a call's frame alive, so this also bounds memory. */
const STEPS_PER_CALL = 8;

const isScalar = (value: Value): value is Scalar =>
  typeof value === "bigint" || typeof value === "number";
const isCell = (value: Value): value is Cell => typeof value === "object" && "head" in value;
const isFunction = (value: Value): boolean => typeof value === "object" && !("head" in value);

/** The result still has the wires that nothing uses. */
export function flatten(program: Program, inferred: Inferred): Netlist {
  return new Flattener(inferred).program(program);
}

class Flattener {
  readonly #inferred: Inferred;
  readonly #builder = new NetlistBuilder();
  #steps = 0;
  /** The latest application, where a limit is reported. */
  #latest: Origin = { at: { start: 0, end: 0 }, call: undefined };

  constructor(inferred: Inferred) {
    this.#inferred = inferred;
  }

  program({ definitions, expressions }: Program): Netlist {
    const slots = BUILTINS.map((name): Value => ({ kind: "builtin", name, arguments: [] }));
    for (const input of this.#inferred.inputs) {
      slots[input.slot] = this.#input(input, input.name.text, input.type);
    }
    const file: Frame = { depth: 0, outer: undefined, slots, call: undefined };
    for (const statement of [...definitions, ...expressions]) {
      this.#latest = { at: statement, call: undefined };
      if (statement.kind !== "def") this.#run(this.#evaluate(statement, file));
      else this.#bind(statement.pattern, this.#run(this.#evaluate(statement.value, file)), file);
    }
    return this.#builder;
  }

  #input(input: InputBinding, path: string, part: Type): Value {
    const type = resolved(part);
    if (type.kind === "unit") return "unit";
    if (type.kind !== "pair") return this.#builder.input(path, input.isPublic, input.name);
    const head = this.#input(input, `${path}.0`, type.parts[0]!);
    return { kind: "pair", head, tail: this.#input(input, `${path}.1`, type.parts[1]!) };
  }

  #run(first: Value | Task): Value {
    const waiting: Task[] = [];
    for (let next = first; ;) {
      this.#spend(1);
      let step: IteratorResult<Value | Task, Value>;
      if (typeof next === "object" && !("kind" in next)) {
        if (waiting.push(next) > limits.evaluationDepth) {
          throw this.#limit(`evaluation nests over ${grouped(limits.evaluationDepth)} levels deep`);
        }
        step = next.next();
      } else if (waiting.length === 0) return next;
      else step = waiting.at(-1)!.next(next);
      if (step.done) waiting.pop();
      next = step.value;
    }
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps <= limits.evaluationSteps) return;
    throw this.#limit(`evaluation takes more than ${grouped(limits.evaluationSteps)} steps`);
  }

  #limit(message: string): Stop {
    const details = { label: "the limit is reached here" };
    return new Stop(errorAt("vampir/limit", this.#latest, message, details));
  }

  #evaluate(expression: Expression, frame: Frame): Value | Task {
    switch (expression.kind) {
      case "name":
        return this.#lookUp(expression, frame);
      case "integer":
        return expression.value;
      case "unit":
      case "nil":
        return expression.kind;
      case "function":
        return { kind: "closure", lambda: expression, outer: frame, given: 0, slots: [] };
      case "pair":
      case "cons":
        return this.#sequence(expression, frame);
      case "apply":
        return this.#application(expression, frame);
      case "chain":
        return this.#chain(expression, frame);
      case "power":
        return this.#power(expression, frame);
      case "negate":
        return this.#negation(expression, frame);
      case "block":
        return this.#block(expression, frame);
    }
  }

  #lookUp(name: Name, innermost: Frame): Value {
    const { depth, slot } = this.#inferred.addresses.get(name)!;
    let frame = innermost;
    while (frame.depth > depth) frame = frame.outer!;
    return frame.slots[slot]!;
  }

  *#sequence({ kind, items }: Sequence<Expression>, frame: Frame): Task {
    const values: Value[] = [];
    for (const item of items) values.push(yield this.#evaluate(item, frame));
    return values.reduceRight((tail, head) => ({ kind, head, tail }));
  }

  *#block({ statements, result }: Block, frame: Frame): Task {
    for (const statement of statements) {
      if (statement.kind !== "def") yield this.#evaluate(statement, frame);
      else this.#bind(statement.pattern, yield this.#evaluate(statement.value, frame), frame);
    }
    return yield this.#evaluate(result, frame);
  }

  *#chain({ first, links }: Chain, frame: Frame): Task {
    let left = yield this.#evaluate(first, frame);
    for (const { operator, operand } of links) {
      const right = yield this.#evaluate(operand, frame);
      const origin = { at: spanning(first, operand), call: frame.call };
      if (operator === "=") left = this.#equate(left, right, origin);
      else {
        if ((operator === "/" || operator === "|") && typeof right === "bigint") {
          this.#spend(STEPS_PER_BIT * right.toString(2).length);
        }
        left = this.#builder.operate(operator, left as Scalar, right as Scalar, origin);
      }
    }
    return left;
  }

  *#power(expression: Power, frame: Frame): Task {
    const { items } = expression;
    const values: Value[] = [];
    for (const item of items) values.push(yield this.#evaluate(item, frame));
    return values.reduceRight((exponent, base, index) => {
      const at = spanning(items[index + 1]!, items.at(-1)!);
      const known = constant(exponent, "an exponent", { at, call: frame.call });
      this.#spend(STEPS_PER_BIT * known.toString(2).length);
      return this.#builder.power(base as Scalar, known, { at: expression, call: frame.call });
    });
  }

  *#negation(negation: Negation, frame: Frame): Task {
    const value = yield this.#evaluate(negation.operand, frame);
    if (negation.signs % 2 === 0) return value;
    return this.#builder.operate("-", 0n, value as Scalar, { at: negation, call: frame.call });
  }

  *#application(application: Application, frame: Frame): Task {
    const origin = { at: application, call: frame.call };
    let callee = yield this.#evaluate(application.callee, frame);
    for (const argument of application.arguments) {
      callee = yield this.#apply(callee, yield this.#evaluate(argument, frame), origin);
    }
    return callee;
  }

  #apply(value: Value, argument: Value, origin: Origin): Value | Task {
    this.#latest = origin;
    const callee = value as Closure | Builtin;
    if (callee.kind === "builtin") return this.#builtin(callee, argument, origin);
    this.#spend(STEPS_PER_CALL);
    const { lambda, outer, given } = callee;
    const call = { name: lambda.name, at: origin.at, caller: origin.call };
    // A partial application can be used many times, so its slots are never written again.
    const slots = callee.slots.slice();
    const frame = { depth: outer.depth + 1, outer, slots, call };
    this.#bind(lambda.parameters[given]!, argument, frame);
    if (given + 1 === lambda.parameters.length) return this.#evaluate(lambda.body, frame);
    return { kind: "closure", lambda, outer, given: given + 1, slots };
  }

  #builtin({ name, arguments: earlier }: Builtin, last: Value, origin: Origin): Value | Task {
    if (name === "fresh") return this.#fresh(last, origin);
    if (name === "iter" && earlier.length === 0) checkCount(last, origin);
    if (earlier.length < 2) return { kind: "builtin", name, arguments: [...earlier, last] };
    const [first, step] = earlier as [Value, Value];
    if (name === "iter") return this.#iterate(Number(first), step, last, origin);
    return this.#fold(first, step, last, origin);
  }

  *#iterate(times: number, step: Value, start: Value, origin: Origin): Task {
    let value = start;
    for (let round = 0; round < times; round++) value = yield this.#apply(step, value, origin);
    return value;
  }

  /** As `step a (step b start)` runs: the elements go in from the left, the results from the right. */
  *#fold(list: Value, step: Value, start: Value, origin: Origin): Task {
    const pending: Value[] = [];
    for (let rest = list; isCell(rest); rest = rest.tail) {
      pending.push(yield this.#apply(step, rest.head, origin));
    }
    let value = start;
    for (const partial of pending.reverse()) value = yield this.#apply(partial, value, origin);
    return value;
  }

  *#fresh(value: Value, origin: Origin): Task {
    if (isFunction(value)) throw shapeError(origin, "`fresh` cannot take a function");
    if (isScalar(value)) return this.#builder.fresh(value, origin);
    const cells: { kind: Cell["kind"]; head: Value }[] = [];
    let rest: Value = value;
    for (; isCell(rest); rest = rest.tail) {
      cells.push({ kind: rest.kind, head: yield this.#fresh(rest.head, origin) });
    }
    const end = typeof rest === "string" ? rest : yield this.#fresh(rest, origin);
    return cells.reduceRight((tail: Value, { kind, head }) => ({ kind, head, tail }), end);
  }

  #equate(one: Value, other: Value, origin: Origin): Value {
    const pending: [Value, Value][] = [[one, other]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      this.#spend(1);
      const [left, right] = next;
      if (isScalar(left)) this.#builder.equate(left, right as Scalar, origin);
      else if (isFunction(left)) throw shapeError(origin, "functions cannot be compared");
      else if (isCell(left) && isCell(right)) {
        pending.push([left.tail, right.tail], [left.head, right.head]);
      } else if (left !== right) throw shapeError(origin, "these lists differ in length");
    }
    return "unit";
  }

  #bind(pattern: Pattern, value: Value, frame: Frame): void {
    this.#spend(1);
    const origin = (at: Span): Origin => ({ at, call: frame.call });
    switch (pattern.kind) {
      case "name":
        frame.slots[this.#inferred.addresses.get(pattern)!.slot] = value;
        return;
      case "integer":
        return this.#builder.equate(value as Scalar, pattern.value, origin(pattern));
      case "unit":
        return;
      case "nil":
        if (value !== "nil")
          throw shapeError(origin(pattern), "the list is too long for this pattern");
        return;
      case "as":
        for (const part of [pattern.pattern, ...pattern.names]) this.#bind(part, value, frame);
        return;
      case "pair":
      case "cons": {
        let rest = value;
        for (const item of pattern.items.slice(0, -1)) {
          if (!isCell(rest))
            throw shapeError(origin(pattern), "the list is too short for this pattern");
          this.#bind(item, rest.head, frame);
          rest = rest.tail;
        }
        return this.#bind(pattern.items.at(-1)!, rest, frame);
      }
    }
  }
}

function shapeError(origin: Origin, message: string): Stop {
  return new Stop(errorAt("vampir/shape", origin, message));
}

function constant(value: Value, role: string, origin: Origin): bigint {
  if (typeof value === "bigint") return value;
  const notes = ["it decides the circuit's shape, so it cannot depend on an input or on `fresh`"];
  throw new Stop(errorAt("vampir/not-constant", origin, `${role} must be constant`, { notes }));
}

function checkCount(value: Value, origin: Origin): void {
  const times = constant(value, "the count of `iter`", origin);
  if (times <= limits.iterations) return;
  const message = `\`iter\` takes a count from 0 to ${grouped(limits.iterations)}`;
  const label = `the count is ${showElement(times)}`;
  throw new Stop(errorAt("vampir/limit", origin, message, { label }));
}
