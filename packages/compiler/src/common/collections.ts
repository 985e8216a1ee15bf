export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Item by item, as a dictionary orders words. */
export function compareLists(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((item, index) => item !== b[index]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at]! - b[at]!;
}

/** Where each item stands; of two that are equal, the later. */
export function positionsOf<Item>(items: readonly Item[]): Map<Item, number> {
  const positions = new Map<Item, number>();
  items.forEach((item, index) => positions.set(item, index));
  return positions;
}
