import { builders, printer } from "prettier/doc";
import { displayWidth } from "../terminal-text.ts";

export type Doc = builders.Doc;

const { align, join, literalline } = builders;

const options = { printWidth: 80, tabWidth: 2 };

/** Each pass settles one more level of anchors; deeper ones are merely left unaligned. */
const maxPasses = 24;

/** Source text whose line breaks and indentation must stay as they are. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? join(literalline, text.split("\n")) : text;
}

/**
 * Prints documents in which some parts line up with the column where they start. Prettier can
 * only indent relative to the enclosing indentation, so each such part begins with a mark of no
 * width, and the document is printed again with the columns found until none of them moves.
 */
export class Layout {
  readonly #anchors: { outer: builders.Align; inner: builders.Align }[] = [];
  readonly #mark: string;

  constructor(source: string) {
    let mark = "\x01\x02";
    while (source.includes(mark)) mark += mark;
    this.#mark = mark;
  }

  /** Anchors must be made in the order in which they are printed. */
  anchored(build: () => Doc): Doc {
    const inner = align(0, "");
    const outer = align(0, inner);
    this.#anchors.push({ outer, inner });
    inner.contents = [this.#mark, build()];
    return outer;
  }

  print(doc: Doc): string {
    for (let pass = 1; ; pass++) {
      const pieces = printer.printDocToString(doc, options).formatted.split(this.#mark);
      if (!this.#realign(pieces) || pass === maxPasses) return pieces.join("");
    }
  }

  /** Says whether any anchor moved. */
  #realign(pieces: readonly string[]): boolean {
    let column = 0;
    let hasMoved = false;
    this.#anchors.forEach(({ outer, inner }, index) => {
      const before = pieces[index] ?? "";
      const lineStart = before.lastIndexOf("\n") + 1;
      column = (lineStart === 0 ? column : 0) + displayWidth(before.slice(lineStart));
      hasMoved ||= outer.n === 0 || inner.n !== column;
      outer.n = Number.NEGATIVE_INFINITY;
      inner.n = column;
    });
    return hasMoved;
  }
}
