// What a ledger and a node's client both speak of.
import type { Atom, Noun } from "@jvx/nock";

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
