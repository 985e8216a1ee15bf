import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Span } from "./diagnostic.ts";
import { readPragmas } from "./pragmas.ts";
import { problem, replacing, type Problem } from "./problem.ts";
import { unescape } from "./strings.ts";
import * as T from "./tokens.ts";
import type { Token } from "./tokens.ts";
import type { Comment } from "./tree.ts";

export interface Lexed {
  /** Ends with a `Finish` token. */
  readonly tokens: Token[];
  readonly comments: Comment[];
  readonly problems: Problem[];
}

// Control characters, zero-width spaces and changes of writing direction.
const invisible = String.raw`\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u202a-\u202e\u2060\u2066-\u2069`;
const notInWord = String.raw`\s;(){}.@"[\]\u201c\u201d${invisible}`;
const word = String.raw`[^\d${notInWord}][^,${notInWord}]*`;

/** Where a block comment that starts at `offset` ends, or -1. Such comments nest. */
function blockCommentEnd(text: string, offset: number): number {
  const markers = /\{-|-\}/g;
  markers.lastIndex = offset;
  let depth = 0;
  for (let marker = markers.exec(text); marker !== null; marker = markers.exec(text)) {
    depth += marker[0] === "{-" ? 1 : -1;
    if (depth === 0) return markers.lastIndex;
  }
  return -1;
}

/** A brace must follow these, so `{--` is there a brace and a comment. */
const BEFORE_BRACE = new Set(["@", "\\", "λ", "using", "hiding", "do", "of"]);

/** A definition may follow these, so `{--` there opens its Judoc, even if nothing closes it. */
const BEFORE_JUDOC = new Set([undefined, ";", "|", "{", ":=", "let", "with"]);

function matchJudocBlock(text: string, offset: number, before: IToken[]): [string] | null {
  if (!text.startsWith("{--", offset)) return null;
  const code = before.findLastIndex(({ tokenType }) =>
    ["word", "integer", "string"].includes(tokenType.name),
  );
  const previous = before[code]?.image;
  if (BEFORE_BRACE.has(previous ?? "") || (before[code - 1]?.image === "@" && previous !== "{"))
    return null;
  const close = text.indexOf("--}", offset + 3);
  const block = text.slice(offset, close < 0 ? undefined : close + 3);
  const hasOwnEnd = close >= 0 && !block.includes("{--", 3);
  return hasOwnEnd || BEFORE_JUDOC.has(previous) ? [block] : null;
}

function matchBlockComment(text: string, offset: number): [string] | null {
  if (!text.startsWith("{-", offset) || text[offset + 2] === "-") return null;
  const end = blockCommentEnd(text, offset);
  return [text.slice(offset, end < 0 ? undefined : end)];
}

/** Where the string that starts at `offset` has its closing quote, or else where it breaks off. */
function stringStop(text: string, offset: number, spansLines: boolean): number {
  let at = offset + 1;
  while (at < text.length && text[at] !== '"' && (spansLines || text[at] !== "\n")) {
    at += text[at] === "\\" ? 2 : 1;
  }
  return at;
}

function stringMatcher(spansLines: boolean): (text: string, offset: number) => [string] | null {
  return (text, offset) => {
    if (text[offset] !== '"') return null;
    const stop = stringStop(text, offset, spansLines);
    return [text.slice(offset, text[stop] === '"' ? stop + 1 : stop)];
  };
}

