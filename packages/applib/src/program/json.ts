import { codec, CodecError, type Codec } from "@jvx/anoma-encode";
import { atomToText, Cell, isCell, textToAtom, type Atom, type Noun } from "@jvx/nock";

/** Applib's `Json`. It has no `null`, and its numbers are natural. */
export type Json = boolean | Atom | string | readonly Json[] | { readonly [name: string]: Json };

/** `Json`: the first letter of a constructor's name, then its field. */
export const jsonCodec: Codec<Json> = codec.lazy(() => {
  const array = codec.list(jsonCodec);
  const members = codec.list(codec.tuple(codec.string, jsonCodec));
  const marked = (letter: string, noun: Noun): Noun => new Cell(textToAtom(letter), noun);
  return {
    encode(value) {
      if (typeof value === "boolean") return marked("b", codec.bool.encode(value));
      if (typeof value === "string") return marked("s", codec.string.encode(value));
      if (typeof value !== "object" || value === null) return marked("n", codec.atom.encode(value));
      if (Array.isArray(value)) return marked("a", array.encode(value));
      return marked("o", members.encode(Object.entries(value)));
    },
    decode(noun) {
      if (isCell(noun) && !isCell(noun.head)) {
        switch (atomToText(noun.head)) {
          case "a":
            return array.decode(noun.tail);
          case "b":
            return codec.bool.decode(noun.tail);
          case "n":
            return codec.atom.decode(noun.tail);
          case "o":
            return toObject(members.decode(noun.tail));
          case "s":
            return codec.string.decode(noun.tail);
        }
      }
      throw new CodecError("expected Json, whose tag is one of the letters a, b, n, o and s");
    },
  };
});

function toObject(members: readonly (readonly [string, Json])[]): Json {
  const object = Object.fromEntries(members);
  if (Object.keys(object).length === members.length) return object;
  throw new CodecError("the object has two members of one name");
}
