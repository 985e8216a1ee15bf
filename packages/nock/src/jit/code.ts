// The JIT's output, before it is printed: statements over pieces of JavaScript. Each piece lists the
// variables that it reads, so that no analysis has to look at its text.

/** An expression, or the text of a statement. */
export interface Code {
  readonly text: string;
  readonly reads: readonly Variable[];
}

export class Variable implements Code {
  readonly text: string;
  readonly reads: readonly Variable[] = [this];

  constructor(id: number) {
    this.text = `v${id}`;
  }
}

/** Joins pieces. A list is written with commas. No string of a program's can get in. */
export function js(
  texts: TemplateStringsArray,
  ...parts: readonly (Code | number | readonly Code[])[]
): Code {
  let text = texts[0]!;
  const reads: Variable[] = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!;
    const code =
      typeof part === "number" ? plain(`${part}`) : "text" in part ? part : joined(part, ", ");
    text += code.text + texts[at + 1]!;
    for (const variable of code.reads) reads.push(variable);
  }
  return { text, reads };
}

/** Text that reads no variable. */
export function plain(text: string): Code {
  return { text, reads: [] };
}

export function joined(parts: readonly Code[], separator: string): Code {
  return {
    text: parts.map(({ text }) => text).join(separator),
    reads: parts.flatMap(({ reads }) => reads),
  };
}

/** Whether all the tests hold. */
export function all(tests: readonly Code[]): Code {
  return tests.length === 0 ? js`true` : joined(tests, " && ");
}

/** V8 takes half as many instructions to rule out both kinds of atom as to confirm an object. */
export function holdsCell(noun: Code): Code {
  return js`(typeof ${noun} !== "number" && typeof ${noun} !== "bigint")`;
}

export type Statement = Assignment | Effect | Exit | Branch | Call;

/** Has no effect but on its variable, and so is dropped if nothing reads that. */
export interface Assignment {
  readonly kind: "assignment" | "allocation";
  readonly result: Variable;
  readonly value: Code;
}

export interface Effect {
  readonly kind: "effect";
  readonly code: Code;
  readonly result?: Variable | undefined;
}

/** A `return`, `throw` or `continue`. */
export interface Exit {
  readonly kind: "exit";
  readonly code: Code;
}

export interface Branch {
  readonly kind: "branch";
  readonly test: Code;
  readonly yes: readonly Statement[];
  readonly no: readonly Statement[];
}

/** A call that is not in tail position, and so must save its caller if the stack unwinds. */
export interface Call {
  readonly kind: "call";
  readonly result: Variable;
  readonly value: Code;
}
