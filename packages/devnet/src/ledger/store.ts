// What a ledger keeps, apart from its rules. Hashes are hexadecimal, and nouns are jammed.
import type { TagType } from "@jvx/runtime";
import type { Key } from "./keys.ts";
import type { Block, PageQuery } from "./types.ts";

export interface ResourceRecord {
  readonly id: string;
  readonly kind: string;
  readonly owner: string;
  readonly ephemeral: boolean;
  /** The canonical jam, which after a prefix is both of its tags. */
  readonly jam: Uint8Array;
}

/** For each of a resource's tags that the ledger has, the index of the entry that brought it. */
export type TagIndices = { readonly [type in TagType]?: number | undefined };

/** A record in a list. Its position is what a later page starts `after`. */
export type Listed<T> = T & { readonly position: number };

export type StoredResource = Listed<ResourceRecord & TagIndices>;

/** The first digits of a resource's hashes. */
export interface Prefixes {
  readonly id?: string | undefined;
  readonly kind?: string | undefined;
  readonly owner?: string | undefined;
}

export interface RecordQuery extends Prefixes, PageQuery {
  /** Those with this tag stored, those with a commitment and no nullifier, or any. */
  readonly state: TagType | "unspent" | "all";
  /** Only those whose tag, of the type in `state`, came with this entry. */
  readonly entry?: number | undefined;
  readonly withoutEphemeral?: boolean | undefined;
}

/** How many resources there are of some kinds, not counting ephemeral ones. */
export interface CountRecord {
  readonly created: number;
  readonly unspent: number;
  /** The first that the ledger met, which may be ephemeral. */
  readonly example: ResourceRecord;
}

/** The place of an accepted transaction or stepped program, and the root after it. */
export interface Head {
  readonly index: number;
  readonly root: string;
}

export interface Entry extends Head {
  /** `[candidate transaction]`, as one noun since they share most bytes; or `[steppedProgram 0]`. */
  readonly body: Uint8Array;
}

export interface IntentRecord {
  readonly id: string;
  /** The type of each tag, then its resource's id. */
  readonly tags: readonly string[];
  /** For each kind that does not balance, consumed minus created, in decimal. */
  readonly delta: Readonly<Record<string, string>>;
  /** In milliseconds since 1970. From then on a store lists it no more. */
  readonly expires?: number | undefined;
}

export interface SlotRecord extends Key {
  readonly value: Uint8Array | undefined;
}

/** Lists come oldest first and whole, unless a query says otherwise. Slots come by name. */
export interface Store {
  /**
   * Runs `work` with no other writer, in this process or another, and makes its writes durable.
   * `work` must refuse before it writes, since a store that cannot fail need not undo anything.
   */
  exclusively<T>(work: () => T): T;
  /** Runs `work`, which only reads, on the ledger as it is at one moment. */
  consistently<T>(work: () => T): T;
  /** Cheap to ask for, and different after any write, by any process. */
  revision(): string;
  close(): void;

  head(): Head | undefined;
  indexOfRoot(root: string): number | undefined;
  entry(index: number): Entry | undefined;
  /** The entries that have a tag of a resource with these prefixes; all, if none is given. */
  heads(query: Prefixes & PageQuery): Head[];
  headsByRoot(prefix: string, limit: number): Head[];
  addEntry(entry: Entry): void;

  tagIndices(id: string): TagIndices;
  resources(query: RecordQuery): StoredResource[];
  countTags(type: TagType, index: number): number;
  addTag(type: TagType, resource: ResourceRecord, index: number): void;

  kinds(query: Pick<Prefixes, "kind"> & PageQuery): Listed<CountRecord>[];
  /** Kinds together by their logic's hash. One whose logic was never noted stands alone. */
  logics(): CountRecord[];
  /** Not counting ephemeral resources. */
  countUnspent(): number;
  /** Notes the logic of a kind that the ledger has, unless it is known. */
  noteLogic(kind: string, hash: () => string): void;

  latestBlock(): Block | undefined;
  block(height: number): Block | undefined;
  /** The block that holds an entry, once there is one. */
  blockOf(index: number): Block | undefined;
  addBlock(block: Block): void;
  dropBlocksAfter(height: number): void;

  blob(hash: string): Uint8Array | undefined;
  addBlob(hash: string, bytes: Uint8Array): void;

  intents(): Listed<IntentRecord>[];
  intentBody(id: string): Uint8Array | undefined;
  /** When each intent expires, by its ID. */
  intentExpiries(): Map<string, number | undefined>;
  /** Replaces one with the same ID, and clears away those that have expired. */
  addIntent(intent: IntentRecord, body: Uint8Array): void;
  dropIntent(id: string): void;
  dropIntentsWith(tags: readonly string[]): void;

  slots(): SlotRecord[];
  slot(id: string): SlotRecord | undefined;
  putSlot(slot: SlotRecord): void;
}
