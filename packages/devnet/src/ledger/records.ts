// Resources, entries and blobs to and from the forms in which a store keeps them.
import { sha256 } from "@jvx/anoma-encode";
import { atomToBytes, cue, type Atom, type Cell, type Noun } from "@jvx/nock";
import { ownerOf, resourceCodec, tagResource } from "@jvx/runtime";
import type { TaggedResource, TagType } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import type { Entry, ResourceRecord } from "./store.ts";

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

/** A stepped program's `transaction` is 0. */
export function openEntry({ body }: Entry): { code: Noun; transaction: Noun } {
  const { head, tail } = cue(body) as Cell;
  return { code: head, transaction: tail };
}
