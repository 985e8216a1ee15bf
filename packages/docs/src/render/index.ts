import { codeAssets, siteAssets } from "../assets/index.ts";
import type { Documentation } from "../model.ts";
import { Frame } from "./frame.ts";
import { modulePage } from "./module-page.ts";
import { packagePage } from "./package-page.ts";
import { Page } from "./page.ts";
import { searchIndex } from "./search-index.ts";
import type { SiteFiles, SiteOptions } from "./site.ts";
import { Site } from "./site.ts";
import { bareSource, sourcePage } from "./source-page.ts";

/**
 * The files of a static site, by their paths within it.
 *
 * @example
 * renderSite(docs, { theme: "nord" }).get("index.html");
 */
export function renderSite(docs: Documentation, options: SiteOptions = {}): SiteFiles {
  const site = new Site(docs, options);
  const { addresses, files } = site;
  const frame = new Frame(site);
  const { only, theme = "auto" } = options;

  for (const entry of addresses.entries.values()) {
    const page = new Page(addresses, addresses.pathOf(entry, "docs"), entry);
    const source = only ? page : new Page(addresses, addresses.pathOf(entry, "source"), entry);
    if (only === "code") files.set(source.path, bareSource(source, entry).html);
    else files.set(source.path, frame.render(source, sourcePage(site, source, entry)));
    if (!only) files.set(page.path, frame.render(page, modulePage(site, page, entry)));
  }
  for (const owner of only ? [] : docs.packages) {
    const page = new Page(addresses, addresses.packagePath(owner));
    files.set(page.path, frame.render(page, packagePage(site, page, owner)));
  }

  for (const [path, text] of (only === "code" ? codeAssets : siteAssets)(theme))
    files.set(path, text);
  if (!only) files.set("assets/search-index.js", searchIndex(site));
  for (const [name, content] of options.playground?.files ?? [])
    files.set(`assets/${name}`, content);
  return files;
}
