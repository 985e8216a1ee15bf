import { builders } from "prettier/doc";
import * as T from "../tokens.ts";
import type { Token, TokenType } from "../tokens.ts";
import type { Comment } from "../tree.ts";
import { Layout, verbatim, type Doc } from "./layout.ts";

const { group, hardline, ifBreak, indent, line, lineSuffix, softline } = builders;

export interface Source {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
}

/**
 * The tree gives the shape and the tokens give the text: the printer walks both in step, and
 * writes each comment before the next token that can have one in front of it. So documents must be
 * built in source order.
 */
export abstract class Cursor {
  protected readonly layout: Layout;
  readonly #source: Source;
  #tokensDone = 0;
  #commentsDone = 0;
  /** Opening brackets that wait to be written together with the token after them. */
  #deferred = "";

  constructor(source: Source) {
    this.#source = source;
    this.layout = new Layout(source.text);
  }

  protected get next(): Token {
    return this.#source.tokens[this.#tokensDone] as Token;
  }

  protected sees(type: TokenType): boolean {
    return this.next.tokenType === type;
  }

  /** Drops an optional token, and says whether it was there. */
  protected skip(type: TokenType): boolean {
    const isThere = this.sees(type);
    if (isThere) this.#tokensDone++;
    return isThere;
  }

  /** The next token, after its comments. */
  protected token(): Doc {
    return [this.comments(), this.tight()];
  }

  /** The next token, which must touch the one before; comments wait for a later one. */
  protected tight(): Doc {
    const text = this.#takeDeferred() + this.next.image.trimEnd();
    this.#tokensDone++;
    return verbatim(text);
  }

  /** Some tokens with a space between each two. */
  protected words(count: number): Doc {
    return Array.from({ length: count }, (_, index) => [index > 0 ? " " : "", this.token()]);
  }

