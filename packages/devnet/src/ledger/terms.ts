import type { Atom } from "@jvx/nock";
import type { TaggedResource, Transaction } from "@jvx/runtime";
import { sidesOf } from "./records.ts";
import type { Amount, WaitingIntent } from "./types.ts";

/** What an intent consumes and creates, and what that comes to for each kind. */
export function termsOf(
  intent: Transaction,
): Pick<WaitingIntent, "consumed" | "created" | "gives" | "wants"> {
  const { consumed, created } = sidesOf(intent);
  const surplus = new Map<Atom, Amount>();
  function count(example: TaggedResource, sign: bigint): void {
    const { kind, resource } = example;
    const sum = surplus.get(kind) ?? { kind, quantity: 0n, example };
    surplus.set(kind, { ...sum, quantity: sum.quantity + sign * resource.quantity });
  }
  for (const resource of consumed) count(resource, 1n);
  for (const resource of created) count(resource, -1n);
  const amounts = [...surplus.values()];
  const wanted = amounts.filter(({ quantity }) => quantity < 0n);
  return {
    consumed,
    created,
    gives: amounts.filter(({ quantity }) => quantity > 0n),
    wants: wanted.map((amount) => ({ ...amount, quantity: -amount.quantity })),
  };
}
