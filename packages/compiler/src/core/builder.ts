// The only way that Core is made. Each method gives the simplest value it can, so constants are
// folded, known cells are taken apart and dead steps are dropped while the code is being written.
import { atom, byteLength, textToAtom, type Atom } from "@jvx/nock";
import { choiceBeforeBranch } from "./choices.ts";
import type { Pool } from "./pool.ts";
import { descend, type Task } from "./task.ts";
import {
  blocksOf,
  holdsCode,
  isConstant,
  knownCell,
  sizeOf,
  type Block,
  type Body,
  type Gate,
  type Operation,
  type Parameter,
  type Routine,
  type Site,
  type Step,
  type Value,
} from "./terms.ts";

const TRUE = 0;
const FALSE = 1;

/** Joining two constants above this size is left to run time, or doubling would fill the output. */
const LARGEST_JOINED_CONSTANT = 256;

/** Operands from here up are not folded, or repeated squaring would never end. */
const LARGEST_FOLDED_OPERAND = 1n << 2048n;

/** `dec` and `sub` count as total because they are only ever written under a test. */
const TOTAL_GATES = new Set<Gate>(["dec", "add", "sub", "mul", "lte", "lth", "cat", "met", "lsh"]);

const FOLDS: { readonly [gate in Gate]?: (a: bigint, b: bigint) => bigint | undefined } = {
  dec: (a) => (a > 0n ? a - 1n : undefined),
  add: (a, b) => a + b,
  sub: (a, b) => (a >= b ? a - b : undefined),
  mul: (a, b) => a * b,
  div: (a, b) => (b > 0n ? a / b : undefined),
  mod: (a, b) => (b > 0n ? a % b : undefined),
  lte: (a, b) => BigInt(a <= b ? TRUE : FALSE),
  lth: (a, b) => BigInt(a < b ? TRUE : FALSE),
  cat: (a, b) => a | (b << BigInt(8 * byteLength(atom(a)))),
};

interface Scope {
  readonly steps: Step[];
  /** The entries of `known` that hold only within this scope. */
  readonly learned: (number | string)[];
}

export class Builder {
  readonly pool: Pool;
  readonly parameters: Parameter[] = [];
  /** Where the steps now being added come from. */
  site: Site | undefined;
  /** Whether copying the code would join some steps: see `isAppliedAtOnce` and `Block.split`. */
  hasFusibleSteps = false;

  #scope: Scope = { steps: [], learned: [] };
  readonly #outerScopes: Scope[] = [];
  /** Selections already made (by number) and the outcomes of the enclosing tests (by string). */
  readonly #known = new Map<number | string, Value>();

  constructor(pool: Pool) {
    this.pool = pool;
  }

  parameter(): Parameter {
    const parameter: Parameter = { kind: "parameter", id: this.pool.nextId(), uses: 0 };
    this.parameters.push(parameter);
    return parameter;
  }

  freshParameters(count: number): Parameter[] {
    const fresh: Parameter[] = [];
    while (fresh.length < count) fresh.push(this.parameter());
    return fresh;
  }

