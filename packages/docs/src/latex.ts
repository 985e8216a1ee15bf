// Highlighted Juvix for LaTeX's `Verbatim`.
import type { ProjectModule } from "@jvx/compiler";
import { closestMatch } from "@jvx/compiler";
import type { World } from "@jvx/compiler/query";
import type { Span, Statement } from "@jvx/syntax";
import { LineIndex } from "@jvx/syntax";
import { joinCode, splitLines, textOf } from "./code.ts";
import { Highlighter } from "./extract/highlighter.ts";
import { hexadecimalOf } from "./latex-package.ts";
import type { Code } from "./model.ts";

/** What `exportLatex` takes from a module, and what it puts round it. */
export interface LatexOptions {
  /** A whole document (the default), one environment, or the bare lines. */
  readonly mode?: "standalone" | "wrap" | "raw" | undefined;
  /** The first and last lines of the source to take, counted from 1. */
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  /** In place of lines: top-level statements, by the name that each defines or imports. */
  readonly statements?: readonly string[] | undefined;
  readonly omitsComments?: boolean | undefined;
}

/** The lines or statements that were asked for are not in the module. */
export class SelectionError extends Error {
  override readonly name = "SelectionError";
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

function labelOf(text: string, statement: Statement): string | undefined {
  const name =
    statement.kind === "import" ? statement.module : "name" in statement && statement.name;
  return name ? text.slice(name.start, name.end) : undefined;
}

function statementSpans({ text, tree, name }: ProjectModule, label: string): Span[] {
  const found = tree.statements.filter((statement) => labelOf(text, statement) === label);
  if (found.length > 0) return found;
  const labels = tree.statements.flatMap((statement) => labelOf(text, statement) ?? []);
  const guess = closestMatch(label, labels);
  throw new SelectionError(
    `\`${name}\` has no top-level statement \`${label}\``,
    guess && `did you mean \`${guess}\`?`,
  );
}

function lineSpan({ text, name }: ProjectModule, from = 1, to = Infinity): Span {
  const lines = new LineIndex(text);
  const count = lines.position(text.trimEnd().length).line;
  if (from > count) throw new SelectionError(`\`${name}\` ends at line ${count}`);
  if (to < from) throw new SelectionError(`line ${to} comes before line ${from}`);
  const end = to < count ? lines.offset({ line: to + 1, column: 1 }) : text.length;
  return { start: lines.offset({ line: from, column: 1 }), end };
}

function select(module: ProjectModule, highlighter: Highlighter, options: LatexOptions): Code {
  const { statements, from, to, omitsComments } = options;
  if (!statements) {
    const span = lineSpan(module, from, to);
    return omitsComments ? highlighter.uncommented(span) : highlighter.verbatim(span);
  }
  const spans = statements.flatMap((label) => statementSpans(module, label));
  const end = { text: ";", style: "delimiter" } as const;
  return joinCode(
    spans.map((span) => [...highlighter.uncommented(span), end]),
    "\n\n",
  );
}

/** TeX stops at a character that it has no glyph for, so the package stands in for each. */
function escaped(text: string): string {
  return text.replace(/[\\{}]|[^\t -~]/gu, (it) => {
    if (it === "\\") return "\\textbackslash{}";
    if (it === "{" || it === "}") return `\\${it}`;
    return `\\juvixchar{${hexadecimalOf(it)}}{${/\p{C}/u.test(it) ? "" : it}}`;
  });
}

function toLatex(part: Code[number]): string {
  return typeof part === "string"
    ? escaped(part)
    : `\\textcolor{ju-${part.style}}{${escaped(part.text)}}`;
}

/**
 * A module of a build as highlighted LaTeX, which needs the package of `latexPackage`.
 *
 * @throws {SelectionError}
 */
export function exportLatex(
  module: ProjectModule,
  world: World,
  options: LatexOptions = {},
): string {
  const lines = splitLines(select(module, new Highlighter(module, world), options));
  const first = lines.findIndex((line) => textOf(line).trim() !== "");
  const raw = lines
    .slice(Math.max(first, 0))
    .map((line) => `${line.map(toLatex).join("")}\n`)
    .join("");
  if (options.mode === "raw") return raw;
  const wrapped = String.raw`\begin{tcolorbox}[colback=ju-base, colframe=ju-crust, coltext=ju-text]
\begin{Verbatim}[commandchars=\\\{\}, breaklines]
${raw}\end{Verbatim}
\end{tcolorbox}
`;
  if (options.mode === "wrap") return wrapped;
  return String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage[theme=latte]{juvix}
\iftutex\else\usepackage[T1]{fontenc}\fi
\tcbuselibrary{breakable}
\tcbset{breakable}
\begin{document}
${wrapped}\end{document}
`;
}
