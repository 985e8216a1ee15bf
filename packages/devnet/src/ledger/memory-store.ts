import type { TagType } from "@jvx/runtime";
import type {
  Entry,
  Head,
  IntentRecord,
  ResourceQuery,
  ResourceRecord,
  SlotRecord,
  Store,
  TagIndices,
} from "./store.ts";
import type { Block } from "./types.ts";

export class MemoryStore implements Store {
  readonly #entries: Entry[] = [];
  readonly #rootIndices = new Map<string, number>();
  readonly #resources = new Map<string, { record: ResourceRecord; tags: TagIndices }>();
  readonly #blocks: Block[] = [];
  readonly #blobs = new Map<string, Uint8Array>();
  readonly #intents = new Map<string, { record: IntentRecord; body: Uint8Array }>();
  readonly #slots = new Map<string, SlotRecord>();

  exclusively<T>(work: () => T): T {
    return work();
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

  addEntry(entry: Entry): void {
    this.#entries.push(entry);
    this.#rootIndices.set(entry.root, entry.index);
  }

  tagIndices(id: string): TagIndices {
    return this.#resources.get(id)?.tags ?? {};
  }

  resources({ state, kind, owner, last = Infinity }: ResourceQuery): ResourceRecord[] {
    const isInState = (tags: TagIndices): boolean =>
      state === "unspent" ? tags.nullifier === undefined : tags[state] !== undefined;
    return [...this.#resources.values()]
      .filter(({ tags }) => isInState(tags))
      .map(({ record }) => record)
      .filter((it) => (kind ?? it.kind) === it.kind && (owner ?? it.owner) === it.owner)
      .slice(-last);
  }

  addTag(type: TagType, record: ResourceRecord, index: number): void {
    const tags = { ...this.tagIndices(record.id), [type]: index };
    this.#resources.set(record.id, { record, tags });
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

  blob(hash: string): Uint8Array | undefined {
    return this.#blobs.get(hash);
  }

  addBlob(hash: string, bytes: Uint8Array): void {
    this.#blobs.set(hash, bytes);
  }

  intents(): IntentRecord[] {
    return Array.from(this.#intents.values(), ({ record }) => record);
  }

  intentBody(id: string): Uint8Array | undefined {
    return this.#intents.get(id)?.body;
  }

  addIntent(record: IntentRecord, body: Uint8Array): void {
    this.#intents.set(record.id, { record, body });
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
