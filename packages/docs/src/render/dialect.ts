// Markdown with raw HTML off, and with the MkDocs extensions that literate Juvix is written in.
// oxlint-disable-next-line typescript/triple-slash-reference -- packages that read our sources need it too
/// <reference path="./plugins.d.ts" />
import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";
import createMarkdown from "markdown-it";
import deflist from "markdown-it-deflist";
import footnote from "markdown-it-footnote";
import { citation } from "./citations.ts";
import { formula, formulaBlock } from "./mathematics.ts";

const INDENT = 4;

function lineText({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);
}

function indentOf({ sCount, blkIndent }: StateBlock, line: number): number {
  return (sCount[line] ?? 0) - blkIndent;
}

/** `!!! note "Title"` over an indented body; `???` starts closed, and `???+` open. */
function admonition(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const match = /^(!!!|\?\?\?\+?) +([\w-]+)(?: +inline(?: +end)?)?(?: +"?(.*?)"?)?$/.exec(
    lineText(state, start).trimEnd(),
  );
  if (!match || indentOf(state, start) >= INDENT) return false;
  if (isSilent) return true;
  const [, marker, kind = "", title] = match;
  let next = start + 1;
  while (next < end && (state.isEmpty(next) || indentOf(state, next) >= INDENT)) next++;

  const [box, heading] = marker === "!!!" ? ["aside", "header"] : ["details", "summary"];
  const opening = state.push("admonition_open", box, 1);
  opening.attrSet("class", `admonition is-${kind.toLowerCase()}`);
  if (marker === "???+") opening.attrSet("open", "");
  state.push("admonition_title_open", heading, 1);
  const content = title || kind.charAt(0).toUpperCase() + kind.slice(1);
  Object.assign(state.push("inline", "", 0), { content, children: [] });
  state.push("admonition_title_close", heading, -1);

  const { lineMax, blkIndent } = state;
  Object.assign(state, { lineMax: next, blkIndent: blkIndent + INDENT });
  state.md.block.tokenize(state, start + 1, next);
  Object.assign(state, { lineMax, blkIndent, line: next });
  state.push("admonition_close", box, -1);
  return true;
}

const LAYOUT_LINE = /^(?:<\/?(?:figure|figcaption|div|br)\b[^<>]*>\s*)+$/;

/** In a whole document, HTML comments, snippet markers and lines of layout tags say nothing. */
function scaffolding(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  if (!state.env["isDocument"] || indentOf(state, start) >= INDENT) return false;
  const line = lineText(state, start);
  let last = start;
  if (line.startsWith("<!--")) {
    while (last < end && !lineText(state, last).includes("-->")) last++;
    if (last === end || !lineText(state, last).trimEnd().endsWith("-->")) return false;
  } else if (!LAYOUT_LINE.test(line) && !line.startsWith("--8<--")) return false;
  if (isSilent) return true;
  const included = /^--8<-- +"(.+)"/.exec(line)?.[1];
  if (included) state.push("snippet", "", 0).content = included;
  state.line = last + 1;
  return true;
}

/** `[[Title]]`, `[[Title#heading]]` or `[[Title|words]]`. */
function wikiLink(state: StateInline, isSilent: boolean): boolean {
  if (!state.env["isDocument"] || !state.src.startsWith("[[", state.pos)) return false;
  const match = /^\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]/.exec(
    state.src.slice(state.pos, state.posMax),
  );
  if (!match) return false;
  const [whole, title = "", words = title] = match;
  if (!isSilent) {
    state.push("link_open", "a", 1).attrSet("href", `wiki:${title}`);
    state.push("text", "", 0).content = words;
    state.push("link_close", "a", -1);
  }
  state.pos += whole.length;
  return true;
}

export function createDialect(): MarkdownIt {
  const markdown = createMarkdown({ html: false, linkify: true }).use(deflist).use(footnote);
  // `Stdlib.Data.Map` and `Main.juvix.md` are not hosts.
  markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  const interrupts = { alt: ["paragraph", "reference", "blockquote", "list"] };
  markdown.block.ruler.before("fence", "admonition", admonition, interrupts);
  markdown.block.ruler.before("fence", "scaffolding", scaffolding, interrupts);
  markdown.inline.ruler.before("link", "wiki_link", wikiLink);
  markdown.block.ruler.before("fence", "formula", formulaBlock, interrupts);
  markdown.inline.ruler.before("escape", "formula", formula);
  markdown.inline.ruler.before("link", "citation", citation);
  return markdown;
}
