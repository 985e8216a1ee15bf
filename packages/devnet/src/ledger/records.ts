// Resources, entries and blobs to and from the forms in which a store keeps them.
import { sha256 } from "@jvx/anoma-encode";
import { Cell, cue, CueError, type Atom, type Noun } from "@jvx/nock";
import { openTag, ownerOf, resourceCodec, tagResource } from "@jvx/runtime";
import type { TaggedResource, TagType, Transaction } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import { LedgerDamage } from "../errors.ts";
import type { Entry, ResourceRecord } from "./store.ts";

const encoder = new TextEncoder();
const prefixes = { commitment: encoder.encode("CM_"), nullifier: encoder.encode("NF_") };

export function toRecord({ id, kind, resource, jam }: TaggedResource): ResourceRecord {
  return {
    id: toHex(id),
    kind: toHex(kind),
    owner: toHex(ownerOf(resource)),
    ephemeral: resource.ephemeral,
    jam,
  };
}

/** SQLite checks the structure of its file, but not the bytes in a row. */
export function cueStored(bytes: Uint8Array): Noun {
  try {
    return cue(bytes);
  } catch (error) {
    throw error instanceof CueError ? new LedgerDamage("a stored noun cannot be read") : error;
  }
}

export function fromRecord({ id, jam }: ResourceRecord): TaggedResource {
  if (toHex(sha256(jam)) !== id)
    throw new LedgerDamage(`the resource ${id.slice(0, 8)} has been altered`);
  return tagResource(resourceCodec.decode(cue(jam)));
}

/** The resources of a transaction that has been checked, in the order of its actions. */
export function sidesOf({
  actions,
}: Transaction): Record<"consumed" | "created", TaggedResource[]> {
  return {
    consumed: actions.flatMap((it) => it.nullifiers.map((tag) => openTag("nullifier", tag))),
    created: actions.flatMap((it) => it.commitments.map((tag) => openTag("commitment", tag))),
  };
}

export function tagBytes(type: TagType, { jam }: ResourceRecord): Uint8Array {
  const bytes = new Uint8Array(prefixes[type].length + jam.length);
  bytes.set(prefixes[type]);
  bytes.set(jam, prefixes[type].length);
  return bytes;
}

/** Stands for a tag, which itself holds the whole logic. */
export function tagName(type: TagType, id: string): string {
  return `${type} ${id}`;
}

export function blobHash(blob: Atom): string {
  return toHex(sha256(blob));
}

/** A stepped program's `transaction` is 0. */
export function openEntry({ index, body }: Entry): { code: Noun; transaction: Noun } {
  const pair = cueStored(body);
  if (!(pair instanceof Cell)) throw new LedgerDamage(`transaction ${index} has been altered`);
  return { code: pair.head, transaction: pair.tail };
}
