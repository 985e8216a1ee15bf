import { cell, textToAtom } from "@jvx/nock";
import { describe, expect, test } from "vitest";
import {
  codec,
  createAndCall,
  createSigner,
  defineBehaviour,
  expectSymbol,
  RejectedCall,
  rule,
  send,
  stateOf,
  transaction,
  unpackPair,
  withTransaction,
} from "../src/index.ts";
import { kindOfObject, originOf, stepsCodec } from "../src/objects/behaviour.ts";
import { failed, testLedger } from "../../../test/support/least-ledger.ts";

const counter = {
  name: "Counter",
  state: codec.nat,
  message: codec.nat,
  initial: 0n,
  receive(count, step) {
    if (step === 0n) throw new RejectedCall("a step of 0");
    return { state: count + step, reply: count };
  },
  rule: ({ before, message, after }) =>
    rule.all(rule.lte(message, 10), rule.eq(after, rule.add(before, message))),
};
const Counter = defineBehaviour(counter);

async function setUp(behaviour = Counter, options = {}) {
  const ledger = testLedger();
  const { value } = await createAndCall(ledger, behaviour, 1n, options);
  return { ledger, object: value.object };
}

describe("transactions", () => {
  test("create an object, call it and reply", async () => {
    const { ledger, object } = await setUp();
    expect(await send(ledger, object, 4n)).toEqual({ committed: true, value: 1n });
    expect(await stateOf(ledger, object)).toBe(5n);
  });

  test("wait for their effects on a node that does not say what it accepts", async () => {
    const { ledger, object } = await setUp();
    const before = await stateOf(ledger, object);
    function submit(transaction) {
      setTimeout(() => ledger.submit(transaction), 20);
      return { valid: null, failures: [] };
    }
    expect((await send({ ...ledger, submit }, object, 2n)).committed).toBe(true);
    expect(await stateOf(ledger, object)).not.toEqual(before);
  });

  test("commit many calls on many objects at once, awaited or not", async () => {
    const { ledger, object } = await setUp();
    const { value: second } = await withTransaction(ledger, async (objects) => {
      const made = objects.create(Counter);
      expect(await Promise.all([2n, 3n].map((n) => objects.send(object, n)))).toEqual([1n, 3n]);
      void objects.send(made, 7n);
      return made;
    });
    expect([await stateOf(ledger, object), await stateOf(ledger, second)]).toEqual([6n, 7n]);
    expect(ledger.root()).toBe(2);
  });

  test.each([
    ["the behaviour rejects a call", 0n, /a step of 0/],
    ["the rule rejects a call", 11n, /logic .* returned false/],
  ])("commit nothing if %s", async (_, step, reason) => {
    const { ledger, object } = await setUp();
    const outcome = await withTransaction(ledger, async (objects) => {
      await objects.send(object, 1n);
      await objects.send(objects.create(Counter), step).catch(() => {});
    });
    expect(outcome).toEqual({ committed: false, reasons: [expect.stringMatching(reason)] });
    expect(await stateOf(ledger, object)).toBe(1n);
  });

  test("lose a race without losing an update", async () => {
    const { ledger, object } = await setUp();
    const outcomes = await Promise.all([send(ledger, object, 2n), send(ledger, object, 3n)]);
    expect(outcomes.map(({ committed }) => committed)).toEqual([true, false]);
    expect(await stateOf(ledger, object)).toBe(3n);
  });

  test("report an unknown object, pass other errors on, and end with their body", async () => {
    const ledger = testLedger();
    const nobody = { behaviour: Counter, id: new Uint8Array(32) };
    expect((await send(ledger, nobody, 1n)).reasons).toEqual([
      "the ledger has no Counter with this id",
    ]);
    await expect(withTransaction(ledger, () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    const { value: escaped } = await withTransaction(ledger, (objects) => objects);
    expect(() => escaped.create(Counter)).toThrow(/has ended/);
    expect(ledger.root()).toBe(0);
  });

  test("let a rule ask for the owner's signature", async () => {
    const Owned = defineBehaviour({ ...counter, rule: ({ owner }) => rule.signedBy(owner) });
    const [alice, bob] = [createSigner(), createSigner()];
    const { ledger, object } = await setUp(Owned, { signers: [alice] });
    expect((await send(ledger, object, 1n, { signers: [bob] })).committed).toBe(false);
    expect((await send(ledger, object, 1n, { signers: [alice] })).committed).toBe(true);
  });
});

describe("the ledger, whatever the sender computes,", () => {
  const replace = (old, fields, steps) =>
    transaction().consume(old, 1).create(old.kind.make(fields)).attach(old, stepsCodec, steps);
  const owner = new Uint8Array(32).fill(1);

  test.each([
    ["a state that the calls do not lead to", (old) => replace(old, { value: 9n }, [[1, 2]])],
    ["a replacement without a call", (old) => replace(old, { value: 1n }, [])],
    ["a new owner", (old) => replace(old, { value: 2n, owner }, [[1, 2]])],
    ["destruction", (old) => replace(old, { value: 2n, ephemeral: true }, [[1, 2]])],
    ["a copy", (old) => replace(old, { value: 2n }, [[1, 2]]).create(old.kind.make({ value: 2n }))],
    [
      "a forged origin",
      (old) => replace(old.kind.make({ value: 0n, ephemeral: true }), { value: 0n }, []),
    ],
  ])("refuses %s", async (_, attempt) => {
    const { ledger, object } = await setUp();
    const kind = kindOfObject(object);
    const old = kind.read(ledger.unspent({ kind: kind.id })[0].resource);
    expect(failed(ledger.submit(attempt(old).build()))).toContain("logic");
    expect(ledger.submit(replace(old, { value: 2n }, [[1, 2]]).build()).valid).toBe(true);
  });

  test("refuses a second object with the same id", async () => {
    const { ledger, object } = await setUp();
    const twin = replace(originOf(object), { value: 0n }, []).build();
    expect(failed(ledger.submit(twin))).toEqual(["already-consumed"]);
  });
});

test("untyped messages are taken apart or rejected", async () => {
  const Box = defineBehaviour({
    name: "Box",
    state: codec.noun,
    message: codec.noun,
    initial: 0,
    receive(contents, message) {
      const [verb, item] = unpackPair(message);
      expectSymbol(verb, "put");
      return { state: item, reply: contents };
    },
    rule: ({ message, after }) =>
      rule.eq(after, rule.fields(message, { verb: codec.string, item: codec.noun }).item),
  });
  const call = (message) => createAndCall(testLedger(), Box, message);
  expect((await call(cell(textToAtom("put"), cell(1, 2)))).committed).toBe(true);
  expect((await call(cell(5, 1))).reasons).toEqual(["expected the symbol put, found 5"]);
  expect((await call(5)).reasons).toEqual(["expected a pair, found 5"]);
});
