// A literate file as prose: its Markdown, with each block of Juvix highlighted or left out.
import type { ProjectModule } from "@jvx/compiler";
import type { CodeBlock, Diagnostic, Span } from "@jvx/syntax";
import { findCodeBlocks } from "@jvx/syntax";
import { joinCode, splitLines, textOf } from "../code.ts";
import type { Code, Prose } from "../model.ts";
import type { Highlighter } from "./highlighter.ts";

/** The span of a block that is to be shown, or what is wrong with its attributes. */
function shownPart({ tree, text }: ProjectModule, block: CodeBlock): Span | "hidden" | Error {
  const { code, attributes } = block;
  const written = attributes.join(" ");
  if (written === "") return code;
  if (written === "hide") return "hidden";
  const extraction = /^extract-module-statements(?: (\d+))?$/.exec(written);
  if (!extraction) return new Error(`\`${written}\` is no attribute of a Juvix block`);

  const [module, other] = tree.statements.filter(
    ({ start }) => code.start <= start && start < code.end,
  );
  if (module?.kind !== "module" || other) {
    return new Error("`extract-module-statements` needs a block that holds just one local module");
  }
  const kept = module.statements.slice(Number(extraction[1] ?? 0));
  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) return "hidden";
  const lead = "doc" in first ? (first.doc ?? first.pragmas ?? first) : first;
  const lineStart = text.lastIndexOf("\n", lead.start) + 1;
  return {
    start: text.slice(lineStart, lead.start).trim() === "" ? lineStart : lead.start,
    end: last.end + (text[last.end] === ";" ? 1 : 0),
  };
}

function dedented(code: Code): Code {
  const lines = splitLines(code);
  const indents = lines.map((line) => textOf(line).search(/\S/));
  const margin = indents.reduce((least, it) => (it < 0 ? least : Math.min(least, it)), Infinity);
  const first = indents.findIndex((indent) => indent >= 0);
  const last = indents.findLastIndex((indent) => indent >= 0);
  const trimmed = lines.slice(first, last + 1).map(([head = "", ...rest]): Code => {
    const cut = (text: string): string => text.slice(Math.min(margin, text.search(/\S|$/)));
    return [typeof head === "string" ? cut(head) : { ...head, text: cut(head.text) }, ...rest];
  });
  return joinCode(trimmed, "\n");
}

export function readLiterate(
  module: ProjectModule,
  highlighter: Highlighter,
  warnings: Diagnostic[],
): Prose {
  const { text, file } = module;
  const prose: Prose[number][] = [];
  let pending = "";
  let done = 0;
  for (const block of findCodeBlocks(text)) {
    const shown = shownPart(module, block);
    pending += text.slice(done, block.start);
    done = block.end;
    if (shown === "hidden") continue;
    if (shown instanceof Error) {
      warnings.push({
        severity: "warning",
        code: "doc/block-attribute",
        file,
        start: block.start,
        end: block.start + text.slice(block.start, block.code.start).trimEnd().length,
        message: shown.message,
        hint: "a block may be `hide`, or `extract-module-statements` with a count to leave out",
      });
    }
    // Whatever puts the block in a list or a quote must come before each of its lines.
    const before = text.slice(text.lastIndexOf("\n", block.start) + 1, block.start);
    const margin = before.replace(/[^>\t]/g, " ");
    const code = dedented(highlighter.verbatim(shown instanceof Error ? block.code : shown));
    prose.push(`${pending}\`\`\`juvix\n${margin}`, { code });
    pending = `\n${margin}\`\`\``;
  }
  return [...prose, pending + text.slice(done)];
}
