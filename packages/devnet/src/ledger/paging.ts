// Lists are paged by position and not by offset, so that a page costs the same wherever it is.
import type { Listed } from "./store.ts";
import type { Page, PageQuery } from "./types.ts";

const defaultLimit = 100;
const maxLimit = 1000;

/** What a store gives for a query, from a list that is in memory and oldest first. */
export function selectPage<T>(
  items: readonly T[],
  { after, limit, newestFirst }: PageQuery,
  positionOf: (item: T) => number,
): T[] {
  const isLater = (item: T): boolean =>
    after === undefined || (newestFirst ? positionOf(item) < after : positionOf(item) > after);
  return (newestFirst ? items.toReversed() : items).filter(isLater).slice(0, limit);
}

/**
 * Selects one record more than is wanted, to learn whether there is a next page.
 * @param isFull Ends the page early. It is asked after each item.
 */
export function pageOf<Row, Item>(
  { after, limit = defaultLimit, newestFirst }: PageQuery,
  select: (range: PageQuery) => readonly Listed<Row>[],
  open: (record: Listed<Row>) => Item,
  isFull: (item: Item) => boolean = () => false,
): Page<Item> {
  const size = Math.min(Math.max(Math.floor(limit) || 1, 1), maxLimit);
  const records = select({ after, limit: size + 1, newestFirst });
  const items: Item[] = [];
  for (const record of records.slice(0, size)) {
    const item = open(record);
    items.push(item);
    if (isFull(item)) break;
  }
  const hasMore = records.length > items.length;
  return { items, next: hasMore ? records[items.length - 1]?.position : undefined };
}
