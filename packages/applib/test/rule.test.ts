import { anomaDecode } from "@jvx/anoma-encode";
import { fragment } from "@jvx/nock";
import { anomaLibrary } from "@jvx/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codec, defineKind, rule, transaction, verify } from "../src/index.ts";

const { all, any, not, eq, always, never } = rule;

/** Whether the logic accepts each resource of its kind in the action that `arrange` builds. */
function holds(logic, arrange = (kind) => transaction().create(kind.make({ value: 0n }))) {
  const kind = defineKind({ label: "test", value: codec.nat, logic });
  const { failures } = verify(arrange(kind).build());
  return failures.every(({ check }) => check === "balance");
}

const check = (property) => fc.assert(property, { seed: 7, numRuns: 40 });
const natural = fc.oneof(fc.bigInt(0n, 3n), fc.bigInt(0n, 2n ** 80n));

test("Boolean combinators agree with JavaScript's", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom([always, true], [never, false]),
      tie("formula").map(([term, truth]) => [not(term), !truth]),
      tie("some").map((parts) => [all(...parts.map(([t]) => t)), parts.every(([, v]) => v)]),
      tie("some").map((parts) => [any(...parts.map(([t]) => t)), parts.some(([, v]) => v)]),
    ),
    some: fc.array(tie("formula"), { maxLength: 3 }),
  }));
  check(fc.property(formula, ([term, truth]) => holds(() => term) === truth));
});

test("comparisons and arithmetic agree with JavaScript's", () => {
  check(
    fc.property(natural, natural, (a, b) => {
      const is = (term, truth) => eq(term, truth);
      const logic = ({ self: { value, quantity } }) =>
        all(
          is(eq(value, quantity), a === b),
          is(rule.lt(value, quantity), a < b),
          is(rule.lte(value, b), a <= b),
          is(rule.gt(a, quantity), a > b),
          is(rule.gte(value, quantity), a >= b),
          eq(rule.sub(rule.add(value, quantity), b), a),
          eq(rule.mul(value, quantity), a * b),
        );
      return holds(logic, (kind) => transaction().create(kind.make({ value: a, quantity: b })));
    }),
  );
});

test("a crash rejects, unless laziness skips it", () => {
  const crash = eq(rule.sub(0, 1), 0);
  expect(holds(() => not(crash))).toBe(false);
  expect(holds(() => any(always, crash))).toBe(true);
  expect(holds(() => not(all(never, crash)))).toBe(true);
});

test("lists hold one kind, and nested tests see outer resources", () => {
  const Other = defineKind({ label: "other", value: codec.nat, logic: () => always });
  const small = fc.array(fc.bigInt(0n, 3n), { maxLength: 3 });
  check(
    fc.property(small, small, (own, others) => {
      const mine = [1n, ...own];
      const logic = ({ consumed, created, createdOf, consumedOf }) =>
        all(
          eq(consumed.count, mine.length),
          eq(
            consumed.total,
            mine.reduce((a, b) => a + b),
          ),
          eq(created.count, 0),
          eq(consumedOf(Other).count, 0),
          eq(
            consumed.every((a) => createdOf(Other).some((b) => eq(a.value, b.value))),
            mine.every((a) => others.includes(a)),
          ),
          eq(
            createdOf(Other).only((b) => eq(b.value, 1)),
            others.length === 1 && others[0] === 1n,
          ),
        );
      return holds(logic, (kind) =>
        mine
          .reduce((so, n) => so.consume(kind.make({ value: n, quantity: n }), 1), transaction())
          .create(...others.map((value) => Other.make({ value }))),
      );
    }),
  );
});

test("a logic reads attached data, and rejects when there is none", () => {
  const logic = ({ data }) => eq(data(codec.string), "open sesame");
  const saying = (words) => (kind) => {
    const door = kind.make({ value: 0n });
    return transaction().create(door).attach(door, codec.string, words);
  };
  expect(holds(logic, saying("open sesame"))).toBe(true);
  expect(holds(logic, saying("open barley"))).toBe(false);
  expect(holds(logic)).toBe(false);
});

