import { Cell, equal, isCell, list as listNoun, listItems, type Noun } from "@jvx/nock";
import type { Codec } from "../codec.ts";
import { CodecError, unexpectedNoun, unexpectedValue, within } from "../error.ts";
import { compareByStructure } from "../order.ts";
import { setFromList, setToList } from "../set.ts";
import { spending } from "./budget.ts";
import { tuple } from "./products.ts";

function encodeEach<T>(item: Codec<T>, values: readonly T[]): Noun[] {
  if (!Array.isArray(values)) unexpectedValue("an array", values);
  return Array.from(values, (value, index) => within(index, () => item.encode(value)));
}

function decodeEach<T>(item: Codec<T>, nouns: readonly Noun[]): T[] {
  return spending(nouns.length, () =>
    nouns.map((noun, index) => within(index, () => item.decode(noun))),
  );
}

/** `List`: `[a b … 0]`. */
export function list<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    encode: (values) => listNoun(encodeEach(item, values)),
    decode(noun) {
      return decodeEach(item, listItems(noun) ?? unexpectedNoun("a list that ends in 0", noun));
    },
  };
}

/**
 * `Maybe`: `0` for `undefined`, or `[0 value]`. To nest one in another, write the outer one as
 * `variant({ nothing: {}, just: { value } })`, which has the same layout.
 */
export function maybe<T extends {} | null>(item: Codec<T>): Codec<T | undefined> {
  return {
    encode: (value) => (value === undefined ? 0 : new Cell(0, item.encode(value))),
    decode(noun) {
      if (noun === 0) return undefined;
      if (noun instanceof Cell && noun.head === 0) return item.decode(noun.tail);
      return unexpectedNoun("0 or [0 value]", noun);
    },
  };
}

/** `AnomaSet`, as an array. Encoding drops repeats; decoding gives the order of `toList`. */
export function set<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    encode: (values) => setFromList(encodeEach(item, values)),
    decode: (noun) => decodeEach(item, setToList(noun)),
  };
}

/**
 * `AnomaMap`, as an array of entries, because a JavaScript `Map` would compare structured keys by
 * identity. A repeated key is an error in both directions.
 */
export function map<K, V>(key: Codec<K>, value: Codec<V>): Codec<readonly (readonly [K, V])[]> {
  const entry = tuple(key, value);
  return {
    encode: (entries) => setFromList(withDistinctKeys(encodeEach(entry, entries))),
    decode: (noun) => decodeEach(entry, withDistinctKeys(setToList(noun))),
  };
}

function withDistinctKeys(entries: Noun[]): Noun[] {
  const keys = entries
    .filter(isCell)
    .map((entry) => entry.head)
    .sort(compareByStructure);
  if (keys.slice(1).some((key, index) => equal(key, keys[index] ?? key))) {
    throw new CodecError("the map holds a key twice");
  }
  return entries;
}
