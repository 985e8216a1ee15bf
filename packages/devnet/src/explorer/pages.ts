// From an address to its page.
import { markup, toHtml, type Markup } from "@jvx/pages";
import type { TaggedResource } from "@jvx/runtime";
import { href, textIn, type Context, type ExplorerSources, type View } from "./context.ts";
import { overview } from "./overview.ts";
import { brief, missing } from "./parts.ts";
import { rejectionsView, rejectionView } from "./rejection-views.ts";
import { resourceTable } from "./resource-parts.ts";
import { kindsView, kindView, resourcesView, resourceView } from "./resource-views.ts";
import { searchView } from "./search-view.ts";
import { storageView } from "./storage-view.ts";
import { blocksView, blockView, flowView, intentsView, intentView } from "./transaction-views.ts";
import { transactionsView, transactionView } from "./transaction-views.ts";

/** A page of the explorer, as HTML in which all that users wrote is escaped. */
export interface ExplorerPage {
  /** Plain text. */
  readonly title: string;
  /** What belongs in `main`. Each link in it is a query, such as `?transaction=3`. */
  readonly content: string;
  /** A list of links to the explorer's parts, with this page's marked. */
  readonly navigation: string;
  /** The address names nothing that there is, and the page says so. */
  readonly isMissing: boolean;
  /** Where to go instead, if a search has found just one thing. */
  readonly redirect: string | undefined;
}

interface Part {
  readonly title: string;
  readonly list: (context: Context) => View;
  /** The name in an address that asks for one item, and that item's page. */
  readonly item?: readonly [string, (context: Context, name: string) => View | Promise<View>];
}

const parts: ReadonlyMap<string, Part> = new Map<string, Part>([
  ["overview", { title: "Overview", list: overview }],
  ["flow", { title: "Flow", list: flowView }],
  [
    "transactions",
    { title: "Transactions", list: transactionsView, item: ["transaction", transactionView] },
  ],
  ["resources", { title: "Resources", list: resourcesView, item: ["resource", resourceView] }],
  ["kinds", { title: "Kinds", list: kindsView, item: ["kind", kindView] }],
  ["intents", { title: "Intents", list: intentsView, item: ["intent", intentView] }],
  ["rejections", { title: "Rejections", list: rejectionsView, item: ["rejection", rejectionView] }],
  ["storage", { title: "Keyed storage", list: storageView }],
  ["blocks", { title: "Blocks", list: blocksView, item: ["block", blockView] }],
]);

async function viewOf(context: Context): Promise<[part: string | undefined, View]> {
  const [name, search] = [textIn(context, "view"), textIn(context, "search")];
  if (name !== undefined) {
    return [
      name,
      parts.get(name)?.list(context) ?? missing(["There is no page ", brief(name), "."]),
    ];
  }
  if (search !== undefined) return [undefined, searchView(context, search)];
  for (const [part, { item }] of parts) {
    const wanted = item && textIn(context, item[0]);
    if (item && wanted !== undefined) return [part, await item[1](context, wanted)];
  }
  return ["overview", overview(context)];
}

export function navigation(current: string | undefined): Markup {
  const links = Array.from(
    parts,
    ([view, { title }]) =>
      markup`<li><a href="${href({ view })}"${view === current && markup` aria-current="page"`}>${title}</a></li>`,
  );
  return markup`<ul>${links}</ul>`;
}

/**
 * The page at an address, which is a URL's query: `""`, `?resource=1f0c`, `?search=gold`.
 * @throws LedgerError if the ledger cannot be read.
 */
export async function explorerPage(
  sources: ExplorerSources,
  address: string,
): Promise<ExplorerPage> {
  const [part, view] = await viewOf({ ...sources, query: new URLSearchParams(address) });
  const { title, content, isMissing = false, redirect } = view;
  return {
    title,
    content: toHtml(content),
    navigation: navigation(part).html,
    isMissing,
    redirect,
  };
}

/** The HTML of the explorer's table for any resources, which need not be on the ledger. */
export function explorerTable(
  sources: ExplorerSources,
  resources: readonly TaggedResource[],
): string {
  return resourceTable({ ...sources, query: new URLSearchParams() }, resources).html;
}
