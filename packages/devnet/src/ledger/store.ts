// What a ledger keeps, apart from its rules. Hashes are hexadecimal, and nouns are jammed.
import type { TagType } from "@jvx/runtime";
import type { Key } from "./keys.ts";
import type { Block } from "./types.ts";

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

export interface ResourceQuery {
  /** Those with this tag stored, or those with a commitment and no nullifier. */
  readonly state: TagType | "unspent";
  readonly kind?: string | undefined;
  readonly owner?: string | undefined;
  /** Keeps only this many of the newest. */
  readonly last?: number | undefined;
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
}

export interface SlotRecord extends Key {
  readonly value: Uint8Array | undefined;
}

/** Lists come oldest first, and slots by name. */
export interface Store {
  /**
   * Runs `work` with no other writer, in this process or another, and makes its writes durable.
   * `work` must refuse before it writes, since a store that cannot fail need not undo anything.
   */
  exclusively<T>(work: () => T): T;
  close(): void;

  head(): Head | undefined;
  indexOfRoot(root: string): number | undefined;
  entry(index: number): Entry | undefined;
  addEntry(entry: Entry): void;

  tagIndices(id: string): TagIndices;
  resources(query: ResourceQuery): ResourceRecord[];
  addTag(type: TagType, resource: ResourceRecord, index: number): void;

  latestBlock(): Block | undefined;
  block(height: number): Block | undefined;
  /** The block that holds an entry, once there is one. */
  blockOf(index: number): Block | undefined;
  addBlock(block: Block): void;

  blob(hash: string): Uint8Array | undefined;
  addBlob(hash: string, bytes: Uint8Array): void;

  intents(): IntentRecord[];
  intentBody(id: string): Uint8Array | undefined;
  addIntent(intent: IntentRecord, body: Uint8Array): void;
  dropIntentsWith(tags: readonly string[]): void;

  slots(): SlotRecord[];
  slot(id: string): SlotRecord | undefined;
  putSlot(slot: SlotRecord): void;
}
