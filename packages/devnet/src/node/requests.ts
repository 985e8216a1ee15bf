// Reading a request's JSON, and answering when something goes wrong.
import { CodecError } from "@jvx/anoma-encode";
import { cue, CueError, fromBase64, type Noun } from "@jvx/nock";
import { Hono, type Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { isRecord } from "../encoding.ts";
import { LedgerError, messageOf, StorageError } from "../errors.ts";

export function badRequest(message: string): HTTPException {
  return new HTTPException(400, { message });
}

/** A part of a request's body, which knows its own name for errors. */
export class Field {
  readonly value: unknown;
  readonly #path: string;

  constructor(value: unknown, path: string) {
    this.value = value;
    this.#path = path;
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get(name: string): Field {
    if (!isRecord(this.value)) throw this.mustBe("an object");
    return new Field(this.value[name], this.#path === "" ? name : `${this.#path}.${name}`);
  }

  list(): Field[] {
    if (!Array.isArray(this.value)) throw this.mustBe("a list");
    return this.value.map((item, at) => new Field(item, `${this.#path}[${at}]`));
  }

  text(): string {
    if (typeof this.value !== "string") throw this.mustBe("a string");
    return this.value;
  }

  bytes(): Uint8Array {
    const bytes = fromBase64(this.text());
    if (!bytes) throw this.mustBe("base64");
    return bytes;
  }

  noun(): Noun {
    try {
      return cue(this.bytes());
    } catch (error) {
      throw error instanceof CueError ? badRequest(`${this.name} is ${error.message}`) : error;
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

export async function bodyOf(context: Context): Promise<Field> {
  const text = await context.req.text();
  try {
    return new Field(JSON.parse(text), "");
  } catch (error) {
    throw badRequest(`the body is not JSON: ${messageOf(error)}`);
  }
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
