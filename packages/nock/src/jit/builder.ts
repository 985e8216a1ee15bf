// Collects the statements of one generated function. In that code `g` is the fuel, `s` the spot,
// `d` the words of JavaScript stack left, `p0`… are parameters, `v0`… variables and `k0`… constants.
// A small number is written in digits. Every other noun is passed as a constant, never as text.
import type { crashes } from "../crash.ts";
import { Cell, type Noun } from "../noun.ts";
import { js, plain, Variable, type Code, type Statement } from "./code.ts";
import { join, outlineOf, type Outline, type Source } from "./join.ts";
import { built, constant, held, isKnownAtom, knownPart, settled, virtual } from "./value.ts";
import type { Side, Value } from "./value.ts";

/** One side of a branch, compiled but not yet placed. */
interface Block {
  readonly statements: Statement[];
  readonly unpaid: number;
  /** Absent if control never reaches the end. */
  readonly result: Outline | undefined;
  /** What was learnt in it, in order. */
  readonly facts: readonly Fact[];
}

/** Something about a value that holds only within a branch. */
interface Fact {
  assume(): void;
  forget(): void;
}

/** A variable that each side of a branch sets at its end. */
interface Move {
  readonly result: Variable;
  readonly sources: readonly [yes: Source, no: Source];
}

/** Bounds the recursion of `text`. */
const MAX_VIRTUAL_DEPTH = 100;
/** The largest integer that engines keep unboxed. */
export const MAX_SMALL = 2 ** 31 - 1;

export class Builder {
  statements: Statement[] = [];
  readonly parameters: Code[] = [];
  /** The name of each constant. */
  readonly constants = new Map<unknown, Code>();
  variableCount = 0;
  /** Whether control has left the current block, so that nothing more can be added to it. */
  ended = false;
  /** Whether the function jumps back to its start, and whether it calls others. */
  loops = false;
  calls = false;
  /** Gas used on this path but not yet taken from `g`. */
  unpaid = 0;
  /** The expression for the active spot. */
  spot = js`s`;
  readonly #trail: Fact[] = [];

  emit(statement: Statement): void {
    if (!this.ended) this.statements.push(statement);
  }

  /** Emits a statement that has an effect, and perhaps sets a variable. */
  perform(code: Code, result?: Variable): void {
    this.emit({ kind: "effect", code, result });
  }

  /** Emits a statement that control does not come back from. */
  end(code: Code): void {
    this.emit({ kind: "exit", code });
    this.ended = true;
  }

  newVariable(): Variable {
    return new Variable(this.variableCount++);
  }

  /** Adds a parameter, and gives a copy of it, which a loop can read while it sets the next. */
  newParameter(): Variable {
    const parameter = plain(`p${this.parameters.length}`);
    this.parameters.push(parameter);
    return this.bind(parameter);
  }

  /** Evaluates an expression that has no effect into a new variable. */
  bind(value: Code): Variable {
    const result = this.newVariable();
    this.emit({ kind: "assignment", result, value });
    return result;
  }

  allocate(head: Code, tail: Code): Variable {
    const result = this.newVariable();
    this.emit({ kind: "allocation", result, value: js`new Cell(${head}, ${tail})` });
    return result;
  }

  /** The expression by which generated code can refer to any JavaScript value. */
  refer(target: unknown): Code {
    if (typeof target === "number" && target <= MAX_SMALL) return js`(${target})`;
    let name = this.constants.get(target);
    if (name === undefined) this.constants.set(target, (name = plain(`k${this.constants.size}`)));
    return name;
  }

  /** The expression for the fuel that is really left. */
  get fuel(): Code {
    return this.unpaid === 0 ? js`g` : js`g - ${this.unpaid}`;
  }

  /** A statement that calls a method of the machine, and keeps `g` in step with it. */
  onMachine(call: Code, result?: Variable): Code {
    const assignment = result === undefined ? js`` : js`${result} = `;
    return js`${assignment}at(${this.fuel}, ${this.spot}).${call}; g = m.fuel + ${this.unpaid};`;
  }

  askMachine(call: Code): Value {
    const result = this.newVariable();
    this.perform(this.onMachine(call, result), result);
    return held(result);
  }

  crash(reason: keyof typeof crashes, detail: Code): Code {
    return js`throw crash(${this.fuel}, ${this.spot}, "${plain(reason)}", ${detail});`;
  }

  cons(head: Value, tail: Value): Value {
    const cell = virtual(head, tail);
    if (cell.depth <= MAX_VIRTUAL_DEPTH) return cell;
    return built(this.text(cell), head, tail);
  }

  /** An expression for the noun itself. Virtual cells are built here, once on each path. */
  text(given: Value): Code {
    const value = given.variable === undefined ? settled(given) : given;
    const { variable, product, choice, head, tail } = value;
    if (value.constant !== undefined) return this.refer(value.constant);
    if (variable !== undefined) return value.kind === "flag" ? js`(${variable} ? 0 : 1)` : variable;
    if (this.ended) return js`0`;
    if (product !== undefined) {
      this.learn(value, "variable", product.compute());
    } else if (choice !== undefined) {
      const build = (side: Value) => (): Value => held(this.text(side));
      const whole = this.branch(choice.isVirtual, build(choice.cell), build(choice.otherwise));
      this.learn(value, "variable", whole.variable);
    } else {
      const parts = [this.text(head!), this.text(tail!)] as const;
      if (head!.constant !== undefined && tail!.constant !== undefined) {
        this.learn(value, "constant", new Cell(head!.constant, tail!.constant));
      } else {
        this.learn(value, "variable", this.allocate(...parts));
      }
    }
    return this.text(value);
  }

