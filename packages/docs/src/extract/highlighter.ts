// Joins the lexer's view of a module with the checker's: what each word is, and where it leads.
import type { GlobalId, ProjectModule } from "@jvx/compiler";
import type { Analysis, Global, Referent, World } from "@jvx/compiler/query";
import { moduleOf, outlineOf } from "@jvx/compiler/query";
import type { Lexeme, LexemeKind, Span } from "@jvx/syntax";
import { findCodeBlocks, findLexemes, isLiterate } from "@jvx/syntax";
import { inCategory } from "../code.ts";
import type { Code, Style, StyledText } from "../model.ts";

type Look = Omit<StyledText, "text">;
type Part = Code[number];

const LEXEME_STYLES: Readonly<Record<LexemeKind, Style | undefined>> = {
  name: undefined,
  keyword: "keyword",
  "soft-keyword": "keyword",
  delimiter: "delimiter",
  number: "number",
  string: "string",
  comment: "comment",
  judoc: "judoc",
  pragma: "comment",
};

const REMARKS = new Set<LexemeKind>(["comment", "judoc", "pragma"]);

/** The index of the first item that ends after `offset`. */
function firstAfter(items: readonly Span[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle] as Span).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function overlapping<Item extends Span>(items: readonly Item[], { start, end }: Span): Item[] {
  const first = firstAfter(items, start);
  let last = first;
  while (last < items.length && (items[last] as Span).start < end) last++;
  return items.slice(first, last);
}

function append(code: Part[], text: string, look?: Look): void {
  const last = code.at(-1);
  if (text === "") return;
  if (look) code.push({ text, ...look });
  else if (typeof last === "string") code[code.length - 1] = last + text;
  else code.push(text);
}

export class Highlighter {
  readonly text: string;
  readonly #world: World;
  readonly #analysis: Analysis;
  readonly #lexemes: readonly Lexeme[];
  readonly #globals = new Map<string, ReadonlyMap<GlobalId, Global>>();

  constructor(module: ProjectModule, world: World) {
    const { text, file } = module;
    this.text = text;
    this.#world = world;
    this.#analysis = module.analyse().analysis as Analysis;
    const stretches = isLiterate(file) ? findCodeBlocks(text).map(({ code }) => code) : undefined;
    this.#lexemes = findLexemes(text, stretches);
  }

  /** Absent where an error left no definition behind. */
  global(id: GlobalId): Global | undefined {
    const module = moduleOf(id);
    let globals = this.#globals.get(module);
    if (!globals) {
      globals = new Map(this.#world.module(module).globals.map((each) => [each.id, each]));
      this.#globals.set(module, globals);
    }
    return globals.get(id);
  }

  /** What a name in the text refers to. */
  targetAt(span: Span): string | undefined {
    const referent = overlapping(this.#analysis.occurrences, span).at(-1)?.referent;
    return referent && this.lookOf(referent)?.target;
  }

  /** Exactly as written. */
  verbatim(span: Span): Code {
    return this.#paint(span, overlapping(this.#lexemes, span), (gap) => gap);
  }

  /** As written, but for comments, and for the lines that held nothing else. */
  uncommented(span: Span): Code {
    return this.#paint(span, this.#withoutRemarks(span), (gap, start) => {
      if (!/--|\{-/.test(gap)) return gap;
      // Only its comment put a constructor below its bar.
      if (/\s\|$/.test(this.text.slice(start - 2, start))) return " ";
      const breaks = /\n\s*\n/.test(gap) ? "\n\n" : "\n";
      return gap.includes("\n") ? breaks + (/\n( *)[^\n]*$/.exec(gap)?.[1] ?? "") : " ";
    });
  }

  /** On one line, without comments. */
  flat(span: Span): Code {
    return this.#paint(span, this.#withoutRemarks(span), (gap) => gap && " ");
  }

  /** A `;reference;`, which to the lexer was a part of its comment. */
  reference(span: Span): Code {
    return this.#paint(span, findLexemes(this.text, [span]), (gap) => gap);
  }

  /** Text that the checker never saw, whose names mean what they would mean at `offset`. */
  unchecked(text: string, offset: number): Code {
    const code: Part[] = [];
    let done = 0;
    for (const { kind, start, end } of findLexemes(text)) {
      const written = text.slice(start, end);
      const style = LEXEME_STYLES[kind];
      append(code, text.slice(done, start));
      append(code, written, style ? { style } : this.#lookUp(written, offset));
      done = end;
    }
    append(code, text.slice(done));
    return code;
  }

  lookOf(referent: Referent): Look | undefined {
    switch (referent.kind) {
      case "local":
      case "invalid":
        return undefined;
      case "fixity":
        return { style: "fixity", target: inCategory("fixity", referent.id) };
      case "module": {
        const { id } = referent;
        const isOfType = id.includes("#") && this.global(id)?.kind === "type";
        return isOfType
          ? { style: "inductive", target: id }
          : { style: "module", target: inCategory("module", id) };
      }
      case "label": {
        const owner = this.global(referent.owner);
        const field = owner?.kind === "constructor" && `${owner.data}.${referent.name}`;
        return { style: "function", target: field && this.global(field) ? field : referent.owner };
      }
      default: {
        const { kind, id, alias } = referent;
        const global = this.global(id);
        const isType =
          kind === "type" || (global !== undefined && outlineOf(this.#world, id).givesType);
        return { style: isType ? "inductive" : kind, target: alias ?? id };
      }
    }
  }

  #lookUp(name: string, offset: number): Look | undefined {
    const qualifier = name.split(".");
    const last = qualifier.pop();
    const found = this.#analysis
      .namesAt(offset, qualifier)
      .find((each) => each.name === last && each.referent.kind !== "module");
    return found && this.lookOf(found.referent);
  }

  #withoutRemarks(span: Span): Lexeme[] {
    return overlapping(this.#lexemes, span).filter(({ kind }) => !REMARKS.has(kind));
  }

  #paint(
    span: Span,
    lexemes: readonly Lexeme[],
    space: (gap: string, start: number) => string,
  ): Code {
    const code: Part[] = [];
    let done = span.start;
    const addGap = (end: number): void => append(code, space(this.text.slice(done, end), done));
    for (const lexeme of lexemes) {
      const style = LEXEME_STYLES[lexeme.kind];
      const start = Math.max(lexeme.start, span.start);
      const end = Math.min(lexeme.end, span.end);
      addGap(start);
      done = start;
      for (const name of overlapping(this.#analysis.occurrences, { start, end })) {
        // A pun is two occurrences, and one link is all that it can be.
        if (name.start < done || name.end > end) continue;
        const look = this.lookOf(name.referent);
        append(code, this.text.slice(done, name.start), style && { style });
        const text = this.text.slice(name.start, name.end);
        append(code, text, look && name.isDeclaration ? { ...look, isDeclaration: true } : look);
        done = name.end;
      }
      append(code, this.text.slice(done, end), style && { style });
      done = end;
    }
    addGap(span.end);
    return code;
  }
}
