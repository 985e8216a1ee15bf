// Resources and blobs to and from the forms in which a store keeps them.
import { sha256 } from "@jvx/anoma-encode";
import { atomToBytes, cue, type Atom } from "@jvx/nock";
import { ownerOf, resourceCodec, tagResource, transactionCodec } from "@jvx/runtime";
import type { TaggedResource, TagType, Transaction } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import type { ResourceRecord } from "./store.ts";

const encoder = new TextEncoder();
const prefixes = { commitment: encoder.encode("CM_"), nullifier: encoder.encode("NF_") };

export function toRecord({ id, kind, resource, commitment }: TaggedResource): ResourceRecord {
  return {
    id: toHex(id),
    kind: toHex(kind),
    owner: toHex(ownerOf(resource)),
    ephemeral: resource.ephemeral,
    jam: atomToBytes(commitment).subarray(prefixes.commitment.length),
  };
}

export function fromRecord({ jam }: ResourceRecord): TaggedResource {
  return tagResource(resourceCodec.decode(cue(jam)));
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

export function cueTransaction(bytes: Uint8Array): Transaction {
  return transactionCodec.decode(cue(bytes));
}
