// A Juvix name may hold quotes, `*/` or anything else. It reaches a module only through this file.

const IDENTIFIER = /^[A-Za-z_]\w*$/;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/),
);

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that can end neither a line nor a block comment. */
export function comment(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ").replaceAll("*/", "*\\/");
}

export function propertyKey(name: string): string {
  // Written in any other way, this key would set an object's prototype.
  if (name === "__proto__") return `[${stringLiteral(name)}]`;
  return IDENTIFIER.test(name) ? name : stringLiteral(name);
}

/** The ASCII letters and digits of a name, in camel case, from its first letter on. */
function lettersOf(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}|^[^A-Za-z]+/gu, "")
    .replace(/\W+(\w?)/g, (_, next: string) => next.toUpperCase());
}

/** No keyword starts with a capital. */
export function typeName(name: string, fallback: string): string {
  return (lettersOf(name) || fallback).replace(/^./, (first) => first.toUpperCase());
}

export function variableName(name: string, fallback: string): string {
  const letters = lettersOf(name) || fallback;
  return RESERVED.has(letters) ? `${letters}_` : letters;
}

export function codecName(type: string): string {
  return `${type.charAt(0).toLowerCase()}${type.slice(1)}Codec`;
}

/** Hands out names that differ from one another. */
export class Names {
  readonly #taken: Set<string>;
  readonly #shared = new Set<string>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  claim(wanted: string): string {
    const name = this.#firstFree(wanted, [...this.#shared]);
    this.#taken.add(name);
    return name;
  }

  /** A name that is none of `others`, and that only this method may hand out again. */
  claimShared(wanted: string, others: readonly string[]): string {
    const name = this.#firstFree(wanted, others);
    this.#shared.add(name);
    return name;
  }

  #firstFree(wanted: string, others: readonly string[]): string {
    let name = wanted;
    for (let suffix = 2; this.#taken.has(name) || others.includes(name); suffix++) {
      name = `${wanted}_${suffix}`;
    }
    return name;
  }
}

/** Lines between brackets, one level further in. */
export function block(open: string, close: string, lines: readonly string[]): string {
  if (lines.length === 0) return open + close;
  return `${open}\n${lines.join("\n").replace(/^/gm, "  ")}\n${close}`;
}
