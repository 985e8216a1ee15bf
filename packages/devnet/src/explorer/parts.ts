// The small pieces that pages are made of. `markup` escapes all text; `said` and `brief` are for users' text.
import { markup, type Content, type Markup } from "@jvx/pages";
import type { Page, PageQuery } from "../ledger/types.ts";
import {
  href,
  hrefWith,
  numberIn,
  textIn,
  type Address,
  type Context,
  type View,
} from "./context.ts";

export const rowsPerPage = 25;

/** Cuts a text short, and spells out characters that would not show or would turn text round. */
export function plain(text: string, maxLength: number): string {
  const characters = Array.from(text.slice(0, 2 * maxLength + 1));
  const kept =
    characters.length > maxLength ? [...characters.slice(0, maxLength - 1), "…"] : characters;
  return kept
    .join("")
    .replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, (it) => `\\u{${it.codePointAt(0)?.toString(16)}}`);
}

export function said(text: string, maxLength: number): Markup {
  return markup`<bdi>${plain(text, maxLength)}</bdi>`;
}

/** For a cell of a table, where a key or a hash in the text would crowd out the rest. */
export function brief(text: string): Markup {
  return said(text.slice(0, 2000).replace(/\b([\da-f]{8})[\da-f]{24,}/g, "$1…"), 60);
}

export function link(address: Address, content: Content): Markup {
  return markup`<a href="${href(address)}">${content}</a>`;
}

export function shortHex(hex: string): Markup {
  return markup`<code title="${hex.slice(0, 128)}">${hex.slice(0, 8)}</code>`;
}

export function note(content: Content): Markup {
  return markup`<span class="note">${content}</span>`;
}

export function badge(text: string, tone: "good" | "bad" | "plain" = "plain"): Markup {
  return markup`<span class="quality is-${tone}">${text}</span>`;
}

export function moment(time: number): Markup {
  const iso = new Date(time).toISOString();
  return markup`<time datetime="${iso}">${iso.slice(0, 19).replace("T", " ")} UTC</time>`;
}

export function count(amount: number): string {
  return amount.toLocaleString("en");
}

export function table(
  headings: readonly string[],
  rows: readonly Content[][],
  none: Content,
): Markup {
  if (rows.length === 0) return markup`<p class="note">${none}</p>`;
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Names and their values. A row whose value is false or undefined is left out. */
export function facts(rows: Readonly<Record<string, Content>>): Markup {
  const items = Object.entries(rows)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`);
  return markup`<div class="summary facts"><dl>${items}</dl></div>`;
}

export function section(id: string, title: string, content: Content, more?: Content): Markup {
  return markup`<section id="${id}"><h2>${title}${more && markup` <small>${more}</small>`}</h2>${content}</section>`;
}

export function heading(title: Content, remark?: Content): Markup {
  return markup`<h1>${title}${remark && markup` <small>${remark}</small>`}</h1>`;
}

export function missing(problem: Content): View {
  const content = [heading("Not found"), markup`<p class="introduction">${problem}</p>`];
  return { title: "Not found", content, isMissing: true };
}

/** Links to the pages on either side. */
export function steps(
  back: [string, string] | undefined,
  on: [string, string] | undefined,
): Content {
  const step = (rel: string, [text, address]: [string, string]): Markup =>
    markup`<a class="to-view" rel="${rel}" href="${address}">${text}</a>`;
  return (
    (back ?? on) !== undefined &&
    markup`<nav class="steps" aria-label="Pages">${back && step("prev", back)}${on && step("next", on)}</nav>`
  );
}

/**
 * The page of a list that the address asks for, newest first, with links to its neighbours.
 * `before` is a position, so a page stays as it is while the ledger grows.
 */
export function paged<Item>(
  context: Context,
  list: (range: PageQuery) => Page<Item>,
  limit = rowsPerPage,
): { items: readonly Item[]; links: Content } {
  const before = numberIn(context, "before");
  const { items, next } = list({ after: before, limit, newestFirst: true });
  const at = (position: number | undefined): string => hrefWith(context, { before: position });
  // The newer page starts with the last of the items that follow this one.
  const newer = before === undefined ? undefined : list({ after: before - 1, limit });
  const back = newer && at(newer.next === undefined ? undefined : newer.next + 1);
  return {
    items,
    links: steps(
      back === undefined ? undefined : ["Newer", back],
      next === undefined ? undefined : ["Older", at(next)],
    ),
  };
}

/** The filters in an address, each as a link that takes it away. */
export function filters(context: Context, names: Readonly<Record<string, string>>): Content {
  return Object.entries(names).map(([name, words]) => {
    const value = textIn(context, name);
    const without = hrefWith(context, { [name]: undefined, before: undefined });
    return (
      value !== undefined &&
      markup`<a class="to-view" href="${without}" title="Remove this filter">${words} <code>${plain(value, 9)}</code> ×</a>`
    );
  });
}
