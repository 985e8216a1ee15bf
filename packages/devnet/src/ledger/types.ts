// What a ledger and a node's client both speak of.
import type { Atom, Noun } from "@jvx/nock";
import type { TaggedResource, Transaction } from "@jvx/runtime";

/** Which unspent resources to list. Every field that is given must hold. */
export interface ResourceFilter {
  readonly kind?: Atom | undefined;
  /** The nullifier key commitment, as an atom or as its 32 bytes. */
  readonly owner?: Atom | Uint8Array | undefined;
  /** An ephemeral resource is created to destroy a quantity, so by default none is listed. */
  readonly includeEphemeral?: boolean | undefined;
}

/** A block holds the transactions that were accepted since the block before it. */
export interface Block {
  /** From 1. */
  readonly height: number;
  /** In milliseconds since 1970. */
  readonly time: number;
  /** The index of the last transaction in this block or an earlier one; 0 if there is none. */
  readonly lastIndex: number;
}

/** A key of keyed storage, written as a path, with its value if it has one. */
export interface StorageSlot {
  readonly key: string;
  readonly value?: Noun | undefined;
}

/** What became of a stepped program. Its writes were committed together, or not at all. */
export type SteppedOutcome =
  | {
      readonly valid: true;
      /** Its place among the ledger's transactions. */
      readonly index: number;
      /** The keys that it wrote. */
      readonly written: readonly string[];
    }
  | { readonly valid: false; readonly message: string };

/** Which part of a list to give. */
export interface PageQuery {
  /** The `next` of the page before. */
  readonly after?: number | undefined;
  /** The most items to give: 100 by default, and never more than 1,000. */
  readonly limit?: number | undefined;
  readonly newestFirst?: boolean | undefined;
}

/** A part of a list. Items that come or go meanwhile do not shift the pages after it. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** What to pass as `after` for the next page; undefined on the last. */
  readonly next: number | undefined;
}

/** Which resources to list. Hashes and keys are given by their first hexadecimal digits. */
export interface ResourceQuery extends PageQuery {
  /** The default is `unspent`. */
  readonly state?: "unspent" | "consumed" | "all" | undefined;
  readonly id?: string | undefined;
  readonly kind?: string | undefined;
  readonly owner?: string | undefined;
  /** Only those that the transaction with this index created. It takes the place of `state`. */
  readonly createdIn?: number | undefined;
  /** Likewise. */
  readonly consumedIn?: number | undefined;
  readonly includeEphemeral?: boolean | undefined;
}

/** A resource, with the indices of the transactions that created and consumed it. */
export interface LedgerResource extends TaggedResource {
  readonly createdIn: number | undefined;
  readonly consumedIn: number | undefined;
}

/**
 * Which transactions to list: those that consume or create a resource with all the first digits
 * that are given. `after` is a transaction's index.
 */
export interface HistoryQuery extends PageQuery {
  readonly resource?: string | undefined;
  readonly kind?: string | undefined;
  readonly owner?: string | undefined;
  /** Gives only this many of the resources that each consumes, and of those that it creates. */
  readonly perSide?: number | undefined;
}

/** An accepted transaction or stepped program. */
export interface HistoryEntry {
  /** Its place in the ledger, from 1. */
  readonly index: number;
  /** The root after it, in hexadecimal. */
  readonly root: string;
  /** Undefined while it waits for one. */
  readonly block: Block | undefined;
  /** A stepped program writes keyed storage, and has no resources. */
  readonly stepped: boolean;
  readonly consumed: readonly LedgerResource[];
  readonly created: readonly LedgerResource[];
  /** How many resources `perSide` has left out. */
  readonly omitted: { readonly consumed: number; readonly created: number };
}

/** An entry of the history with all that was submitted, and its resources in that order. */
export interface LedgerTransaction extends HistoryEntry {
  /** The candidate, or the stepped program. */
  readonly code: Noun;
  /** Undefined for a stepped program. */
  readonly transaction: Transaction | undefined;
}

/** An intent in the pool. */
export interface WaitingIntent {
  /** The SHA-256 of its jam, in hexadecimal. */
  readonly id: string;
  readonly transaction: Transaction;
  readonly consumed: readonly TaggedResource[];
  readonly created: readonly TaggedResource[];
  /** The kinds of which it consumes more than it creates, and by how much. */
  readonly gives: readonly Amount[];
  /** The kinds of which it creates more than it consumes. */
  readonly wants: readonly Amount[];
  /** When it leaves the pool, in milliseconds since 1970; undefined if it waits for ever. */
  readonly expires: number | undefined;
}

/** So much of one kind. */
export interface Amount {
  readonly kind: Atom;
  readonly quantity: bigint;
  /** One of the intent's resources of that kind, which shows its logic and label. */
  readonly example: TaggedResource;
}

/** Options of `addIntent`. */
export interface IntentOptions {
  /** In milliseconds. Adding an intent that already waits gives it this new term. jvx only. */
  readonly expiresIn?: number | undefined;
}

/** A solver's proposal. */
export interface Settlement {
  /** The IDs of waiting intents. */
  readonly intents: readonly string[];
  /** The solver's own part, which makes the whole balance. */
  readonly transaction?: Transaction | Noun | undefined;
}

/** How many resources a ledger has of one kind or one logic, not counting ephemeral ones. */
export interface ResourceCount {
  readonly created: number;
  readonly unspent: number;
  /** The first of them, which shows the logic, and a kind's label. It may be ephemeral. */
  readonly example: TaggedResource;
}

/** What a number or some digits could stand for. Each list has at most 10. */
export interface Matches {
  /** The one with that index, then those whose root starts so. */
  readonly transactions: readonly HistoryEntry[];
  readonly resources: readonly LedgerResource[];
  readonly intents: readonly WaitingIntent[];
  readonly kinds: readonly ResourceCount[];
}
