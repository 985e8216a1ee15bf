import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedGroups } from "../src/ledger/solver.ts";

function intent(id, amounts, tags = [`tag ${id}`]) {
  const entries = Object.entries(amounts).filter(([, amount]) => amount !== 0);
  return { id, tags, delta: Object.fromEntries(entries.map(([kind, n]) => [kind, String(n)])) };
}

const first = (newest, waiting) => balancedGroups(newest, waiting).next().value;

function isSolution(group) {
  const tags = group.flatMap((each) => each.tags);
  const sum = (kind) => group.reduce((total, { delta }) => total + Number(delta[kind] ?? 0), 0);
  return new Set(tags).size === tags.length && ["a", "b"].every((kind) => sum(kind) === 0);
}

test("finds a group as small as trying every subset would", () => {
  const amount = fc.integer({ min: -3, max: 3 });
  const shape = fc.tuple(fc.record({ a: amount, b: amount }), fc.nat(12));
  const property = fc.property(fc.array(shape, { minLength: 1, maxLength: 9 }), (shapes) => {
    const [newest, ...waiting] = shapes.map(([sums, tag], id) => intent(id, sums, [`${tag}`]));
    const subsets = waiting.reduce(
      (all, next) => [...all, ...all.map((subset) => [...subset, next])],
      [[newest]],
    );
    const smallest = Math.min(...subsets.filter(isSolution).map(({ length }) => length));
    const group = first(newest, waiting);
    expect(group?.length ?? Infinity).toBe(smallest);
    expect(isSolution(group ?? [])).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("prefers the intent that has waited longest", () => {
  const waiting = [intent("old", { a: -1 }), intent("young", { a: -1 })];
  expect(first(intent("new", { a: 1 }), waiting).map(({ id }) => id)).toEqual(["new", "old"]);
});

test("closes a ring of twenty among a hundred strangers", () => {
  const link = (from, to) => intent(`${from}>${to}`, { [from]: 1, [to]: -1 });
  const strangers = Array.from({ length: 100 }, (_, at) => link(`k${at % 20}`, `dead end ${at}`));
  const ring = Array.from({ length: 19 }, (_, at) => link(`k${at}`, `k${at + 1}`));
  expect(first(link("k19", "k0"), [...strangers, ...ring])).toHaveLength(20);
});

test("gives up on a hundred intents that can never balance, and still finds a pair", () => {
  const even = Array.from({ length: 100 }, (_, at) =>
    intent(at, { a: (at % 2 ? 2 : -2) * (at + 1) }),
  );
  expect(first(intent("odd", { a: 1 }), even)).toBeUndefined();
  expect(first(intent("odd", { a: 1 }), [...even, intent("match", { a: -1 })])).toHaveLength(2);
});
