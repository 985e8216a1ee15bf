import { Cell, tuple as tupleNoun, type Noun } from "@jvx/nock";
import type { Codec, Infer } from "../codec.ts";
import { CodecError, unexpectedNoun, unexpectedValue, within, type PathStep } from "../error.ts";

/** The codecs of a constructor's fields, in the order of their declaration. */
export type Fields = Readonly<Record<string, Codec<unknown>>>;

/** The values for a tuple or an object of codecs. */
export type InferEach<F> = { readonly [K in keyof F]: Infer<F[K]> };

/** `Unit`, as `null`. It is an ordinary constructor with tag 1. */
export const unit: Codec<null> = {
  encode: () => new Cell(1, 0),
  decode: (noun) =>
    noun instanceof Cell && noun.head === 1 && noun.tail === 0
      ? null
      : unexpectedNoun("unit, [1 0]", noun),
};

type Part = readonly [PathStep, Codec<unknown>];

function encodeParts(parts: readonly Part[], value: object): Noun {
  return tupleNoun(
    ...parts.map(([step, codec]) => within(step, () => codec.encode(Reflect.get(value, step)))),
  );
}

function decodeParts(parts: readonly Part[], noun: Noun): unknown[] {
  let rest = noun;
  return parts.map(([step, codec], index) => {
    let part = rest;
    if (index < parts.length - 1) {
      if (!(rest instanceof Cell)) {
        if (index === 0) unexpectedNoun(`a cell of ${parts.length} fields`, rest);
        throw new CodecError(`expected ${parts.length} fields, found ${index + 1}`);
      }
      part = rest.head;
      rest = rest.tail;
    }
    return within(step, () => codec.decode(part));
  });
}

/** `Pair`, and longer tuples: `[a b c]`, with no terminator. */
export function tuple<const C extends readonly [Codec<unknown>, ...Codec<unknown>[]]>(
  ...items: C
): Codec<InferEach<C>> {
  const parts = [...items.entries()];
  return {
    encode: (value) =>
      Array.isArray(value) && value.length === items.length
        ? encodeParts(parts, value)
        : unexpectedValue(`an array of ${items.length}`, value),
    decode: (noun) => decodeParts(parts, noun) as InferEach<C>,
  };
}

/** A type with one constructor: `[field1 … fieldN]`. A single field stands bare. */
export function record<F extends Fields>(fields: F): Codec<InferEach<F>> {
  const parts = Object.entries(fields);
  if (parts.length === 0) {
    throw new TypeError("a record needs a field; a constructor with none is a variant");
  }
  const blank = Object.fromEntries(parts.map(([name]) => [name, undefined]));
  return {
    encode: (value) =>
      typeof value === "object" && value !== null
        ? encodeParts(parts, value)
        : unexpectedValue("an object", value),
    decode(noun) {
      // Copied from a blank, which is quicker than `fromEntries` and as safe for any name.
      const value: Record<string, unknown> = { ...blank };
      decodeParts(parts, noun).forEach((item, at) => (value[parts[at]![0]] = item));
      return value as InferEach<F>;
    },
  };
}
