// Turns statements into JavaScript functions.
//
// Compiled code calls and recurses on the JavaScript stack. When that gets deep, or the callee
// must be interpreted, the callee returns `undefined`. Each caller then saves its live variables
// on the machine's stack and does the same; a tail call has nothing to save. Each such frame is
// later resumed by a function made of the statements that follow its call.
import type { Noun } from "../noun.ts";
import type { Builder, Call, Statement } from "./builder.ts";

/** A function of the words of stack left to it, the spot and its parameters. It gives `undefined` to unwind the stack. */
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
const LONGEST_PEELED = 6000;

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

/** Makes the function whose parameters are the first variables of `code`. */
export function link(code: Builder, parameterCount: number, scope: Scope): Compiled {
  return new Linker(code, parameterCount, scope).run;
}

class Linker {
  readonly run: Compiled;
  readonly #code: Builder;
  readonly #scope: Scope;
  readonly #parameters: string[];
  /** For each call, the code that saves its caller. */
  readonly #saves = new Map<Call, string>();

  constructor(code: Builder, parameterCount: number, scope: Scope) {
    this.#code = code;
    this.#scope = scope;
    // Parameters have names of their own, so that a loop can set them while it reads the old ones.
    const parameters = Array.from({ length: parameterCount }, (_, index) => `p${index}`);
    this.#parameters = parameters;
    this.#planSaves(code.statements, new Set(), undefined);
    const restart = this.#save(["s", ...parameters], () => `return run(d, s, ${parameters});`);
    const copies = parameters.map((parameter, index) => `v${index} = ${parameter}; `);
    const body = `${copies.join("")}\n${this.#render(code.statements)}`;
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
    const source = `function run(d, s, ${parameters}) {\n${this.#prologue(body, [])}\n${polled}\n}`;
    this.run = this.#instantiate(source) as Compiled;
  }

  /** Walks a block backwards, adding to `live` the variables that are mentioned from there on. */
  #planSaves(block: readonly Statement[], live: Set<string>, outer: Remainder | undefined): void {
    for (let index = block.length - 1; index >= 0; index--) {
      const statement = block[index]!;
      const remainder = { block, from: index + 1, outer };
      if (typeof statement === "string") {
        addVariables(live, statement);
      } else if (statement.kind === "branch") {
        const liveInYes = new Set(live);
        this.#planSaves(statement.yes, liveInYes, remainder);
        this.#planSaves(statement.no, live, remainder);
        for (const variable of liveInYes) live.add(variable);
        addVariables(live, statement.test);
      } else {
        // Variables are numbered in order of definition, so the later ones hold nothing yet.
        const next = Number(statement.result.slice(1));
        const saved = ["s", ...[...live].filter((variable) => Number(variable.slice(1)) < next)];
        const continuation = (): string => this.#continuation(statement.result, saved, remainder);
        this.#saves.set(statement, this.#save(saved, continuation));
        addVariables(live, statement.expression);
      }
    }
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
    const pushes = [this.#code.refer(frame), ...variables].map((name) => `stack.push(${name}); `);
    return `${pushes.join("")}return;`;
  }

  #continuation(result: string, saved: readonly string[], remainder: Remainder): string {
    let body = `${result} = value;`;
    for (let rest: Remainder | undefined = remainder; rest !== undefined; rest = rest.outer) {
      body += `\n${this.#render(rest.block.slice(rest.from))}`;
    }
    const declarations = this.#parameters.map((parameter) => `let ${parameter}; `).join("");
    // A `continue` falls out of this loop, and so into a fresh call.
    return `${declarations}${this.#prologue(body, saved)}
do {
${body}
} while (false);
m.fuel = g; return run(d, s, ${this.#parameters});`;
  }

  #prologue(body: string, declared: readonly string[]): string {
    const locals = new Set<string>();
    addVariables(locals, body);
    const words = locals.size + 2 * this.#parameters.length + FRAME_OVERHEAD;
    for (const variable of declared) locals.delete(variable);
    return `let ${["g = m.fuel", ...locals]};\nd -= ${words};`;
  }

  #render(block: readonly Statement[]): string {
    const lines = block.map((statement) => {
      if (typeof statement === "string") return statement;
      if (statement.kind === "branch") {
        const otherwise =
          statement.no.length > 0 ? ` else {\n${this.#render(statement.no)}\n}` : "";
        return `if (${statement.test}) {\n${this.#render(statement.yes)}\n}${otherwise}`;
      }
      const { result, expression } = statement;
      const save = this.#saves.get(statement);
      return `${result} = ${expression};\nif (${result} === undefined) { ${save} }\ng = m.fuel;`;
    });
    return lines.join("\n");
  }

  #instantiate(source: string): unknown {
    // As parameters, the constants need no test of whether they have been initialised.
    const used = [...new Set(source.match(/\bk\d+/g))];
    const constants = used.map((name) => this.#code.constants[Number(name.slice(1))]);
    // The number keeps the engine from sharing one optimised body between different constants.
    const text = `"use strict"; // ${functionsLinked++}\nreturn (${source});`;
    const factory = new Function("run", ...Object.keys(this.#scope), ...used, text);
    return factory(this.run, ...Object.values(this.#scope), ...constants);
  }
}

function addVariables(variables: Set<string>, text: string): void {
  for (const variable of text.match(/\bv\d+/g) ?? []) variables.add(variable);
}
