import { atomToBytes, bytesToAtom, cue, CueError, jam, type Atom, type Noun } from "@jvx/nock";
import { CodecError } from "./error.ts";

/** Converts between a TypeScript value and the noun that compiled Juvix uses for it. */
export interface Codec<T> {
  /** @throws CodecError if the value is out of range, or not of this type. */
  encode(value: T): Noun;
  /** @throws CodecError if the noun has another shape. */
  decode(noun: Noun): T;
  /**
   * Only on numbers, Bool and String, which `variant` may lay out without a tag: tells their nouns
   * from those of a constructor with two fields.
   */
  readonly isScalar?: (noun: Noun) => boolean;
  /** Only on `encoded`, whose atoms can differ and yet hold the same value. */
  readonly isEncoded?: true;
}

/** The TypeScript type of a codec's values. */
export type Infer<C> = C extends Codec<infer T> ? T : never;

/** Juvix's `anomaEncode`: a noun, or a value with its codec, jammed as Anoma's node does it. */
export function anomaEncode(noun: Noun): Atom;
export function anomaEncode<T>(codec: Codec<T>, value: NoInfer<T>): Atom;
export function anomaEncode<T>(...args: [Noun] | [Codec<T>, T]): Atom {
  return bytesToAtom(jam(args.length === 1 ? args[0] : args[0].encode(args[1]), "anoma"));
}

/**
 * Juvix's `anomaDecode`: the noun that an atom or its bytes encode or, with a codec, its value.
 * @throws CodecError if the atom is not a jam, or its noun does not fit the codec.
 */
export function anomaDecode(encoded: Atom | Uint8Array): Noun;
export function anomaDecode<T>(codec: Codec<T>, encoded: Atom | Uint8Array): T;
export function anomaDecode<T>(
  ...args: [Atom | Uint8Array] | [Codec<T>, Atom | Uint8Array]
): T | Noun {
  return args.length === 1 ? checkedCue(args[0]) : args[0].decode(checkedCue(args[1]));
}

function checkedCue(encoded: Atom | Uint8Array): Noun {
  try {
    return cue(encoded instanceof Uint8Array ? encoded : atomToBytes(encoded));
  } catch (error) {
    throw error instanceof CueError ? new CodecError(error.message) : error;
  }
}
