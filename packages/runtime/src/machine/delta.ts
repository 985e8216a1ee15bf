import { codec, type Codec } from "@jvx/anoma-encode";
import type { Atom } from "@jvx/nock";
import { withinSize } from "../size.ts";
import { kindOf, type Resource } from "./resource.ts";

/** For each kind, the quantity consumed minus the quantity created. Empty means balanced. */
export type Delta = ReadonlyMap<Atom, bigint>;

/** Hoon's signed numbers: n ≥ 0 is 2n, and n < 0 is −2n − 1. */
const signed = codec.transform(codec.nat, {
  encode: (n: bigint) => (n < 0n ? -2n * n - 1n : 2n * n),
  decode: (n) => (n % 2n === 0n ? n / 2n : -(n + 1n) / 2n),
});

const maxDeltaBytes = 2 ** 24;

/** A delta as a noun: the jam of a map from kinds to signed amounts. */
export const deltaCodec: Codec<Delta> = codec.transform(
  codec.encoded(withinSize(maxDeltaBytes, codec.map(codec.atom, signed))),
  { encode: (delta: Delta) => [...delta], decode: (entries) => new Map(entries) },
);

/** The sum, kind by kind, without the kinds that come to 0. */
export function sumDeltas(deltas: Iterable<Delta>): Delta {
  const sum = new Map<Atom, bigint>();
  for (const delta of deltas) {
    for (const [kind, amount] of delta) sum.set(kind, (sum.get(kind) ?? 0n) + amount);
  }
  return new Map([...sum].filter(([, amount]) => amount !== 0n));
}

/** The delta that cancels this one. */
export function negateDelta(delta: Delta): Delta {
  return new Map(Array.from(delta, ([kind, amount]) => [kind, -amount]));
}

/** The delta of consuming one resource. */
export function resourceDelta(resource: Resource): Delta {
  return new Map([[kindOf(resource), resource.quantity]]);
}

interface Amount {
  readonly kind: Atom;
  readonly resource: Resource;
}

/** Consumed minus created, for resources whose kinds are already known. */
export function exchangeDelta(consumed: readonly Amount[], created: readonly Amount[]): Delta {
  const deltaOf = ({ kind, resource }: Amount): Delta => new Map([[kind, resource.quantity]]);
  return sumDeltas([...consumed.map(deltaOf), ...created.map(deltaOf).map(negateDelta)]);
}
