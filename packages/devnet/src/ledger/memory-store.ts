import type { TagType } from "@jvx/runtime";
import { selectPage } from "./paging.ts";
import type {
  CountRecord,
  Entry,
  Head,
  IntentRecord,
  Listed,
  Prefixes,
  RecordQuery,
  ResourceRecord,
  SlotRecord,
  Store,
  StoredResource,
  TagIndices,
} from "./store.ts";
import type { Block, PageQuery } from "./types.ts";

export class MemoryStore implements Store {
  readonly #entries: Entry[] = [];
  readonly #rootIndices = new Map<string, number>();
  readonly #resources = new Map<string, StoredResource>();
  readonly #logics = new Map<string, string>();
  readonly #blocks: Block[] = [];
  readonly #blobs = new Map<string, Uint8Array>();
  readonly #intents = new Map<string, { record: Listed<IntentRecord>; body: Uint8Array }>();
  readonly #slots = new Map<string, SlotRecord>();
  #intentsSoFar = 0;
  #writes = 0;

  exclusively<T>(work: () => T): T {
    this.#writes++;
    return work();
  }

  consistently<T>(work: () => T): T {
    return work();
  }

  revision(): string {
    return String(this.#writes);
  }

  close(): void {}

  head(): Head | undefined {
    return this.#entries.at(-1);
  }

  indexOfRoot(root: string): number | undefined {
    return this.#rootIndices.get(root);
  }

  entry(index: number): Entry | undefined {
    return this.#entries[index - 1];
  }

  heads({ id, kind, owner, ...page }: Prefixes & PageQuery): Head[] {
    const matches = id || kind || owner ? this.resources({ state: "all", id, kind, owner }) : null;
    const indices = new Set(matches?.flatMap((it) => [it.commitment, it.nullifier]));
    const entries = this.#entries.filter(({ index }) => !matches || indices.has(index));
    return selectPage(entries, page, ({ index }) => index);
  }

  headsByRoot(prefix: string, limit: number): Head[] {
    return this.#entries.filter(({ root }) => root.startsWith(prefix)).slice(0, limit);
  }

  addEntry(entry: Entry): void {
    this.#entries.push(entry);
    this.#rootIndices.set(entry.root, entry.index);
  }

  tagIndices(id: string): TagIndices {
    return this.#resources.get(id) ?? {};
  }

  resources(query: RecordQuery): StoredResource[] {
    const matches = [...this.#resources.values()].filter((it) => isMatch(it, query));
    return selectPage(matches, query, ({ position }) => position);
  }

  countTags(type: TagType, index: number): number {
    return this.resources({ state: type, entry: index }).length;
  }

  addTag(type: TagType, record: ResourceRecord, index: number): void {
    const known = this.#resources.get(record.id) ?? { position: this.#resources.size + 1 };
    this.#resources.set(record.id, { ...known, ...record, [type]: index });
  }

  kinds({ kind = "", ...page }: Pick<Prefixes, "kind"> & PageQuery): Listed<CountRecord>[] {
    const counts = this.#countBy((it) => it).filter(({ example }) => example.kind.startsWith(kind));
    return selectPage(counts, page, ({ position }) => position);
  }

  logics(): CountRecord[] {
    return this.#countBy((kind) => this.#logics.get(kind) ?? kind);
  }

  countUnspent(): number {
    return this.resources({ state: "unspent", withoutEphemeral: true }).length;
  }

  noteLogic(kind: string, hash: () => string): void {
    if (!this.#logics.has(kind)) this.#logics.set(kind, hash());
  }

  #countBy(groupOf: (kind: string) => string): Listed<CountRecord>[] {
    const counts = new Map<string, Listed<CountRecord>>();
    for (const resource of this.#resources.values()) {
      const { position, kind, ephemeral, nullifier } = resource;
      const group = groupOf(kind);
      const count = counts.get(group) ?? { position, created: 0, unspent: 0, example: resource };
      counts.set(group, {
        ...count,
        created: count.created + Number(!ephemeral),
        unspent: count.unspent + Number(!ephemeral && nullifier === undefined),
      });
    }
    return [...counts.values()];
  }

  latestBlock(): Block | undefined {
    return this.#blocks.at(-1);
  }

  block(height: number): Block | undefined {
    return this.#blocks[height - 1];
  }

  blockOf(index: number): Block | undefined {
    return this.#blocks.find(({ lastIndex }) => lastIndex >= index);
  }

  addBlock(block: Block): void {
    this.#blocks.push(block);
  }

  dropBlocksAfter(height: number): void {
    this.#blocks.splice(height);
  }

  blob(hash: string): Uint8Array | undefined {
    return this.#blobs.get(hash);
  }

  addBlob(hash: string, bytes: Uint8Array): void {
    this.#blobs.set(hash, bytes);
  }

  intents(): Listed<IntentRecord>[] {
    return Array.from(this.#intents.values(), ({ record }) => record).filter(isWaiting);
  }

  intentExpiries(): Map<string, number | undefined> {
    return new Map(this.intents().map(({ id, expires }) => [id, expires]));
  }

  intentBody(id: string): Uint8Array | undefined {
    return this.#intents.get(id)?.body;
  }

  addIntent(record: IntentRecord, body: Uint8Array): void {
    for (const [id, known] of this.#intents) {
      if (id === record.id || !isWaiting(known.record)) this.dropIntent(id);
    }
    this.#intents.set(record.id, { record: { ...record, position: ++this.#intentsSoFar }, body });
  }

  dropIntent(id: string): void {
    this.#intents.delete(id);
  }

  dropIntentsWith(tags: readonly string[]): void {
    for (const [id, { record }] of this.#intents) {
      if (record.tags.some((tag) => tags.includes(tag))) this.#intents.delete(id);
    }
  }

  slots(): SlotRecord[] {
    return [...this.#slots.values()].sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  slot(id: string): SlotRecord | undefined {
    return this.#slots.get(id);
  }

  putSlot(slot: SlotRecord): void {
    this.#slots.set(slot.id, slot);
  }
}

function isMatch(resource: StoredResource, query: RecordQuery): boolean {
  const { state, entry, withoutEphemeral } = query;
  if (withoutEphemeral && resource.ephemeral) return false;
  const hashes = ["id", "kind", "owner"] as const;
  if (!hashes.every((name) => resource[name].startsWith(query[name] ?? ""))) return false;
  if (state === "all") return true;
  if (state === "unspent") return resource.nullifier === undefined;
  return resource[state] !== undefined && (entry ?? resource[state]) === resource[state];
}

function isWaiting({ expires }: IntentRecord): boolean {
  return expires === undefined || expires > Date.now();
}