  finish(result: Value): Body {
    return { parameters: this.parameters, block: this.#close(result) };
  }

  atom(value: Atom): Value {
    return this.pool.atom(value);
  }

  text(text: string): Value {
    return this.atom(textToAtom(text));
  }

  bool(truth: boolean): Value {
    return this.atom(truth ? TRUE : FALSE);
  }

  cell(head: Value, tail: Value): Value {
    if (isConstant(head) && isConstant(tail)) {
      if (Math.min(head.size, tail.size) <= LARGEST_JOINED_CONSTANT) {
        return this.pool.pair(head, tail);
      }
    }
    return this.#original(head, tail) ?? this.#add({ op: "cell" }, [head, tail], true);
  }

  /** Says that a cell's tail is 0, so that `cell` can reuse it. */
  noteLast(cell: Value): void {
    if (knownCell(cell) === undefined) this.#learn(selectionKey("tail", cell), this.atom(0));
  }

  /** `[a b c]`, of one or more items. */
  tuple(items: readonly Value[]): Value {
    return items.reduceRight((tail, head) => this.cell(head, tail));
  }

  head(cell: Value): Value {
    return knownCell(cell)?.[0] ?? this.#select("head", cell);
  }

  tail(cell: Value): Value {
    return knownCell(cell)?.[1] ?? this.#select("tail", cell);
  }

  /** The inverse of `tuple`. */
  items(tuple: Value, count: number): Value[] {
    const items: Value[] = [];
    let rest = tuple;
    for (; items.length < count - 1; rest = this.tail(rest)) items.push(this.head(rest));
    return count === 0 ? [] : [...items, rest];
  }

  isCell(value: Value): Value {
    if (knownCell(value) !== undefined) return this.bool(true);
    if (value.kind === "atom") return this.bool(false);
    if (value.kind === "step" && isArithmetic(value.does)) return this.bool(false);
    return this.#add({ op: "isCell" }, [value], true);
  }

  equal(a: Value, b: Value): Value {
    if (a === b) return this.bool(true);
    if (isData(a) && isData(b)) return this.bool(false);
    return this.#add({ op: "equal" }, [a, b], true);
  }

  isZero(value: Value): Value {
    return this.equal(value, this.atom(0));
  }

  not(condition: Value): Value {
    return this.either(
      condition,
      () => this.bool(false),
      () => this.bool(true),
    );
  }

  increment(value: Value): Value {
    if (value.kind === "atom") return this.atom(atom(BigInt(value.noun) + 1n));
    if (value.kind === "step" && isGate(value, "dec")) return value.args[0]!;
    return this.#add({ op: "increment" }, [value], true);
  }

  gate(gate: Gate, ...args: Value[]): Value {
    const [a, b = a] = args as [Value, Value?];
    if (isFoldable(a) && isFoldable(b)) {
      const folded = FOLDS[gate]?.(BigInt(a.noun), BigInt(b.noun));
      if (folded !== undefined) return this.atom(atom(folded));
    }
    if (gate === "lth" && b === this.atom(0)) return this.bool(false);
    if (gate === "lth" && b === this.atom(1)) return this.isZero(a);
    if (gate === "add") {
      const [small, other] = a.kind === "atom" ? [a, b] : [b, a];
      if (small === this.atom(0)) return other;
      if (small === this.atom(1)) return this.increment(other);
    }
    const dividesSafely = (gate === "div" || gate === "mod") && b.kind === "atom" && b.noun !== 0;
    return this.#add({ op: "gate", gate }, args, dividesSafely || TOTAL_GATES.has(gate));
  }

  call(routine: Routine, args: readonly Value[], isPure = false): Value {
    return this.#add({ op: "call", routine }, args, isPure);
  }

  closure(routine: Routine, args: readonly Value[]): Value {
    if (args.every(isConstant)) return this.pool.partial(routine, args);
    return this.#add({ op: "closure", routine }, args, true);
  }

  /** Calls a closure of which nothing is known. */
  apply(callee: Value, args: readonly Value[]): Value {
    return args.reduce((closure, arg) => this.#add({ op: "apply" }, [closure, arg], false), callee);
  }

  /** Gives a routine any number of arguments. */
  invoke(routine: Routine, args: readonly Value[]): Value {
    if (args.length < routine.arity) return this.closure(routine, args);
    return this.apply(this.call(routine, args.slice(0, routine.arity)), args.slice(routine.arity));
  }

  crash(reason: string): Value {
    return this.perform({ op: "crash" }, [this.text(reason)]);
  }

  /** Any step but an `if`, simplified as by the method of its name. */
  perform(does: Operation, args: readonly Value[] = []): Value {
    const [a, b] = args as [Value, Value];
    switch (does.op) {
      case "cell":
      case "equal":
        return this[does.op](a, b);
      case "head":
      case "tail":
      case "isCell":
      case "increment":
        return this[does.op](a);
      case "gate":
        return this.gate(does.gate, ...args);
      case "closure":
        return this.closure(does.routine, args);
      default:
        return this.#add(does, args, does.op === "library" || does.op === "withSample");
    }
  }

  /** An `if` whose branches are of a bounded depth; `branch` is for any other. */
  either(condition: Value, whenTrue: () => Value, whenFalse: () => Value): Value {
    const truth = this.#decide(condition);
    if (truth !== undefined) return truth ? whenTrue() : whenFalse();
    this.#assume(condition, true);
    const first = this.#close(whenTrue());
    this.#assume(condition, false);
    return this.#join(condition, first, this.#close(whenFalse()));
  }

  *branch(condition: Value, arm: (truth: boolean) => Task<Value>): Task<Value> {
    const truth = this.#decide(condition);
    if (truth !== undefined) return yield* descend(arm(truth));
    this.#assume(condition, true);
    const first = this.#close(yield* descend(arm(true)));
    this.#assume(condition, false);
    return this.#join(condition, first, this.#close(yield* descend(arm(false))));
  }

  #decide(condition: Value): boolean | undefined {
    const outcome = condition.kind === "atom" ? condition : this.#known.get(testKey(condition));
    return outcome === undefined ? undefined : outcome === this.bool(true);
  }

  /** Opens the scope of a branch. */
  #assume(condition: Value, truth: boolean): void {
    this.#outerScopes.push(this.#scope);
    this.#scope = { steps: [], learned: [] };
    this.#learn(testKey(condition), this.bool(truth));
  }

