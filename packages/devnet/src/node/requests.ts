// Reading a request's JSON.
import { cue, CueError, fromBase64, type CellBudget, type Noun } from "@jvx/nock";
import { isRecord } from "../encoding.ts";
import { messageOf } from "../errors.ts";

/** A request that is refused with this HTTP status. */
export class RequestError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function badRequest(message: string): RequestError {
  return new RequestError(400, message);
}

export const maxBodyBytes = 16 * 2 ** 20;
/** For all the nouns in one request. */
const maxCells = 1_000_000;
const maxJsonDepth = 32;
const maxJsonValues = 1_000_000;

export function tooLarge(message: string): RequestError {
  return new RequestError(413, message);
}

export function bodyTooLarge(): RequestError {
  return tooLarge(`a body has at most ${maxBodyBytes} bytes`);
}

/** A part of a request's body, which knows its own name for errors. */
export class Field {
  readonly value: unknown;
  readonly #path: string;
  readonly #budget: CellBudget;

  constructor(value: unknown, path = "", budget: CellBudget = { cells: maxCells }) {
    this.#budget = budget;
    this.value = value;
    this.#path = path;
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get(name: string): Field {
    if (!isRecord(this.value)) throw this.mustBe("an object");
    const path = this.#path === "" ? name : `${this.#path}.${name}`;
    return new Field(this.value[name], path, this.#budget);
  }

  list(): Field[] {
    if (!Array.isArray(this.value)) throw this.mustBe("a list");
    return this.value.map((item, at) => new Field(item, `${this.#path}[${at}]`, this.#budget));
  }

  text(): string {
    if (typeof this.value !== "string") throw this.mustBe("a string");
    return this.value;
  }

  count(): number {
    if (Number.isSafeInteger(this.value) && Number(this.value) >= 0) return Number(this.value);
    throw this.mustBe("a whole number");
  }

  bytes(): Uint8Array {
    const bytes = fromBase64(this.text());
    if (!bytes) throw this.mustBe("base64");
    return bytes;
  }

  noun(): Noun {
    try {
      return cue(this.bytes(), this.#budget);
    } catch (error) {
      if (!(error instanceof CueError)) throw error;
      if (error.isTooLarge) throw tooLarge(`the nouns in a request have at most ${maxCells} cells`);
      throw badRequest(`${this.name} is ${error.message}`);
    }
  }

  get name(): string {
    return this.#path === "" ? "the body" : `\`${this.#path}\``;
  }

  mustBe(wanted: string): RequestError {
    const isMissing = this.value === undefined;
    return badRequest(`${this.name} ${isMissing ? "is missing: it " : ""}must be ${wanted}`);
  }
}

export function parseBody(text: string): Field {
  checkJsonSize(text);
  try {
    return new Field(JSON.parse(text));
  } catch (error) {
    throw badRequest(`the body is not JSON: ${messageOf(error)}`);
  }
}

/** Two characters of JSON can make an object of 60 bytes, so they are counted before it is parsed. */
function checkJsonSize(text: string): void {
  const marks = /["[\]{},]/g;
  let [depth, values] = [0, 0];
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const [character] = mark;
    if (character === '"') marks.lastIndex = endOfString(text, marks.lastIndex);
    else if (character === "]" || character === "}") depth--;
    else if (character !== "," && ++depth > maxJsonDepth) {
      throw tooLarge(`a body is nested at most ${maxJsonDepth} deep`);
    }
    if (character !== '"' && ++values > maxJsonValues) {
      throw tooLarge(`a body has at most ${maxJsonValues} commas and brackets`);
    }
  }
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}
