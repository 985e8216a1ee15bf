import type { Diagnostic, Fix, Span } from "./diagnostic.ts";
import { LineIndex } from "./lines.ts";
import { harmless, displayWidth } from "./terminal-text.ts";
import { painted } from "./text.ts";

/** Options of `renderDiagnostic`. */
export interface RenderOptions {
  /** The text of a file. Where it gives none, the diagnostic is shown without an excerpt. */
  readonly source: (file: string) => string | undefined;
  /** Whether to use ANSI colours; off by default. */
  readonly colour?: boolean;
  /** How a file's name is shown, for instance relative to the working directory. */
  readonly displayPath?: (file: string) => string;
}

interface Mark extends Span {
  readonly message: string;
  readonly isPrimary: boolean;
}

/** The part of a mark that lies on one line, in columns from 0. */
interface Underline extends Mark {
  readonly line: number;
}

/** A line of output before the gutter is drawn: numbered source, or what stands between. */
type Row = { readonly gutter: number | "" | "-->" | ":::" | "..." | "none"; readonly text: string };

const styles = {
  error: ["bold", "red"],
  warning: ["bold", "yellow"],
  frame: ["bold", "blue"],
  help: ["bold", "cyan"],
  strong: ["bold"],
} as const;
type Paint = (style: keyof typeof styles, text: string) => string;

/** The most of one line that is shown, and how much of that comes before the mark. */
const window = { width: 160, lead: 60 };

let lastIndexed: { readonly text: string; readonly lines: LineIndex } | undefined;

/** Diagnostics come file by file, so remembering one index spares nearly all the rebuilding. */
function linesOf(text: string): LineIndex {
  if (lastIndexed?.text !== text) lastIndexed = { text, lines: new LineIndex(text) };
  return lastIndexed.lines;
}

/** A long span is shown by its first two lines and its last, which carries the message. */
function underlines(mark: Mark, lines: LineIndex): Underline[] {
  const first = lines.position(mark.start);
  const last = lines.position(Math.max(mark.start, mark.end - 1));
  const shown = new Set([first.line, Math.min(first.line + 1, last.line), last.line]);
  return [...shown].map((line) => {
    const text = lines.lineText(line);
    const start = line === first.line ? first.column - 1 : text.length - text.trimStart().length;
    const end = line === last.line ? last.column : text.length;
    return {
      line,
      start,
      end,
      message: line === last.line ? mark.message : "",
      isPrimary: mark.isPrimary,
    };
  });
}

/** The stretch of a line to show so that `column` is in sight, and a measure of columns within it. */
function clip(
  text: string,
  column: number,
): { shown: string; widthTo: (column: number) => number } {
  const from = text.length > window.width && column > window.lead ? column - window.lead : 0;
  const to = from + window.width;
  const upTo = (end: number): string =>
    (from > 0 ? "…" : "") + harmless(text.slice(from, Math.min(end, to)));
  return {
    shown: upTo(to) + (to < text.length ? "…" : ""),
    widthTo: (end) => displayWidth(upTo(end)),
  };
}

class Report {
  readonly #rows: Row[] = [];
  readonly #diagnostic: Diagnostic;
  readonly #options: RenderOptions;
  readonly #paint: Paint;

  constructor(diagnostic: Diagnostic, options: RenderOptions) {
    this.#diagnostic = diagnostic;
    this.#options = options;
    this.#paint = (style, text) =>
      options.colour && text !== "" ? painted(text, ...styles[style]) : text;
  }

  render(): string {
    const {
      severity,
      code,
      message,
      file,
      start,
      end,
      label,
      related = [],
      notes = [],
      hint,
      fixes = [],
    } = this.#diagnostic;
    this.#say(this.#paint(severity, `${severity}[${code}]`), message, "strong");
    const marks = new Map<string, Mark[]>([
      [file, [{ start, end, message: label ?? "", isPrimary: true }]],
    ]);
    for (const other of related) {
      const place = other.file ?? file;
      marks.set(place, [...(marks.get(place) ?? []), { ...other, isPrimary: false }]);
    }
    for (const [place, marksThere] of marks) this.#excerpt(place, marksThere);
    const [fix] = fixes;
    const help = hint ?? fix?.title;
    if (this.#rows.at(-1)?.gutter === "" && (notes.length > 0 || help !== undefined))
      this.#add("", "");
    for (const note of notes) this.#say(this.#paint("strong", "note"), note);
    if (help !== undefined) this.#say(this.#paint("help", "help"), help);
    if (fix !== undefined) this.#fixedLines(fix);
    return this.#draw();
  }

  #add(gutter: Row["gutter"], text: string): void {
    this.#rows.push({ gutter, text });
  }

