import { logicHashes } from "@jvx/compiler";
import type { Resource } from "@jvx/runtime";

/** An item of a ledger's `logics()`. */
export interface LogicCount {
  readonly unspent: number;
  readonly example: { readonly resource: Pick<Resource, "logic"> };
}

/** How many unspent resources have the logic with a hash that a survey or a lock gives. */
export function unspentByHash(counts: readonly LogicCount[]): (hash: string) => number {
  const totals = new Map<string, number>();
  for (const { unspent, example } of counts) {
    const { exact, code } = logicHashes(example.resource.logic);
    for (const hash of new Set([exact, code])) totals.set(hash, (totals.get(hash) ?? 0) + unspent);
  }
  return (hash) => totals.get(hash) ?? 0;
}