  /** One half of a value. If the value is an atom, the program crashes for want of `axis`. */
  part(given: Value, side: Side, axis: Noun): Value {
    const whole = settled(given);
    const known = knownPart(whole, side);
    if (known !== undefined) return known;
    const crash = (): Code => this.crash("axis", this.refer(axis));
    if (isKnownAtom(whole)) this.end(crash());
    if (this.ended) return constant(0);
    let part: Value;
    if (whole.variable === undefined) {
      const { isVirtual, cell, otherwise } = whole.choice!;
      const partOf = (value: Value) => (): Value => {
        if (whole.kind === "cell" && value.kind === "unknown") this.learn(value, "kind", "cell");
        return this.part(value, side, axis);
      };
      part = this.branch(isVirtual, partOf(cell), partOf(otherwise));
    } else {
      const loaded = this.bind(js`${whole.variable}.${plain(side)}`);
      // An atom has no such property. The engine checks the type to load it, so `typeof` is spared.
      if (whole.kind !== "cell") this.perform(js`if (${loaded} === undefined) ${crash()}`);
      part = held(loaded);
    }
    this.learn(whole, "kind", "cell");
    this.learn(whole, side, part);
    return part;
  }

  /** Compiles both sides of a flag, and gives the value of whichever runs. */
  branch(test: Value, compileYes: () => Value, compileNo: () => Value): Value {
    if (this.ended) return constant(0);
    if (test.constant !== undefined) return test.constant === 0 ? compileYes() : compileNo();
    const side = (holds: boolean, compile: () => Value): Block =>
      this.#block(() => {
        this.assume(test, holds);
        return compile();
      });
    const [yes, no] = [side(true, compileYes), side(false, compileNo)];
    if (yes.result !== undefined && no.result !== undefined) return this.#join(test, yes, no);
    // At most one side goes on, so it needs no join and its value can stay virtual.
    const [leaving, staying] = yes.result === undefined ? [yes, no] : [no, yes];
    const leaves = leaving === yes ? test.variable! : js`!${test.variable!}`;
    this.emit({ kind: "branch", test: leaves, yes: leaving.statements, no: [] });
    for (const statement of staying.statements) this.emit(statement);
    this.#recall(staying.facts);
    this.unpaid = staying.unpaid;
    this.ended = staying.result === undefined;
    return staying.result?.value ?? constant(0);
  }

  /** Notes the outcome of a flag, and all that follows from it. */
  assume(flag: Value, holds: boolean): void {
    if (flag.constant !== undefined) return;
    this.learn(flag, "constant", holds ? 0 : 1);
    flag.imply?.(holds);
  }

  /** Notes something about a value, until the end of the current branch. */
  learn<Key extends "kind" | "constant" | "variable" | Side>(
    value: Value,
    key: Key,
    fact: Value[Key],
  ): void {
    const before = value[key];
    this.#recall([{ assume: () => (value[key] = fact), forget: () => (value[key] = before) }]);
  }

  #recall(facts: readonly Fact[]): void {
    for (const fact of facts) {
      fact.assume();
      this.#trail.push(fact);
    }
  }

  #block(compile: () => Value): Block {
    const { statements: outer, unpaid: unpaidBefore } = this;
    const learnt = this.#trail.length;
    const statements: Statement[] = (this.statements = []);
    const value = compile();
    const result = this.ended ? undefined : outlineOf(value);
    const facts = this.#trail.splice(learnt);
    for (const fact of facts.toReversed()) fact.forget();
    const block = { statements, unpaid: this.ended ? 0 : this.unpaid, result, facts };
    this.statements = outer;
    this.unpaid = unpaidBefore;
    this.ended = false;
    return block;
  }

  #join(test: Value, yes: Block, no: Block): Value {
    const moves: Move[] = [];
    const move = (...sources: Move["sources"]): Code => {
      moves.push({ result: this.newVariable(), sources });
      return moves.at(-1)!.result;
    };
    const value = join({ test, move, assume: this.assume.bind(this) }, yes.result, no.result);
    // What both sides owe stays unpaid.
    const unpaid = Math.min(yes.unpaid, no.unpaid);
    const close = (block: Block, side: 0 | 1): Statement[] => {
      const ending = this.#block(() => {
        this.#recall(block.facts);
        this.unpaid = block.unpaid;
        for (const { result, sources } of moves) {
          const source = sources[side];
          const value = "text" in source ? source : this.text(source);
          this.emit({ kind: "assignment", result, value });
        }
        if (block.unpaid > unpaid) this.perform(js`g = (g - ${block.unpaid - unpaid}) | 0;`);
        return constant(0);
      });
      return [...block.statements, ...ending.statements];
    };
    this.emit({ kind: "branch", test: test.variable!, yes: close(yes, 0), no: close(no, 1) });
    this.unpaid = unpaid;
    return value;
  }
}