  #say(heading: string, text: string, style?: "strong"): void {
    const body = text.split(/\r?\n/).map(harmless).join("\n  ");
    this.#add("none", `${heading}: ${style === undefined ? body : this.#paint(style, body)}`);
  }

  #excerpt(file: string, marks: readonly Mark[]): void {
    const arrow = file === this.#diagnostic.file ? "-->" : ":::";
    const path = harmless(this.#options.displayPath?.(file) ?? file);
    const text = this.#options.source(file);
    if (arrow === ":::") this.#add("", "");
    if (text === undefined) {
      this.#add(arrow, path);
      for (const { message } of marks) if (message !== "") this.#add("", harmless(message));
      return;
    }
    const lines = linesOf(text);
    const { line, column } = lines.position(marks[0]?.start ?? 0);
    this.#add(arrow, `${path}:${line}:${column}`);
    if (text === "") return;
    this.#add("", "");
    const all = marks.flatMap((mark) => underlines(mark, lines));
    let previous: number | undefined;
    for (const number of [...new Set(all.map((part) => part.line))].sort((a, b) => a - b)) {
      if (previous === number - 2) this.#add(number - 1, clip(lines.lineText(number - 1), 0).shown);
      else if (previous !== undefined && previous < number - 2) this.#add("...", "");
      this.#markedLine(
        number,
        lines.lineText(number),
        all.filter((part) => part.line === number),
      );
      previous = number;
    }
  }

  #markedLine(number: number, text: string, parts: readonly Underline[]): void {
    const { shown, widthTo } = clip(text, parts[0]?.start ?? 0);
    this.#add(number, shown);
    for (const { start, end, message, isPrimary } of parts) {
      const indent = widthTo(start);
      const stroke = (isPrimary ? "^" : "-").repeat(Math.max(1, widthTo(end) - indent));
      const style = isPrimary ? this.#diagnostic.severity : "frame";
      this.#add(
        "",
        " ".repeat(indent) + this.#paint(style, `${stroke} ${harmless(message)}`.trimEnd()),
      );
    }
  }

  /** The lines that a fix touches, as they would be after it; nothing if they are many. */
  #fixedLines(fix: Fix): void {
    const text = this.#options.source(this.#diagnostic.file);
    const edits = fix.edits.toSorted((a, b) => a.start - b.start);
    const [first] = edits;
    if (text === undefined || first === undefined) return;
    const lines = linesOf(text);
    const { line, column } = lines.position(first.start);
    let done = first.start - column + 1;
    let fixed = "";
    for (const edit of edits) {
      fixed += text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    const isWholeLines = fixed.endsWith("\n") && lines.position(done).column === 1;
    const rest = text.slice(
      done,
      lines.offset({ line: lines.position(done).line, column: Infinity }),
    );
    const shown = (isWholeLines ? fixed : fixed + rest).trimEnd().split(/\r?\n/);
    if (shown.length > 8 || shown.join("") === "") return;
    shown.forEach((fixedLine, index) =>
      this.#add(line + index, clip(fixedLine, index === 0 ? column : 0).shown),
    );
  }

  #draw(): string {
    const width = this.#rows.reduce(
      (most, { gutter }) =>
        typeof gutter === "number" ? Math.max(most, `${gutter}`.length) : most,
      1,
    );
    const drawRow = ({ gutter, text }: Row): string => {
      if (gutter === "none") return text;
      if (gutter === "...") return this.#paint("frame", gutter);
      const frame =
        gutter === "-->" || gutter === ":::"
          ? " ".repeat(width) + gutter
          : `${`${gutter}`.padStart(width)} |`;
      return `${this.#paint("frame", frame)} ${text}`.trimEnd();
    };
    return this.#rows.map(drawRow).join("\n");
  }
}

/** A diagnostic as text for a terminal, with no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions): string {
  return new Report(diagnostic, options).render();
}
