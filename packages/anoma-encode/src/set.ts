// A set is a treap, `0` or `[item left right]`, whose shape depends only on its items.
// A map is a set of `[key value]`, ordered by the whole pair.

import { Cell, equal, mug, type Noun } from "@jvx/nock";
import { CodecError, unexpectedNoun } from "./error.ts";
import { compareByPriority, compareByStructure } from "./order.ts";

/** The distinct nouns in left-to-right order. Each is hashed once, since atoms keep no mug. */
function sortDistinct(nouns: Iterable<Noun>): Noun[] {
  return Array.from(nouns, (noun) => ({ noun, hash: mug(noun) }))
    .sort((a, b) => a.hash - b.hash || compareByStructure(a.noun, b.noun))
    .filter(({ noun, hash }, index, sorted) => {
      const previous = sorted[index - 1];
      return previous?.hash !== hash || !equal(previous.noun, noun);
    })
    .map(({ noun }) => noun);
}

/** `anoma-set-from-list`, Hoon's `silt`: the set of the given items. */
export function setFromList(items: Iterable<Noun>): Noun {
  // The right spine of the tree so far. A new item takes whatever it outranks as its left side.
  const spine: { item: Noun; left: Noun }[] = [];
  const detach = (outranked: (item: Noun) => boolean): Noun => {
    let tree: Noun = 0;
    for (let top = spine.at(-1); top !== undefined && outranked(top.item); top = spine.at(-1)) {
      tree = new Cell(top.item, new Cell(top.left, tree));
      spine.pop();
    }
    return tree;
  };
  for (const item of sortDistinct(items)) {
    const left = detach((other) => compareByPriority(item, other) < 0);
    spine.push({ item, left });
  }
  return detach(() => true);
}

/**
 * `anoma-set-to-list`, Hoon's `tap`: the items from right to left. Like Anoma's node, it reads a
 * tree of any balance and order.
 * @throws CodecError if the noun is not such a tree.
 */
export function setToList(set: Noun): Noun[] {
  const items: Noun[] = [];
  const pending: { item: Noun; left: Noun }[] = [];
  // With shared subtrees, a noun of a hundred cells could stand for 2^50 items.
  const visited = new Set<Cell>();
  for (let node = set; ;) {
    while (node !== 0) {
      if (!(node instanceof Cell)) unexpectedNoun("a set, 0 or [item left right]", node);
      if (!(node.tail instanceof Cell)) unexpectedNoun("the two sides of a set", node.tail);
      if (visited.has(node)) throw new CodecError("the set holds an item twice");
      visited.add(node);
      pending.push({ item: node.head, left: node.tail.head });
      node = node.tail.tail;
    }
    const next = pending.pop();
    if (next === undefined) return items;
    items.push(next.item);
    node = next.left;
  }
}

/** The set of the items that are in any of the given sets. */
export function setUnion(...sets: Noun[]): Noun {
  return setFromList(sets.flatMap(setToList));
}
