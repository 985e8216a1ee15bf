import { atom, NounSyntaxError, parseNoun, type Noun } from "@jvx/nock";
import { isRecord } from "../encoding.ts";
import { StorageError } from "../errors.ts";
import { parseKey } from "./keys.ts";
import type { StorageSlot } from "./types.ts";

const schemaVersion = 1;

/**
 * Reads the parsed JSON of a schema file, `{"version": 1, "keys": {"a/b": 5, "c": null}}`. A value
 * is a natural number, Nock text, or null for a key that has no value yet.
 * @throws StorageError naming the part that is wrong.
 */
export function readSchema(json: unknown): StorageSlot[] {
  if (!isRecord(json)) throw new StorageError('a schema is an object: {"version": 1, "keys": {…}}');
  const { version, keys, ...others } = json;
  if (version !== schemaVersion) {
    const found = JSON.stringify(version) ?? "missing";
    throw new StorageError(`the schema's \`version\` is ${found}, but must be ${schemaVersion}`);
  }
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw new StorageError(`a schema has no field \`${stray}\``);
  if (!isRecord(keys)) throw new StorageError("the schema's `keys` must map keys to values");
  return Object.entries(keys).map(([key, value]) => ({
    key: parseKey(key).name,
    value: value === null ? undefined : readValue(key, value),
  }));
}

function readValue(key: string, value: unknown): Noun {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) return atom(value);
  const subject = `the value of \`${key}\``;
  if (typeof value !== "string") {
    throw new StorageError(`${subject} must be null, Nock text, or a natural number below 2^53`);
  }
  try {
    return parseNoun(value);
  } catch (error) {
    if (!(error instanceof NounSyntaxError)) throw error;
    throw new StorageError(`${subject} is not Nock text: ${error.problem}`);
  }
}
