// Works out what a follower lacks. `copy-route.ts` reads the result.
import { isDeepStrictEqual } from "node:util";
import type { Head, Store } from "../ledger/store.ts";
import type { Block } from "../ledger/types.ts";
import { hasPassed, type Glance } from "../node/watch.ts";
import { hashValue, type Holdings } from "./packets.ts";

/** A batch ends once it has passed this size, so it always has room for one item. */
const bytesPerBatch = 2 ** 20;
const entriesPerBatch = 256;
const blocksPerBatch = 2000;

/** Nouns are jammed, in base64. */
export interface Batch {
  /** What the entries follow. */
  readonly base: Head;
  readonly entries: { readonly root: string; readonly body: string }[];
  /** The follower's blocks above this height give way to these. */
  readonly blocksAfter: number;
  readonly blocks: Block[];
  readonly goneIntents: string[];
  readonly intents: { readonly body: string; readonly expires: number | undefined }[];
  readonly slots: { readonly key: string; readonly value: string | undefined }[];
}

/** Why a follower's ledger is not an earlier state of this one, in words for the follower. */
export function differenceFrom(store: Store, { head, slots }: Holdings): string | undefined {
  const count = store.head()?.index ?? 0;
  if (head.index > count) {
    return `the histories differ: the follower has transaction ${head.index}, and its upstream's last is ${count}`;
  }
  if (!hasPassed(store, head)) return `the histories differ at or before transaction ${head.index}`;
  const keys = new Set(store.slots().map(({ id }) => id));
  const stray = [...slots.keys()].find((id) => !keys.has(id));
  return stray && `the histories differ: only the follower has the storage key \`${stray}\``;
}

/** The next batch, which is then counted among the holdings. `isLast` if nothing is left to send. */
export function nextBatch(
  store: Store,
  glance: Glance,
  holdings: Holdings,
): { readonly batch: Batch; readonly isEmpty: boolean; readonly isLast: boolean } {
  // A root does not cover blocks, so a follower that has made its own just loses them.
  const { block } = holdings;
  const hasOtherBlocks =
    block !== undefined && !isDeepStrictEqual({ ...store.block(block.height) }, { ...block });
  if (hasOtherBlocks) holdings.block = undefined;
  const blocksAfter = holdings.block?.height ?? 0;
  const lists = { entries: [], blocks: [], goneIntents: [], intents: [], slots: [] };
  const batch: Batch = { base: holdings.head, blocksAfter, ...lists };
  const room = new Room();

  const hasHistory = addEntries(store, glance, holdings, batch, room);
  const hasBlocks = addBlocks(store, holdings, batch);
  // The pool and keyed storage are those of the latest transaction, so they wait for it.
  const hasRest =
    hasHistory &&
    addIntents(store, glance, holdings, batch, room) &&
    addSlots(store, holdings, batch, room);
  const isEmpty = !hasOtherBlocks && Object.values(lists).every(({ length }) => length === 0);
  return { batch, isEmpty, isLast: hasBlocks && hasRest };
}

class Room {
  #bytes = 0;

  get isFull(): boolean {
    return this.#bytes >= bytesPerBatch;
  }

  take(bytes: Uint8Array): string {
    this.#bytes += bytes.length;
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
  }
}

// Each of these tells whether all that it had to add has fitted.

function addEntries(
  store: Store,
  { head }: Glance,
  holdings: Holdings,
  batch: Batch,
  room: Room,
): boolean {
  while (holdings.head.index < head.index) {
    if (room.isFull || batch.entries.length === entriesPerBatch) return false;
    const entry = store.entry(holdings.head.index + 1);
    if (!entry) throw new Error(`the ledger lacks transaction ${holdings.head.index + 1}`);
    batch.entries.push({ root: entry.root, body: room.take(entry.body) });
    holdings.head = { index: entry.index, root: entry.root };
  }
  return true;
}

function addBlocks(store: Store, holdings: Holdings, { blocks }: Batch): boolean {
  while (blocks.length < blocksPerBatch) {
    const block = store.block((holdings.block?.height ?? 0) + 1);
    if (!block || block.lastIndex > holdings.head.index) return true;
    blocks.push((holdings.block = block));
  }
  return false;
}

function addIntents(
  store: Store,
  glance: Glance,
  { pool }: Holdings,
  batch: Batch,
  room: Room,
): boolean {
  for (const [id, expires] of pool) {
    if (glance.pool.has(id) && glance.pool.get(id) === expires) continue;
    batch.goneIntents.push(id);
    pool.delete(id);
  }
  for (const [id, expires] of glance.pool) {
    if (pool.has(id)) continue;
    if (room.isFull) return false;
    const body = store.intentBody(id);
    if (body) batch.intents.push({ body: room.take(body), expires });
    pool.set(id, expires);
  }
  return true;
}

function addSlots(store: Store, { slots }: Holdings, batch: Batch, room: Room): boolean {
  for (const { id, name, value } of store.slots()) {
    const hash = hashValue(value);
    if (slots.get(id) === hash) continue;
    if (room.isFull) return false;
    batch.slots.push({ key: name, value: value && room.take(value) });
    slots.set(id, hash);
  }
  return true;
}
