// Diagnostics and explanations, with the code that they point at.
import type { Explanation } from "@jvx/compiler";
import { lexemesOf } from "@jvx/lsp/tooling";
import { markup, type Content, type Markup } from "@jvx/pages";
import { LineIndex, type Diagnostic, type Lexeme, type Span } from "@jvx/syntax";
import { count } from "@jvx/syntax/text";
import { highlight, highlightValue } from "../../common/highlight.ts";
import { sentence, shortened } from "../../common/words.ts";
import { nameOf } from "../sources.ts";

const MOST_LINES = 4;
/** The most of a line that is shown before a mark, within it, and after it. */
const WIDEST_PART = 160;
const MOST_FINDINGS = 50;

interface Source {
  readonly text: string;
  readonly lines: LineIndex;
  readonly lexemes: readonly Lexeme[];
}

/** Named values, such as an assertion's two sides. */
export function valuesView(rows: readonly (readonly [name: Content, value: string])[]): Content {
  const items = rows.map(
    ([name, value]) =>
      markup`<dt>${name}</dt><dd><code>${highlightValue(shortened(value))}</code></dd>`,
  );
  return rows.length > 0 && markup`<dl class="values">${items}</dl>`;
}

/** For one state of the files. A file whose name is in angle brackets was typed into a field. */
export class Findings {
  readonly #textOf: (file: string) => string;
  readonly #sources = new Map<string, Source>();

  constructor(textOf: (file: string) => string) {
    this.#textOf = textOf;
  }

  list(diagnostics: readonly Diagnostic[]): Content {
    const rest = diagnostics.length - MOST_FINDINGS;
    return [
      diagnostics.slice(0, MOST_FINDINGS).map((it) => this.diagnostic(it)),
      rest > 0 && markup`<p class="note">And ${count(rest, "more problem")}.</p>`,
    ];
  }

  diagnostic(diagnostic: Diagnostic, more?: Content): Markup {
    const { severity, code, message, file, label, related = [], notes = [], hint } = diagnostic;
    return markup`<article class="finding is-${severity}">
<header><code>${code}</code>${this.place(file, diagnostic)}</header>
<p class="message">${sentence(message)}</p>${[
      this.#excerpt(file, diagnostic, label, "primary"),
      related.map((it) => [
        it.file !== undefined && markup`<header>${this.place(it.file, it)}</header>`,
        this.#excerpt(it.file ?? file, it, it.message, "related"),
      ]),
      more,
      notes.map((note) => markup`<p class="note">${sentence(note)}</p>`),
      hint !== undefined && markup`<p class="hint">${sentence(hint)}</p>`,
    ]}</article>`;
  }

  explanation({ diagnostic, values, calls }: Explanation): Markup {
    const steps = calls.map(({ call, skipped, ...place }) => [
      markup`<li><code>${highlightValue(call)}</code>${this.place(place.file, place)}</li>`,
      skipped !== undefined && markup`<li class="note">${count(skipped, "more call")}</li>`,
    ]);
    return this.diagnostic(diagnostic, [
      valuesView(values.map((it) => [markup`<code>${it.expression}</code>`, it.value])),
      steps.length > 0 &&
        markup`<ol class="calls" aria-label="Calls, innermost first">${steps}</ol>`,
    ]);
  }

  /** A button that takes the editor there. */
  place(file: string, { start, end }: Span, words?: Content): Content {
    if (file.startsWith("<")) return undefined;
    const { line } = this.#source(file).lines.position(start);
    const name = nameOf(file);
    const text = words ?? `${name.replace(/^jvx:\/[^/]+\//, "")}:${line}`;
    return markup`<button type="button" class="place" data-file="${name}" data-start="${start}" data-end="${end}">${text}</button>`;
  }

  #excerpt(file: string, span: Span, label: string | undefined, role: string): Content {
    const { text, lines, lexemes } = this.#source(file);
    if (text === "") return undefined;
    const first = lines.position(span.start).line;
    const last = lines.position(Math.max(span.start, span.end - 1)).line;
    const numbers = Array.from(
      { length: Math.min(last - first + 1, MOST_LINES) },
      (_, at) => first + at,
    );
    const indentOf = (line: number): number => lines.lineText(line).search(/\S|$/);
    const margin = Math.min(...numbers.map(indentOf));
    const part = (start: number, end: number): Content => {
      const cut = Math.min(end, start + WIDEST_PART);
      return [highlight(text, { start, end: cut }, lexemes), cut < end && "…"];
    };
    const lead = (start: number, end: number): Content =>
      end - start > WIDEST_PART ? ["…", part(end - WIDEST_PART, end)] : part(start, end);
    const rows = numbers.map((line) => {
      const start = lines.offset({ line, column: 1 });
      const end = start + lines.lineText(line).length;
      const from = Math.max(span.start, start + indentOf(line));
      const to = Math.max(from, Math.min(span.end, end));
      return markup`<i>${line}</i><code>${lead(start + margin, from)}<mark>${part(from, to)}</mark>${part(to, end)}</code>`;
    });
    const isCut = numbers.at(-1) !== last;
    return markup`<div class="excerpt is-${role}">${rows}${isCut && markup`<i>⋮</i>`}${label && markup`<p>${sentence(label)}</p>`}</div>`;
  }

  #source(file: string): Source {
    let source = this.#sources.get(file);
    if (!source) {
      const text = this.#textOf(file);
      source = { text, lines: new LineIndex(text), lexemes: lexemesOf({ file, text }) };
      this.#sources.set(file, source);
    }
    return source;
  }
}
