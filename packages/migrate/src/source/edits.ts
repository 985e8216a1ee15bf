import type { Edit, Span } from "@jvx/syntax";

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function surround({ start, end }: Span, before: string, after: string): Edit[] {
  return [insert(start, before), insert(end, after)];
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(one: Span, other: Span): boolean {
  return one.start < other.end && other.start < one.end;
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** The same edit, but what follows it stays on its line, unless a comment forbids that. */
export function keepingLines(text: string, edit: Edit): Edit {
  const breaksIn = (part: string): number => part.split("\n").length - 1;
  const joined = edit.text.includes("--") ? edit.text : edit.text.replace(/\s*\n\s*/g, " ");
  const missing = breaksIn(text.slice(edit.start, edit.end)) - breaksIn(joined);
  return { ...edit, text: joined + "\n".repeat(Math.max(missing, 0)) };
}
