import type { Noun } from "@jvx/nock";
import { jamToBase64 } from "../encoding.ts";

/** Counted for each trace, so that a flood of tiny ones ends too. */
const overhead = 64;

/** What a request's code traces, jammed for its answer. Traces beyond a total size are dropped. */
export class Traces {
  readonly #maxCharacters: number;
  #texts: string[] = [];
  #characters = 0;

  constructor(maxCharacters: number) {
    this.#maxCharacters = maxCharacters;
  }

  readonly add = (noun: Noun): void => {
    if (this.#characters > this.#maxCharacters) return;
    try {
      const text = jamToBase64(noun);
      this.#texts.push(text);
      this.#characters += text.length + overhead;
    } catch (error) {
      // Too large to jam, which must not change what the code gives.
      if (!(error instanceof RangeError)) throw error;
      this.#characters = Infinity;
    }
  };

  /** Gives those so far, and starts again. */
  take(): string[] {
    const texts = this.#texts;
    this.#texts = [];
    this.#characters = 0;
    return texts;
  }
}
