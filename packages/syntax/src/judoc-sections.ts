// The structure of a Judoc comment, line by line: Markdown, examples and tags.
import type { Span } from "./diagnostic.ts";
import type { Identifier, Judoc, Parameters, Signature } from "./tree.ts";

/** A part of a Judoc comment. Its lines are spans of the file, without their markers. */
export type Section =
  | { readonly kind: "text" | "return"; readonly lines: Span[] }
  | { readonly kind: "param"; readonly name: Identifier; readonly lines: Span[] }
  | { readonly kind: "example"; readonly expression: Span; expected?: Span };

/** Without their markers. A block is a paragraph of its own, and loses its common indentation. */
function linesOf(text: string, doc: Judoc): Span[] {
  const lines: Span[] = [];
  const tokens = /\{--([^]*?)--\}|\{-[^]*?-\}|---(?:[^\S\r\n]([^\r\n]*)|(?=[\r\n]|$))|--.*/g;
  for (const match of text.slice(doc.start, doc.end).matchAll(tokens)) {
    const [token, block, line] = match;
    const start = doc.start + match.index;
    const end = start + token.length;
    if (block !== undefined) {
      const inner = blockLines(block, start + "{--".length);
      lines.push({ start, end: start }, ...inner, { start: end, end });
    } else if (line !== undefined || token === "---") {
      lines.push({ start: end - (line?.length ?? 0), end });
    }
  }
  return lines;
}

function blockLines(block: string, offset: number): Span[] {
  const lines = [...block.matchAll(/^.*$/gm)].filter(({ index }) => block[index - 1] !== "\r");
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const margin = lines
    .slice(1)
    .reduce((least, [line]) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines.map(({ 0: line, index }) => ({
    start: offset + index + Math.min(indentOf(line), index === 0 ? Infinity : margin),
    end: offset + index + line.length,
  }));
}

/** Splits a Judoc comment of the file whose text is given. */
export function sectionsOf(text: string, doc: Judoc): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  let isFenced = false;
  const begin = (section: Section): void => void sections.push((open = section));

  for (const span of linesOf(text, doc)) {
    const line = text.slice(span.start, span.end).trimEnd();
    const after = (length: number): Span => ({
      start: span.start + length,
      end: span.start + line.length,
    });
    const isFence = /^\s*(```|~~~)/.test(line);
    if (isFence) isFenced = !isFenced;
    const head = isFenced
      ? null
      : /^\s*(?:(>>>)\s+|@param\s+(\S+)\s*|@returns?(?:\s+|$))/d.exec(line);

    if (head) {
      const [{ length }, prompt, name] = head;
      if (prompt) begin({ kind: "example", expression: after(length) });
      else if (name === undefined) begin({ kind: "return", lines: [after(length)] });
      else {
        const start = span.start + (head.indices?.[2]?.[0] ?? 0);
        const written = { text: name, start, end: start + name.length };
        begin({ kind: "param", name: written, lines: [after(length)] });
      }
    } else if (open?.kind === "text") open.lines.push(span);
    else if (line === "") open = undefined;
    else if (!open || isFence) begin({ kind: "text", lines: [span] });
    else if (open.kind !== "example") open.lines.push(after(line.search(/\S/)));
    else {
      open.expected = after(line.search(/\S/));
      open = undefined;
    }
  }
  return sections;
}

/** The groups before the colon, then those that the result begins with. */
export function parameterGroups({ parameters, result }: Signature): Parameters[] {
  const groups = [...parameters];
  for (let type = result; type;) {
    if (type.kind === "function-type") {
      groups.push(type.parameters);
      type = type.result;
    } else {
      const last = type.kind === "sequence" ? type.items.at(-1) : undefined;
      type = last?.kind === "function-type" ? last : undefined;
    }
  }
  return groups;
}