  /** The tokens that start before `end`, with a space between each two. */
  protected wordsUntil(end: number): Doc {
    let count = 0;
    while ((this.#source.tokens[this.#tokensDone + count]?.start ?? end) < end) count++;
    return this.words(count);
  }

  /** How many items, parted by `;`, the bracket that comes next holds. */
  protected countItems(): number {
    const { tokens } = this.#source;
    let count = 0;
    for (
      let at = this.next.index + 1;
      at < this.next.partner;
      at = Math.max(at, tokens[at]?.partner ?? 0) + 1
    ) {
      if (at === this.next.index + 1 || tokens[at - 1]?.tokenType === T.Semicolon) count++;
    }
    return count;
  }

  /** The opening bracket of a group. It waits for the next token, so that a `let` aligns with it. */
  protected opening(length: number): Doc {
    const comments = this.comments();
    const bracket = this.next.image.repeat(length);
    this.#tokensDone += length;
    if (this.#hasComment()) return [comments, this.#takeDeferred(), bracket, " "];
    const wouldFuse = bracket === "{" && this.sees(T.BraceOpen);
    const wouldComment = bracket !== "(" && this.next.image.startsWith("-");
    this.#deferred += wouldFuse || wouldComment ? `${bracket} ` : bracket;
    return comments;
  }

  #takeDeferred(): string {
    const deferred = this.#deferred;
    this.#deferred = "";
    return deferred;
  }

  /** A `{` that has been taken or is being added. `{-` would begin a comment. */
  protected brace(): Doc {
    return this.next.image.startsWith("-") || this.#hasComment() ? "{ " : "{";
  }

  /** The `;` after an item, whether or not the source has it. */
  protected semicolon(): Doc {
    this.skip(T.Semicolon);
    return ";";
  }

  /** The comments that stand before the next token, each on a line of its own. */
  protected comments(): Doc {
    const docs: Doc[] = [];
    for (let comment = this.#pending(); comment !== undefined; comment = this.#pending()) {
      const isSetOff =
        this.#lineBreaks(comment.end, 1) > 1 && (this.#hasComment(1) || !this.sees(T.Finish));
      docs.push(this.#takeComment(comment), hardline, isSetOff ? hardline : "");
    }
    return docs;
  }

  /**
   * Ends a line, with the comment that ended it in the source, and starts the next with the
   * comments above it. One blank line is kept, and added where `wantsBlank` asks for it.
   */
  protected newline(wantsBlank = false): Doc {
    const trailing = this.#trailingComments();
    const start = this.#pending()?.start ?? this.next.start;
    const isBlank =
      this.#lineBreaks(start - 1, -1) > 1 || (wantsBlank && !this.#hasSetOffComment());
    const hasMore = this.#hasComment() || !this.sees(T.Finish);
    return [trailing, hardline, isBlank && hasMore ? hardline : "", this.comments()];
  }

  /** A place where the line may break, and must if a comment stands there. */
  protected gap(otherwise: Doc = line): Doc {
    return this.#hasComment() ? this.newline() : otherwise;
  }

  /** On this line after a space if it fits, and otherwise indented on the next. */
  protected hanging(build: () => Doc): Doc {
    return group(indent([this.gap(), build()]));
  }

  /** A closing bracket or keyword on a line of its own. */
  protected closingLine(): Doc {
    return [this.gap(hardline), this.token()];
  }

  /** Judoc and pragmas, each on its own line. */
  protected annotations(): Doc {
    const docs: Doc[] = [];
    while (this.sees(T.Judoc) || this.sees(T.Pragma)) docs.push(this.token(), this.newline());
    return docs;
  }

  /** Items on indented lines of their own, each followed by `;`. */
  protected lines<Item>(items: readonly Item[], print: (item: Item) => Doc): Doc {
    return indent(items.map((item) => [this.newline(), print(item), this.semicolon()]));
  }

  /** A bracket and its items, one to a line. */
  protected block<Item>(items: readonly Item[], print: (item: Item) => Doc): Doc {
    const opener = this.tight();
    if (items.length === 0 && !this.#hasComment()) return [opener, this.tight()];
    return [opener, this.lines(items, print), this.closingLine()];
  }

  /** A bracket and its items: on one line if the enclosing group fits, and otherwise as a block. */
  protected listOrBlock<Item>(items: readonly Item[], print: (item: Item) => Doc): Doc {
    const end = this.#source.tokens[this.next.partner]?.start ?? 0;
    const hasComment = (this.#source.comments[this.#commentsDone]?.start ?? end) < end;
    if (hasComment || items.length === 0) return this.block(items, print);
    const opener = this.skip(T.BraceOpen) ? this.brace() : this.tight();
    const docs = items.map((item, index) => {
      const blank = this.#lineBreaks(this.next.start - 1, -1) > 1 ? softline : "";
      const doc = [index === 0 ? softline : [";", line], blank, print(item)];
      this.skip(T.Semicolon);
      return doc;
    });
    return [opener, indent(docs), ifBreak(";"), softline, this.tight()];
  }

  #pending(distance = 0): Comment | undefined {
    const comment = this.#source.comments[this.#commentsDone + distance];
    const isDue = comment !== undefined && (comment.start < this.next.start || this.sees(T.Finish));
    return isDue ? comment : undefined;
  }

  #hasComment(distance = 0): boolean {
    return this.#pending(distance) !== undefined;
  }

  #hasSetOffComment(): boolean {
    for (let distance = 0; ; distance++) {
      const comment = this.#pending(distance);
      if (comment === undefined) return false;
      if (this.#lineBreaks(comment.end, 1) > 1)
        return this.#hasComment(distance + 1) || !this.sees(T.Finish);
    }
  }

  #takeComment({ start, end }: Comment): Doc {
    this.#commentsDone++;
    return verbatim(this.#source.text.slice(start, end).trimEnd());
  }

  #trailingComments(): Doc {
    const docs: Doc[] = [];
    for (let comment = this.#pending(); comment !== undefined; comment = this.#pending()) {
      const spansLines = this.#source.text.slice(comment.start, comment.end).includes("\n");
      if (spansLines || this.#lineBreaks(comment.start - 1, -1) > 0) break;
      docs.push(lineSuffix([" ", this.#takeComment(comment)]));
      if (comment.style === "line") break;
    }
    return docs;
  }

  /** The line breaks in the run of space that goes from `offset` in the given direction. */
  #lineBreaks(offset: number, direction: 1 | -1): number {
    const { text } = this.#source;
    let count = 0;
    for (let at = offset; /\s/.test(text.charAt(at)); at += direction)
      if (text[at] === "\n") count++;
    return count;
  }
}
