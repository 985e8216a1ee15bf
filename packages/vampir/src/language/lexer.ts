import type { Span } from "@jvx/syntax";
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import { error, type Problem } from "../errors.ts";
import { parseElement } from "../field.ts";
import { limits } from "../limits.ts";
import { grouped, quoted } from "../words.ts";

export const Name = createToken({ name: "Name", pattern: /[A-Za-z_]\w*/, label: "a name" });
export const Operator = createToken({ name: "Operator", pattern: Lexer.NA });
/** Takes letters too, so that `0b12` and `2x` are each one malformed number. */
export const Integer = createToken({ name: "Integer", pattern: /\d\w*/ });

const sign = (name: string, text: string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern: text, label: quoted(text), categories });
const keyword = (text: string): TokenType =>
  createToken({ name: text, pattern: text, label: quoted(text), longer_alt: Name });

export const Def = keyword("def");
export const Fun = keyword("fun");
export const Pub = keyword("pub");
export const Comma = sign("Comma", ",", Operator);
export const Equals = sign("Equals", "=", Operator);
export const Colon = sign("Colon", ":", Operator);
export const Minus = sign("Minus", "-", Operator);
export const Semicolon = sign("Semicolon", ";");
export const OpenParen = sign("OpenParen", "(");
export const CloseParen = sign("CloseParen", ")");
export const OpenBrace = sign("OpenBrace", "{");
export const CloseBrace = sign("CloseBrace", "}");
export const OpenSquare = sign("OpenSquare", "[");
export const CloseSquare = sign("CloseSquare", "]");

const skipped = (name: string, pattern: RegExp): TokenType =>
  createToken({ name, pattern, group: Lexer.SKIPPED });
const UnclosedComment = createToken({ name: "UnclosedComment", pattern: /\/\*[\s\S]*/ });

export const vocabulary = [
  skipped("Space", /\s+/),
  skipped("LineComment", /\/\/[^\r\n]*/),
  skipped("BlockComment", /\/\*[\s\S]*?\*\//),
  UnclosedComment,
  Def,
  Fun,
  Pub,
  Name,
  Integer,
  Operator,
  Comma,
  Equals,
  Colon,
  Minus,
  Semicolon,
  createToken({ name: "Arithmetic", pattern: /[+*/|\\%^]/, categories: Operator }),
  OpenParen,
  CloseParen,
  OpenBrace,
  CloseBrace,
  OpenSquare,
  CloseSquare,
];

export function spanOf({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

let lexer: Lexer | undefined;

export function tokenize(text: string, problems: Problem[]): IToken[] {
  if (hasTooManyTokens(text)) {
    const message = `this file has more than ${grouped(limits.tokens)} names, numbers and signs`;
    problems.push(error("vampir/limit", { start: 0, end: 0 }, message));
    return [];
  }
  lexer ??= new Lexer(vocabulary, { positionTracking: "onlyOffset" });
  const { tokens, errors } = lexer.tokenize(text);
  for (const { offset } of errors) problems.push(strayCharacter(text, offset));
  for (const token of tokens) {
    if (token.tokenType === UnclosedComment) {
      const opener = { start: token.startOffset, end: token.startOffset + 2 };
      problems.push(error("vampir/syntax", opener, "this comment is never closed"));
    } else if (token.tokenType === Integer && parseElement(token.image) === undefined) {
      const hint = "a number is decimal, or starts with `0x`, `0o` or `0b`";
      const message = `${quoted(token.image)} is not a number`;
      problems.push(error("vampir/syntax", spanOf(token), message, { hint }));
    }
  }
  return tokens;
}

/** Counting is many times cheaper than making the tokens. */
function hasTooManyTokens(text: string): boolean {
  if (text.length <= limits.tokens) return false;
  const token = /\w+|\S/g;
  let total = 0;
  while (total <= limits.tokens && token.test(text)) total++;
  return total > limits.tokens;
}

function strayCharacter(text: string, start: number): Problem {
  const code = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /\p{C}/u.test(character) ? `the invisible character ${number}` : quoted(character);
  const at = { start, end: start + character.length };
  return error("vampir/syntax", at, `${shown} has no meaning in Vamp-IR`);
}
