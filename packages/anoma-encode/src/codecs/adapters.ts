import { anomaDecode, anomaEncode, type Codec } from "../codec.ts";
import { CodecError } from "../error.ts";
import { atom } from "./atoms.ts";
import { spending } from "./budget.ts";

/** `Encoded A`: an atom that holds the `anomaEncode` of a value. */
export function encoded<T>(inner: Codec<T>): Codec<T> {
  return {
    isEncoded: true,
    encode: (value) => anomaEncode(inner, value),
    decode: (noun) => anomaDecode(inner, atom.decode(noun)),
  };
}

/** The same nouns as `inner`, seen as another TypeScript type. Throw a `CodecError` to refuse one. */
export function transform<A, B>(
  inner: Codec<A>,
  convert: { encode(value: B): A; decode(value: A): B },
): Codec<B> {
  return {
    ...inner,
    encode: (value) => inner.encode(convert.encode(value)),
    decode: (noun) => convert.decode(inner.decode(noun)),
  };
}

/** Recursive codecs use the JavaScript stack, and this depth is safe on a default one. */
const maxDepth = 400;
let depth = 0;

function nested<T>(work: () => T): T {
  if (depth >= maxDepth) throw new CodecError(`the value is nested more than ${maxDepth} deep`);
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** A codec that is made on first use, so that a recursive type can mention itself. */
export function lazy<T>(make: () => Codec<T>): Codec<T> {
  let inner: Codec<T> | undefined;
  return {
    encode: (value) => nested(() => (inner ??= make()).encode(value)),
    decode: (noun) => spending(1, () => nested(() => (inner ??= make()).decode(noun))),
  };
}
