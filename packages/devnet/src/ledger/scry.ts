// What a program sees of the ledger through opcode 12: `anoma/…`, and keyed storage.
import { setFromList } from "@jvx/anoma-encode";
import { bytesToAtom, cue, isAtom, listItems, NockCrash, textToAtom } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import type { TagType } from "@jvx/runtime";
import { fromHex, toHex } from "../encoding.ts";
import { StorageError } from "../errors.ts";
import { atomToKey, joinParts } from "./keys.ts";
import { tagBytes } from "./records.ts";
import type { SlotRecord, Store } from "./store.ts";

export function isReserved(key: string): boolean {
  return key.split("/")[0] === "anoma";
}

export function requireSlot(store: Store, key: string): SlotRecord {
  const slot = store.slot(key);
  if (!slot) throw new StorageError(`the ledger has no key \`${key}\``);
  return slot;
}

export function readSlot(store: Store, key: string): Noun {
  const { value } = requireSlot(store, key);
  if (!value) throw new StorageError(`the key \`${key}\` has no value yet`);
  return cue(value);
}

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
    return parts && readKey(store, atomToKey(joinParts(parts)));
  } catch (error) {
    throw error instanceof StorageError ? new NockCrash("scry", error.message, request) : error;
  }
}

function readBlob(store: Store, hash: string): Noun {
  const bytes = store.blob(hash);
  if (!bytes) throw new StorageError(`the ledger has no blob ${hash.slice(0, 64)}`);
  return bytesToAtom(bytes);
}

function readKey(store: Store, key: string): Noun {
  if (key === "anoma/anchor") return fromHex(store.head()?.root ?? "");
  if (key === "anoma/commitments") return tagSet(store, "commitment");
  if (key === "anoma/nullifiers") return tagSet(store, "nullifier");
  return readSlot(store, key);
}

function tagSet(store: Store, type: TagType): Noun {
  const records = store.resources({ state: type });
  return setFromList(records.map((record) => bytesToAtom(tagBytes(type, record))));
}