/** Chevrotain finds the lexemes, and one table lookup then tells keywords from names. */
function buildLexer(stringsSpanLines: boolean): Lexer {
  const patterns = {
    space: /\s+/,
    lineComment: /--[^\r\n]*/,
    pragma: /\{-#[^]*?(?:#-\}|$)/,
    judocBlock: matchJudocBlock,
    blockComment: matchBlockComment,
    integer: /-?(?:0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)/,
    word: new RegExp(String.raw`[;(){}.@[\]]|${word}(?:\.${word}){0,255}`),
    string: stringMatcher(stringsSpanLines),
    curlyString: /[\u201c\u201d][^\u201c\u201d"\r\n]*[\u201c\u201d"]?/,
    invisible: new RegExp(`[${invisible}]+`),
  };
  const lexemes = Object.entries(patterns).map(([name, pattern]) =>
    createToken({
      name,
      pattern,
      line_breaks: true,
      ...(name === "space" && { group: Lexer.SKIPPED }),
    }),
  );
  // Safe mode skips an analysis of the patterns that costs more at start-up than it ever saves.
  return new Lexer(lexemes, {
    positionTracking: "onlyOffset",
    safeMode: true,
    skipValidations: true,
  });
}

let lexer: Lexer | undefined;
let singleLineLexer: Lexer | undefined;

function isOpenString({ tokenType, image }: IToken): boolean {
  return tokenType.name === "string" && image[stringStop(image, 0, true)] !== '"';
}

function findLexemes(code: string): IToken[] {
  const { tokens } = (lexer ??= buildLexer(true)).tokenize(code);
  const last = tokens.at(-1);
  if (last === undefined || !isOpenString(last)) return tokens;
  // A lost quote turns every later string inside out. Ending strings with their line finds it.
  return (singleLineLexer ??= buildLexer(false)).tokenize(code).tokens;
}

class TokenList implements Lexed {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  readonly problems: Problem[] = [];
  private readonly openers: Token[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  add(tokenType: TokenType, image: string, start: number, value?: Token["value"]): void {
    // A `;` before `|` is allowed everywhere, and means nothing.
    if (tokenType === T.Pipe && this.endsWith(T.Semicolon)) this.tokens.pop();
    const token: Token = {
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx ?? 0,
      image,
      startOffset: start,
      start,
      end: start + image.length,
      index: this.tokens.length,
      indent: this.indentAt(start),
      partner: -1,
      value,
    };
    this.tokens.push(token);
    if (T.closerOf(token) !== undefined) this.openers.push(token);
    else if (T.isCloser(token)) this.matchBracket(token);
  }

  endsWith(type: TokenType): boolean {
    return this.tokens.at(-1)?.tokenType === type;
  }

  addLexeme(lexeme: IToken, base: number): void {
    const { image } = lexeme;
    const start = base + lexeme.startOffset;
    const span = { start, end: start + image.length };
    switch (lexeme.tokenType.name) {
      case "word":
        return this.add(
          T.spellings.get(image) ?? (image.includes(".") ? T.Qualified : T.Word),
          image,
          start,
        );
      case "integer":
        return this.add(T.Integer, image, start);
      case "string":
        if (isOpenString(lexeme)) return this.addOpenString(image, start);
        return this.add(
          T.Text,
          image,
          start,
          unescape(image.slice(1, -1), start + 1, this.problems),
        );
      case "curlyString":
        return this.addCurlyString(image, span);
      case "lineComment":
        if (this.isJudocLine(image)) return this.add(T.Judoc, image, start);
        return void this.comments.push({ style: "line", ...span });
      case "blockComment":
        if (blockCommentEnd(image, 0) < 0) this.unclosed("comment", "{-", "-}", start);
        return void this.comments.push({ style: "block", ...span });
      case "judocBlock":
        if (image.endsWith("--}") && image.length >= 6) return this.add(T.Judoc, image, start);
        return this.unclosed("documentation comment", "{--", "--}", start);
      case "pragma":
        if (!image.endsWith("#-}") || image.length < 6)
          return this.unclosed("pragma", "{-#", "#-}", start);
        return this.add(
          T.Pragma,
          image,
          start,
          readPragmas(image.slice(3, -3), span, this.problems),
        );
      default:
        return void this.problems.push(invisibleCharacter(image, span));
    }
  }

  /** A bare `---` is an ordinary comment, unless it parts two paragraphs of Judoc. */
  private isJudocLine(image: string): boolean {
    return /^---\s+\S/.test(image) || (image.trimEnd() === "---" && this.endsWith(T.Judoc));
  }

  private addOpenString(image: string, start: number): void {
    const body = image.replace(/;?\s{0,80}$/, "");
    const span = { start, end: start + body.length };
    this.problems.push(
      problem("unclosed-string", span, "this string has no closing quote", {
        fixes: replacing('add `"`', { start: span.end, end: span.end }, '"'),
      }),
    );
    this.add(T.Text, body, start, "");
    if (image[body.length] === ";") this.add(T.Semicolon, ";", span.end);
  }

  private addCurlyString(image: string, span: Span): void {
    const body = image.slice(1).replace(/[\u201c\u201d"]$/, "");
    this.problems.push(
      problem("curly-quotes", span, "this string is in curly quotes", {
        hint: 'word processors and web pages put these in; Juvix needs the straight `"`',
        fixes: replacing("use straight quotes", span, `"${body}"`),
      }),
    );
    this.add(T.Text, image, span.start, body);
  }

  private unclosed(what: string, opener: string, closer: string, start: number): void {
    const span = { start, end: start + opener.length };
    const hint = `end it with \`${closer}\``;
    this.problems.push(problem("unclosed-comment", span, `this ${what} is never closed`, { hint }));
  }

  private indentAt(offset: number): number {
    let at = offset;
    while (at > 0 && " \t\u00a0".includes(this.text.charAt(at - 1))) at--;
    return at === 0 || this.text[at - 1] === "\n" ? offset - at : -1;
  }

  /** Looks a little way down the stack, so that one lost bracket does not unpair all the others. */
  private matchBracket(closer: Token): void {
    const { openers } = this;
    for (let at = openers.length - 1; at >= 0 && at >= openers.length - 3; at--) {
      const opener = openers[at];
      if (opener === undefined || T.closerOf(opener) !== closer.tokenType) continue;
      opener.partner = closer.index;
      closer.partner = opener.index;
      openers.length = at;
      return;
    }
  }
}

function invisibleCharacter(image: string, span: Span): Problem {
  const code = image.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return problem("invisible-character", span, `there is an invisible character here (U+${code})`, {
    fixes: replacing("remove it", span, ""),
  });
}

/** The tokens of the given stretches of `text`. Each stretch but the last ends a statement. */
export function tokenize(text: string, stretches: readonly Span[]): Lexed {
  const list = new TokenList(text);
  for (const { start, end } of stretches) {
    const last = list.tokens.at(-1);
    if (last !== undefined && last.tokenType !== T.Semicolon) list.add(T.Semicolon, "", last.end);
    for (const lexeme of findLexemes(text.slice(start, end))) list.addLexeme(lexeme, start);
  }
  list.add(T.Finish, "", list.tokens.at(-1)?.end ?? stretches[0]?.start ?? 0);
  return list;
}
