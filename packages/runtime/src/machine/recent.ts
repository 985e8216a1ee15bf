import type { Atom } from "@jvx/nock";
import { unsharedSize } from "../size.ts";

const maxKeyBytes = 2 ** 17;

/**
 * Remembers a pure function of atoms for the keys that it was last given. Keys are compared one by
 * one: that is far cheaper than hashing a logic, and a `Map` would see only its lowest bits.
 */
export function withRecent<Key extends readonly Atom[], Value>(
  capacity: number,
  compute: (...key: Key) => Value,
): (...key: Key) => Value {
  const newestFirst: { readonly key: Key; readonly value: Value }[] = [];
  return (...key) => {
    const at = newestFirst.findIndex((known) => isSameKey(known.key, key));
    if (at === 0) return newestFirst[0]!.value;
    const [known] = at < 0 ? [] : newestFirst.splice(at, 1);
    const entry = known ?? { key, value: compute(...key) };
    const isWorthKeeping = known || key.every((atom) => unsharedSize(atom) <= maxKeyBytes);
    if (isWorthKeeping && newestFirst.unshift(entry) > capacity) newestFirst.pop();
    return entry.value;
  };
}

function isSameKey(left: readonly Atom[], right: readonly Atom[]): boolean {
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}
