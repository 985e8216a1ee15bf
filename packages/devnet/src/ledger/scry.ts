// What a program sees of the ledger through opcode 12: `anoma/…`, and keyed storage.
import { setFromList } from "@jvx/anoma-encode";
import { bytesToAtom, isAtom, listItems, NockCrash, textToAtom } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import type { TagType } from "@jvx/runtime";
import { fromHex, toHex } from "../encoding.ts";
import { StorageError } from "../errors.ts";
import { joinParts, keyOfAtom, type Key } from "./keys.ts";
import { tagBytes } from "./records.ts";
import { readSlot } from "./slots.ts";
import type { Store } from "./store.ts";

/** Proving asks for `[id a b 0]`, and a candidate for `[id [a b 0] 0]`. A bare atom serves too. */
function partsOf(request: Noun): Atom[] | undefined {
  if (isAtom(request)) return [request];
  const items = listItems(request.tail) ?? [];
  const [first = 0] = items;
  const parts = items.length === 1 && !isAtom(first) ? listItems(first) : items;
  return parts?.length && parts.every(isAtom) ? parts : undefined;
}

/** The hash in a scry for `anoma/blob/HASH`. */
export function requestedBlob(request: Noun): string | undefined {
  const [space, name, hash, extra] = partsOf(request) ?? [];
  const isBlob = space === textToAtom("anoma") && name === textToAtom("blob");
  return isBlob && hash !== undefined && extra === undefined ? toHex(hash) : undefined;
}

/**
 * Answers a scry, or gives undefined for one that names no key.
 * @throws NockCrash saying why the key has no value.
 */
export function scry(store: Store, request: Noun): Noun | undefined {
  try {
    const hash = requestedBlob(request);
    if (hash !== undefined) return readBlob(store, hash);
    const parts = partsOf(request);
    return parts && readKey(store, keyOfAtom(joinParts(parts)));
  } catch (error) {
    throw error instanceof StorageError ? new NockCrash("scry", error.message, request) : error;
  }
}

function readBlob(store: Store, hash: string): Noun {
  const bytes = store.blob(hash);
  if (!bytes) throw new StorageError(`the ledger has no blob ${hash.slice(0, 64)}`);
  return bytesToAtom(bytes);
}

function readKey(store: Store, key: Key): Noun {
  if (key.id === "anoma/anchor") return fromHex(store.head()?.root ?? "");
  if (key.id === "anoma/commitments") return tagSet(store, "commitment");
  if (key.id === "anoma/nullifiers") return tagSet(store, "nullifier");
  return readSlot(store, key);
}

function tagSet(store: Store, type: TagType): Noun {
  const records = store.resources({ state: type });
  return setFromList(records.map((record) => bytesToAtom(tagBytes(type, record))));
}
