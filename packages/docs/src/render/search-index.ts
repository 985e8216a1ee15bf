import type { SearchEntry } from "../assets/search.ts";
import { allDefinitions, proseText, splitTarget, textOf } from "../code.ts";
import type { Comment } from "../model.ts";
import type { Entry } from "./addresses.ts";
import { encodePath, fragment } from "./addresses.ts";
import { styleOf } from "./definitions.ts";
import type { Site } from "./site.ts";

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function wordsOf(comment: Comment | undefined): string {
  if (!comment) return "";
  const blocks = comment.blocks.filter((block) => block.kind === "text");
  const texts = [...blocks, ...comment.parameters].map(({ text }) => text);
  return oneLine([...texts, comment.returns ?? []].map(proseText).join(" ").replaceAll("`", ""));
}

function entriesOf(site: Site, entry: Entry): SearchEntry[] {
  const { module, owner } = entry;
  const page = encodePath(site.addresses.pathOf(entry, "docs"));
  const common = { module: module.name, isOwn: owner === site.docs.packages[0] };
  const [opening, ...chapters] = site.documentOf(entry)?.chapters ?? [];
  return [
    {
      ...common,
      module: owner.name,
      name: module.name,
      kind: "module",
      style: "ju-module",
      href: page,
      text: oneLine(`${wordsOf(module.comment)} ${opening?.text ?? ""}`),
    },
    ...allDefinitions(module.definitions).map((definition) => ({
      ...common,
      name: splitTarget(definition.id)[1],
      kind: definition.kind,
      style: styleOf(definition),
      href: page + fragment(entry.anchors.get(definition.id) ?? ""),
      text: wordsOf(definition.comment),
      signature: oneLine(textOf(definition.signature)),
      shape: definition.shape,
      unfolding: definition.unfolding,
    })),
    ...chapters.map(({ id, title, text }) => ({
      ...common,
      name: title,
      kind: "section",
      style: "ju-var",
      href: page + fragment(id),
      text: oneLine(text),
    })),
  ];
}

/** A script, since a page that was opened as a file may not fetch. */
export function searchIndex(site: Site): string {
  const entries = [...site.addresses.entries.values()].flatMap((entry) => entriesOf(site, entry));
  return `window.jvxSearchIndex = ${JSON.stringify(entries)};\n`;
}
