// Nockma's text syntax; docs/nock.md lists the forms.
import { atom, textToAtom } from "./atom.ts";
import { readEscape } from "./escapes.ts";
import { list, type Atom, type Noun } from "./noun.ts";

/** Text that is not a noun. Lines and columns count from 1. */
export class NounSyntaxError extends Error {
  override readonly name = "NounSyntaxError";
  /** What is wrong, without the position. */
  readonly problem: string;
  readonly line: number;
  readonly column: number;

  constructor(problem: string, line: number, column: number) {
    super(`line ${line}, column ${column}: ${problem}`);
    this.problem = problem;
    this.line = line;
    this.column = column;
  }
}

const OPCODES = "@ quote apply isCell suc = if seq push call replace hint scry".split(" ");
const ZEROS = ["true", "nil", "void", "functionsLibrary_placeholder", "stdlib_placeholder"];
const NAMES = new Map<string, Atom>([
  ...OPCODES.map((name, opcode) => [name, opcode] as const),
  ...ZEROS.map((name) => [name, 0] as const),
  ["false", 1],
  ["S", 1],
]);

const SPACE = /\s+|--.*/y;
const LABEL = /tag@\s*\S+/y;
const LIBRARY_CALL = /stdlib@\s*\S+\s+args@/y;
const NUMBER = /\d[\d.]*\w*/y;
const TERM = /%[a-z][a-z0-9-]*/y;
const WORD = /[@=]|[A-Za-z_]\w*/y;
const PLAIN_TEXT = /[^"\\]+/y;

interface OpenCell {
  readonly start: number;
  readonly items: Noun[];
  /** Whether the next noun is the `args@` of a library call, which is not part of the cell. */
  annotated: boolean;
}

/**
 * Reads a noun from text, such as `[[1 2] "text" %puts [suc @ RL]]`.
 * @throws NounSyntaxError
 */
export function parseNoun(text: string): Noun {
  const scanner = new Scanner(text);
  const open: OpenCell[] = [];
  for (;;) {
    scanner.skipSpace();
    const start = scanner.offset;
    let parent = open.at(-1);
    let noun: Noun;
    if (scanner.take("[")) {
      scanner.skipLabel();
      open.push({ start, items: [], annotated: scanner.match(LIBRARY_CALL) !== undefined });
      continue;
    } else if (parent !== undefined && scanner.take("]")) {
      if (parent.items.length < 2) scanner.fail("a cell needs at least two items", parent.start);
      const last = parent.items.pop()!;
      noun = list(parent.items, last);
      open.pop();
      parent = open.at(-1);
    } else {
      if (parent !== undefined && start === text.length) {
        scanner.fail("this `[` is never closed", parent.start);
      }
      noun = scanner.readAtom();
    }
    if (parent === undefined) {
      scanner.skipSpace();
      if (scanner.offset < text.length) scanner.expected("the end of the text");
      return noun;
    }
    if (parent.annotated) parent.annotated = false;
    else parent.items.push(noun);
  }
}

class Scanner {
  offset = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  take(character: string): boolean {
    if (this.#text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    if (!pattern.test(this.#text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.#text.slice(start, this.offset);
  }

  skipSpace(): void {
    while (this.match(SPACE) !== undefined);
  }

  skipLabel(): void {
    this.skipSpace();
    if (this.match(LABEL) !== undefined) this.skipSpace();
  }

  readAtom(): Atom {
    this.skipLabel();
    const start = this.offset;
    const number = this.match(NUMBER);
    if (number !== undefined) {
      if (/[^\d.]|\.(?!\d)/.test(number)) this.fail(`\`${number}\` is not a decimal number`, start);
      const digits = number.replaceAll(".", "");
      return digits.length < 16 ? Number(digits) : atom(BigInt(digits));
    }
    if (this.take('"')) return textToAtom(this.#readString(start));
    const term = this.match(TERM);
    if (term !== undefined) return textToAtom(term.slice(1));
    const word = this.match(WORD) ?? this.expected("a noun");
    if (/^[LR]+$/.test(word)) {
      return atom(BigInt(`0b1${word.replaceAll("L", "0").replaceAll("R", "1")}`));
    }
    return NAMES.get(word) ?? this.fail(`unknown name \`${word}\`; text needs quotes`, start);
  }

  #readString(start: number): string {
    let value = "";
    for (;;) {
      value += this.match(PLAIN_TEXT) ?? "";
      if (this.take('"')) return value;
      if (!this.take("\\")) this.fail("this string is never closed", start);
      const escaped = readEscape((pattern) => this.match(pattern));
      value += escaped ?? this.fail("invalid escape in a string", this.offset - 1);
    }
  }

  expected(wanted: string): never {
    const code = this.#text.codePointAt(this.offset);
    const found = code === undefined ? "the end of the text" : `\`${String.fromCodePoint(code)}\``;
    return this.fail(`expected ${wanted}, found ${found}`, this.offset);
  }

  fail(problem: string, offset: number): never {
    const lines = this.#text.slice(0, offset).split("\n");
    throw new NounSyntaxError(problem, lines.length, Array.from(lines.at(-1)!).length + 1);
  }
}
