import type { Span } from "./diagnostic.ts";
import type { Pragmas } from "./tree.ts";

/** A kind of token. */
export interface TokenType {
  /** What a message calls it. */
  readonly label: string;
  /** An unqualified name, or a keyword that may serve as one. */
  readonly isWord: boolean;
  /** The most specific thing that it can be the first token of. */
  readonly begins: Begins;
}

/** A name can begin a pattern too, a pattern an operand, and an operand an expression. */
export const Begins = { nothing: 0, expression: 1, operand: 2, pattern: 3, name: 4 } as const;
type Begins = (typeof Begins)[keyof typeof Begins];

/** A token, with what the parser needs in order to look ahead without backtracking. */
export interface Token extends Span {
  readonly tokenType: TokenType;
  readonly image: string;
  readonly index: number;
  /** The column, from 0, when nothing but space stands before it on its line; otherwise -1. */
  readonly indent: number;
  /** For a bracket, the index of the one that matches it; otherwise -1. */
  partner: number;
  readonly value: string | Pragmas["values"] | undefined;
}

/** Punctuation and keywords by their spelling. */
export const spellings = new Map<string, TokenType>();

function token(label: string, begins: Begins = Begins.nothing, isWord = false): TokenType {
  return { label, isWord, begins };
}

function spelled(text: string, begins?: Begins, isWord?: boolean): TokenType {
  const type = token(`\`${text}\``, begins, isWord);
  spellings.set(text, type);
  return type;
}

function contextual(text: string): TokenType {
  return spelled(text, Begins.name, true);
}

export const Qualified = token("a name", Begins.name);
export const Word = token("a name", Begins.name, true);
export const Integer = token("a number", Begins.operand);
export const Text = token("a string", Begins.operand);
export const Judoc = token("a documentation comment");
export const Pragma = token("a pragma");
export const Finish = token("the end of the input");

export const Semicolon = spelled(";");
export const ParenOpen = spelled("(", Begins.pattern);
export const ParenClose = spelled(")");
// `{{` and `}}` are pairs of tokens, since `f {g {x}}` ends in two single braces.
export const BraceOpen = spelled("{", Begins.pattern);
export const BraceClose = spelled("}");
export const BracketOpen = spelled("[", Begins.pattern);
export const BracketClose = spelled("]");
export const At = spelled("@", Begins.expression);
export const Dot = spelled(".");

// Reserved words. Like any word they need space around them: `x:=y` is one name.
export const Assign = spelled(":=");
export const Colon = spelled(":");
export const Pipe = spelled("|");
export const Underscore = spelled("_", Begins.pattern);
export const Lambda = spelled("\\", Begins.operand);
export const Arrow = spelled("->", Begins.expression);
export const Bind = spelled("<-");
spellings.set("λ", Lambda).set("→", Arrow).set("←", Bind);
export const Axiom = spelled("axiom");
export const Case = spelled("case", Begins.operand);
export const Deriving = spelled("deriving");
export const Do = spelled("do", Begins.operand);
export const Else = spelled("else");
export const End = spelled("end");
export const Hiding = spelled("hiding");
export const If = spelled("if", Begins.operand);
export const Import = spelled("import");
export const In = spelled("in");
export const Let = spelled("let", Begins.operand);
export const Module = spelled("module");
export const Of = spelled("of");
export const Open = spelled("open");
export const Public = spelled("public");
export const Syntax = spelled("syntax");
export const Type = spelled("type");
export const Universe = spelled("Type", Begins.operand);
export const Using = spelled("using");
export const Where = spelled("where");
export const With = spelled("with");

// Contextual keywords, which are ordinary names everywhere else. The settings of fixities and
// iterators (`assoc`, `left`, `init`, …) are contextual too, and are read as plain words.
export const Alias = contextual("alias");
export const As = contextual("as");
export const Builtin = contextual("builtin");
export const Coercion = contextual("coercion");
export const Fixity = contextual("fixity");
export const Instance = contextual("instance");
export const Iterator = contextual("iterator");
export const Operator = contextual("operator");
export const Positive = contextual("positive");
export const Terminating = contextual("terminating");
export const Trait = contextual("trait");

/** Whether the token is an unqualified name. */
export function isWord({ tokenType }: Token): boolean {
  return tokenType.isWord;
}

export function isName(candidate: Token): boolean {
  return candidate.tokenType.begins === Begins.name;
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
