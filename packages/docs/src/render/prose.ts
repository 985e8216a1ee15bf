// Parsed prose to HTML. A link that would lead nowhere, or run a script, stays as its text.
import type { Content } from "@jvx/pages";
import { Markup, markup, toHtml } from "@jvx/pages";
import type { Env, MarkdownIt, Token } from "markdown-it";
import { renderCitation, type Work } from "./citations.ts";
import type { Page } from "./page.ts";
import type { Text } from "./text.ts";
import { MARK, markdown, withoutMarks } from "./text.ts";

/** Says what the addresses in a text stand for, if anything. */
export interface Surroundings {
  readonly page: Page;
  link(address: string): string | undefined;
  image(address: string): string | undefined;
  work(key: string): Work | undefined;
}

interface Rendering extends Env, Surroundings {
  readonly text: Text;
  /** Added to the level of each heading. */
  readonly depth: number;
  /** The closing tag of each link that is open. */
  readonly closers: string[];
}

type Rule = (token: Token, rendering: Rendering) => Content;

const EXTERNAL = /^(?:https?:\/\/|mailto:)/i;
const INLINE_IMAGE = /^data:image\/(?:gif|png|jpeg|webp);/i;

function attribute(token: Token, name: string, { text }: Rendering): string {
  return withoutMarks(String(token.attrGet(name) ?? ""), text.codes);
}

function heading(token: Token, rendering: Rendering): Content {
  const level = Math.min(Number(token.tag.slice(1)) + rendering.depth, 6);
  if (token.nesting < 0) return markup`</h${level}>\n`;
  const id = attribute(token, "id", rendering);
  return markup`<h${level}${id && markup` id="${id}"`}>`;
}

function mathematics({ type, content }: Token, { page, text }: Rendering): Content {
  page.libraries.add("katex");
  const source = withoutMarks(content, text.codes).trim();
  return markup`<code class="math${type !== "math_inline" && " is-display"}">${source}</code>`;
}

function codeBlock(token: Token, rendering: Rendering): Content {
  const [{ content, info }, { page, text }] = [token, rendering];
  const [language] = info.trim().split(/\s/);
  if (language === "math") return mathematics(token, rendering);
  if (language === "mermaid") {
    page.libraries.add("mermaid");
    return markup`<pre class="diagram">${withoutMarks(content, text.codes).trimEnd()}</pre>\n`;
  }
  const [before, index, after] = content.trim().split(MARK);
  const juvix = before === "" && after === "" && text.codes[Number(index)];
  const code = juvix
    ? page.code(juvix, { declarations: "source" })
    : withoutMarks(content, text.codes).trimEnd();
  return markup`<pre><code>${code}</code></pre>\n`;
}

const RULES: Readonly<Record<string, Rule>> = {
  text: ({ content }, { page, text, closers }) =>
    content.split(MARK).map((part, at) => {
      if (at % 2 === 0) return part;
      const links = closers.includes("a") ? "none" : "docs";
      return markup`<code>${page.code(text.codes[Number(part)] ?? [], { links })}</code>`;
    }),
  code_inline: ({ content }, { text }) => markup`<code>${withoutMarks(content, text.codes)}</code>`,
  fence: codeBlock,
  code_block: codeBlock,
  math_inline: mathematics,
  math_display: mathematics,
  citation: ({ content }, { work, text }) =>
    renderCitation(withoutMarks(content, text.codes), work),
  heading_open: heading,
  heading_close: heading,
  table_open: () => markup`<div class="table"><table>`,
  table_close: () => markup`</table></div>`,

  link_open(token, rendering) {
    const address = attribute(token, "href", rendering);
    const href = EXTERNAL.test(address) ? address : rendering.link(address);
    const title = attribute(token, "title", rendering);
    rendering.closers.push(href ? "a" : "span");
    return href ? markup`<a href="${href}"${title && markup` title="${title}"`}>` : markup`<span>`;
  },
  link_close: (_token, { closers }) => markup`</${closers.pop()}>`,

  // A picture on another host is offered as a link, so that opening a page tells nobody.
  image(token, rendering) {
    const address = attribute(token, "src", rendering);
    const words = withoutMarks(token.content, rendering.text.codes);
    const source = INLINE_IMAGE.test(address) ? address : rendering.image(address);
    if (source) return markup`<img src="${source}" alt="${words}" loading="lazy">`;
    const isLink = EXTERNAL.test(address) && !rendering.closers.includes("a");
    return isLink ? markup`<a href="${address}">${words || address}</a>` : words;
  },

  snippet({ content }, { link }) {
    const [file = "", part] = content.split(":");
    const href = link(`${file}#${part ?? ""}`);
    const name = markup`<code>${part ?? file}</code>`;
    return markup`<p class="snippet">See ${href ? markup`<a href="${href}">${name}</a>` : name}.</p>\n`;
  },
};

let configured: MarkdownIt | undefined;

function renderer(): MarkdownIt {
  if (configured) return configured;
  configured = markdown();
  for (const [type, rule] of Object.entries(RULES)) {
    configured.renderer.rules[type] = (tokens, index, _options, env) =>
      toHtml(rule(tokens[index] as Token, env as Rendering));
  }
  return configured;
}

export function renderText(text: Text, surroundings: Surroundings, depth = 0): Markup {
  const { renderer: html, options } = renderer();
  // Footnotes take their ids from `docId`, and a page has many texts.
  const docId = String(surroundings.page.nextSerial());
  const rendering: Rendering = { ...surroundings, text, depth, closers: [], docId };
  return new Markup(html.render(text.tokens, options, rendering));
}
