// Reading a request's JSON, and answering when something goes wrong.
import { CodecError } from "@jvx/anoma-encode";
import { cue, CueError, fromBase64, type CellBudget, type Noun } from "@jvx/nock";
import { Hono, type Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { isRecord } from "../encoding.ts";
import { LedgerError, messageOf, StorageError } from "../errors.ts";

export function badRequest(message: string): HTTPException {
  return new HTTPException(400, { message });
}

/** For all the nouns in one request. */
const maxCells = 1_000_000;
const maxSmallBody = 2 ** 18;
const maxJsonDepth = 32;
const maxJsonValues = 1_000_000;

export function tooLarge(message: string): HTTPException {
  return new HTTPException(413, { message });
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

  mustBe(wanted: string): HTTPException {
    const isMissing = this.value === undefined;
    return badRequest(`${this.name} ${isMissing ? "is missing: it " : ""}must be ${wanted}`);
  }
}

/** For a route on the main thread, where every read waits while a body is parsed. */
export async function smallBodyOf(context: Context): Promise<Field> {
  if ((await context.req.text()).length <= maxSmallBody) return bodyOf(context);
  throw tooLarge(`a body for this route has at most ${maxSmallBody} characters`);
}

export async function bodyOf(context: Context): Promise<Field> {
  const text = await context.req.text();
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

const errorNames: Readonly<Record<number, string>> = {
  400: "bad request",
  403: "forbidden",
  404: "not found",
  413: "body too large",
  503: "unavailable",
};

/** An app whose every error is `{error, reason}`, as on Anoma's node. */
export function jsonApp(): Hono {
  const fail = (status: number, reason: string): Response =>
    Response.json({ error: errorNames[status] ?? "internal error", reason }, { status });
  return new Hono()
    .notFound(({ req }) => fail(404, `there is no route ${req.method} ${req.path}`))
    .onError((error) => {
      if (error instanceof HTTPException) return fail(error.status, error.message);
      if (error instanceof StorageError || error instanceof CodecError)
        return fail(400, error.message);
      return fail(error instanceof LedgerError ? 503 : 500, error.message);
    });
}
