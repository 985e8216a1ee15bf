import { markup } from "@jvx/pages";
import type { PackageDocs } from "../model.ts";
import type { Entry } from "./addresses.ts";
import { summaryOf } from "./definitions.ts";
import type { Body } from "./frame.ts";
import { dotted } from "./frame.ts";
import { outlineOf } from "./module-page.ts";
import type { Page } from "./page.ts";
import { renderText } from "./prose.ts";
import type { Site } from "./site.ts";

/** The README, then the modules, and on the front page the dependencies too. */
export function packagePage(site: Site, page: Page, owner: PackageDocs): Body {
  const { docs, addresses } = site;
  const readme = site.documentOf(owner);
  const modules = owner.modules.map(({ id, name, comment }) => {
    const entry = addresses.entries.get(id) as Entry;
    const about =
      summaryOf(comment, site.surroundings(page, entry)) ?? site.documentOf(entry)?.title;
    return markup`<dt><a class="ju-module" href="${page.href(id)}">${dotted(name)}</a></dt><dd>${about}</dd>\n`;
  });
  const dependencies = (owner === docs.packages[0] ? docs.packages.slice(1) : []).map(
    (it) =>
      markup`<li><a href="${page.hrefOfFile(addresses.packagePath(it))}"><b>${it.name}</b> <small>${it.version}</small></a></li>`,
  );

  const outline = [...outlineOf(readme), { id: "@index", label: "Modules" }];
  if (dependencies.length > 0) outline.push({ id: "@dependencies", label: "Dependencies" });
  const content = markup`${[
    !readme?.hasTopHeading && markup`<h1>${owner.name} <small>${owner.version}</small></h1>`,
    readme &&
      markup`<div class="prose">${renderText(readme, site.surroundings(page, owner))}</div>`,
    markup`<h2 id="@index">Modules</h2><div class="summary is-index"><dl>${modules}</dl></div>`,
    dependencies.length > 0 &&
      markup`<h2 id="@dependencies">Dependencies</h2><ul class="cards">${dependencies}</ul>`,
  ]}`;
  return { title: owner.name, owner, content, outline };
}
