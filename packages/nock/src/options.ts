import type { JetRegistry } from "./jets.ts";
import type { Noun } from "./noun.ts";
import type { SpotTable } from "./spot-table.ts";

/**
 * How code is run. `"jit"` interprets an arm until it is hot and then compiles it; `"eager"`
 * compiles everything at once, which serves to test the compiler. Where `new Function` is
 * forbidden, each means `"interpreter"`.
 */
export type Tier = "interpreter" | "jit" | "eager";

/** What was spent while one spot was the innermost. */
export interface SpotCost {
  /** How often the spot was entered. */
  calls: number;
  gas: number;
  /** Sampled, so only large figures are meaningful. */
  milliseconds: number;
}

/** Costs by the id of a `%spot` hint; `undefined` stands for code outside every hint. */
export type Profile = Map<number | undefined, SpotCost>;

/** Options of `evaluate`. An exception from a callback ends the evaluation and passes through. */
export interface EvaluateOptions {
  /** The most gas to spend: 1 for each formula, and its price for each jet. Unlimited by default. */
  readonly gas?: number | undefined;
  /** Roughly the most bytes of nouns and stack to keep alive. The default is 1 GiB. */
  readonly memory?: number | undefined;
  /** Answers `[12 type key]`. Without an answer the program crashes. */
  readonly scry?: ((key: Noun, type: Noun) => Noun | undefined) | undefined;
  /** Receives the value of each `%puts` hint. */
  readonly trace?: ((value: Noun) => void) | undefined;
  readonly jets?: JetRegistry | undefined;
  /** The default is `"jit"`. */
  readonly tier?: Tier | undefined;
  /** Polled often while the program runs; return `true` to stop it. */
  readonly interrupt?: (() => boolean) | undefined;
  /** Spots for code that has no `%spot` hints of its own. */
  readonly spots?: SpotTable | undefined;
  /** Is told the gas spent so far, before each scry. */
  readonly meter?: ((gasUsed: number) => void) | undefined;
  /** A map to add this evaluation's costs to, even if it crashes. Profiling uses the interpreter. */
  readonly profile?: Profile | undefined;
}
