import type { Diagnostic } from "../diagnostic.ts";
import { findCodeBlocks, isLiterate, type CodeBlock } from "../literate.ts";
import { parseFragment, parseModule } from "../parse.ts";
import { inFile, point, problem } from "../problem.ts";
import type { SourceModule } from "../tree.ts";
import { guessBindings, type Bindings } from "./operators.ts";
import { Printer } from "./statements.ts";

/** When there are diagnostics, `text` is the input as it came. */
export interface Formatted {
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

function formatCode(
  text: string,
  hasHeader: boolean,
  margin: number,
  bindings: Bindings,
): string | undefined {
  const fragment = parseFragment(text, hasHeader);
  if (fragment === undefined) return undefined;
  return new Printer({ text, ...fragment }, bindings).print(fragment.statements, hasHeader, margin);
}

/** A block's new code. One that holds only part of a statement is left alone. */
function formatBlock(
  text: string,
  block: CodeBlock,
  hasHeader: boolean,
  bindings: Bindings,
): string {
  const code = text.slice(block.code.start, block.code.end);
  const beforeFence = text.slice(text.lastIndexOf("\n", block.start) + 1, block.start);
  const margin = beforeFence.trim() === "" ? beforeFence.replaceAll("\t", "    ").length : 0;
  const formatted = formatCode(code, hasHeader, margin, bindings);
  return formatted === undefined || formatted === "" ? code : `${formatted}\n${" ".repeat(margin)}`;
}

function formatLiterate(text: string, tree: SourceModule, bindings: Bindings): string {
  const header = tree.name?.start ?? 0;
  let done = 0;
  let result = "";
  for (const block of findCodeBlocks(text)) {
    const hasHeader = block.start <= header && header < block.end;
    result += text.slice(done, block.code.start) + formatBlock(text, block, hasHeader, bindings);
    done = block.code.end;
  }
  return result + text.slice(done);
}

/** The tree and the comments, without their positions. */
function meaning(text: string, tree: SourceModule): string {
  const comments = tree.comments.map(({ start, end }) => text.slice(start, end).trimEnd());
  return JSON.stringify({ ...tree, comments }, (key, value: unknown) => {
    if ((key === "start" || key === "end") && typeof value === "number") return undefined;
    return typeof value === "bigint" ? value.toString(16) : value;
  });
}

/**
 * Lays a file out in the standard style, keeping its comments and its kind of line ending. Of a
 * literate file only the code blocks change, and a module marked `{-# format: false #-}` is left
 * as it is. The result is parsed again, and given only if it means the same.
 */
export function formatSource(text: string, file: string): Formatted {
  const parsed = parseModule(text, file);
  if (parsed.diagnostics.length > 0 || parsed.tree.pragmas?.values["format"] === false) {
    return { text, diagnostics: parsed.diagnostics };
  }
  const source = text.replaceAll("\r\n", "\n");
  const { tree } = source === text ? parsed : parseModule(source, file);
  const bindings = guessBindings(tree.statements);
  const formatted = isLiterate(file)
    ? formatLiterate(source, tree, bindings)
    : `${formatCode(source, true, 0, bindings)}\n`;
  const again = formatted === source ? { tree, diagnostics: [] } : parseModule(formatted, file);
  if (
    again.diagnostics.length > 0 ||
    (again.tree !== tree && meaning(formatted, again.tree) !== meaning(source, tree))
  ) {
    const message = "formatting would change the meaning of this file, so it was left as it is";
    const hint = "this is a fault in the formatter; please report it with the file";
    return {
      text,
      diagnostics: [inFile(file, problem("cannot-format", point(0), message, { hint }))],
    };
  }
  const usesCrlf = text[text.indexOf("\n") - 1] === "\r";
  return { text: usesCrlf ? formatted.replaceAll("\n", "\r\n") : formatted, diagnostics: [] };
}
