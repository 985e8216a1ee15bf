import type { Edit, Lexeme, Span } from "@jvx/syntax";
import { findCodeBlocks, findLexemes, isLiterate } from "@jvx/syntax";

/** A span of a file. */
export interface Place extends Span {
  readonly file: string;
}

export interface Source {
  readonly file: string;
  readonly text: string;
}

/** A cursor just after the last character still counts. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function textAt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The parts of a file that are Juvix. */
export function codeOf({ file, text }: Source): Span[] {
  if (!isLiterate(file)) return [{ start: 0, end: text.length }];
  return findCodeBlocks(text).map(({ code }) => code);
}

export function lexemesOf(source: Source): Lexeme[] {
  return findLexemes(source.text, codeOf(source));
}

/** The edits are in order, and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const kept = (index: number): string => text.slice(edits[index - 1]?.end, edits[index]?.start);
  return edits.map((edit, index) => kept(index) + edit.text).join("") + kept(edits.length);
}
