// Writing down what has passed the checks.
import { sha256 } from "@jvx/anoma-encode";
import { atomToBytes } from "@jvx/nock";
import type { Report, TaggedResource, TagType } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import { blobHash, tagName, toRecord } from "./records.ts";
import type { Head, IntentRecord, Store } from "./store.ts";

const encoder = new TextEncoder();

function tagsOf({ consumed, created }: Report): [TagType, TaggedResource][] {
  return [...consumed, ...created].map((resource) => [
    resource.side === "consumed" ? "nullifier" : "commitment",
    resource,
  ]);
}

/** What a transaction adds to the root: the names of its tags. */
export function effectsOf(report: Report): string[] {
  return tagsOf(report).map(([type, { id }]) => tagName(type, toHex(id)));
}

export function steppedEffects(body: Uint8Array): string[] {
  return [toHex(sha256(body))];
}

/** Each root hashes the one before it, so it stands for all of history at a fixed size. */
export function nextHead(store: Store, effects: readonly string[]): Head {
  const head = store.head();
  const index = (head?.index ?? 0) + 1;
  return { index, root: toHex(sha256(encoder.encode([index, head?.root, ...effects].join("\n")))) };
}

/** Appends a valid transaction, whose entry has this body, and gives its index. */
export function commit(
  store: Store,
  report: Report,
  body: Uint8Array,
  effects = effectsOf(report),
  head = nextHead(store, effects),
): number {
  store.addEntry({ ...head, body });
  const logics = new Map<string, TaggedResource>();
  for (const [type, tagged] of tagsOf(report)) {
    const record = toRecord(tagged);
    store.addTag(type, record, head.index);
    logics.set(record.kind, tagged);
  }
  for (const [kind, { resource }] of logics) {
    store.noteLogic(kind, () => toHex(sha256(resource.logic)));
  }
  store.dropIntentsWith(effects);
  for (const blob of report.blobs) store.addBlob(blobHash(blob), atomToBytes(blob));
  return head.index;
}

export function intentRecordOf(
  body: Uint8Array,
  report: Report,
  expires: number | undefined,
): IntentRecord {
  const amounts = report.balances
    .filter(({ consumed, created }) => consumed !== created)
    .map(({ kind, consumed, created }) => [toHex(kind), String(consumed - created)]);
  const delta = Object.fromEntries(amounts);
  return { id: toHex(sha256(body)), tags: effectsOf(report), delta, expires };
}
