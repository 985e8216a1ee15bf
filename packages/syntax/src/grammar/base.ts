// Chevrotain runs each rule once with dummy tokens to record the grammar. Building a node from
// dummies is harmless; whatever inspects them or has an effect stands in an `ACTION` or a `GATE`.
import {
  EmbeddedActionsParser,
  isRecognitionException,
  type IParserErrorMessageProvider,
  type TokenType,
} from "chevrotain";
import { joinJudoc } from "../judoc.ts";
import { limits } from "../limits.ts";
import { problem, quoted, type Problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type { Annotated, Identifier, Name, Plicity, Pragmas } from "../tree.ts";
import { tooDeep, unexpected } from "./errors.ts";
import { FirstSets } from "./first-sets.ts";
import { Lookahead } from "./lookahead.ts";
import { identifier } from "./recovery.ts";

/** Abandons the statement being parsed. */
class Abandon {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

/** Chevrotain's message says only what was expected; `unexpected` words the rest. */
const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? "",
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildNotAllInputParsedMessage: () => "",
};

export function nameOf(token: Token): Name {
  const { start, end } = token;
  if (token.tokenType !== T.Qualified)
    return { qualifier: [], last: identifier(token), start, end };
  let offset = start;
  const qualifier = token.image.split(".").map((text): Identifier => {
    const part = { text, start: offset, end: offset + text.length };
    offset = part.end + 1;
    return part;
  });
  return { last: qualifier.pop() as Identifier, qualifier, start, end };
}

export interface Opening {
  readonly plicity: Plicity;
  readonly start: number;
}

/** Position, errors, brackets and annotations: what every part of the grammar uses. */
export abstract class BaseGrammar extends EmbeddedActionsParser {
  protected ahead = new Lookahead([]);
  protected problems: Problem[] = [];
  protected depth = 0;
  /** The column of the statement being parsed, or -1. */
  protected statementIndent = -1;
  /** The brackets that the parser is inside. */
  private openers: Token[] = [];

  constructor(validate: boolean) {
    super(T.vocabulary, {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: expectations,
      ...(!validate && { lookaheadStrategy: new FirstSets() }),
    });
  }

  /** Points the parser at new tokens. It adds what it finds wrong to `problems`. */
  load(tokens: Token[], problems: Problem[]): this {
    this.input = tokens;
    this.ahead = new Lookahead(tokens);
    this.problems = problems;
    this.depth = 0;
    this.statementIndent = -1;
    this.openers = [];
    return this;
  }

  protected get next(): Token {
    return this.LA(1) as Token;
  }

  protected get previous(): Token {
    return this.LA(0) as Token;
  }

  /** Where the next node starts. */
  protected get start(): number {
    return this.next.start;
  }

  /** Where the node just parsed ends. */
  protected get end(): number {
    return this.previous.end;
  }

  protected sees(type: TokenType, distance = 0): boolean {
    return this.LA(1 + distance).tokenType === type;
  }

  /** `index` tells Chevrotain apart the uses of one token type, or one construct, within a rule. */
  protected take(type: TokenType, index = 0, expected?: string): Token {
    return this.consume(
      index,
      type,
      expected === undefined ? undefined : { ERR_MSG: expected },
    ) as Token;
  }

  protected accept(type: TokenType, index = 0): boolean {
    return this.option(index, () => this.consume(index, type)) !== undefined;
  }

  protected word(index = 0): Identifier {
    return identifier(this.take(T.Word, index));
  }

  protected name(index = 0): Name {
    return nameOf(this.take(T.Name, index));
  }

  protected open(type: TokenType, index = 0): Token {
    const opener = this.take(type, index);
    this.openers.push(opener);
    return opener;
  }

  protected close(type: TokenType, index = 0, expected?: string): void {
    this.take(type, index, expected);
    this.openers.pop();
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
  protected separated<Item>(item: () => Item, index = 0): Item[] {
    const opener = this.previous;
    let isClosed: boolean | undefined;
    const staysInside = (): boolean =>
      !this.seesOutdent() ||
      (isClosed ??=
        opener.tokenType === T.Let ? this.ahead.hasIn(opener.index) : opener.partner >= 0);
    const items: Item[] = [];
    let isOpen = true;
    this.many(index, {
      GATE: () => isOpen && staysInside(),
      DEF: () => {
        items.push(item());
        isOpen = this.accept(T.Semicolon, 20 + index);
      },
    });
    return items;
  }

  /** `{a; b}`. */
  protected braced<Item>(item: () => Item): Item[] {
    this.open(T.BraceOpen);
    const items = this.separated(item);
    this.close(T.BraceClose, 0, "`;` or `}`");
    return items;
  }

  /** `[a; b]`. */
  protected listed<Item>(item: () => Item): Item[] {
    this.open(T.BracketOpen);
    const items = this.separated(item);
    this.close(T.BracketClose, 0, "`;` or `]`");
    return items;
  }

  /** `(`, `{` or `{{`. */
  protected readonly opening = this.RULE("opening", (): Opening => {
    const { start } = this;
    const plicity = this.OR<Plicity>([
      { ALT: () => (this.open(T.ParenOpen), "explicit") },
      {
        ALT: () => {
          const brace = this.open(T.BraceOpen);
          const second = this.OPTION({
            GATE: () => this.ahead.isDoubled(brace.index),
            DEF: () => this.open(T.BraceOpen, 1),
          });
          return second === undefined ? "implicit" : "instance";
        },
      },
    ]);
    return { plicity, start };
  });

  /** The counterpart of `opening`. */
  protected closing({ plicity }: Opening): void {
    this.ACTION(() => {
      if (plicity === "instance") this.close(T.BraceClose, 0, "`}}`");
      this.close(plicity === "explicit" ? T.ParenClose : T.BraceClose);
    });
  }

  protected readonly annotations = this.RULE("annotations", (): Annotated => {
    const lines: Token[] = [];
    let pragmas: Pragmas | undefined;
    this.MANY(() =>
      this.OR([
        { ALT: () => lines.push(this.take(T.Judoc)) },
        {
          ALT: () => {
            const { start, end, value } = this.take(T.Pragma);
            const repeated = Object.keys(value ?? {}).find((key) =>
              Object.hasOwn(pragmas?.values ?? {}, key),
            );
            if (repeated !== undefined) {
              const message = `${quoted(repeated)} is given by an earlier pragma too`;
              this.report(problem("bad-pragma", { start, end }, message));
            }
            const values = { ...pragmas?.values, ...(value as Pragmas["values"]) };
            pragmas = { values, start: pragmas?.start ?? start, end };
          },
        },
      ]),
    );
    return { doc: joinJudoc(lines), pragmas };
  });

  /** Counts one more level of nesting; the caller lowers `depth` when it is done. */
  protected descend(): void {
    if (++this.depth > limits.depth) throw new Abandon(tooDeep(this.next));
  }

  /** Reports a mistake that leaves the structure clear, so that parsing goes on. */
  protected report(found: Problem): void {
    if (!this.RECORDING_PHASE) this.problems.push(found);
  }

  protected abandon(found: Problem): never {
    throw new Abandon(found);
  }

  protected expected(what: string): never {
    this.abandon(unexpected(this.ahead, this.next, what, this.openers.at(-1)));
  }

  /** Runs `parse`. If that fails, reports why and gives the result of `recover`. */
  protected attempt<Result>(parse: () => Result, recover: () => Result): Result {
    const { depth } = this;
    const brackets = this.openers.length;
    try {
      return parse();
    } catch (error) {
      this.problems.push(this.explain(error));
      this.depth = depth;
      this.openers.length = brackets;
      return recover();
    }
  }

  private explain(error: unknown): Problem {
    if (error instanceof Abandon) return error.problem;
    if (error instanceof RangeError) return tooDeep(this.next, "the stack ran out");
    if (!(error instanceof Error) || !isRecognitionException(error)) throw error;
    return unexpected(this.ahead, this.next, error.message, this.openers.at(-1));
  }

  protected skipTo(index: number): void {
    while (this.next.index < index) this.SKIP_TOKEN();
  }
}
