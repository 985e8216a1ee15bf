/** The machine's stack. It keeps its own height, because engines resize an array on `pop`. */
export class Stack {
  height = 0;
  // It starts with a non-number, so that the array never has to change its kind of element.
  readonly #slots: unknown[] = [undefined];

  push(item: unknown): this {
    this.#slots[this.height++] = item;
    return this;
  }

  pop(): unknown {
    return this.#slots[--this.height];
  }

  /** The item just below the given height. */
  below(height: number): unknown {
    return height > 0 ? this.#slots[height - 1] : undefined;
  }

  /** Reverses the order of everything above the given height. */
  reverseAbove(height: number): void {
    const slots = this.#slots;
    for (let low = height, high = this.height - 1; low < high; low++, high--) {
      const item = slots[low];
      slots[low] = slots[high];
      slots[high] = item;
    }
  }

  /** What is on the stack. Whatever was popped is let go, so that it can be collected. */
  trim(): readonly unknown[] {
    this.#slots.length = this.height;
    return this.#slots;
  }
}
