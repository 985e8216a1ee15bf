// The filters and the paging that `resources` and `log` share.
import type { Describer } from "@jvx/app";
import type { Page } from "@jvx/devnet/memory";
import type { TaggedResource } from "@jvx/runtime";
import type { Command } from "commander";
import { InvalidArgumentError } from "commander";
import { naturalNumber } from "../context.ts";
import { identities, publicKeyOf, toHex } from "../identity/keystore.ts";
import { readHexPrefix } from "./find-resource.ts";

export interface FilterFlags {
  readonly kind?: string;
  readonly owner?: string;
  readonly logic?: string;
}

export function addFilterOptions(command: Command, which: string): Command {
  return command
    .option("--kind <digits>", `only ${which} whose kind starts with these digits`)
    .option("--owner <owner>", `only ${which} of an identity, or of a key with these first digits`)
    .option("--logic <name>", `only ${which} with this logic, as \`jvx kinds\` names it`);
}

export function pageSize(text: string): number {
  const size = naturalNumber(text);
  if (size > 0) return size;
  throw new InvalidArgumentError("It must be 1 or more.");
}

/** The filters that a ledger applies itself. */
export function queryOf({ kind, owner }: FilterFlags): { kind?: string; owner?: string } {
  return {
    ...(kind !== undefined && { kind: readHexPrefix(kind, "a kind") }),
    ...(owner !== undefined && { owner: readOwner(owner) }),
  };
}

/** A name wins over digits: `ada` could be either. */
function readOwner(text: string): string {
  if (/^[\da-f]+$/i.test(text) && !identities.has(text)) return readHexPrefix(text, "an owner");
  return toHex(publicKeyOf(text.replace(/^(?:public|identity):/, "")));
}

/** A name stands for the earlier versions of its logic too. */
export function hasLogic(
  describer: Describer,
  name: string | undefined,
  { resource }: TaggedResource,
): boolean {
  if (name === undefined) return true;
  const found = describer.nameOfLogic(resource.logic);
  return found === name || found === `${name} (earlier)`;
}

/** Up to `limit` of the wanted items after a place, from as many of a ledger's pages as that takes. */
export async function gather<Item>(
  pageAt: (range: { after: number | undefined; limit: number }) => Page<Item> | Promise<Page<Item>>,
  isWanted: (item: Item) => boolean,
  { after, limit }: { after: number | undefined; limit: number },
): Promise<Page<Item>> {
  const items: Item[] = [];
  let next = after;
  do {
    const page = await pageAt({ after: next, limit: Math.min(limit - items.length, 1000) });
    items.push(...page.items.filter(isWanted));
    next = page.next;
  } while (next !== undefined && items.length < limit);
  return { items, next };
}
