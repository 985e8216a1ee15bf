import { summarise } from "@jvx/devnet/memory";
import type { TaggedResource } from "@jvx/runtime";
import { Failure, UsageError } from "../failure.ts";
import type { Connection } from "./connection.ts";

/** The start of an id, a kind or an owner, as `jvx resources` shows them. */
export function readHexPrefix(text: string, what: string): string {
  if (/^[0-9a-f]{1,64}$/i.test(text)) return text.toLowerCase();
  const hint = "`jvx resources` lists them; the first few digits are enough";
  throw new UsageError(`\`${text}\` is not ${what}, which is hexadecimal`, hint);
}

/** The one unspent resource whose id starts with these digits. */
export async function findResource(ledger: Connection, text: string): Promise<TaggedResource> {
  const prefix = readHexPrefix(text, "a resource's ID");
  const [match, rival] = (await ledger.resources({ id: prefix, limit: 2 })).items;
  if (!match) {
    const hint = "it may have been consumed; `jvx resources` lists what is left";
    throw new Failure(`no unspent resource has the ID ${prefix}`, hint);
  }
  if (!rival) return match;
  const ids = [match, rival].map((resource) => summarise(resource).id.slice(0, prefix.length + 6));
  const hint = `give more digits, as in ${ids.join(" or ")}`;
  throw new UsageError(`more than one resource has an ID that starts with ${prefix}`, hint);
}
