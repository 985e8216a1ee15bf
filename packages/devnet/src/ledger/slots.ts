// Keyed storage: one slot for each key, added before it is used.
import { jam, type Noun } from "@jvx/nock";
import { StorageError } from "../errors.ts";
import { parseKey, type Key } from "./keys.ts";
import { cueStored } from "./records.ts";
import type { SlotRecord, Store } from "./store.ts";
import type { StorageSlot } from "./types.ts";

/** Adds the keys that are new and gives their names, or refuses before it has added any. */
export function addSlots(store: Store, slots: readonly StorageSlot[]): string[] {
  const added = new Map<string, SlotRecord>();
  for (const { key, value } of slots) {
    const { id, name } = parseKey(key);
    if (id.split("/")[0] === "anoma") {
      throw new StorageError(`\`${name}\` is kept for the ledger's own use`);
    }
    const known = added.get(id) ?? store.slot(id);
    if (!known) added.set(id, { id, name, value: value === undefined ? undefined : jam(value) });
    else if (known.name !== name) {
      throw new StorageError(`\`${name}\` has the same bytes as the key \`${known.name}\``);
    }
  }
  for (const slot of added.values()) store.putSlot(slot);
  return Array.from(added.values(), ({ name }) => name);
}

export function requireSlot(store: Store, key: Key): SlotRecord {
  const slot = store.slot(key.id);
  if (!slot) throw new StorageError(`the ledger has no key \`${key.name}\``);
  return slot;
}

export function readSlot(store: Store, key: Key): Noun {
  const { name, value } = requireSlot(store, key);
  if (!value) throw new StorageError(`the key \`${name}\` has no value yet`);
  return cueStored(value);
}
