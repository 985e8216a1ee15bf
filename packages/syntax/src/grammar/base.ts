// The grammar is recursive descent on one token, with `Lookahead` for the few choices that need
// more. It is one class in layers, a file each: patterns, expressions, and so on up to modules.
import { joinJudoc, type ParseCode } from "../judoc.ts";
import { limits } from "../limits.ts";
import { problem, quoted, type Problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token, TokenType } from "../tokens.ts";
import type { Annotated, Identifier, Judoc, Name, Plicity, Pragmas } from "../tree.ts";
import { tooDeep, unexpected } from "./errors.ts";
import { Lookahead } from "./lookahead.ts";
import { identifier } from "./recovery.ts";

/** Abandons the statement being parsed. */
class Abandon {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

const NO_QUALIFIER: readonly Identifier[] = [];
const NO_ANNOTATIONS: Annotated = { doc: undefined, pragmas: undefined };

export function nameOf(token: Token): Name {
  const { start, end, image } = token;
  if (token.tokenType !== T.Qualified)
    return { qualifier: NO_QUALIFIER, last: identifier(token), start, end };
  const qualifier: Identifier[] = [];
  let from = 0;
  for (let dot = image.indexOf("."); dot >= 0; dot = image.indexOf(".", from)) {
    qualifier.push({ text: image.slice(from, dot), start: start + from, end: start + dot });
    from = dot + 1;
  }
  return { qualifier, last: { text: image.slice(from), start: start + from, end }, start, end };
}

/** Whether a token can be the first of some construct. */
export type Starts = (type: TokenType) => boolean;

export const startsWord: Starts = (type) => type.isWord;
export const startsName: Starts = (type) => type.begins === T.Begins.name;
export const startsPattern: Starts = (type) => type.begins >= T.Begins.pattern;
export const startsOperand: Starts = (type) => type.begins >= T.Begins.operand;
export const startsExpression: Starts = (type) => type.begins >= T.Begins.expression;
export const startsAnnotation: Starts = (type) => type === T.Judoc || type === T.Pragma;
export const startsOpening: Starts = (type) => type === T.ParenOpen || type === T.BraceOpen;

/** Position, errors, brackets and annotations: what every part of the grammar uses. */
export abstract class BaseGrammar {
  protected readonly ahead: Lookahead;
  protected readonly problems: Problem[];
  protected next: Token;
  protected previous: Token;
  protected depth = 0;
  /** The column of the statement being parsed, or -1. */
  protected statementIndent = -1;
  readonly #parseCode: ParseCode;
  /** The brackets that the parser is inside. */
  readonly #openers: Token[] = [];

  /** It adds what it finds wrong to `problems`. */
  constructor(tokens: readonly Token[], problems: Problem[], parseCode: ParseCode) {
    this.ahead = new Lookahead(tokens);
    this.problems = problems;
    this.next = this.previous = this.ahead.at(0);
    this.#parseCode = parseCode;
  }

  protected sees(type: TokenType): boolean {
    return this.next.tokenType === type;
  }

  /** Whether the token after the next is of this type. */
  protected seesSecond(type: TokenType): boolean {
    return this.ahead.is(this.next.index + 1, type);
  }

  protected skip(): Token {
    const token = (this.previous = this.next);
    this.next = this.ahead.at(token.index + 1);
    return token;
  }

  protected take(type: TokenType, expected = type.label): Token {
    return this.next.tokenType === type ? this.skip() : this.expected(expected);
  }

  protected accept(type: TokenType): boolean {
    if (this.next.tokenType !== type) return false;
    this.skip();
    return true;
  }

  protected word(): Identifier {
    return this.next.tokenType.isWord ? identifier(this.skip()) : this.expected("a name");
  }

  protected name(expected = "a name"): Name {
    return startsName(this.next.tokenType) ? nameOf(this.skip()) : this.expected(expected);
  }

  protected open(type: TokenType): void {
    this.#openers.push(this.take(type));
  }

  protected close(type: TokenType, expected?: string): void {
    this.take(type, expected);
    this.#openers.pop();
  }

  /** Whether the next token starts a line no deeper than the statement being parsed. */
  protected seesOutdent(): boolean {
    const { indent } = this.next;
    return indent >= 0 && indent <= this.statementIndent;
  }

