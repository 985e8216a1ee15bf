// Applib's types, as the values that the DSL and the ledgers use for them.
import { anomaDecode, anomaEncode, codec, type Codec } from "@jvx/anoma-encode";
import { resourceCodec, type Resource as RawResource } from "@jvx/runtime";
import type { Logic } from "../logic/logic.ts";
import type { Identity } from "../signer.ts";

/** A resource as a kind makes it, as a ledger lists it, or as a program gives it. */
export type ResourceLike =
  { readonly raw: RawResource } | { readonly resource: RawResource } | RawResource;

/** `Resource`, where it is an argument. */
export const resourceLikeCodec: Codec<ResourceLike> = {
  encode: (value) => resourceCodec.encode(fieldsOf(value)),
  decode: (noun) => resourceCodec.decode(noun),
};

function fieldsOf(value: ResourceLike): RawResource {
  // Whatever is no object is left for the codec to refuse.
  if (typeof value !== "object" || value === null) return value;
  return "raw" in value ? value.raw : "resource" in value ? value.resource : value;
}

/** `Encoded Logic`. */
export const encodedLogicCodec: Codec<Logic> = codec.record({ encoded: codec.atom });

/** `Logic`: the closure itself. */
export const logicCodec: Codec<Logic> = {
  encode: (logic) => anomaDecode(codec.atom.decode(encodedLogicCodec.encode(logic))),
  decode: (closure) => ({ encoded: anomaEncode(closure) }),
};

/** `Identity`. */
export const identityCodec: Codec<Identity> = codec.record({
  publicKey: codec.sizedByteArray(32),
  secretKey: codec.sizedByteArray(64),
});
