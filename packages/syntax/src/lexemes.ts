import type { Span } from "./diagnostic.ts";
import { tokenize } from "./lexer.ts";
import * as T from "./tokens.ts";

/** A `soft-keyword`, such as `instance`, may be a name where it stands. */
export type LexemeKind =
  | "name"
  | "keyword"
  | "soft-keyword"
  | "delimiter"
  | "number"
  | "string"
  | "comment"
  | "judoc"
  | "pragma";

/** A token or a comment, for highlighting. */
export interface Lexeme extends Span {
  readonly kind: LexemeKind;
}

function kindOf(token: T.Token): LexemeKind {
  switch (token.tokenType) {
    case T.Word:
    case T.Qualified:
      return "name";
    case T.Integer:
      return "number";
    case T.Text:
      return "string";
    case T.Judoc:
      return "judoc";
    case T.Pragma:
      return "pragma";
    default:
      if (T.isWord(token)) return "soft-keyword";
      return ";(){}[]@.".includes(token.image) ? "delimiter" : "keyword";
  }
}

/** For highlighting: what a text or some stretches of it are made of, in order. It need not parse. */
export function findLexemes(
  text: string,
  stretches: readonly Span[] = [{ start: 0, end: text.length }],
): Lexeme[] {
  const { tokens, comments } = tokenize(text, stretches);
  const lexemes = tokens
    .filter(({ image }) => image !== "")
    .map((token): Lexeme => ({ kind: kindOf(token), start: token.start, end: token.end }));
  for (const { start, end } of comments) lexemes.push({ kind: "comment", start, end });
  return lexemes.sort((left, right) => left.start - right.start);
}