  /**
   * Items parted by `;`, which may also follow the last. A list that is never closed ends where
   * the indentation returns to that of its statement, and does not swallow the rest of the file.
   */
  protected separated<Item>(starts: Starts, item: () => Item): Item[] {
    const opener = this.previous;
    let isClosed: boolean | undefined;
    const items: Item[] = [];
    while (starts(this.next.tokenType)) {
      if (this.seesOutdent()) {
        isClosed ??=
          opener.tokenType === T.Let ? this.ahead.hasIn(opener.index) : opener.partner >= 0;
        if (!isClosed) break;
      }
      items.push(item());
      if (!this.accept(T.Semicolon)) break;
    }
    return items;
  }

  /** `{a; b}`. */
  protected braced<Item>(starts: Starts, item: () => Item): Item[] {
    this.open(T.BraceOpen);
    const items = this.separated(starts, item);
    this.close(T.BraceClose, "`;` or `}`");
    return items;
  }

  /** `[a; b]`. */
  protected listed<Item>(starts: Starts, item: () => Item): Item[] {
    this.open(T.BracketOpen);
    const items = this.separated(starts, item);
    this.close(T.BracketClose, "`;` or `]`");
    return items;
  }

  /** Items parted by `|`, which may also stand before the first. */
  protected alternatives<Item>(expected: string, starts: Starts, item: () => Item): Item[] {
    this.accept(T.Pipe);
    if (!starts(this.next.tokenType)) this.expected(expected);
    const items = [item()];
    while (this.accept(T.Pipe)) items.push(item());
    return items;
  }

  /** `(`, `{` or `{{`. */
  protected opening(): Plicity {
    const { tokenType, index } = this.next;
    this.open(tokenType === T.ParenOpen ? T.ParenOpen : T.BraceOpen);
    if (tokenType === T.ParenOpen) return "explicit";
    if (!this.ahead.isDoubled(index)) return "implicit";
    this.open(T.BraceOpen);
    return "instance";
  }

  /** The counterpart of `opening`. */
  protected closing(plicity: Plicity): void {
    if (plicity === "instance") this.close(T.BraceClose, "`}}`");
    this.close(plicity === "explicit" ? T.ParenClose : T.BraceClose);
  }

  protected annotations(): Annotated {
    if (!startsAnnotation(this.next.tokenType)) return NO_ANNOTATIONS;
    const lines: Token[] = [];
    let pragmas: Pragmas | undefined;
    while (startsAnnotation(this.next.tokenType)) {
      if (this.sees(T.Judoc)) lines.push(this.skip());
      else pragmas = this.#withPragma(pragmas, this.skip());
    }
    return { doc: this.judocOf(lines), pragmas };
  }

  protected judocOf(lines: readonly Token[]): Judoc | undefined {
    return joinJudoc(lines, this.#parseCode);
  }

  #withPragma(earlier: Pragmas | undefined, { start, end, value }: Token): Pragmas {
    const values = value as Pragmas["values"];
    if (!earlier) return { values, start, end };
    const repeated = Object.keys(values).find((key) => Object.hasOwn(earlier.values, key));
    if (repeated !== undefined) {
      const message = `${quoted(repeated)} is given by an earlier pragma too`;
      this.report(problem("bad-pragma", { start, end }, message));
    }
    return { values: { ...earlier.values, ...values }, start: earlier.start, end };
  }

  /** Counts one more level of nesting; the caller lowers `depth` when it is done. */
  protected descend(): void {
    if (++this.depth > limits.depth) throw new Abandon(tooDeep(this.next));
  }

  /** Reports a mistake that leaves the structure clear, so that parsing goes on. */
  protected report(found: Problem): void {
    this.problems.push(found);
  }

  protected abandon(found: Problem): never {
    throw new Abandon(found);
  }

  protected expected(what: string): never {
    this.abandon(unexpected(this.ahead, this.next, what, this.#openers.at(-1)));
  }

  /** Runs `parse`. If that fails, reports why and gives the result of `recover`. */
  protected attempt<Result>(parse: () => Result, recover: () => Result): Result {
    const { depth } = this;
    const brackets = this.#openers.length;
    try {
      return parse();
    } catch (error) {
      this.problems.push(this.#explain(error));
      this.depth = depth;
      this.#openers.length = brackets;
      return recover();
    }
  }

  #explain(error: unknown): Problem {
    if (error instanceof Abandon) return error.problem;
    if (error instanceof RangeError) return tooDeep(this.next, "the stack ran out");
    throw error;
  }

  protected skipTo(index: number): void {
    while (this.next.index < index) this.skip();
  }
}
