import { createToken, type IToken, type TokenType } from "chevrotain";
import type { Span } from "./diagnostic.ts";
import type { JudocPart, Pragmas } from "./tree.ts";

/** A token, with what the parser's gates need in order to look ahead without backtracking. */
export interface Token extends IToken, Span {
  readonly index: number;
  /** The column, from 0, when nothing but space stands before it on its line; otherwise -1. */
  readonly indent: number;
  /** For a bracket, the index of the one that matches it; otherwise -1. */
  partner: number;
  value: string | readonly JudocPart[] | Pragmas["values"] | undefined;
}

export const vocabulary: TokenType[] = [];

/** Punctuation and keywords by their spelling. */
export const spellings = new Map<string, TokenType>();

function token(name: string, label: string, category?: TokenType): TokenType {
  const type = createToken({ name, label, categories: category ?? [] });
  vocabulary.push(type);
  return type;
}

function spelled(name: string, text: string, category?: TokenType): TokenType {
  const type = token(name, `\`${text}\``, category);
  spellings.set(text, type);
  return type;
}

export const Name = token("Name", "a name");
export const Qualified = token("Qualified", "a name", Name);
export const Word = token("Word", "a name", Name);
export const Integer = token("Integer", "a number");
export const Text = token("Text", "a string");
export const Judoc = token("Judoc", "a documentation comment");
export const Pragma = token("Pragma", "a pragma");
export const Finish = token("Finish", "the end of the input");

export const Semicolon = spelled("Semicolon", ";");
export const ParenOpen = spelled("ParenOpen", "(");
export const ParenClose = spelled("ParenClose", ")");
// `{{` and `}}` are pairs of tokens, since `f {g {x}}` ends in two single braces.
export const BraceOpen = spelled("BraceOpen", "{");
export const BraceClose = spelled("BraceClose", "}");
export const BracketOpen = spelled("BracketOpen", "[");
export const BracketClose = spelled("BracketClose", "]");
export const At = spelled("At", "@");
export const Dot = spelled("Dot", ".");

// Reserved words. Like any word they need space around them: `x:=y` is one name.
export const Assign = spelled("Assign", ":=");
export const Colon = spelled("Colon", ":");
export const Pipe = spelled("Pipe", "|");
export const Underscore = spelled("Underscore", "_");
export const Lambda = spelled("Lambda", "\\");
export const Arrow = spelled("Arrow", "->");
export const Bind = spelled("Bind", "<-");
spellings.set("λ", Lambda).set("→", Arrow).set("←", Bind);
export const Axiom = spelled("Axiom", "axiom");
export const Case = spelled("Case", "case");
export const Deriving = spelled("Deriving", "deriving");
export const Do = spelled("Do", "do");
export const Else = spelled("Else", "else");
export const End = spelled("End", "end");
export const Hiding = spelled("Hiding", "hiding");
export const If = spelled("If", "if");
export const Import = spelled("Import", "import");
export const In = spelled("In", "in");
export const Let = spelled("Let", "let");
export const Module = spelled("Module", "module");
export const Of = spelled("Of", "of");
export const Open = spelled("Open", "open");
export const Public = spelled("Public", "public");
export const Syntax = spelled("Syntax", "syntax");
export const Type = spelled("Type", "type");
export const Universe = spelled("Universe", "Type");
export const Using = spelled("Using", "using");
export const Where = spelled("Where", "where");
export const With = spelled("With", "with");

// Contextual keywords, which are ordinary names everywhere else. The settings of fixities and
// iterators (`assoc`, `left`, `init`, …) are contextual too, and are read as plain words.
export const Alias = spelled("Alias", "alias", Word);
export const As = spelled("As", "as", Word);
export const Builtin = spelled("Builtin", "builtin", Word);
export const Coercion = spelled("Coercion", "coercion", Word);
export const Fixity = spelled("Fixity", "fixity", Word);
export const Instance = spelled("Instance", "instance", Word);
export const Iterator = spelled("Iterator", "iterator", Word);
export const Operator = spelled("Operator", "operator", Word);
export const Positive = spelled("Positive", "positive", Word);
export const Terminating = spelled("Terminating", "terminating", Word);
export const Trait = spelled("Trait", "trait", Word);

/** Whether the token is an unqualified name. */
export function isWord({ tokenType }: Token): boolean {
  return tokenType === Word || tokenType.CATEGORIES?.[0] === Word;
}

export function isName(candidate: Token): boolean {
  return candidate.tokenType === Qualified || isWord(candidate);
}

export function isReserved(candidate: Token): boolean {
  return spellings.has(candidate.image) && !isWord(candidate) && /^\p{L}{2}/u.test(candidate.image);
}

/** The bracket that closes this token, if it opens one. */
export function closerOf({ tokenType }: Token): TokenType | undefined {
  if (tokenType === ParenOpen) return ParenClose;
  if (tokenType === BraceOpen) return BraceClose;
  return tokenType === BracketOpen ? BracketClose : undefined;
}

export function isCloser({ tokenType }: Token): boolean {
  return tokenType === ParenClose || tokenType === BraceClose || tokenType === BracketClose;
}
