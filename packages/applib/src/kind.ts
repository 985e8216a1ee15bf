import { anomaEncode, codec, CodecError, type Codec } from "@jvx/anoma-encode";
import { atomToBytes, isCell, type Atom, type Noun } from "@jvx/nock";
import { kindOf, tagResource, type Resource as RawResource } from "@jvx/runtime";
import { logicArgs, type LogicArgs } from "./logic/args.ts";
import { closeLogic, type LibraryOption, type Logic } from "./logic/logic.ts";
import { testOf, type Condition } from "./logic/term.ts";
import { random32 } from "./signer.ts";

/** What `defineKind` takes. */
export interface KindSpec<V> extends LibraryOption {
  /** An atom, or text, which is stored as Juvix's `Label.fromNat (builtinAnomaEncode text)`. */
  readonly label: string | Atom;
  /** It must give atoms, so wrap a structured codec in `codec.encoded`. The default stores 0. */
  readonly value?: Codec<V>;
  /** Compiled Juvix, or a function that is called once, now, to build the Nock of the logic. */
  readonly logic: Logic | ((args: LogicArgs<NoInfer<V>>) => Condition);
}

/** What makes a resource. `value` is needed exactly when the kind has a codec for it. */
export type ResourceFields<V> = {
  /** The default is 1. */
  readonly quantity?: bigint | number | undefined;
  /** A public key of 32 bytes, stored as the nullifier key commitment. The default is zeros. */
  readonly owner?: Uint8Array | undefined;
  /** The default is false. */
  readonly ephemeral?: boolean | undefined;
  /** 32 bytes. The default is random, so that no two resources are the same. */
  readonly nonce?: Uint8Array | undefined;
} & ([V] extends [undefined] ? { readonly value?: undefined } : { readonly value: V });

/** A resource whose value is a `V`. */
export interface Resource<V = unknown> {
  readonly kind: Kind<V>;
  readonly value: V;
  readonly quantity: bigint;
  readonly owner: Uint8Array;
  readonly ephemeral: boolean;
  /** The hash by which ledgers and `jvx resources` know it. */
  readonly id: Atom;
  readonly commitment: Atom;
  readonly nullifier: Atom;
  /** The resource as an argument for a Juvix program. */
  readonly noun: Noun;
  /** The untyped fields, as `@jvx/runtime` and ledgers use them. */
  readonly raw: RawResource;
}

/** A label and a logic, with the type of the values that go with them. */
export interface Kind<V = unknown> {
  /** The hash that Juvix's `kind` gives. */
  readonly id: Atom;
  readonly label: Atom;
  readonly logic: Logic;
  readonly value: Codec<V>;
  /** A new resource of this kind. */
  make(
    ...fields: [V] extends [undefined] ? [ResourceFields<V>?] : [ResourceFields<V>]
  ): Resource<V>;
  /**
   * Gives its type to a resource from a ledger or a Juvix program; undefined for another kind.
   * @throws CodecError if the kind is right but the value does not fit the codec.
   */
  read(resource: RawResource): Resource<V> | undefined;
}

const noValue: Codec<undefined> = { encode: () => 0, decode: () => undefined };

/** Defines a kind of resource, from which any number of resources can then be made. */
export function defineKind<V = undefined>(spec: KindSpec<V>): Kind<V> {
  const layout = spec.value ?? (noValue as Codec<V>);
  const label =
    typeof spec.label === "string"
      ? anomaEncode(codec.string, spec.label)
      : codec.atom.decode(codec.atom.encode(spec.label));
  const logic =
    typeof spec.logic === "function"
      ? closeLogic(testOf(spec.logic(logicArgs(layout))), spec)
      : spec.logic;
  const kind: Kind<V> = {
    id: kindOf({ label, logic: logic.encoded }),
    label,
    logic,
    value: layout,
    make: (...[fields]) => typed(kind, rawResource(kind, fields)),
    read: (raw) =>
      raw.label === label && raw.logic === logic.encoded ? typed(kind, raw) : undefined,
  };
  return kind;
}

function rawResource<V>(kind: Kind<V>, fields: ResourceFields<V> | undefined): RawResource {
  const value = kind.value.encode(fields?.value as V);
  if (isCell(value)) {
    throw new CodecError("expected an atom; wrap the kind's codec in codec.encoded", ["value"]);
  }
  return {
    logic: kind.logic.encoded,
    label: kind.label,
    value,
    // Encoding the resource checks the range of each field, and names the one at fault.
    quantity: asBigint(fields?.quantity ?? 1),
    ephemeral: fields?.ephemeral ?? false,
    nonce: copy(fields?.nonce ?? random32()),
    nullifierKeyCommitment: copy(fields?.owner ?? new Uint8Array(32)),
    randSeed: 0,
  };
}

function asBigint(quantity: bigint | number): bigint {
  if (typeof quantity === "bigint" || Number.isSafeInteger(quantity)) return BigInt(quantity);
  throw new CodecError(`expected a natural number, found ${quantity}`, ["quantity"]);
}

/** Tags are worked out once, so a resource must not share bytes that its maker could change. */
function copy(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes);
}

export function typed<V>(kind: Kind<V>, raw: RawResource): Resource<V> {
  const { id, commitment, nullifier, noun } = tagResource(raw);
  const { quantity, ephemeral, nullifierKeyCommitment: key } = raw;
  const owner = key instanceof Uint8Array ? copy(key) : atomToBytes(key, 32);
  const value = kind.value.decode(raw.value);
  return { kind, value, quantity, owner, ephemeral, id, commitment, nullifier, noun, raw };
}
