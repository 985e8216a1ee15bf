// `[@key]` and `[@first; @second, p. 4]`, as Pandoc and mkdocs-bibtex have them.
import type { Content, Markup } from "@jvx/pages";
import { markup } from "@jvx/pages";
import bibtex from "bibtex-parse";
import type { StateInline } from "markdown-it";

export interface Work {
  readonly key: string;
  /** `Lamport 1998` */
  readonly label: string;
  readonly authors: string;
  readonly title: string;
  /** Where and when it appeared. */
  readonly details: string;
  readonly url: string | undefined;
}

const ITEM = String.raw`-?@\w[\w:./-]*(?:,[^;[\]]*)?`;
const CITATION = new RegExp(String.raw`\[(${ITEM}(?:;\s*${ITEM})*)\](?![(\[])`, "y");

export function citation(state: StateInline, isSilent: boolean): boolean {
  CITATION.lastIndex = state.pos;
  const items = CITATION.exec(state.src)?.[1];
  if (items === undefined || CITATION.lastIndex > state.posMax) return false;
  if (!isSilent) state.push("citation", "", 0).content = items;
  state.pos = CITATION.lastIndex;
  return true;
}

/** The works of some BibTeX files, by key. A file that cannot be parsed has none. */
export function readWorks(files: readonly string[]): Map<string, Work> {
  const entries = files.flatMap((text) => {
    try {
      return bibtex.entries(withAccents(text));
    } catch {
      return [];
    }
  });
  return new Map(entries.map((entry) => [String(entry["key"]), workOf(entry)]));
}

function workOf(entry: Readonly<Record<string, unknown>>): Work {
  const field = (...names: string[]): string =>
    names.map((it) => plain(String(entry[it] ?? ""))).find(Boolean) ?? "";
  const people = field("AUTHOR", "EDITOR").split(/ and /).filter(Boolean);
  const surnames = people.map((it) => (it.includes(",") ? it.split(",")[0] : it.split(" ").at(-1)));
  const who = surnames.length > 2 ? `${surnames[0]} et al.` : surnames.join(" and ");
  const year = field("YEAR", "DATE").slice(0, 4);
  const address = field("URL") || (field("DOI") && `https://doi.org/${field("DOI")}`);
  return {
    key: field("key"),
    label: `${who || field("TITLE", "key")} ${year}`.trim(),
    authors: people.map((it) => it.split(/, */).reverse().join(" ")).join(", "),
    title: field("TITLE", "key"),
    details: [field("JOURNAL", "BOOKTITLE", "HOWPUBLISHED", "SCHOOL", "PUBLISHER"), year]
      .filter(Boolean)
      .join(", "),
    url: /^https?:\/\//i.test(address) ? address : undefined,
  };
}

const ACCENTS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
};

/** Before parsing, which drops each backslash. */
function withAccents(tex: string): string {
  return tex.replace(
    /\\([`'^~"])(?:\{(\w)\}|(\w))/g,
    (_, accent: string, braced?: string, bare?: string) =>
      `${braced ?? bare}${ACCENTS[accent]}`.normalize(),
  );
}

function plain(text: string): string {
  return text.replace(/[{}]/g, "").replace(/\s+/g, " ").trim();
}

/** A key that no bibliography has stays as it is. `cite` is told of each work that is found. */
export function renderCitation(items: string, cite: (key: string) => Work | undefined): Markup {
  const parts = items.split(/;\s*/).map((item, at): Content => {
    const [, key = "", locator] = /@([^,]+)(.*)/s.exec(item) ?? [];
    const work = cite(key);
    const name = work
      ? markup`<a href="#@cite-${key}" title="${work.title}">${work.label}</a>`
      : key;
    return [at > 0 && "; ", name, locator];
  });
  return markup`<cite>[${parts}]</cite>`;
}

export function listWorks(works: Iterable<Work>): Markup {
  const items = [...works].map(({ key, authors, title, details, url }) => {
    const name = url ? markup`<a href="${url}">${title}</a>` : title;
    return markup`<li id="@cite-${key}">${authors && `${authors}. `}<i>${name}</i>.${details && ` ${details}.`}</li>`;
  });
  return markup`<h2 id="@works-cited">Works cited</h2><ul class="works">${items}</ul>`;
}
