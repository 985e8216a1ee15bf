import type { Markup } from "@jvx/pages";
import { markup } from "@jvx/pages";
import { splitLines } from "../code.ts";
import type { Entry } from "./addresses.ts";
import { fragment } from "./addresses.ts";
import type { Body } from "./frame.ts";
import { trail } from "./module-page.ts";
import type { Page } from "./page.ts";
import type { Site } from "./site.ts";

export function sourcePage(site: Site, page: Page, entry: Entry): Body {
  const { module, owner } = entry;
  const isAlone = site.options.only !== undefined;
  const options = { links: isAlone ? "docs" : "source", declarations: "docs" } as const;
  const lines = splitLines(module.source).map((line, at) => {
    const id = site.addresses.lineAnchor(at + 1);
    const number = markup`<a class="number" href="${fragment(id)}" data-line="${at + 1}" aria-hidden="true" tabindex="-1"></a>`;
    return markup`<span class="line" id="${id}">${number}${page.code(line, options)}\n</span>`;
  });
  const content = markup`${!isAlone && trail(site, page, entry, "docs")}
<h1 class="file">${module.file}</h1>
<pre class="source"><code>${lines}</code></pre>`;
  return { title: module.file, owner, content, isWide: true };
}

/** The source with nothing round it, for another site to embed. */
export function bareSource(page: Page, { module }: Entry): Markup {
  return markup`<pre class="src-content">${page.code(module.source, { declarations: "docs" })}</pre>\n`;
}
