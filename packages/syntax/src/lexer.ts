// Text to tokens, by hand: the first character says what comes, and one pattern finds its end.
import type { Span } from "./diagnostic.ts";
import { readPragmas } from "./pragmas.ts";
import { problem, replacing, type Problem } from "./problem.ts";
import { unescape } from "./strings.ts";
import * as T from "./tokens.ts";
import type { Token, TokenType } from "./tokens.ts";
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

const SPACE = /\s+/y;
const WORD = new RegExp(String.raw`${word}(?:\.${word}){0,255}`, "y");
const INTEGER = /-?(?:0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)/y;
const LINE_COMMENT = /--[^\r\n]*/y;
const CURLY_STRING = /[\u201c\u201d][^\u201c\u201d"\r\n]*[\u201c\u201d"]?/y;
const INVISIBLE = new RegExp(`[${invisible}]+`, "y");

/** Digits and `-` come before it. */
const LETTER_A = 65;

/** Of the brackets that earlier stretches left open, as many as a second reading starts with. */
const MAX_KEPT_OPENERS = 100;

/** A brace must follow these, so `{--` is there a brace and a comment. */
const BEFORE_BRACE = new Set([T.At, T.Lambda, T.Using, T.Hiding, T.Do, T.Of]);

/** A definition may follow these, so `{--` there opens its Judoc, even if nothing closes it. */
const BEFORE_JUDOC = new Set([
  undefined,
  T.Semicolon,
  T.Pipe,
  T.BraceOpen,
  T.Assign,
  T.Let,
  T.With,
  T.Judoc,
  T.Pragma,
]);

