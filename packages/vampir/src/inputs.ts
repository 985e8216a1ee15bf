import { error, failure, VampirError, type Problem } from "./errors.ts";
import { parseElement, reduce } from "./field.ts";
import { readText } from "./text.ts";
import { listed, quoted } from "./words.ts";

/** Values by name. Text is an integer in any of the four bases, with an optional sign. */
export type Inputs = Readonly<Record<string, bigint | number | string>>;

/** The named inputs, as field elements. Any others are ignored. */
export function elementsOf(
  inputs: Inputs,
  needed: readonly { name: string }[],
): Map<string, bigint> {
  const names = needed.map(({ name }) => name);
  const missing = names.filter((name) => !Object.hasOwn(inputs, name));
  if (missing.length > 0) {
    const message = `no value is given for the input ${listed(missing.map(quoted))}`;
    const hint = 'a tuple is given by its parts, as in {"q.0": 1, "q.1.0": 2, "q.1.1": 3}';
    throw new VampirError(
      "inputs",
      message,
      missing.some((it) => it.includes(".")) ? { hint } : {},
    );
  }
  return new Map(names.map((name) => [name, elementOf(name, inputs[name])]));
}

export function elementOf(name: string, value: unknown): bigint {
  if (typeof value === "bigint") return reduce(value);
  if (Number.isSafeInteger(value)) return reduce(BigInt(value as number));
  const element = typeof value === "string" ? parseElement(value.trim()) : undefined;
  if (element !== undefined) return element;
  const message = `the input ${quoted(name)} must be a whole number, but is ${quoted(String(value))}`;
  const hint = Number.isInteger(value)
    ? "a `number` this large has lost digits; give a `bigint` or a string"
    : "write it in decimal, or after `0x`, `0o` or `0b`, with an optional sign";
  throw new VampirError("inputs", message, { hint });
}

/** Space and comments, then a string, a word or any one character. */
const TOKEN =
  /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*("(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|[\w$.+-]+|[^]|$)/uy;

/**
 * Reads an inputs file: a JSON5 object. Every value comes back as the text that was written,
 * because a JSON parser would round a number above 2^53 without a word.
 */
export function parseInputs(content: string | Uint8Array, file = "inputs"): Record<string, string> {
  const source = readText(content, file, "inputs");
  let [token, end] = ["", 0];
  function advance(): string {
    const taken = token;
    TOKEN.lastIndex = end;
    token = TOKEN.exec(source.text)![1]!;
    end = TOKEN.lastIndex;
    return taken;
  }
  function refuse(message: string, details?: Pick<Problem, "hint">): never {
    const at = { start: end - token.length, end };
    throw failure("inputs", source, [error("vampir/inputs", at, message, details)]);
  }
  function expected(what: string): never {
    const found = isAtEnd() ? "the end of the file" : quoted(token);
    const hint = /[“”‘’]/.test(token)
      ? "use straight quotes"
      : 'inputs look like {"x": "1", "y": 2}';
    return refuse(`expected ${what}, found ${found}`, { hint });
  }
  const take = (sign: string): string => (token === sign ? advance() : expected(quoted(sign)));
  const isAtEnd = (): boolean => token === "";
  const isWord = (): boolean => /^(?:["'].|[\w$.+-])/.test(token);

  /** An array or an object is no input's value, but may stand under a name that is ignored. */
  function value(): string {
    // Some tools write 5 as 5.0. With more digits than these, such a tool has rounded it.
    if (isWord()) return unquoted(advance().replace(/^(-?\d{1,15})\.0+$/, "$1"));
    if (token !== "{" && token !== "[") expected("a value");
    let written = "";
    let depth = 0;
    do {
      if (isAtEnd()) expected("a closing bracket");
      if (token === "{" || token === "[") depth++;
      else if (token === "}" || token === "]") depth--;
      written += advance();
    } while (depth > 0);
    return written;
  }

  const inputs = new Map<string, string>();
  advance();
  take("{");
  while (token !== "}") {
    if (!isWord()) expected("a name or `}`");
    const name = unquoted(token);
    if (inputs.has(name)) refuse(`${quoted(name)} is given twice`);
    advance();
    take(":");
    inputs.set(name, value());
    if (token === ",") advance();
    else if (token !== "}") expected("`,` or `}`");
  }
  advance();
  if (!isAtEnd()) expected("the end of the file");
  return Object.fromEntries(inputs);
}

/** Names and numbers are ASCII, so only an escape by number can stand for a part of one. */
function unquoted(token: string): string {
  if (!/^["']/.test(token)) return token;
  return token
    .slice(1, -1)
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
