import { Cell, isCell, type Noun } from "@jvx/nock";
import { escape, NEGATIVE, unescape } from "../beside-int.ts";
import type { Codec } from "../codec.ts";
import { CodecError, unexpectedNoun, unexpectedValue, within } from "../error.ts";
import { noun as anyNoun } from "./atoms.ts";
import { record, type Fields, type InferEach } from "./products.ts";

/** One constructor's name under `type`, which no Juvix field can be called, and its fields. */
export type InferVariant<C extends Record<string, Fields>> = {
  [Name in keyof C & string]: { readonly type: Name } & InferEach<C[Name]>;
}[keyof C & string];

/** Options of `variant`. */
export interface VariantOptions {
  /**
   * The tag of the first constructor. Juvix numbers all the constructors of a module together, so
   * this is 1 more than the number of those declared before this type. The default is 1.
   */
  readonly firstTag?: number;
  /** The tag of each constructor, for a type whose `tags` pragma fixes them. */
  readonly tags?: readonly number[];
  /**
   * Juvix leaves out the tags of a type with a constructor of two fields and one of a single
   * number, Bool or String. It goes by the declaration, so set this where that single field is
   * declared as a type parameter or a wrapper, and yet its codec is that of such a value.
   */
  readonly keepsTags?: boolean;
}

/** How one constructor's fields become a noun, and how that noun is told from its siblings'. */
interface Layout extends Codec<object> {
  matches(noun: Noun): boolean;
}

const nil: Layout = { matches: (noun) => noun === 0, encode: () => 0, decode: () => ({}) };

function bare(fields: Fields, matches: (noun: Noun) => boolean): Layout {
  return { ...record(fields), matches };
}

/** Only a first field that can be the marker of a negative Int is escaped. */
function escaping({ matches, encode, decode }: Layout, first: Codec<unknown>): Layout {
  // A recursive type's codec cannot be asked until it is complete.
  let isNeeded: boolean | undefined;
  const applies = (noun: Noun): noun is Cell =>
    isCell(noun) && (isNeeded ??= accepts(first, NEGATIVE));
  return {
    matches,
    encode(value) {
      const pair = encode(value);
      return applies(pair) ? escape(pair) : pair;
    },
    decode: (noun) => decode(applies(noun) ? unescape(noun) : noun),
  };
}

function accepts(codec: Codec<unknown>, noun: Noun): boolean {
  try {
    codec.decode(noun);
    return true;
  } catch (error) {
    if (error instanceof CodecError) return false;
    throw error;
  }
}

function prefixed(prefix: number, rest: Codec<object>): Layout {
  return {
    matches: (noun) => noun instanceof Cell && noun.head === prefix,
    encode: (value) => new Cell(prefix, rest.encode(value)),
    decode: (noun) => rest.decode((noun as Cell).tail),
  };
}

/** `[field1 … fieldN 0]` */
function terminated(fields: Fields): Codec<object> {
  // `type` is free to stand for the terminator, since no field has that name.
  const parts = record({ ...fields, type: anyNoun });
  return {
    encode: (value) => parts.encode({ ...value, type: 0 }),
    decode(noun) {
      const { type: end, ...value } = parts.decode(noun);
      return end === 0 ? value : unexpectedNoun("0 after the last field", end);
    },
  };
}

/** Layouts follow the shape of the type: which numbers of fields its constructors have. */
function chooseLayout(
  fields: Fields,
  all: readonly Fields[],
  tag: number,
  keepsTags: boolean,
): Layout {
  const arity = Object.keys(fields).length;
  const shape = all.map((each) => Object.keys(each).length).sort((a, b) => a - b);
  if (shape.length === 1 && arity > 0) return bare(fields, () => true);
  switch (shape.join()) {
    case "0,1":
      return arity === 0 ? nil : prefixed(0, record(fields));
    case "0,2":
      return arity === 0 ? nil : bare(fields, isCell);
    case "1,2": {
      const [single] =
        all.map((each) => Object.values(each)).find((each) => each.length === 1) ?? [];
      const isScalar = single?.isScalar;
      if (!isScalar || keepsTags) break;
      const layout = bare(fields, (noun) => isScalar(noun) === (arity === 1));
      const isBesideInt = arity === 2 && isScalar(new Cell(NEGATIVE, 1));
      return isBesideInt ? escaping(layout, Object.values(fields)[0]!) : layout;
    }
  }
  return prefixed(tag, terminated(fields));
}

/**
 * A data type, with its constructors in the order of their declaration. It takes the layout that
 * Juvix gives to a type of its shape: like a List, like a Maybe, or `[tag field1 … fieldN 0]`.
 * @example variant({ circle: { radius: nat }, square: { side: nat }, point: {} })
 */
export function variant<C extends Record<string, Fields>>(
  constructors: C,
  { firstTag = 1, tags = [], keepsTags = false }: VariantOptions = {},
): Codec<InferVariant<C>> {
  const all = Object.values(constructors);
  const cases = Object.entries(constructors).map(([name, fields], index) => {
    if (Object.hasOwn(fields, "type")) throw new TypeError(`${name} has a field called "type"`);
    return { name, layout: chooseLayout(fields, all, tags[index] ?? firstTag + index, keepsTags) };
  });
  const expected = `one of ${Object.keys(constructors).join(", ")}`;
  return {
    encode(value) {
      const type: unknown = value?.type;
      const found = cases.find(({ name }) => name === type);
      if (found === undefined) return within("type", () => unexpectedValue(expected, type));
      return found.layout.encode(value);
    },
    decode(noun) {
      const found = cases.find(({ layout }) => layout.matches(noun));
      if (found === undefined) {
        if (!(noun instanceof Cell)) unexpectedNoun(expected, noun);
        unexpectedNoun(`the tag of ${expected}`, noun.head);
      }
      return { type: found.name, ...found.layout.decode(noun) } as InferVariant<C>;
    },
  };
}
