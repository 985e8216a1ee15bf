/** A place in a text. Both count from 1, and columns are UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions in one text. */
export class LineIndex {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
      this.#starts.push(at + 1);
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  /** An offset outside the text is taken as its nearer end. */
  position(offset: number): Position {
    const target = Math.max(0, Math.min(offset, this.#text.length));
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= target) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: target - (this.#starts[low] ?? 0) + 1 };
  }

  /** A column past the end of its line is taken as that end. */
  offset({ line, column }: Position): number {
    const start = this.#starts[Math.max(line, 1) - 1] ?? this.#text.length;
    return start + Math.max(0, Math.min(column - 1, this.lineText(line).length));
  }

  /** A line without its line break. */
  lineText(line: number): string {
    const start = this.#starts[line - 1];
    return start === undefined
      ? ""
      : this.#text.slice(start, this.#starts[line]).replace(/\r?\n$/, "");
  }
}
