import type { Span } from "./diagnostic.ts";

/** A fenced `juvix` block of a Markdown file. Its span includes the fences. */
export interface CodeBlock extends Span {
  /** What lies between the two fences. */
  readonly code: Span;
  /** The words after `juvix` on the opening fence: `hide`, or `extract-module-statements` and a count. */
  readonly attributes: readonly string[];
}

/** Whether a file is Markdown with Juvix in its code blocks. */
export function isLiterate(file: string): boolean {
  return file.endsWith(".md");
}

/** The Juvix blocks of a literate file, in order. A block that is never closed runs to the end. */
export function findCodeBlocks(text: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  // As upstream has it, a fence may stand anywhere on its line: in a list, a quote or a comment.
  const opening = /(`{3,})([^\r\n]*)\r?\n?/g;
  for (let match = opening.exec(text); match !== null; match = opening.exec(text)) {
    const [, fence = "", info = ""] = match;
    if (info.includes("`")) continue; // Inline code.
    const closing = text.indexOf(fence, opening.lastIndex);
    const code = { start: opening.lastIndex, end: closing < 0 ? text.length : closing };
    const end = closing < 0 ? text.length : closing + fence.length;
    const [language, ...attributes] = info.trim().split(/\s+/);
    if (language === "juvix") blocks.push({ start: match.index, end, code, attributes });
    opening.lastIndex = end;
  }
  return blocks;
}
