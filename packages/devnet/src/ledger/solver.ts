// Finds intents that balance each other. Trying every subset, as Anoma's solver does, doubles the
// work with each open intent. This search only ever adds an intent that supplies what is still
// missing, tries small groups first, and gives up after a fixed amount of work.
import type { IntentRecord } from "./store.ts";

const maxGroupSize = 32;
const maxWork = 200_000;

interface Offer {
  readonly intent: IntentRecord;
  readonly delta: readonly (readonly [kind: string, amount: bigint])[];
}

function toOffer(intent: IntentRecord): Offer {
  return { intent, delta: Object.entries(intent.delta).map(([kind, n]) => [kind, BigInt(n)]) };
}

function sideOf(kind: string, amount: bigint): string {
  return `${amount > 0n ? "+" : "-"}${kind}`;
}

/**
 * Groups that hold `newest`, share no tag and balance; the smallest first, and among those the
 * longest waiting. A group without `newest` would have been found when its last member came.
 */
export function* balancedGroups(
  newest: IntentRecord,
  waiting: readonly IntentRecord[],
): Generator<IntentRecord[]> {
  const offersBySide = new Map<string, Offer[]>();
  for (const offer of waiting.map(toOffer)) {
    for (const [kind, amount] of offer.delta) {
      const side = sideOf(kind, amount);
      if (offersBySide.get(side)?.push(offer) === undefined) offersBySide.set(side, [offer]);
    }
  }

  const group: IntentRecord[] = [];
  const tags = new Set<string>();
  const imbalance = new Map<string, bigint>();
  // Offers whose groups an earlier branch has covered, so that no group is met in two orders.
  const covered = new Set<Offer>();
  let work = 0;
  let couldGrow = true;

  function shift({ delta }: Offer, sign: bigint): void {
    work += delta.length;
    for (const [kind, amount] of delta) {
      const sum = (imbalance.get(kind) ?? 0n) + sign * amount;
      if (sum === 0n) imbalance.delete(kind);
      else imbalance.set(kind, sum);
    }
  }

  /** The offers for the unbalanced kind that has the fewest. */
  function scarcestSupply(): readonly Offer[] {
    work += imbalance.size;
    return Array.from(imbalance, ([kind, n]) => offersBySide.get(sideOf(kind, -n)) ?? []).reduce(
      (fewest, offers) => (offers.length < fewest.length ? offers : fewest),
    );
  }

  function* withOffer(offer: Offer, size: number): Generator<IntentRecord[]> {
    group.push(offer.intent);
    for (const tag of offer.intent.tags) tags.add(tag);
    shift(offer, 1n);
    if (imbalance.size > 0) yield* extend(size);
    else if (group.length === size) yield [...group];
    shift(offer, -1n);
    for (const tag of offer.intent.tags) tags.delete(tag);
    group.pop();
  }

  function* extend(size: number): Generator<IntentRecord[]> {
    const supply = scarcestSupply();
    if (group.length === size) {
      couldGrow ||= supply.length > 0;
      return;
    }
    const tried: Offer[] = [];
    for (const offer of supply) {
      if (++work > maxWork) break;
      if (covered.has(offer) || offer.intent.tags.some((tag) => tags.has(tag))) continue;
      covered.add(offer);
      tried.push(offer);
      yield* withOffer(offer, size);
    }
    for (const offer of tried) covered.delete(offer);
  }

  for (let size = 1; size <= maxGroupSize && couldGrow && work < maxWork; size++) {
    couldGrow = false;
    yield* withOffer(toOffer(newest), size);
  }
}
