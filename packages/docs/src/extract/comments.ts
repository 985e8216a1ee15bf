import { closestMatch } from "@jvx/compiler";
import type { Diagnostic, Identifier, Judoc, Span } from "@jvx/syntax";
import { LineIndex, sectionsOf } from "@jvx/syntax";
import type { Code, Comment, CommentBlock, Prose } from "../model.ts";
import type { Highlighter } from "./highlighter.ts";

/** Reads the Judoc comments of one file. */
export class CommentReader {
  readonly warnings: Diagnostic[] = [];
  readonly #file: string;
  readonly #highlighter: Highlighter;
  #lines: LineIndex | undefined;

  constructor(file: string, highlighter: Highlighter) {
    this.#file = file;
    this.#highlighter = highlighter;
  }

  /** `parameters` are the names that a `@param` may give. */
  read(doc: Judoc | undefined, parameters: readonly string[] = []): Comment | undefined {
    if (!doc) return undefined;
    const { text } = this.#highlighter;
    const codeAt = ({ start, end }: Span): Code =>
      this.#highlighter.unchecked(text.slice(start, end), doc.start);
    const blocks: CommentBlock[] = [];
    const described: { name: string; text: Prose }[] = [];
    let returns: Prose | undefined;
    for (const section of sectionsOf(text, doc)) {
      if (section.kind === "example") {
        const expected = section.expected && codeAt(section.expected);
        const { line } = (this.#lines ??= new LineIndex(text)).position(section.expression.start);
        blocks.push({ kind: "example", expression: codeAt(section.expression), expected, line });
        continue;
      }
      const prose = this.#prose(doc, section.lines);
      if (section.kind === "param") {
        if (!parameters.includes(section.name.text)) this.#reportUnknown(section.name, parameters);
        described.push({ name: section.name.text, text: prose });
      } else if (section.kind === "text") blocks.push({ kind: "text", text: prose });
      else returns = returns ? [...returns, "\n\n", ...prose] : prose;
    }
    return { blocks, parameters: described, returns };
  }

  /** All the text of a comment, as that on a single parameter is shown. */
  readText(doc: Judoc): Prose {
    const blocks = this.read(doc)?.blocks ?? [];
    return blocks.flatMap((block) => (block.kind === "text" ? [...block.text, "\n\n"] : []));
  }

  #prose(doc: Judoc, lines: readonly Span[]): Prose {
    const { text } = this.#highlighter;
    const references = doc.parts.filter((part) => part.kind === "code");
    const prose: Prose[number][] = [];
    let pending = "";
    for (const line of lines) {
      let done = line.start;
      for (const { start, end, expression } of references) {
        if (!expression || start < line.start || end > line.end) continue;
        const code = this.#highlighter.reference({ start: expression.start, end: expression.end });
        prose.push(pending + text.slice(done, start), { code });
        [pending, done] = ["", end];
      }
      pending += `${text.slice(done, line.end)}\n`;
    }
    return [...prose, pending.trimEnd()].filter((part) => part !== "");
  }

  #reportUnknown({ text, start, end }: Identifier, parameters: readonly string[]): void {
    const guess = closestMatch(text, parameters);
    const all = parameters.map((name) => `\`${name}\``).join(", ");
    this.warnings.push({
      severity: "warning",
      code: "doc/unknown-parameter",
      file: this.#file,
      start,
      end,
      message: `there is no parameter \`${text}\` to describe`,
      hint: guess
        ? `did you mean \`${guess}\`?`
        : all
          ? `the parameters are ${all}`
          : "name the parameter in the signature, as in `(amount : Nat)`",
      ...(guess && {
        fixes: [{ title: `write \`${guess}\``, edits: [{ start, end, text: guess }] }],
      }),
    });
  }
}
