// Turns statements into JavaScript functions.
//
// Compiled code calls and recurses on the JavaScript stack. When that gets deep, or the callee
// must be interpreted, the callee returns `undefined`. Each caller then saves its live variables
// on the machine's stack and does the same; a tail call has nothing to save. Each such frame is
// later resumed by a function made of the statements that follow its call.
import type { Noun } from "../noun.ts";
import type { Builder } from "./builder.ts";
import type { Call, Statement, Variable } from "./code.ts";
import { analyse, type Liveness } from "./liveness.ts";

/**
 * A function of the words of stack left to it, the spot and its parameters. It gives `undefined` to
 * unwind the stack.
 */
export type Compiled = (room: number, spot: number, ...parameters: Noun[]) => Noun | undefined;

/** The tag of a frame that compiled code left on the machine's stack. */
export interface Resumable {
  /** How many slots the frame has below its tag. */
  readonly size: number;
  /** Pops the rest of the frame, and goes on with the value that it was waiting for. */
  resume(value: Noun, room: number): Noun | undefined;
}

/** What generated code may use, by name. */
export type Scope = Readonly<Record<string, unknown>>;

/** The statements that follow some point: the rest of its block, then what follows that block. */
interface Remainder {
  readonly block: readonly Statement[];
  readonly from: number;
  readonly outer: Remainder | undefined;
}

/** Words of stack that a call takes besides its variables. */
const FRAME_OVERHEAD = 16;

/** In characters. A longer loop gains too little for the cost of compiling it twice. */
const LONGEST_PEELED = 16_000;

let functionsLinked = 0;
let allowed: boolean | undefined;

/** Whether this host lets us make functions; a content security policy may not. */
export function canLink(): boolean {
  try {
    allowed ??= new Function("return true")() === true;
  } catch {
    allowed = false;
  }
  return allowed;
}

export function link(code: Builder, scope: Scope): Compiled {
  return new Linker(code, scope).run;
}

class Linker {
  readonly run: Compiled;
  readonly #code: Builder;
  readonly #scope: Scope;
  readonly #parameters: readonly string[];
  /** For each call, the code that saves its caller. */
  readonly #saves = new Map<Call, string>();

  constructor(code: Builder, scope: Scope) {
    this.#code = code;
    this.#scope = scope;
    const parameters = (this.#parameters = code.parameters.map(({ text }) => text));
    const liveness = analyse(code.statements);
    this.#planSaves(liveness.statements, liveness, undefined);
    const restart = this.#save(["s", ...parameters], () => `return run(d, s, ${parameters});`);
    const body = this.#render(liveness.statements);
    const poll = `if ((g | d) < 0) { if (mustUnwind(g, s, d)) { ${restart} } g = m.fuel; }`;
    // The engine keeps a loop's variables unboxed only if it knows their types on entry, and if
    // nothing in it polls. So the first turn is written apart, and the poll goes outside.
    const turns =
      body.length <= LONGEST_PEELED
        ? `do {\n${body}\n} while (false);\nwhile (g >= 0) {\n${body}\n}`
        : `do {\n${body}\n} while (g >= 0);`;
    const loop = `for (;;) {\n${poll}\n${turns}\n}`;
    // Code that neither loops nor calls ends soon, so it can leave polling to its caller.
    const polled = code.loops ? loop : code.calls ? `${poll}\n${body}` : body;
    const prologue = this.#prologue(liveness.locals, []);
    const source = `function run(d, s, ${parameters}) {\n${prologue}\n${polled}\n}`;
    this.run = this.#instantiate(source) as Compiled;
  }

  #planSaves(block: readonly Statement[], liveness: Liveness, outer: Remainder | undefined): void {
    block.forEach((statement, index) => {
      const remainder = { block, from: index + 1, outer };
      if (statement.kind === "branch") {
        this.#planSaves(statement.yes, liveness, remainder);
        this.#planSaves(statement.no, liveness, remainder);
      } else if (statement.kind === "call") {
        const live = liveness.liveAcross.get(statement)!;
        const continuation = (): string => this.#continuation(statement.result, live, remainder);
        const saved = ["s", ...live.map(({ text }) => text)];
        this.#saves.set(statement, this.#save(saved, continuation));
      }
    });
  }

  /** Code that saves variables in a frame. What resumes it is made only when it is first needed. */
  #save(variables: readonly string[], continuation: () => string): string {
    const frame: Resumable = {
      size: variables.length,
      resume: (value, room) => {
        const restore = variables.map((variable) => `${variable} = stack.pop()`).join(", ");
        const source = `function (value, d) {\nlet ${restore};\n${continuation()}\n}`;
        frame.resume = this.#instantiate(source) as Resumable["resume"];
        return frame.resume(value, room);
      },
    };
    const saved = [this.#code.refer(frame).text, ...variables];
    return `stack${saved.map((name) => `.push(${name})`).join("")}; return;`;
  }

  #continuation(result: Variable, saved: readonly Variable[], remainder: Remainder): string {
    const following: Statement[] = [];
    for (let rest: Remainder | undefined = remainder; rest !== undefined; rest = rest.outer) {
      following.push(...rest.block.slice(rest.from));
    }
    const end = following.findIndex(({ kind }) => kind === "exit");
    const statements = end < 0 ? following : following.slice(0, end + 1);
    // A `continue` falls out of this loop, and so into a fresh call.
    return `let ${[...this.#parameters, `${result.text} = value`]};
${this.#prologue(analyse(statements).locals, [result, ...saved])}
do {
${this.#render(statements)}
} while (false);
m.fuel = g; return run(d, s, ${this.#parameters});`;
  }

  #prologue(locals: ReadonlySet<Variable>, declared: readonly Variable[]): string {
    const names = [...locals].filter((local) => !declared.includes(local)).map(({ text }) => text);
    const words = names.length + declared.length + 2 * this.#parameters.length + FRAME_OVERHEAD;
    return `let ${["g = m.fuel", ...names]};\nd -= ${words};`;
  }

  #render(block: readonly Statement[]): string {
    // Cells are counted once for each run of them, and before anything that could leave.
    let uncounted = 0;
    const count = (): string => {
      const line = uncounted === 0 ? "" : `m.cells += ${uncounted};\n`;
      uncounted = 0;
      return line;
    };
    const lines = block.map((statement) => {
      switch (statement.kind) {
        case "allocation":
          uncounted++;
          return `${statement.result.text} = ${statement.value.text};`;
        case "assignment":
          return `${statement.result.text} = ${statement.value.text};`;
        case "effect":
          return statement.code.text;
        case "exit":
          return count() + statement.code.text;
        case "branch": {
          const { test, yes, no } = statement;
          const otherwise = no.length > 0 ? ` else {\n${this.#render(no)}\n}` : "";
          return `${count()}if (${test.text}) {\n${this.#render(yes)}\n}${otherwise}`;
        }
        case "call": {
          const result = statement.result.text;
          return `${count()}${result} = ${statement.value.text};
if (${result} === undefined) { ${this.#saves.get(statement)} }
g = m.fuel;`;
        }
      }
    });
    return lines.join("\n") + count();
  }

  #instantiate(source: string): unknown {
    // As parameters, the constants need no test of whether they have been initialised.
    const { constants } = this.#code;
    const names = [...Object.keys(this.#scope), ...[...constants.values()].map(({ text }) => text)];
    // The number keeps the engine from sharing one optimised body between different constants.
    const text = `"use strict"; // ${functionsLinked++}\nreturn (${source});`;
    const factory = new Function("run", ...names, text);
    return factory(this.run, ...Object.values(this.#scope), ...constants.keys());
  }
}
