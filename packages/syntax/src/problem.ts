import type { Diagnostic, Fix, Span } from "./diagnostic.ts";

/** A syntax error that does not yet know its file. */
export type Problem = Omit<Diagnostic, "severity" | "file">;

type Details = Pick<Problem, "label" | "related" | "notes" | "hint" | "fixes">;

export function problem(detail: string, at: Span, message: string, details?: Details): Problem {
  return { code: `syntax/${detail}`, message, start: at.start, end: at.end, ...details };
}

export function point(offset: number): Span {
  return { start: offset, end: offset };
}

/** The one fix that puts `text` in place of a span. */
export function replacing(title: string, { start, end }: Span, text: string): Fix[] {
  return [{ title, edits: [{ start, end, text }] }];
}

export function inFile(file: string, found: Problem): Diagnostic {
  return { severity: "error", file, ...found };
}

/** Source text in backticks, cut to a length that suits a message. */
export function quoted(text: string): string {
  const shown = /^[^\r\n]{0,40}/u.exec(text)?.[0] ?? "";
  return `\`${shown}${shown.length < text.length ? "…" : ""}\``;
}
