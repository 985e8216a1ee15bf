import type { Content, Markup } from "@jvx/pages";
import { markup } from "@jvx/pages";
import { splitTarget } from "../code.ts";
import type { Definition, DefinitionKind, StyledText } from "../model.ts";
import type { Entry, View } from "./addresses.ts";
import { DefinitionView, nameIn, styleOf, summaryOf } from "./definitions.ts";
import type { Body, OutlineItem } from "./frame.ts";
import { dotted } from "./frame.ts";
import type { Page } from "./page.ts";
import { renderText } from "./prose.ts";
import type { Site } from "./site.ts";
import type { Document } from "./text.ts";

const GROUPS: readonly (readonly [title: string, ...kinds: DefinitionKind[]])[] = [
  ["Types", "type", "synonym"],
  ["Traits", "trait"],
  ["Functions", "function", "axiom"],
  ["Instances", "instance"],
  ["Modules", "module"],
  ["Syntax", "alias", "fixity", "notation"],
  ["Tests", "test"],
];

/** The package and the modules above this one, and the way to its other view. */
export function trail({ addresses }: Site, page: Page, entry: Entry, other: View): Markup {
  const { module, owner } = entry;
  const steps = module.name.split(".").map((label, at, labels) => {
    const id = `${owner.id}/${labels.slice(0, at + 1).join(".")}`;
    const isLink = id !== module.id && addresses.entries.has(id);
    return isLink ? markup`<a href="${page.href(id)}">${label}</a>` : markup`<span>${label}</span>`;
  });
  const home = page.hrefOfFile(addresses.packagePath(owner));
  const switched = page.hrefOfFile(addresses.pathOf(entry, other));
  return markup`<div class="trail"><nav aria-label="Breadcrumbs"><a href="${home}">${owner.name}</a>${steps}</nav><a class="to-view" href="${switched}">${other === "source" ? "Source" : "Documentation"}</a></div>`;
}

export function outlineOf(document: Document | undefined): OutlineItem[] {
  return (document?.chapters ?? [])
    .filter(({ level }) => level === 2 || level === 3)
    .map(({ id, title, level }) => ({ id, label: title, isNested: level === 3 }));
}

export function modulePage(site: Site, page: Page, entry: Entry): Body {
  const { module, owner } = entry;
  const { definitions, reexports } = module;
  const view = new DefinitionView(site, page, entry);
  const document = site.documentOf(entry);
  const outline = outlineOf(document);
  const section = (title: string, content: Content): Markup => {
    const id = `@${title.toLowerCase()}`;
    outline.push({ id, label: title });
    return markup`<h2 id="${id}">${title}</h2>\n${content}`;
  };

  const listDefinitions = (): Content => {
    if (definitions.length === 0) return undefined;
    const entries = definitions.map((definition) => view.definition(definition));
    const listed = section(document ? "Reference" : "Definitions", entries);
    for (const { id, name } of document ? [] : definitions) {
      outline.push({
        id: entry.anchors.get(id) ?? "",
        label: markup`<code>${name}</code>`,
        isNested: true,
      });
    }
    return listed;
  };
  const listReexports = (): Content =>
    reexports.length > 0 &&
    section("Re-exports", [view.reexports(reexports), borrowed(site, page, module.borrowed)]);
  // A prelude is read for what it gathers, and any other module for what it defines.
  const isPrelude = module.borrowed.length > 10 * definitions.length;

  const content = markup`${[
    trail(site, page, entry, "source"),
    !document?.hasTopHeading && markup`<h1>${document?.title ?? dotted(module.name)}</h1>`,
    module.comment && markup`<div class="introduction">${view.comment(module.comment, 1)}</div>`,
    // The prose comes first, so that its code blocks take the anchors.
    document &&
      markup`<div class="prose">${renderText(document, site.surroundings(page, entry))}</div>`,
    !document && definitions.length > 1 && section("Summary", summary(site, page, entry)),
    isPrelude ? [listReexports(), listDefinitions()] : [listDefinitions(), listReexports()],
  ]}`;
  return { title: document?.title ?? module.name, owner, content, outline };
}

function summary(site: Site, page: Page, entry: Entry): Markup {
  const surroundings = site.surroundings(page, entry);
  const row = (definition: Definition): Markup => {
    const { id, name, comment, instance } = definition;
    const about = instance
      ? markup`<code>${page.code(instance.head)}</code>`
      : summaryOf(comment, surroundings);
    return markup`<dt><a class="${styleOf(definition)}" href="${page.href(id)}">${name}</a></dt><dd>${about}</dd>\n`;
  };
  const groups = GROUPS.map(([title, ...kinds]) => {
    const members = entry.module.definitions.filter(({ kind }) => kinds.includes(kind));
    return members.length > 0 && markup`<h3>${title}</h3><dl>${members.map(row)}</dl>`;
  });
  return markup`<div class="summary">${groups}</div>`;
}

function borrowed(site: Site, page: Page, names: readonly StyledText[]): Content {
  if (names.length === 0) return undefined;
  const byModule = new Map<string, StyledText[]>();
  for (const name of names) {
    const [module] = splitTarget(name.target ?? "");
    byModule.set(module, [...(byModule.get(module) ?? []), name]);
  }
  const rows = [...byModule].map(([id, own]) => {
    const home = page.code([
      { text: id.slice(id.lastIndexOf("/") + 1), style: "module", target: id },
    ]);
    return markup`<h3>${home}</h3><dl>${own.map((name) => borrowedRow(site, page, name))}</dl>\n`;
  });
  return markup`<details class="borrowed"${!page.entry?.module.definitions.length && markup` open`}><summary>Names from other modules <small>${names.length}</small></summary>${rows}</details>`;
}

/** A name whose module has no page here is all that is known of it. */
function borrowedRow(site: Site, page: Page, name: StyledText): Markup {
  const found = site.definitionOf(name.target ?? "");
  if (!found) return markup`<dt>${page.code([name])}</dt>`;
  const { definition, entry } = found;
  const signature = definition.signature.map((part) => {
    if (typeof part === "string") return part.replace(/\s+/g, " ");
    return part === nameIn(definition) ? name : part;
  });
  const about = summaryOf(definition.comment, site.surroundings(page, entry));
  return markup`<dt>${page.code(signature)}</dt>${about && markup`<dd>${about}</dd>`}`;
}