test("a logic reads the fields of an encoded record", () => {
  const layout = { name: codec.string, low: codec.nat, high: codec.nat };
  const Range = defineKind({
    label: "range",
    value: codec.encoded(codec.record(layout)),
    logic({ self }) {
      const { name, low, high } = rule.fields(
        rule.decoded(self.value, codec.record(layout)),
        layout,
      );
      return all(eq(name, "ages"), rule.lte(low, high));
    },
  });
  const valid = (value) =>
    verify(transaction().create(Range.make({ value })).balance().build()).valid;
  expect(valid({ name: "ages", low: 1n, high: 2n })).toBe(true);
  expect(valid({ name: "ages", low: 3n, high: 2n })).toBe(false);
  expect(valid({ name: "eras", low: 1n, high: 2n })).toBe(false);
});

test("a logic carries the library only if it calls it, and one definition gives one kind", () => {
  const define = (logic, library) => defineKind({ label: 0, logic, library });
  const context = (...spec) => fragment(anomaDecode(define(...spec).logic.encoded), 7);
  const positive = ({ self }) => rule.gt(self.quantity, 0);
  expect(context(({ self }) => eq(self.quantity, 1))).toBe(0);
  expect(context(positive)).toEqual(anomaLibrary());
  expect(context(positive, 909)).toBe(909);
  expect(define(positive).id).toBe(define(positive).id);
});

test("misuse that types cannot stop is refused when the logic is defined", () => {
  expect(() => holds(({ self }) => self.quantity === 1n)).toThrow(/built with rule, found boolean/);
  const logic = ({ self }) => rule.lt(self.value, 5);
  expect(() => defineKind({ label: 0, value: codec.encoded(codec.nat), logic })).toThrow(
    /rule\.decoded/,
  );
});

test("an encoded value is not taken for a plain one", () => {
  const layout = { name: codec.string, age: codec.nat };
  const define = (value, logic) => () =>
    defineKind({ label: 0, value: codec.encoded(value), logic });
  const either = ({ self }) => eq(rule.ifElse(always, self.quantity, self.value), 1);
  expect(define(codec.nat, either)).toThrow(/rule\.decoded/);
  const age = ({ self }) => eq(rule.fields(self.value, layout).age, 1);
  expect(define(codec.record(layout), age)).toThrow(/rule\.decoded/);
});

describe("a ban holds however the banned value is written", () => {
  function accepts(kind, fields, rewritten) {
    const made = kind.read({ ...kind.make(fields).raw, ...rewritten });
    return verify(transaction().create(made).balance().build()).valid;
  }

  test("as another jam of the same noun", () => {
    const kind = defineKind({
      label: 0,
      value: codec.encoded(codec.tuple(codec.nat, codec.nat)),
      logic: ({ self }) => not(eq(self.value, [1n, 1n])),
    });
    // `[1 1]` with a back-reference for its tail, which the node's jam would not use.
    const other = 0b100100_11_1100_01;
    expect(anomaDecode(other)).toEqual(anomaDecode(kind.make({ value: [1n, 1n] }).raw.value));
    expect(accepts(kind, { value: [1n, 1n] }, { value: other })).toBe(false);
    expect(accepts(kind, { value: [1n, 2n] })).toBe(true);
  });

  test("as an encoded number beside a plain one", () => {
    const logic = ({ self }) => not(eq(self.value, self.quantity));
    const kind = defineKind({ label: 0, value: codec.encoded(codec.nat), logic });
    expect([1n, 2n].map((value) => accepts(kind, { value }))).toEqual([false, true]);
  });

  test("as an owner that is a bare atom", () => {
    const owner = Uint8Array.from({ length: 32 }, (_, at) => Number(at === 0));
    const kind = defineKind({ label: 0, logic: ({ self }) => not(eq(self.owner, owner)) });
    const bare = [1, 2].map((nullifierKeyCommitment) =>
      accepts(kind, {}, { nullifierKeyCommitment }),
    );
    expect([accepts(kind, { owner }), ...bare]).toEqual([false, false, true]);
  });
});