  #join(condition: Value, whenTrue: Block, whenFalse: Block): Value {
    if (whenTrue.steps.length === 0 && whenFalse.steps.length === 0) {
      if (whenTrue.result === whenFalse.result) {
        countUse(whenTrue.result, -2);
        return whenTrue.result;
      }
      if (whenTrue.result === this.bool(true) && whenFalse.result === this.bool(false)) {
        return condition;
      }
    }
    const negated = this.#negationOf(condition);
    if (negated !== undefined) return this.#join(negated, whenFalse, whenTrue);
    const isPure = whenTrue.isPure && whenFalse.isPure;
    return this.#add({ op: "if", whenTrue, whenFalse }, [condition], isPure);
  }

  #negationOf(value: Value): Value | undefined {
    if (value.kind !== "step" || value.does.op !== "if" || !value.isPure) return undefined;
    const { whenTrue, whenFalse } = value.does;
    const negates = whenTrue.result === this.bool(false) && whenFalse.result === this.bool(true);
    return negates ? value.args[0] : undefined;
  }

  #select(op: "head" | "tail", cell: Value): Value {
    const key = selectionKey(op, cell);
    return this.#known.get(key) ?? this.#learn(key, this.#add({ op }, [cell], true));
  }

  /** The cell that both halves came from, as where an updated record keeps its last fields. */
  #original(head: Value, tail: Value): Value | undefined {
    if (head.kind !== "step" || head.does.op !== "head") return undefined;
    const cell = head.args[0]!;
    return this.#known.get(selectionKey("tail", cell)) === tail ? cell : undefined;
  }

  #learn(key: number | string, value: Value): Value {
    this.#known.set(key, value);
    this.#scope.learned.push(key);
    return value;
  }

  #add(does: Operation, args: readonly Value[], isPure: boolean): Step {
    for (const arg of args) countUse(arg, 1);
    const step: Step = {
      kind: "step",
      id: this.pool.nextId(),
      does,
      args,
      isPure,
      holdsCode: does.op === "closure" || (does.op === "cell" && args.some(holdsCode)),
      site: this.site,
      uses: 0,
      isAppliedAtOnce: false,
    };
    this.#scope.steps.push(step);
    return step;
  }

  /** Ends the innermost scope. Nothing can use its steps any more, so their counts are final. */
  #close(result: Value): Block {
    const { steps: written, learned } = this.#scope;
    for (const key of learned) this.#known.delete(key);
    this.#scope = this.#outerScopes.pop() ?? this.#scope;

    countUse(result, 1);
    const steps: Step[] = [];
    let size = 0;
    let isPure = true;
    for (let step = written.pop(); step !== undefined; step = written.pop()) {
      if (step.isPure && step.uses === 0) {
        release(step);
        continue;
      }
      steps.push(step);
      size += sizeOf(step);
      isPure &&= step.isPure;
    }
    steps.reverse();
    if (!isPure) this.#markImmediateApplications(steps);
    const split = choiceBeforeBranch(steps, result);
    this.hasFusibleSteps ||= split !== undefined;
    return { steps, result, isPure, size, split };
  }

  #markImmediateApplications(steps: readonly Step[]): void {
    const movable = new Set<Step>();
    let lastEffect: Step | undefined;
    for (const step of steps) {
      const callee = step.args[0];
      if (step.does.op === "apply" && callee?.kind === "step" && callee.uses === 1) {
        const { op } = callee.does;
        const isFusible = op === "call" || op === "if";
        if ((isFusible || op === "apply") && (callee === lastEffect || movable.has(callee))) {
          callee.isAppliedAtOnce = true;
          this.hasFusibleSteps ||= isFusible;
        }
      }
      if (!step.isPure) lastEffect = step;
      else if (step.does.op === "if" || step.does.op === "call") movable.add(step);
    }
  }
}

function selectionKey(op: "head" | "tail", cell: Value): number {
  return cell.id * 2 + (op === "head" ? 0 : 1);
}

function countUse(value: Value, change: number): void {
  if (!isConstant(value)) value.uses += change;
}

/** Takes back the uses that a dropped step made. */
function release({ does, args }: Step): void {
  for (const arg of args) countUse(arg, -1);
  if (does.op !== "if") return;
  for (const block of [...blocksOf(does.whenTrue), ...blocksOf(does.whenFalse)]) {
    countUse(block.result, -1);
    for (const step of block.steps) for (const arg of step.args) countUse(arg, -1);
  }
}

/** The same for two tests that must have the same outcome. */
function testKey(condition: Value): string {
  if (condition.kind === "step" && condition.isPure) {
    const { does, args } = condition;
    const test = does.op === "gate" ? does.gate : does.op;
    if (test === "isCell" || test === "equal" || test === "lth" || test === "lte") {
      return `${test} ${args[0]?.id} ${args[1]?.id}`;
    }
  }
  return String(condition.id);
}

function isGate({ does }: Step, gate: Gate): boolean {
  return does.op === "gate" && does.gate === gate;
}

function isArithmetic(does: Operation): boolean {
  return does.op === "increment" || (does.op === "gate" && does.gate in FOLDS);
}

function isData(value: Value): boolean {
  return isConstant(value) && value.noun !== undefined;
}

function isFoldable(value: Value): value is Value & { kind: "atom" } {
  return value.kind === "atom" && value.noun < LARGEST_FOLDED_OPERAND;
}
