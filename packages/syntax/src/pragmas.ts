// Pragmas are YAML. This reads the part of it that they use (mappings, lists and scalars, in flow
// and block style), since a full YAML library would take longer to load than a module to parse.
import type { Span } from "./diagnostic.ts";
import { problem, quoted, type Problem } from "./problem.ts";
import type { Pragmas, PragmaValue } from "./tree.ts";

const maxDepth = 32;

class BadPragma extends Error {}

class YamlReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): PragmaValue {
    const value = this.#block(0);
    if (this.#next() !== "") this.#fail("the end of the pragma");
    return value;
  }

  #block(depth: number): PragmaValue {
    if (depth > maxDepth) throw new BadPragma("it is nested too deeply");
    if (this.#next() === "") return null;
    const column = this.#column();
    const continues = (): boolean => this.#next() !== "" && this.#column() === column;
    if (this.#sees(/-\s/y)) {
      const items: PragmaValue[] = [];
      while (continues() && this.#take(/-\s/y) !== undefined) items.push(this.#block(depth + 1));
      return items;
    }
    if (!this.#sees(/[\w"'-]+ *:(?!\S)/y)) return this.#flow(depth, /(?:[^\s]| +(?=[^\s#]))+/y);
    const entries: [string, PragmaValue][] = [];
    // The first key may follow `{-#` on its line, so the outermost keys need not line up.
    while (depth === 0 ? this.#next() !== "" : continues()) {
      const keyColumn = this.#column();
      const key = this.#key();
      const isEmpty = this.#next() === "" || (this.#column() <= keyColumn && !this.#sees(/-\s/y));
      entries.push([key, isEmpty ? null : this.#block(depth + 1)]);
      this.#take(/,/y);
    }
    return mappingOf(entries);
  }

  #flow(
    depth: number,
    plain = /(?:[^\s,[\]{}:]|:(?=[^\s,[\]{}])| +(?=[^\s,[\]{}:#]))+/y,
  ): PragmaValue {
    if (depth > maxDepth) throw new BadPragma("it is nested too deeply");
    if (this.#take(/\[/y) !== undefined) return this.#items("]", () => this.#flow(depth + 1));
    if (this.#take(/\{/y) !== undefined) {
      return mappingOf(this.#items("}", () => [this.#key(), this.#flow(depth + 1)] as const));
    }
    return this.#quotedText() ?? scalar(this.#take(plain) ?? this.#fail("a value"));
  }

  #items<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (this.#next() !== closer) {
      items.push(item());
      if (this.#next() !== closer && this.#take(/,/y) === undefined)
        this.#fail(`\`,\` or \`${closer}\``);
    }
    this.#at++;
    return items;
  }

  #key(): string {
    const key = this.#quotedText() ?? this.#take(/[^\s:,[\]{}]+/y) ?? this.#fail("a name");
    if (this.#take(/:/y) === undefined) this.#fail(`\`:\` after ${quoted(key)}`);
    return key;
  }

  #quotedText(): string | undefined {
    const double = this.#take(/"(?:[^"\\]|\\.)*"/y);
    if (double !== undefined) return double.slice(1, -1).replace(/\\(.)/g, "$1");
    return this.#take(/'(?:[^']|'')*'/y)
      ?.slice(1, -1)
      .replaceAll("''", "'");
  }

  /** Skips space and comments, and gives the next character, or "" at the end. */
  #next(): string {
    const blank = /(?:\s+|(?<!\S)#.*)*/y;
    blank.lastIndex = this.#at;
    this.#at += blank.exec(this.#text)?.[0].length ?? 0;
    return this.#text.charAt(this.#at);
  }

  #column(): number {
    return this.#at - this.#text.lastIndexOf("\n", this.#at) - 1;
  }

  #sees(pattern: RegExp): boolean {
    this.#next();
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text);
  }

  #take(pattern: RegExp): string | undefined {
    if (!this.#sees(pattern)) return undefined;
    const taken = this.#text.slice(this.#at, pattern.lastIndex);
    this.#at = pattern.lastIndex;
    return taken;
  }

  #fail(expected: string): never {
    throw new BadPragma(`expected ${expected}`);
  }
}

function mappingOf(entries: readonly (readonly [string, PragmaValue])[]): PragmaValue {
  const seen = new Set<string>();
  for (const [key] of entries) {
    if (seen.has(key)) throw new BadPragma(`${quoted(key)} is given twice`);
    seen.add(key);
  }
  return Object.fromEntries(entries);
}

function scalar(text: string): PragmaValue {
  if (/^(?:true|yes|on)$/i.test(text)) return true;
  if (/^(?:false|no|off)$/i.test(text)) return false;
  if (text === "null" || text === "~") return null;
  return /^[-+]?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

type Shape = readonly [description: string, fits: (value: PragmaValue) => boolean];

const flag: Shape = ["`true` or `false`", (value) => typeof value === "boolean"];
const count: Shape = ["a whole number", (value) => Number.isInteger(value)];
const isText = (value: PragmaValue | undefined): value is string => typeof value === "string";
const listOf = (description: string, fits: Shape[1]): Shape => [
  description,
  (value) => Array.isArray(value) && value.every(fits),
];
const names = listOf("a list of names such as `[a, b]`", isText);
const plainNames = listOf(
  "a list of plain names such as `[a, b]`",
  (value) => isText(value) && /^\p{L}[\p{L}\p{N}_]*$/u.test(value),
);
const list = listOf(
  "a list of names or positions such as `[f, 2]`",
  (value) => isText(value) || count[1](value),
);
const named: Shape = [
  "a mapping with a name, such as `{name: f}`",
  (value) =>
    typeof value === "object" && isText((value as Record<string, PragmaValue> | null)?.["name"]),
];
const flagOrList: Shape = [
  "`true`, `false` or a list",
  (value) => flag[1](value) || list[1](value),
];
const inlining: Shape = [
  "`true`, `false`, `always`, `never`, `case` or a number of arguments",
  (value) =>
    flag[1](value) || count[1](value) || ["always", "never", "case"].some((mode) => mode === value),
];

/** What the known pragmas take. Any other is kept unchecked, for whichever tool reads it. */
const shapes = new Map<string, Shape>([
  ["inline", inlining],
  ["unroll", count],
  ["argnames", plainNames],
  ["public", plainNames],
  ["format", flag],
  ["eval", flag],
  ["specialise", flagOrList],
  ["specialise-args", list],
  ["specialise-by", names],
  ["isabelle-operator", named],
  ["isabelle-function", named],
  ["isabelle-ignore", flag],
]);

const maxLength = 10_000;

function readMapping(body: string): Pragmas["values"] {
  if (body.length > maxLength) throw new BadPragma(`it is longer than ${maxLength} characters`);
  const yaml = body.includes("\n") ? body : `{${body}}`;
  const values = new YamlReader(yaml).document() ?? {};
  if (typeof values !== "object" || Array.isArray(values))
    throw new BadPragma("expected `name: value`");
  for (const [key, value] of Object.entries(values)) {
    const shape = shapes.get(key.replace("specialize", "specialise"));
    if (shape !== undefined && !shape[1](value))
      throw new BadPragma(`\`${key}\` takes ${shape[0]}`);
  }
  return values as Pragmas["values"];
}

/** The settings in the text between `{-#` and `#-}`. */
export function readPragmas(body: string, span: Span, problems: Problem[]): Pragmas["values"] {
  try {
    return readMapping(body);
  } catch (error) {
    if (!(error instanceof BadPragma)) throw error;
    problems.push(
      problem("bad-pragma", span, `this pragma cannot be read: ${error.message}`, {
        hint: "a pragma holds YAML, as in `{-# inline: true, specialise: [f] #-}`",
      }),
    );
    return {};
  }
}
