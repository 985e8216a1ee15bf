// Collects the statements of one generated function. In that code `g` is the fuel, `s` the spot,
// `d` the words of JavaScript stack left, `v0`… are variables and `k0`… are constants. Every noun,
// however small, is passed as a constant: none is ever written into the text.
import type { crashes } from "../crash.ts";
import { Cell, type Noun } from "../noun.ts";
import { join, outlineOf, type Move, type Outline } from "./join.ts";
import { built, constant, held, isUnbuilt, knownPart, virtual } from "./value.ts";
import type { Side, Value } from "./value.ts";

export type Statement = string | Branch | Call;

export interface Branch {
  readonly kind: "branch";
  readonly test: string;
  readonly yes: readonly Statement[];
  readonly no: readonly Statement[];
}

/** A call that is not in tail position, and so must save its caller if the stack unwinds. */
export interface Call {
  readonly kind: "call";
  readonly result: string;
  readonly expression: string;
}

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

/** Bounds the recursion of `text`. */
const MAX_VIRTUAL_DEPTH = 100;

export class Builder {
  statements: Statement[] = [];
  readonly constants: unknown[] = [];
  variableCount = 0;
  /** Whether control has left the current block, so that nothing more can be added to it. */
  ended = false;
  /** Whether the function jumps back to its start, and whether it calls others. */
  loops = false;
  calls = false;
  /** Gas used on this path but not yet taken from `g`. */
  unpaid = 0;
  /** The expression for the active spot. */
  spot = "s";
  readonly #constantNames = new Map<unknown, string>();
  readonly #trail: Fact[] = [];

  emit(statement: Statement): void {
    if (!this.ended) this.statements.push(statement);
  }

  /** Emits a statement that control does not come back from. */
  end(statement: string): void {
    this.emit(statement);
    this.ended = true;
  }

  newVariable(): string {
    return `v${this.variableCount++}`;
  }

  /** Evaluates an expression into a new variable. */
  bind(expression: string): string {
    const variable = this.newVariable();
    this.emit(`${variable} = ${expression};`);
    return variable;
  }

  /** The name under which generated code can refer to any JavaScript value. */
  refer(target: unknown): string {
    let name = this.#constantNames.get(target);
    if (name === undefined) {
      this.#constantNames.set(target, (name = `k${this.constants.push(target) - 1}`));
    }
    return name;
  }

  /** The expression for the fuel that is really left. */
  get fuel(): string {
    return this.unpaid === 0 ? "g" : `g - ${this.unpaid}`;
  }

  /** A statement that calls a method of the machine, and keeps `g` in step with it. */
  onMachine(call: string, result?: string): string {
    const assignment = result === undefined ? "" : `${result} = `;
    return `${assignment}at(${this.fuel}, ${this.spot}).${call}; g = m.fuel + ${this.unpaid};`;
  }

  crash(reason: keyof typeof crashes, detail: string): string {
    return `throw crash(${this.fuel}, ${this.spot}, "${reason}", ${detail});`;
  }

  cons(head: Value, tail: Value): Value {
    const cell = virtual(head, tail);
    if (cell.depth <= MAX_VIRTUAL_DEPTH) return cell;
    return built(this.bind(this.text(cell)), head, tail);
  }

  /** An expression for the noun itself. Virtual cells are built here, once on each path. */
  text(value: Value): string {
    if (value.kind === "flag") return `(${value.variable} ? 0 : 1)`;
    if (value.variable !== undefined) return value.variable;
    if (value.constant !== undefined) return this.refer(value.constant);
    if (value.product !== undefined) {
      this.#learn(value, "variable", value.product.compute());
      return this.text(value);
    }
    if (value.deferred !== undefined) {
      const { whole, head, tail } = value.deferred;
      const noun = `${isUnbuilt(value.deferred)} ? new Cell(${head}, ${tail}) : ${whole}`;
      this.#learn(value, "variable", this.bind(noun));
      return this.text(value);
    }
    const head = value.head!;
    const tail = value.tail!;
    const parts = `${this.text(head)}, ${this.text(tail)}`;
    if (head.constant !== undefined && tail.constant !== undefined) {
      this.#learn(value, "constant", new Cell(head.constant, tail.constant));
    } else {
      this.#learn(value, "variable", this.bind(`new Cell(${parts})`));
    }
    return this.text(value);
  }

  /** One half of a value. If the value is an atom, the program crashes for want of `axis`. */
  part(whole: Value, side: Side, axis: Noun): Value {
    const known = knownPart(whole, side);
    if (known !== undefined) return known;
    const crash = (): string => this.crash("axis", this.refer(axis));
    if (whole.kind === "atom" || whole.kind === "flag") this.end(crash());
    if (this.ended) return constant(0);
    const { variable, deferred } = whole;
    const loaded = held(
      this.bind(
        variable === undefined
          ? `${isUnbuilt(deferred!)} ? ${deferred![side]} : ${deferred!.whole}.${side}`
          : `${variable}.${side}`,
      ),
    );
    if (whole.kind !== "cell") {
      // An atom has no such property. The engine checks the type to load it, so `typeof` is spared.
      this.emit(`if (${loaded.variable} === undefined) ${crash()}`);
      this.#learn(whole, "kind", "cell");
    }
    this.#learn(whole, side, loaded);
    return loaded;
  }

  /** Compiles both sides of a test, and gives the value of whichever runs. */
  branch(test: string, compileYes: () => Value, compileNo: () => Value): Value {
    if (this.ended) return constant(0);
    const yes = this.#block(compileYes);
    const no = this.#block(compileNo);
    if (yes.result !== undefined && no.result !== undefined) {
      const moves: Move[] = [];
      // Numbered last, so that no call inside the branch takes them for live variables.
      const joined = join(yes.result, no.result, (...sources) => {
        const variable = this.newVariable();
        moves.push({ variable, sources });
        return variable;
      });
      this.emit({
        kind: "branch",
        test,
        yes: this.#close(yes, moves, 0),
        no: this.#close(no, moves, 1),
      });
      this.unpaid = 0;
      return joined;
    }
    // At most one side goes on, so it needs no join and its value can stay virtual.
    const [leaving, staying] = yes.result === undefined ? [yes, no] : [no, yes];
    const leaves = leaving === yes ? test : `!(${test})`;
    this.emit({ kind: "branch", test: leaves, yes: leaving.statements, no: [] });
    for (const statement of staying.statements) this.emit(statement);
    this.#assume(staying.facts);
    this.unpaid = staying.unpaid;
    this.ended = staying.result === undefined;
    return staying.result?.value ?? constant(0);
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

  /** The statements of one side of a join, which end by setting its variables. */
  #close({ statements, unpaid, facts }: Block, moves: readonly Move[], side: 0 | 1): Statement[] {
    const ending = this.#block(() => {
      this.#assume(facts);
      for (const { variable, sources } of moves) {
        const source = sources[side];
        this.emit(`${variable} = ${typeof source === "string" ? source : this.text(source)};`);
      }
      return constant(0);
    });
    return [...statements, ...ending.statements, `g -= ${unpaid};`];
  }

  #learn<Key extends Exclude<keyof Value, "depth" | "deferred" | "product">>(
    value: Value,
    key: Key,
    fact: Value[Key],
  ): void {
    const before = value[key];
    this.#assume([{ assume: () => (value[key] = fact), forget: () => (value[key] = before) }]);
  }

  #assume(facts: readonly Fact[]): void {
    for (const fact of facts) {
      fact.assume();
      this.#trail.push(fact);
    }
  }
}
