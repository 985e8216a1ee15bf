import type * as Syntax from "@jvx/syntax";
import type { Diagnostic, Edit, Lexeme, Span } from "@jvx/syntax";
import { findCodeBlocks, findLexemes, isLiterate, parseModule, partsOf } from "@jvx/syntax";
import { contains, insert, replace } from "./edits.ts";
import { linkTokens, type Token } from "./tokens.ts";

type Node =
  | Syntax.Statement
  | Syntax.Expression
  | Syntax.Pattern
  | Syntax.Clauses
  | Syntax.RecordUpdate
  | Syntax.Pun;

/** The statements of the file, of a local module, or of a type's `with`. */
export interface Block extends Span {
  readonly statements: readonly Syntax.Statement[];
  /** The names of the local modules that lead to it. */
  readonly path: readonly string[];
}

/** One text of a file, with the ways to look at it. Each is worked out when first asked for. */
export class Source {
  readonly file: string;
  readonly text: string;
  /** Nobody reads the result, but errors in it should name the lines of the original. */
  readonly keepsLines: boolean;
  #parsed: Syntax.Parsed<Syntax.SourceModule> | undefined;
  #lexemes: readonly Lexeme[] | undefined;
  #tokens: readonly Token[] | undefined;
  #parts: readonly object[] | undefined;

  constructor(file: string, text: string, keepsLines = false) {
    this.file = file;
    this.text = text;
    this.keepsLines = keepsLines;
  }

  get tree(): Syntax.SourceModule {
    return (this.#parsed ??= parseModule(this.text, this.file)).tree;
  }

  get syntaxErrors(): readonly Diagnostic[] {
    return (this.#parsed ??= parseModule(this.text, this.file)).diagnostics;
  }

  get lexemes(): readonly Lexeme[] {
    const { file, text } = this;
    return (this.#lexemes ??= findLexemes(
      text,
      isLiterate(file) ? findCodeBlocks(text).map(({ code }) => code) : undefined,
    ));
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= linkTokens(this.lexemes, this.text));
  }

  /** Outer ones first. */
  get blocks(): readonly Block[] {
    const { start, end, statements } = this.tree;
    const blocks: Block[] = [{ start, end, statements, path: [] }];
    for (const { statements, path } of blocks) {
      for (const statement of statements) {
        if (statement.kind !== "module" && statement.kind !== "type") continue;
        const inner = statement.kind === "module" ? statement.statements : statement.members;
        const { start, end, name } = statement;
        if (inner) blocks.push({ start, end, statements: inner, path: [...path, name.text] });
      }
    }
    return blocks;
  }

  /** Innermost first. */
  blocksAround(span: Span): Block[] {
    return this.blocks.filter((block) => contains(block, span)).toReversed();
  }

  /** Every node of these kinds, parents first, those in Judoc included. */
  nodes<Kind extends Node["kind"]>(...kinds: Kind[]): Extract<Node, { kind: Kind }>[] {
    return (this.#parts ??= partsOf(this.tree)).filter(
      (part) => "kind" in part && kinds.includes(part.kind as Kind),
    ) as Extract<Node, { kind: Kind }>[];
  }

  /** Every use of a name that may have a qualifier. */
  get names(): Syntax.Name[] {
    return (this.#parts ??= partsOf(this.tree)).filter(
      (part): part is Syntax.Name => "qualifier" in part,
    );
  }

  /** The module that a name begins with: its qualifier's first part, or itself after `open`. */
  moduleIn(name: Syntax.Name): Syntax.Identifier | undefined {
    const isOpened = (): boolean => this.nodes("open").some((open) => open.module === name);
    return name.qualifier[0] ?? (isOpened() ? name.last : undefined);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The first token that starts at the offset or after it. */
  tokenFrom(offset: number): Token | undefined {
    return this.tokens.find(({ start }) => start >= offset);
  }

  /** A name that the file does not use. */
  freshName(stem: string): string {
    let name = stem;
    while (this.tokens.some(({ text }) => text === name)) name += "'";
    return name;
  }

  /** A line break, and the indentation of the line that holds the offset. */
  lineBreakAt(offset: number): string {
    const line = this.text.slice(this.#lineStart(offset), offset);
    return (this.text.includes("\r\n") ? "\r\n" : "\n") + /^[ \t]*/.exec(line)![0];
  }

  /** From a statement's Judoc or pragmas to its `;`. */
  extentOf(statement: Span & Syntax.Annotated): Span {
    const { doc, pragmas } = statement;
    const next = this.tokenFrom(statement.end);
    return {
      start: Math.min(statement.start, doc?.start ?? Infinity, pragmas?.start ?? Infinity),
      end: next?.is(";") ? next.end : statement.end,
    };
  }

  /** Puts a statement, given without its `;`, on the line after another. */
  addAfter(statement: Span, added: string): Edit {
    const { end } = this.extentOf(statement);
    const rest = /^[ \t]*(--(?!-).*)?(?=\r?\n|$)/.exec(this.text.slice(end));
    if (end === statement.end) return insert(end, `;${this.lineBreakAt(statement.start)}${added}`);
    if (this.keepsLines || !rest) return insert(end, ` ${added};`);
    return insert(end + rest[0].length, `${this.lineBreakAt(statement.start)}${added};`);
  }

  /** Moves a statement, with its Judoc, to stand before another. */
  moveBefore(moved: Span & Syntax.Annotated, target: Span & Syntax.Annotated): Edit[] {
    const extent = this.extentOf(moved);
    const { start } = this.extentOf(target);
    const text = this.slice({ start: extent.start, end: moved.end });
    return [insert(start, `${text};${this.lineBreakAt(start)}`), this.remove(extent)];
  }

  /** Removes a span with the space before it, so that no empty line is left. */
  remove(span: Span): Edit {
    const before = this.text.slice(0, span.start).trimEnd().length;
    const isAfterComment = this.lexemes.some(
      ({ kind, end }) => (kind === "comment" || kind === "judoc") && end === before,
    );
    const endsLine = /^[ \t]*\r?\n/.test(this.text.slice(span.end));
    const opensBlock = this.text.slice(this.#lineStart(before), before).includes("```");
    const start = (isAfterComment && !endsLine) || opensBlock ? span.start : before;
    return replace({ start, end: span.end }, "");
  }

  #lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }
}

/** The values and types that a statement once put into its module, constructors included. */
export function declaredNames(statement: Syntax.Statement): string[] {
  switch (statement.kind) {
    case "function":
    case "axiom":
    case "alias":
    case "deriving":
      return [statement.name.text];
    case "type":
      return [statement, ...statement.constructors].map(({ name }) => name.text);
    case "import":
    case "open":
    case "module":
    case "destructure":
    case "fixity":
    case "operator":
    case "iterator":
    case "invalid":
      return [];
  }
}