/** The tokens of the given stretches of `text`. Each stretch but the last ends a statement. */
export function tokenize(text: string, stretches: readonly Span[]): Lexed {
  const lexer = new Lexer(text);
  for (const stretch of stretches) lexer.read(stretch);
  const { tokens, comments, problems } = lexer;
  lexer.add(T.Finish, "", tokens.at(-1)?.end ?? stretches[0]?.start ?? 0);
  return { tokens, comments, problems };
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  readonly problems: Problem[] = [];
  readonly #text: string;
  #openers: Token[] = [];
  /** The stretch in hand, and its offset. Only the offsets of `add` and of spans are the text's. */
  #code = "";
  #base = 0;

  constructor(text: string) {
    this.#text = text;
  }

  read({ start, end }: Span): void {
    const { tokens, comments, problems } = this;
    const last = tokens.at(-1);
    if (last !== undefined && last.tokenType !== T.Semicolon) this.add(T.Semicolon, "", last.end);
    this.#code = this.#text.slice(start, end);
    this.#base = start;
    const before = {
      tokens: tokens.length,
      last: tokens.at(-1),
      comments: comments.length,
      problems: problems.length,
      openers: this.#openers.slice(-MAX_KEPT_OPENERS),
    };
    if (this.#scan(true)) return;

    // A lost quote turns every later string inside out. Ending strings with their line finds it.
    tokens.length = before.tokens;
    if (before.last) tokens[before.tokens - 1] = before.last;
    comments.length = before.comments;
    problems.length = before.problems;
    this.#openers = before.openers;
    for (const opener of before.openers) opener.partner = -1;
    this.#scan(false);
  }

  add(tokenType: TokenType, image: string, start: number, value?: Token["value"]): Token {
    const { tokens } = this;
    // A `;` before `|` is allowed everywhere, and means nothing.
    if (tokenType === T.Pipe && this.#endsWith(T.Semicolon)) tokens.pop();
    const end = start + image.length;
    const indent = this.#indentAt(start);
    const token = {
      tokenType,
      image,
      start,
      end,
      index: tokens.length,
      indent,
      partner: -1,
      value,
    };
    tokens.push(token);
    return token;
  }

  /** Gives `false` at a string that runs to the end of the stretch, if strings may span lines. */
  #scan(stringsSpanLines: boolean): boolean {
    const code = this.#code;
    for (let at = 0; at < code.length;) {
      switch (code[at]) {
        case " ":
          at++;
          break;
        case "\n":
          at = endOf(SPACE, code, at);
          break;
        case ";":
          this.add(T.Semicolon, ";", this.#base + at++);
          break;
        case "@":
          this.add(T.At, "@", this.#base + at++);
          break;
        case ".":
          this.add(T.Dot, ".", this.#base + at++);
          break;
        case "(":
          this.#openers.push(this.add(T.ParenOpen, "(", this.#base + at++));
          break;
        case "[":
          this.#openers.push(this.add(T.BracketOpen, "[", this.#base + at++));
          break;
        case "{":
          at = this.#brace(at);
          break;
        case ")":
          this.#pair(T.ParenOpen, this.add(T.ParenClose, ")", this.#base + at++));
          break;
        case "]":
          this.#pair(T.BracketOpen, this.add(T.BracketClose, "]", this.#base + at++));
          break;
        case "}":
          this.#pair(T.BraceOpen, this.add(T.BraceClose, "}", this.#base + at++));
          break;
        case '"': {
          const stop = stringStop(code, at, stringsSpanLines);
          if (code[stop] !== '"' && stringsSpanLines) return false;
          at = this.#string(at, stop);
          break;
        }
        case "-":
          at = code[at + 1] === "-" ? this.#lineComment(at) : this.#numberOrWord(at);
          break;
        default:
          at = this.#numberOrWord(at);
      }
    }
    return true;
  }

  // Each of these reads what starts at `at`, and gives where it ends.

  #numberOrWord(at: number): number {
    const code = this.#code;
    const start = this.#base + at;
    const digits = code.charCodeAt(at) < LETTER_A ? endOf(INTEGER, code, at) : -1;
    if (digits > 0) {
      this.add(T.Integer, code.slice(at, digits), start);
      return digits;
    }
    const end = endOf(WORD, code, at);
    if (end < 0) return this.#oddity(at);
    const image = code.slice(at, end);
    this.add(T.spellings.get(image) ?? (image.includes(".") ? T.Qualified : T.Word), image, start);
    return end;
  }

  /** Unusual space, a string in curly quotes, or an invisible character. */
  #oddity(at: number): number {
    const code = this.#code;
    const space = endOf(SPACE, code, at);
    if (space > 0) return space;
    const curly = endOf(CURLY_STRING, code, at);
    const end = curly > 0 ? curly : endOf(INVISIBLE, code, at);
    if (curly > 0) this.#curlyString(code.slice(at, end), this.#span(at, end));
    else this.problems.push(invisibleCharacter(code.slice(at, end), this.#span(at, end)));
    return end;
  }

  /** A bare `---` is an ordinary comment, unless it parts two paragraphs of Judoc. */
  #lineComment(at: number): number {
    const end = endOf(LINE_COMMENT, this.#code, at);
    const image = this.#code.slice(at, end);
    const isJudoc =
      /^---\s+\S/.test(image) || (image.trimEnd() === "---" && this.#endsWith(T.Judoc));
    if (isJudoc) this.add(T.Judoc, image, this.#base + at);
    else this.comments.push({ style: "line", start: this.#base + at, end: this.#base + end });
    return end;
  }

  /** A brace, or the pragma or comment that it opens. */
  #brace(at: number): number {
    const code = this.#code;
    if (code[at + 1] === "-") {
      if (code[at + 2] === "#") return this.#pragma(at);
      if (code[at + 2] !== "-") return this.#blockComment(at);
      const end = this.#judocBlock(at);
      if (end !== undefined) return end;
    }
    this.#openers.push(this.add(T.BraceOpen, "{", this.#base + at));
    return at + 1;
  }

  #pragma(at: number): number {
    const close = this.#code.indexOf("#-}", at + 3);
    if (close < 0) return this.#unclosed("pragma", "{-#", "#-}", at);
    const span = this.#span(at, close + 3);
    const values = readPragmas(this.#code.slice(at + 3, close), span, this.problems);
    this.add(T.Pragma, this.#code.slice(at, close + 3), span.start, values);
    return close + 3;
  }

  #blockComment(at: number): number {
    const close = blockCommentEnd(this.#code, at);
    const end = close < 0 ? this.#unclosed("comment", "{-", "-}", at) : close;
    this.comments.push({ style: "block", start: this.#base + at, end: this.#base + end });
    return end;
  }

  /** Gives nothing where `{--` is a brace and a line comment. */
  #judocBlock(at: number): number | undefined {
    const code = this.#code;
    const previous = this.tokens.at(-1)?.tokenType;
    const followsUpdate =
      previous?.begins === T.Begins.name && this.tokens.at(-2)?.tokenType === T.At;
    if (followsUpdate || (previous && BEFORE_BRACE.has(previous))) return undefined;
    if (!BEFORE_JUDOC.has(previous)) {
      // It may document a parameter, but then it is closed before any other is opened.
      const markers = /\{--|--\}/g;
      markers.lastIndex = at + 3;
      if (markers.exec(code)?.[0] !== "--}") return undefined;
    }
    const close = code.indexOf("--}", at + 3);
    if (close < 0) return this.#unclosed("documentation comment", "{--", "--}", at);
    this.add(T.Judoc, code.slice(at, close + 3), this.#base + at);
    return close + 3;
  }

  #string(at: number, stop: number): number {
    const code = this.#code;
    const start = this.#base + at;
    if (code[stop] !== '"') {
      this.#openString(code.slice(at, stop), start);
      return stop;
    }
    const value = unescape(code.slice(at + 1, stop), start + 1, this.problems);
    this.add(T.Text, code.slice(at, stop + 1), start, value);
    return stop + 1;
  }

  #openString(image: string, start: number): void {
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

  #curlyString(image: string, span: Span): void {
    const body = image.slice(1).replace(/[\u201c\u201d"]$/, "");
    this.problems.push(
      problem("curly-quotes", span, "this string is in curly quotes", {
        hint: 'word processors and web pages put these in; Juvix needs the straight `"`',
        fixes: replacing("use straight quotes", span, `"${body}"`),
      }),
    );
    this.add(T.Text, image, span.start, body);
  }

  /** It takes the rest of the stretch. */
  #unclosed(what: string, opener: string, closer: string, at: number): number {
    const span = this.#span(at, at + opener.length);
    const hint = `end it with \`${closer}\``;
    this.problems.push(problem("unclosed-comment", span, `this ${what} is never closed`, { hint }));
    return this.#code.length;
  }

  #span(from: number, to: number): Span {
    return { start: this.#base + from, end: this.#base + to };
  }

  #endsWith(type: TokenType): boolean {
    return this.tokens.at(-1)?.tokenType === type;
  }

  #indentAt(offset: number): number {
    const text = this.#text;
    for (let at = offset - 1; at >= 0; at--) {
      const character = text[at];
      if (character === "\n") return offset - at - 1;
      if (character !== " " && character !== "\t" && character !== "\u00a0") return -1;
    }
    return offset;
  }

  /** Looks a little way down the stack, so that one lost bracket does not unpair all the others. */
  #pair(type: TokenType, closer: Token): void {
    const openers = this.#openers;
    for (let at = openers.length - 1; at >= 0 && at >= openers.length - 3; at--) {
      const opener = openers[at] as Token;
      if (opener.tokenType !== type) continue;
      opener.partner = closer.index;
      closer.partner = opener.index;
      while (openers.length > at) openers.pop();
      return;
    }
  }
}

/** Where a match of a sticky pattern at `at` ends, or -1. */
function endOf(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : -1;
}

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

/** Where the string that starts at `offset` has its closing quote, or else where it breaks off. */
function stringStop(text: string, offset: number, spansLines: boolean): number {
  let at = offset + 1;
  while (at < text.length && text[at] !== '"' && (spansLines || text[at] !== "\n")) {
    at += text[at] === "\\" ? 2 : 1;
  }
  return at;
}

function invisibleCharacter(image: string, span: Span): Problem {
  const code = image.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return problem("invisible-character", span, `there is an invisible character here (U+${code})`, {
    fixes: replacing("remove it", span, ""),
  });
}
