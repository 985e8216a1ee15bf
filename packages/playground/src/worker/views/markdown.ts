import type { Description } from "@jvx/lsp/tooling";
import { Markup, markup, toHtml } from "@jvx/pages";
import MarkdownIt from "markdown-it";
import { highlight } from "../../common/highlight.ts";

// A comment may come from a stranger's link, so it gets no HTML, links or pictures.
const markdown = new MarkdownIt("zero", { highlight: (code) => toHtml(highlight(code)) }).enable([
  "backticks",
  "emphasis",
  "escape",
  "fence",
  "list",
]);

/** What a hover shows. */
export function descriptionView({ signature, documentation }: Description): string {
  const prose = new Markup(markdown.render(documentation));
  return markup`<pre><code>${highlight(signature)}</code></pre>${documentation && markup`<div class="prose">${prose}</div>`}`
    .html;
}
