// Finds TeX in Markdown, within the delimiters that GitHub and MkDocs take.
import type { StateBlock, StateInline } from "markdown-it";

/**
 * Pandoc's rule keeps prices and Juvix's `f $ x` out: a single `$` opens only before something that
 * is not a space, and closes only after such a thing, with no digit behind it.
 */
const FORMULA = new RegExp(
  [
    String.raw`\$\$(?<display>[^]+?)\$\$`,
    String.raw`(?<=^|\n)\\\[(?<bracketed>[^]+?)\\\](?=\n|$)`,
    String.raw`(?<=^|\n)(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[^]+?\\end\{\k<name>\})`,
    String.raw`\\\((?<parenthesised>[^]+?)\\\)`,
    String.raw`(?<!<)\$(?![\s>])(?<inline>(?:\\[^]|[^\\$\x60])+?)(?<![\s<])\$(?!\d)`,
  ].join("|"),
  "y",
);

export function formula(state: StateInline, isSilent: boolean): boolean {
  if (!"$\\".includes(state.src.charAt(state.pos))) return false;
  FORMULA.lastIndex = state.pos;
  const groups = FORMULA.exec(state.src)?.groups;
  if (!groups || FORMULA.lastIndex > state.posMax) return false;
  if (!isSilent) {
    const display = groups["display"] ?? groups["bracketed"] ?? groups["environment"];
    const token = state.push(display ? "math_display" : "math_inline", "", 0);
    token.content = display ?? groups["parenthesised"] ?? groups["inline"] ?? "";
  }
  state.pos = FORMULA.lastIndex;
  return true;
}

/** A `$$` block is taken whole, or its lines would be read as lists and headings. */
export function formulaBlock(
  state: StateBlock,
  start: number,
  end: number,
  isSilent: boolean,
): boolean {
  const textOf = (line: number): string =>
    state.getLines(line, line + 1, state.blkIndent, false).trim();
  const closer = { $$: "$$", "\\[": "\\]" }[textOf(start)];
  if (typeof closer !== "string") return false;
  let last = start + 1;
  while (last < end && !state.isEmpty(last) && textOf(last) !== closer) last++;
  if (last === end || textOf(last) !== closer) return false;
  if (isSilent) return true;
  state.push("math_display", "", 0).content = state.getLines(
    start + 1,
    last,
    state.blkIndent,
    false,
  );
  state.line = last + 1;
  return true;
}
