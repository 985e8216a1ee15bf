// Older syntax does not parse, so the rules for it read tokens.
import type { Lexeme, LexemeKind, Span } from "@jvx/syntax";

export class Token implements Span {
  readonly kind: LexemeKind;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  previous: Token | undefined;
  next: Token | undefined;
  /** For a bracket, the one that matches it. */
  partner: Token | undefined;

  constructor({ kind, start, end }: Lexeme, text: string) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.text = text.slice(start, end);
  }

  get isName(): boolean {
    return this.kind === "name" || this.kind === "soft-keyword";
  }

  is(...texts: string[]): boolean {
    return texts.includes(this.text);
  }

  /**
   * The first of `texts` from here on, outside any brackets or `let … in` that open on the way;
   * or else the bracket that closes around this token.
   */
  seek(...texts: string[]): Token | undefined {
    return seekFrom(this, texts);
  }
}

function seekFrom(first: Token, texts: readonly string[]): Token | undefined {
  let lets = 0;
  for (let token: Token | undefined = first; token; token = token.next) {
    if (token.is(")", "}", "]") || (lets === 0 && token.is(...texts))) return token;
    if (token.is("let")) lets++;
    else if (token.is("in") && lets > 0) lets--;
    else if (token.partner) token = token.partner;
  }
  return undefined;
}

/** The tokens of the code, without comments, Judoc and pragmas. */
export function linkTokens(lexemes: readonly Lexeme[], text: string): Token[] {
  const tokens = lexemes
    .filter(({ kind }) => kind !== "comment" && kind !== "judoc" && kind !== "pragma")
    .map((lexeme) => new Token(lexeme, text));
  const openers: Token[] = [];
  tokens.forEach((token, index) => {
    token.previous = tokens[index - 1];
    token.next = tokens[index + 1];
    if (token.is("(", "{", "[")) openers.push(token);
    else if (token.is(")", "}", "]")) {
      token.partner = openers.pop();
      if (token.partner) token.partner.partner = token;
    }
  });
  return tokens;
}
