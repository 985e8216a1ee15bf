import type { Phrase } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import type { Random } from "./random.ts";

/** What all the inputs of one case are drawn with. */
export interface Draw {
  readonly random: Random;
  /** The bound on everyday numbers. */
  readonly scale: number;
  /** Whether a number may now and then be far larger. */
  readonly allowsLarge: boolean;
}

/** Makes and shrinks the values of one type. */
export interface Generator {
  /** The depth of the shallowest value: 1 if absent, and infinite if there is no finite one. */
  readonly height?: number;
  /** The generators that it draws on. */
  readonly parts?: readonly Generator[];
  simplest(): Noun;
  /** `size` is roughly the most constructors or characters that the value may have. */
  generate(from: Draw, size: number): Noun;
  /** Simpler values, the boldest guesses first. */
  shrink(noun: Noun): Iterable<Noun>;
  /** How a value that it made would be written, where its constructors would not tell. */
  show?(noun: Noun): Phrase | undefined;
}
