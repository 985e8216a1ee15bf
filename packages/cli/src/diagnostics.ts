import type { Project } from "@jvx/compiler";
import type { Diagnostic, Span } from "@jvx/syntax";
import { LineIndex, renderDiagnostic } from "@jvx/syntax";
import type { Context } from "./context.ts";
import { Exit } from "./failure.ts";
import { displayPath } from "./system/files.ts";
import { count } from "./words.ts";

type Texts = Pick<Project, "textOf">;

interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Reads and indexes each file once, however many diagnostics it has. */
class Sources {
  readonly #texts: Texts;
  readonly #files = new Map<string, { text: string | undefined; lines: LineIndex }>();

  constructor(texts: Texts) {
    this.#texts = texts;
  }

  open(file: string): { text: string | undefined; lines: LineIndex } {
    let opened = this.#files.get(file);
    if (!opened) {
      const text = this.#texts.textOf(file);
      this.#files.set(file, (opened = { text, lines: new LineIndex(text ?? "") }));
    }
    return opened;
  }

  place(file: string, { start, end }: Span): Place {
    const { lines } = this.open(file);
    const last = lines.position(end);
    return { file, ...lines.position(start), endLine: last.line, endColumn: last.column };
  }
}

/** Diagnostics as `--json` gives them, with lines and columns in place of offsets. */
export function diagnosticsToJson(texts: Texts, diagnostics: readonly Diagnostic[]): object[] {
  const sources = new Sources(texts);
  return diagnostics.map((diagnostic) => {
    const { severity, code, message, file, label, notes, hint, related, fixes } = diagnostic;
    return {
      severity,
      code,
      message,
      ...sources.place(file, diagnostic),
      label,
      notes,
      hint,
      related: related?.map((it) => ({
        message: it.message,
        ...sources.place(it.file ?? file, it),
      })),
      fixes: fixes?.map(({ title, edits }) => ({
        title,
        edits: edits.map((edit) => ({ text: edit.text, ...sources.place(file, edit) })),
      })),
    };
  });
}

/** Writes diagnostics to stderr, or with `--json` to stdout. */
export function showDiagnostics(
  context: Context,
  texts: Texts,
  diagnostics: readonly Diagnostic[],
): void {
  if (!context.terminal.wantsJson) return renderDiagnostics(context, texts, diagnostics);
  context.terminal.json({ diagnostics: diagnosticsToJson(texts, diagnostics) });
}

/** Writes diagnostics to stderr, whatever stdout is for. */
export function renderDiagnostics(
  { options, terminal }: Context,
  texts: Texts,
  diagnostics: readonly Diagnostic[],
): void {
  const sources = new Sources(texts);
  const render = (diagnostic: Diagnostic): string => {
    if (!options.vscode) {
      const source = (file: string): string | undefined => sources.open(file).text;
      return renderDiagnostic(diagnostic, { source, displayPath, colour: terminal.hasLogColors });
    }
    const { file, line, column, endColumn } = sources.place(diagnostic.file, diagnostic);
    return `${file}:${line}:${column}-${endColumn}: ${diagnostic.severity}:\n${diagnostic.message}`;
  };
  for (const diagnostic of diagnostics) {
    const level = diagnostic.severity === "error" ? "error" : "warn";
    if (terminal.shows(level)) {
      terminal.log(level, `${render(diagnostic)}${options.ideEndErrorChar ?? ""}\n`);
    }
  }
}

/** "2 errors and 1 warning"; empty if there is nothing to count. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  return (["error", "warning"] as const)
    .map((kind) => [diagnostics.filter(({ severity }) => severity === kind).length, kind] as const)
    .filter(([total]) => total > 0)
    .map(([total, kind]) => count(total, kind))
    .join(" and ");
}

/** Shows the errors among the diagnostics, and ends the command with exit code 1. */
export function failWith(context: Context, texts: Texts, all: readonly Diagnostic[]): never {
  const errors = all.filter(({ severity }) => severity === "error");
  showDiagnostics(context, texts, errors);
  if (!context.terminal.wantsJson) context.terminal.log("info", `Found ${tally(errors)}.`);
  throw new Exit(1);
}
