import {
  anomaDecode,
  anomaEncode,
  codec,
  CodecError,
  sha256,
  toAnomaContents,
  type Codec,
} from "@jvx/anoma-encode";
import {
  atom as toAtom,
  atomToBytes,
  bytesToAtom,
  Cell,
  jam,
  type Atom,
  type Noun,
} from "@jvx/nock";
import { withRecent } from "./recent.ts";

/** A 32-byte field: a `ByteArray` since Applib v0.13, and a bare atom before. */
export type Bytes32 = Uint8Array | Atom;

/** The unit of state in Anoma. It is created once and consumed at most once. */
export interface Resource {
  /** The jam of the closure that must accept the resource's creation and its consumption. */
  readonly logic: Atom;
  readonly label: Atom;
  readonly value: Atom;
  readonly quantity: bigint;
  /** An ephemeral resource can be consumed without having been created. */
  readonly ephemeral: boolean;
  readonly nonce: Bytes32;
  readonly nullifierKeyCommitment: Bytes32;
  readonly randSeed: Atom;
}

const sized = codec.sizedByteArray(32);

// Each form decodes to its own type, so that a resource keeps its bytes and with them its tags.
const bytes32: Codec<Bytes32> = {
  encode: (value) => (value instanceof Uint8Array ? sized.encode(value) : codec.atom.encode(value)),
  decode: (noun) => (noun instanceof Cell ? sized.decode(noun) : noun),
};

/** A resource as a noun. */
export const resourceCodec: Codec<Resource> = codec.record({
  logic: codec.atom,
  label: codec.atom,
  value: codec.atom,
  quantity: codec.nat,
  ephemeral: codec.bool,
  nonce: bytes32,
  nullifierKeyCommitment: bytes32,
  randSeed: codec.atom,
});

/** The two tags of a resource: one is published to create it, and the other to consume it. */
export type TagType = "commitment" | "nullifier";

/** The bytes `CM_` and `NF_`. */
const prefixes = { commitment: 0x5f4d43n, nullifier: 0x5f464en };
const prefixBits = 24;

/** The tag for a jammed resource. */
export function makeTag(type: TagType, jammed: Atom): Atom {
  return toAtom((BigInt(jammed) << BigInt(prefixBits)) | prefixes[type]);
}

/** Which tag an atom claims to be, going by its first three bytes. */
export function tagType(tag: Atom): TagType | undefined {
  const prefix = BigInt.asUintN(prefixBits, BigInt(tag));
  if (prefix === prefixes.commitment) return "commitment";
  return prefix === prefixes.nullifier ? "nullifier" : undefined;
}

/** The bytes `CM_`, then the jam of the resource. */
export function commitmentOf(resource: Resource): Atom {
  return makeTag("commitment", anomaEncode(resourceCodec, resource));
}

/** The bytes `NF_`, then the jam of the resource. The transparent machine uses no key. */
export function nullifierOf(resource: Resource): Atom {
  return makeTag("nullifier", anomaEncode(resourceCodec, resource));
}

// Most resources in a transaction, and in a ledger, are of a few kinds.
const hashKind = withRecent(8, (label: Atom, logic: Atom) =>
  sha256(jam(new Cell(codec.atom.encode(label), codec.atom.encode(logic)), "anoma")),
);

/** The hash of the label and the logic. Quantities balance within a kind. */
export function kindOf({ label, logic }: Pick<Resource, "label" | "logic">): Atom {
  return hashKind(label, logic);
}

/** The nullifier key commitment as an atom, whichever form it has. Indexers call it the owner. */
export function ownerOf({ nullifierKeyCommitment: owner }: Resource): Atom {
  return owner instanceof Uint8Array ? toAnomaContents(owner) : owner;
}

/** A resource with everything that is derived from it, worked out once. */
export interface TaggedResource {
  readonly resource: Resource;
  readonly noun: Noun;
  /** The canonical jam of `noun`, which both tags hold. */
  readonly jam: Uint8Array;
  readonly commitment: Atom;
  readonly nullifier: Atom;
  readonly kind: Atom;
  /** The SHA-256 of the resource's jam. Tags hold the whole logic, so index by this. */
  readonly id: Atom;
}

function derive(resource: Resource, noun: Noun, jammed: Atom, bytes: Uint8Array): TaggedResource {
  return {
    resource,
    noun,
    jam: bytes,
    commitment: makeTag("commitment", jammed),
    nullifier: makeTag("nullifier", jammed),
    kind: kindOf(resource),
    id: sha256(bytes),
  };
}

function withoutPrefix(tag: Atom): Atom {
  return toAtom(BigInt(tag) >> BigInt(prefixBits));
}

/** The id of the resource in a tag of this type, without opening it. */
export function idInTag(type: TagType, tag: Atom): Atom | undefined {
  return tagType(tag) === type ? sha256(withoutPrefix(tag)) : undefined;
}

/** Derives a resource's tags, kind and id. */
export function tagResource(resource: Resource): TaggedResource {
  const noun = resourceCodec.encode(resource);
  const bytes = jam(noun, "anoma");
  return derive(resource, noun, bytesToAtom(bytes), bytes);
}

/**
 * The resource inside a commitment or a nullifier.
 * @throws CodecError if the atom is not exactly that tag of some resource.
 */
export function openTag(type: TagType, tag: Atom): TaggedResource {
  if (tagType(tag) !== type) {
    throw new CodecError(`expected the prefix ${type === "commitment" ? "CM_" : "NF_"}`);
  }
  return openJam(withoutPrefix(tag));
}

// A resource is opened when it is created, again when it is consumed, and at each try of an intent.
const openJam = withRecent(32, (jammed: Atom) => {
  const bytes = atomToBytes(jammed);
  const noun = anomaDecode(bytes);
  const resource = resourceCodec.decode(noun);
  // A noun has many jams. If each made a nullifier, one resource could be spent many times.
  if (!isSame(jam(noun, "anoma"), bytes)) {
    throw new CodecError("the resource is not jammed canonically");
  }
  return derive(resource, noun, jammed, bytes);
});

function isSame(left: Uint8Array, right: Uint8Array): boolean {
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return left.length === right.length;
}
