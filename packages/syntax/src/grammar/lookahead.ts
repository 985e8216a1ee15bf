// The questions that one token of lookahead cannot answer. Each steps over whole brackets, and no
// bracket is searched more than a few times, so parsing stays linear without backtracking.
import * as T from "../tokens.ts";
import type { Token, TokenType } from "../tokens.ts";

const modifiers = new Set([T.Terminating, T.Instance, T.Coercion, T.Positive, T.Trait]);
const statementKeywords = new Set([
  T.Import,
  T.Open,
  T.Module,
  T.Type,
  T.Axiom,
  T.Syntax,
  T.Deriving,
]);

export class Lookahead {
  readonly #tokens: readonly Token[];

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** An index past either end gives the last token, `Finish`. */
  at(index: number): Token {
    return this.#tokens[index] ?? (this.#tokens[this.#tokens.length - 1] as Token);
  }

  is(index: number, type: TokenType): boolean {
    return this.at(index).tokenType === type;
  }

  /** The index after a token, or after the whole bracket that it opens. */
  after(index: number): number {
    return Math.max(index, this.at(index).partner) + 1;
  }

  /** `{{` or `}}`, with nothing between the two. */
  isDoubled(index: number): boolean {
    const first = this.at(index);
    const second = this.at(index + 1);
    return first.tokenType === second.tokenType && first.end === second.start;
  }

  /** What follows the pattern that may start here. */
  afterPattern(index: number): TokenType {
    for (let at = index; ; at = this.after(at)) {
      const token = this.at(at);
      const fits =
        T.isName(token) ||
        token.partner > at ||
        token.tokenType === T.Underscore ||
        token.tokenType === T.At;
      if (!fits) return at === index ? T.Finish : token.tokenType;
    }
  }

  /** What follows the parameters, such as `{A} (x : A)`, that may start here. */
  afterParameters(index: number): TokenType {
    let at = index;
    while (this.beginsParameters(at)) at = this.after(this.#afterJudoc(at));
    return this.at(at).tokenType;
  }

  /** An opening bracket, which may have Judoc above it. */
  beginsParameters(index: number): boolean {
    const at = this.#afterJudoc(index);
    return this.at(at).partner > at;
  }

  #afterJudoc(index: number): number {
    let at = index;
    while (this.is(at, T.Judoc)) at++;
    return at;
  }

  /** `(pattern :=` or `(pattern in`, by the separator given. */
  opensBindings(index: number, separator: TokenType): boolean {
    return this.is(index, T.ParenOpen) && this.afterPattern(index + 1) === separator;
  }

  /** `x y :`, the inside of a parameter's bracket. */
  bindsNames(index: number): boolean {
    let at = index;
    while (T.isWord(this.at(at)) || this.is(at, T.Underscore)) at++;
    return at > index && this.is(at, T.Colon);
  }

  /** `{x :=`, which is only right after an `@`. */
  opensFields(index: number): boolean {
    return (
      this.is(index, T.BraceOpen) && T.isWord(this.at(index + 1)) && this.is(index + 2, T.Assign)
    );
  }

  /** Whether the `let` here has an `in`. Asked only when the indentation suggests that it has not. */
  hasIn(index: number): boolean {
    let open = 0;
    for (let at = index; !this.is(at, T.Finish) && !T.isCloser(this.at(at)); at = this.after(at)) {
      if (this.is(at, T.Let)) open++;
      else if (this.is(at, T.In) && --open === 0) return true;
    }
    return false;
  }

  /** A line that can only begin a definition, so that the expression before it must be over. */
  beginsDefinitionLine(index: number): boolean {
    if (this.at(index).indent < 0) return false;
    let at = index;
    if (this.is(at, T.Builtin) && T.isWord(this.at(at + 1))) at += 2;
    while (at < index + 5 && modifiers.has(this.at(at).tokenType)) at++;
    if (at > index && (this.is(at, T.Type) || this.is(at, T.Axiom))) return true;
    return T.isWord(this.at(at)) && this.afterParameters(at + 1) === T.Colon;
  }

  /** Whether a statement plainly begins here, whatever came before. */
  beginsStatement(index: number): boolean {
    const { tokenType } = this.at(index);
    if (tokenType === T.Judoc || tokenType === T.Pragma) return !this.is(index + 1, T.Pipe);
    if (statementKeywords.has(tokenType)) return true;
    return this.beginsDefinitionLine(index);
  }
}
