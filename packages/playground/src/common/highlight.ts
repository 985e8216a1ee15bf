// Colours from the lexer alone, for code that is being typed or is only quoted.
import { markup, type Content } from "@jvx/pages";
import { findLexemes, type Lexeme, type LexemeKind, type Span } from "@jvx/syntax";

const STYLES: Record<LexemeKind, string> = {
  name: "var",
  keyword: "keyword",
  "soft-keyword": "keyword",
  delimiter: "delimiter",
  number: "number",
  string: "string",
  comment: "comment",
  judoc: "judoc",
  pragma: "fixity",
};

/** One of the theme's classes. A capital is taken for a type until the checker knows better. */
export function classOf(text: string, { kind, start, end }: Lexeme): string {
  const isType = kind === "name" && /(?:^|\.)\p{Lu}[^.]*$/u.test(text.slice(start, end));
  return `ju-${isType ? "inductive" : STYLES[kind]}`;
}

/** A stretch of a text in colour. Its lexemes are those of the whole text. */
export function highlight(
  text: string,
  { start, end }: Span = { start: 0, end: text.length },
  lexemes: readonly Lexeme[] = findLexemes(text),
): Content {
  const parts: Content[] = [];
  let done = start;
  for (const lexeme of lexemes) {
    const [from, to] = [Math.max(lexeme.start, done), Math.min(lexeme.end, end)];
    if (from >= to) continue;
    const word = markup`<span class="${classOf(text, lexeme)}">${text.slice(from, to)}</span>`;
    parts.push(text.slice(done, from), word);
    done = to;
  }
  return [parts, text.slice(done, end)];
}

/** A printed value, in which `<resource 1f0c…>` stands for what is too long to show. */
export function highlightValue(text: string): Content {
  return text
    .split(/("(?:[^"\\]|\\.)*"|<\w[^<>]*>)/)
    .map((part) =>
      /^<\w/.test(part) ? markup`<span class="ju-comment">${part}</span>` : highlight(part),
    );
}
