// Numbers and digits are looked up in the ledger's indexes. Words exist only once a resource has
// been described, so they are looked for among the newest.
import { markup, type Content } from "@jvx/pages";
import type { Resource } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import { href, type Address, type Context, type View } from "./context.ts";
import { brief, heading, rowsPerPage, section } from "./parts.ts";
import { consumedColumn, describe, kindTable, resourceTable } from "./resource-parts.ts";
import { storageTable } from "./storage-view.ts";
import { intentTable, transactionTable } from "./transaction-parts.ts";

const searched = 500;
/** Fewer digits would match the keys of too many owners to be of use. */
const ownerPattern = /^[\da-f]{4,64}$/i;

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()].slice(0, rowsPerPage);
}

export function searchView(context: Context, text: string): View {
  const { ledger } = context;
  const words = text.toLowerCase();
  const mentions = (
    resource: Resource,
    ...fields: ("label" | "logic" | "value" | "owner")[]
  ): boolean => {
    const description = describe(context, resource);
    return fields.some((name) => description[name]?.toLowerCase().includes(words));
  };
  const newest = { newestFirst: true, limit: searched };
  const found = ledger.find(text);
  // A number means a transaction, and not each value that has those digits in it.
  const isWord = !/^\d+$/.test(text);
  const kinds = distinct(
    [
      ...found.kinds,
      ...(isWord ? ledger.kinds(newest).items : []).filter(({ example }) =>
        mentions(example.resource, "label", "logic"),
      ),
    ],
    ({ example }) => example.kind,
  );
  const resources = distinct(
    [
      ...found.resources,
      ...(ownerPattern.test(text)
        ? ledger.resources({ owner: text, newestFirst: true, limit: rowsPerPage }).items
        : []),
      ...(isWord ? ledger.resources(newest).items : []).filter(({ resource }) =>
        mentions(resource, "label", "value", "owner"),
      ),
    ],
    ({ id }) => id,
  );
  const slots = ledger.someSlots({ containing: words, limit: rowsPerPage });
  const { transactions, intents } = found;
  const addresses: Address[] = [
    ...transactions.map(({ index }) => ({ transaction: index })),
    ...resources.map(({ id }) => ({ resource: toHex(id) })),
    ...kinds.map(({ example }) => ({ kind: toHex(example.kind) })),
    ...intents.map(({ id }) => ({ intent: id })),
  ];
  const [only] = addresses.length === 1 && slots.length === 0 ? addresses : [];
  const results: Content = [
    transactions.length > 0 &&
      section("transactions", "Transactions", transactionTable(context, transactions)),
    kinds.length > 0 && section("kinds", "Kinds", kindTable(context, kinds)),
    resources.length > 0 &&
      section("resources", "Resources", resourceTable(context, resources, [consumedColumn])),
    intents.length > 0 && section("intents", "Intents", intentTable(context, intents)),
    slots.length > 0 && section("storage", "Keyed storage", storageTable(slots)),
  ];
  const isEmpty = addresses.length + slots.length === 0;
  return {
    title: "Search",
    redirect: only && href(only),
    content: [
      heading("Search", brief(text)),
      markup`<p class="introduction">${isEmpty && "Nothing found. "}Search takes a transaction's number; the first digits of an ID, a kind, a root or an owner's key; or words from a storage key, or from the newest ${searched} kinds and unspent resources.</p>`,
      results,
    ],
  };
}
