// Collects the statements of one generated function. In that code `g` is the fuel, `s` the spot,
// `d` the words of JavaScript stack left, `v0`… are variables and `k0`… are constants. Every noun,
// however small, is passed as a constant: none is ever written into the text.
import type { crashes } from "../crash.ts";
import { Cell, type Noun } from "../noun.ts";
import { built, constant, held, knownPart, virtual, type Side, type Value } from "./value.ts";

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
  readonly result?: { value: Value; building: Statement[]; text: string };
}

/** Bounds the recursion of `text`. */
const MAX_VIRTUAL_DEPTH = 100;

export class Builder {
  statements: Statement[] = [];
  readonly constants: unknown[] = [];
  variableCount = 0;
  /** Whether control has left the current block, so that nothing more can be added to it. */
  ended = false;
  /** Gas used on this path but not yet taken from `g`. */
  unpaid = 0;
  /** The expression for the active spot. */
  spot = "s";
  readonly #constantNames = new Map<unknown, string>();
  /** Undoes what was learnt about values, on leaving the branch where it holds. */
  readonly #trail: (() => void)[] = [];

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
    if (whole.kind !== "cell") {
      const crash = this.crash("axis", this.refer(axis));
      if (whole.kind !== "unknown") this.end(crash);
      if (this.ended) return constant(0);
      this.emit(`if (typeof ${whole.variable} !== "object") ${crash}`);
      this.#learn(whole, "kind", "cell");
    }
    const loaded = held(this.bind(`${whole.variable}.${side}`));
    this.#learn(whole, side, loaded);
    return loaded;
  }

  /** Compiles both sides of a test, and gives the value of whichever runs. */
  branch(test: string, compileYes: () => Value, compileNo: () => Value): Value {
    if (this.ended) return constant(0);
    const yes = this.#block(compileYes);
    const no = this.#block(compileNo);
    if (yes.result !== undefined && no.result !== undefined) {
      const flags = isLoobean(yes.result.value) && isLoobean(no.result.value);
      // Numbered last, so that no call inside the branch takes it for a live variable.
      const joined = this.newVariable();
      const close = ({ statements, unpaid, result }: Block): Statement[] => [
        ...statements,
        ...result!.building,
        `${joined} = ${flags ? flagText(result!.value) : result!.text}; g -= ${unpaid};`,
      ];
      this.emit({ kind: "branch", test, yes: close(yes), no: close(no) });
      this.unpaid = 0;
      return held(joined, flags ? "flag" : "unknown");
    }
    // At most one side goes on, so it needs no join and its value can stay virtual.
    const [leaving, staying] = yes.result === undefined ? [yes, no] : [no, yes];
    const leaves = leaving === yes ? test : `!(${test})`;
    this.emit({ kind: "branch", test: leaves, yes: leaving.statements, no: [] });
    for (const statement of staying.statements) this.emit(statement);
    this.unpaid = staying.unpaid;
    this.ended = staying.result === undefined;
    return staying.result?.value ?? constant(0);
  }

  #block(compile: () => Value): Block {
    const { statements: outer, unpaid: unpaidBefore } = this;
    const learnt = this.#trail.length;
    const statements: Statement[] = (this.statements = []);
    const value = compile();
    const building: Statement[] = (this.statements = []);
    const block: Block = this.ended
      ? { statements, unpaid: 0 }
      : { statements, unpaid: this.unpaid, result: { value, building, text: this.text(value) } };
    while (this.#trail.length > learnt) this.#trail.pop()!();
    this.statements = outer;
    this.unpaid = unpaidBefore;
    this.ended = false;
    return block;
  }

  #learn<Key extends Exclude<keyof Value, "depth">>(
    value: Value,
    key: Key,
    fact: Value[Key],
  ): void {
    const before = value[key];
    this.#trail.push(() => (value[key] = before));
    value[key] = fact;
  }
}

function isLoobean(value: Value): boolean {
  return value.kind === "flag" || value.constant === 0 || value.constant === 1;
}

function flagText(loobean: Value): string {
  return loobean.variable ?? String(loobean.constant === 0);
}
