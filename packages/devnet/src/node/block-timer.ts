/** The longest delay that `setTimeout` keeps to. */
export const maxBlockInterval = 2 ** 31 - 1;

export function isBlockInterval(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0 && Number(value) <= maxBlockInterval;
}

/** Asks for a block again and again. A failure is reported once, and the next is still tried. */
export class BlockTimer {
  readonly #makeBlock: () => Promise<unknown>;
  readonly #onError: (error: unknown) => void;
  #interval = 0;
  #timeout: ReturnType<typeof setTimeout> | undefined;
  #isMakingBlock = false;
  #lastFailure: string | undefined;

  constructor(makeBlock: () => Promise<unknown>, onError: (error: unknown) => void) {
    this.#makeBlock = makeBlock;
    this.#onError = onError;
  }

  /** In milliseconds; 0 is off. Setting it takes effect at once. */
  get interval(): number {
    return this.#interval;
  }

  set interval(milliseconds: number) {
    this.#interval = milliseconds;
    this.#schedule();
  }

  // The wait starts when a block is done, so that requests do not pile up behind a slow one.
  #schedule(): void {
    clearTimeout(this.#timeout);
    if (this.#interval === 0 || this.#isMakingBlock) return;
    this.#timeout = setTimeout(() => void this.#tick(), this.#interval);
  }

  async #tick(): Promise<void> {
    this.#isMakingBlock = true;
    try {
      await this.#makeBlock();
      this.#lastFailure = undefined;
    } catch (error) {
      if (String(error) !== this.#lastFailure) this.#onError(error);
      this.#lastFailure = String(error);
    } finally {
      this.#isMakingBlock = false;
      this.#schedule();
    }
  }
}
