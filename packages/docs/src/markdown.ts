// Literate modules as plain Markdown, for a site generator such as MkDocs.
import { codeAssets } from "./assets/index.ts";
import type { Documentation } from "./model.ts";
import type { LinkOptions } from "./render/addresses.ts";
import { Addresses } from "./render/addresses.ts";
import { Page } from "./render/page.ts";

/** How `renderMarkdown` names and links its files. */
export interface MarkdownOptions extends LinkOptions {
  /** Adds the style sheets that colour the code, under `assets/`. */
  readonly includesAssets?: boolean | undefined;
}

const OPENING = /```juvix\n[ \t>]*$/;
const CLOSING = /^\n[ \t>]*```/;

/** On one line, and with nothing in its text that Markdown or its usual extensions act on. */
function inert(html: string): string {
  const entity = (character: string): string => `&#${character.charCodeAt(0)};`;
  return html.replace(/[*_`\\[\]$|~^{}]/g, entity).replaceAll("\n", "<br/>");
}

/**
 * Each literate module of the project's own package as `A.B.md`, with its Juvix as highlighted and
 * linked HTML. All else in the file is kept as it is.
 */
export function renderMarkdown(
  docs: Documentation,
  options: MarkdownOptions = {},
): Map<string, string> {
  const addresses = new Addresses(docs, options, "embedded");
  const files = new Map<string, string>();
  for (const entry of addresses.entries.values()) {
    const { literate, name } = entry.module;
    if (!literate || entry.owner !== docs.packages[0]) continue;
    const page = new Page(addresses, addresses.pathOf(entry, "docs"), entry);
    const parts = literate.map((part, at) => {
      if (typeof part === "string") {
        const rest = at > 0 ? part.replace(CLOSING, "") : part;
        return at < literate.length - 1 ? rest.replace(OPENING, "") : rest;
      }
      const code = inert(page.code(part.code, { declarations: "docs" }).html);
      return `<pre class="highlight"><code class="juvix"><pre class="src-content">${code}</pre></code></pre>`;
    });
    files.set(`${options.usesFolders ? name.replaceAll(".", "/") : name}.md`, parts.join(""));
  }
  return options.includesAssets ? new Map([...files, ...codeAssets("auto")]) : files;
}
