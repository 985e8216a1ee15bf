import type { StorageSlot } from "@jvx/devnet/memory";
import { readSchema, StorageError } from "@jvx/devnet/memory";
import { Failure } from "../failure.ts";
import { readTextInput } from "../nouns.ts";

export function readSchemaFile(file: string): StorageSlot[] {
  try {
    return readSchema(JSON.parse(readTextInput(file)));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof StorageError)) throw error;
    const hint = 'a schema looks like {"version": 1, "keys": {"prices/gold": 12, "winner": null}}';
    throw new Failure(`${file}: ${error.message}`, hint);
  }
}
