// What stands round the content of every page.
import type { Content, Markup } from "@jvx/pages";
import { ICONS, markup } from "@jvx/pages";
import type { PackageDocs } from "../model.ts";
import { fragment } from "./addresses.ts";
import { listWorks } from "./citations.ts";
import { Navigation } from "./navigation.ts";
import type { Page } from "./page.ts";
import type { Site } from "./site.ts";

export interface OutlineItem {
  readonly id: string;
  readonly label: Content;
  readonly isNested?: boolean;
}

export interface Body {
  readonly title: string;
  readonly owner: PackageDocs;
  readonly content: Markup;
  readonly outline?: readonly OutlineItem[];
  readonly isWide?: boolean;
}

const SEARCH = markup`<dialog class="search" aria-label="Search">
<form>${ICONS.lens}<input type="search" role="combobox" aria-expanded="true" aria-controls="@results" aria-label="Search" placeholder="A name, some words, or a type" autocomplete="off" autocapitalize="off" spellcheck="false"></form>
<div id="@results" role="listbox" aria-label="Results"></div>
<p role="status"></p>
</dialog>`;

/** A long name may break after any of its dots. */
export function dotted(name: string): Content {
  return name.split(".").map((part, at) => (at === 0 ? part : markup`.<wbr>${part}`));
}

export class Frame {
  readonly #site: Site;
  readonly #navigation: Navigation;

  constructor(site: Site) {
    this.#site = site;
    this.#navigation = new Navigation(site);
  }

  render(page: Page, body: Body): string {
    const { options } = this.#site;
    const { title, owner, content, isWide, outline = [] } = body;
    const asset = (name: string): string => this.#site.asset(page, name);
    const footer =
      !options.omitsFooter &&
      markup`<footer>${owner.name} ${owner.version} · Made with jvx</footer>`;
    const main = markup`<main id="@content"${isWide && markup` class="is-wide"`}>\n${content}\n${page.cited.size > 0 && listWorks(page.cited)}${footer}</main>`;
    const script = markup`<script src="${asset("site.js")}" data-base="${page.base}" data-index="${asset("search-index.js")}"></script>`;
    const whole = (): Markup => markup`<a class="skip" href="#@content">Skip to the content</a>
${this.#bar(page)}
<div class="columns">${this.#navigation.render(page, owner)}
${main}
${outline.length > 1 && this.#outline(outline)}</div>
${SEARCH}`;
    return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title === owner.name ? title : `${title} · ${owner.name}`}</title>
<link rel="icon" href="${asset("icon.svg")}">
<link rel="stylesheet" href="${asset("theme.css")}">
<link rel="stylesheet" href="${asset("code.css")}">
<link rel="stylesheet" href="${asset("site.css")}">
${!options.only && script}${this.#libraries(page)}
</head>
<body>
${options.only ? main : whole()}
</body>
</html>
`.html;
  }

  #libraries(page: Page): Content {
    const site = this.#site;
    const host = /^(?:https?:)?\/\/([\w.:-]+)/.exec(site.options.assetsPrefix ?? "")?.[1] ?? "";
    return [...page.libraries]
      .filter((name) => site.provides(name))
      .map((name) => [
        name === "katex"
          ? markup`\n<link rel="stylesheet" href="${site.asset(page, "katex/katex.css")}">`
          : // A diagram may name a picture on another host.
            markup`\n<meta http-equiv="Content-Security-Policy" content="img-src 'self' file: data: ${host}">`,
        [name, "start"].map(
          (it) => markup`\n<script defer src="${site.asset(page, `${name}/${it}.js`)}"></script>`,
        ),
      ]);
  }

  #bar(page: Page): Markup {
    const { docs, addresses, options } = this.#site;
    const own = docs.packages[0] as PackageDocs;
    const isSwitchable = (options.theme ?? "auto") === "auto";
    return markup`<header class="bar">
<button class="menu" popovertarget="@modules" aria-label="Modules">${ICONS.menu}</button>
<a class="brand" href="${page.hrefOfFile(addresses.packagePath(own))}"><b>${own.name}</b>${own.version && markup`<small>${own.version}</small>`}</a>
<button class="open-search" aria-label="Search">${ICONS.lens}<span>Search names, text and types</span><kbd>/</kbd></button>
${isSwitchable && markup`<button class="switch-theme" aria-label="Switch between light and dark">${ICONS.contrast}</button>`}
</header>`;
  }

  #outline(items: readonly OutlineItem[]): Markup {
    const links = items.map(
      ({ id, label, isNested }) =>
        markup`<li${isNested && markup` class="is-nested"`}><a href="${fragment(id)}">${label}</a></li>`,
    );
    return markup`<nav class="outline" aria-label="On this page"><h2>On this page</h2><ul>${links}</ul></nav>`;
  }
}
