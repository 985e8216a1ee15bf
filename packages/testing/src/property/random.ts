/** A small, seeded source of numbers: Mulberry32, started from the FNV-1a hash of a text. */
export class Random {
  #state = 0x811c9dc5;

  constructor(seed: string) {
    for (let index = 0; index < seed.length; index++) {
      this.#state = Math.imul(this.#state ^ seed.charCodeAt(index), 0x01000193);
    }
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(chances: number): boolean {
    return this.below(chances) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** A number of at most so many bits. */
  bits(count: number): bigint {
    let number = 0n;
    for (let drawn = 0; drawn < count; drawn += 32) {
      number = (number << 32n) | BigInt(this.below(2 ** 32));
    }
    return BigInt.asUintN(count, number);
  }
}
