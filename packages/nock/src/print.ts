import { isCell, type Noun } from "./noun.ts";

/** Options of {@link printNoun}. */
export interface PrintOptions {
  /** Cut the text after this many characters and end it with `…`. Sharing can make it vast. */
  readonly maxLength?: number | undefined;
}

/** A noun as text on one line, such as `[[1 2] 3 0]`, which `parseNoun` reads back. */
export function printNoun(noun: Noun, { maxLength = Infinity }: PrintOptions = {}): string {
  // Decimal digits are slow to find, so an atom that cannot fit is not converted at all.
  const tooLarge = maxLength < 10_000 ? 1n << 65_536n : Infinity;
  // What remains of each cell whose bracket is open; undefined once only the bracket does.
  const rests: (Noun | undefined)[] = [];
  let text = "";
  let next = noun;
  while (text.length <= maxLength) {
    if (isCell(next)) {
      text += "[";
      rests.push(next.tail);
      next = next.head;
      continue;
    }
    if (next >= tooLarge) break;
    text += next;
    let rest = undefined;
    while (rests.length > 0 && (rest = rests.pop()) === undefined) text += "]";
    if (rest === undefined) {
      if (text.length <= maxLength) return text;
      break;
    }
    text += " ";
    rests.push(isCell(rest) ? rest.tail : undefined);
    next = isCell(rest) ? rest.head : rest;
  }
  return `${text.slice(0, maxLength)}…`;
}
