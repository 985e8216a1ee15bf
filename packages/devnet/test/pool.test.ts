import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { failed, ledgers, snapshot } from "../../../test/support/ledgers.ts";
import { exchange, offer, resource } from "../../../test/support/transactions.ts";

/** An order that needs nothing from the ledger. */
const order = (given, gives, wanted, wants) =>
  exchange(
    [resource(gives, { quantity: given, ephemeral: true })],
    [resource(wants, { quantity: wanted })],
  );
const keep = (quantity, label) => exchange([], [resource(label, { quantity })]);

describe.each(ledgers)("the pool of a ledger %s", (_, open) => {
  async function crossed() {
    const ledger = await open();
    await ledger.addIntent(order(5n, "A", 3n, "B"));
    await ledger.addIntent(order(4n, "B", 5n, "A"));
    const { items } = await ledger.waitingIntents();
    return { ledger, items, intents: items.map(({ id }) => id) };
  }

  test("says what each intent gives and wants, on balance", async () => {
    const ledger = await open();
    const coin = (label, quantity, ephemeral) => resource(label, { quantity, ephemeral });
    const consumed = [coin("A", 5n, true), coin("A", 2n, true), coin("C", 1n, true)];
    const created = [coin("A", 1n, false), coin("B", 3n, false), coin("C", 1n, false)];
    await ledger.addIntent(exchange(consumed, created));
    const [intent] = (await ledger.waitingIntents()).items;
    const kinds = intent.created.map(({ kind }) => kind);
    expect(intent.gives).toMatchObject([{ quantity: 6n, kind: kinds[0] }]);
    expect(intent.wants).toMatchObject([{ quantity: 3n, kind: kinds[1] }]);
    expect(intent.expires).toBeUndefined();
  });

  test("is settled by a solver who takes the surplus, once", async () => {
    const { ledger, intents } = await crossed();
    const settlement = { intents: [...intents, intents[0]], transaction: keep(1n, "B") };
    expect(await ledger.settle(settlement)).toMatchObject({ valid: true, index: 1 });
    expect(await ledger.intents()).toEqual([]);
    expect(failed(await ledger.settle(settlement))).toEqual(Array(3).fill("not-waiting"));
  });

  test("is unchanged by a settlement that is not valid", async () => {
    const { ledger, intents } = await crossed();
    const before = await snapshot(ledger);
    expect(failed(await ledger.settle({ intents }))).toEqual(["balance"]);
    expect(failed(await ledger.settle({ intents, transaction: keep(2n, "B") }))).toEqual([
      "balance",
    ]);
    expect(failed(await ledger.settle({ intents: [] }))).toEqual(["not-waiting"]);
    await expect(async () => ledger.settle({ intents, transaction: 5 })).rejects.toThrow();
    expect(await snapshot(ledger)).toEqual(before);
  });

  test("lets an intent be withdrawn, and then nobody settles it", async () => {
    const { ledger, intents } = await crossed();
    expect(await ledger.withdrawIntent(intents[0])).toBe(true);
    expect(await ledger.withdrawIntent(intents[0])).toBe(false);
    const late = await ledger.settle({ intents, transaction: keep(1n, "B") });
    expect(failed(late)).toEqual(["not-waiting"]);
    expect(await ledger.intents()).toHaveLength(1);
  });

  test("forgets an intent that has expired, until it is added again", async () => {
    const ledger = await open();
    const brief = offer("apple", "pear");
    await ledger.addIntent(brief, { expiresIn: 3_600_000 });
    const [{ id, expires }] = (await ledger.waitingIntents()).items;
    expect(expires).toBeGreaterThan(Date.now() + 3_000_000);
    await ledger.addIntent(brief, { expiresIn: 1 });
    await sleep(5);
    expect(await ledger.intents()).toEqual([]);
    expect(failed(await ledger.settle({ intents: [id] }))).toEqual(["not-waiting"]);
    expect((await ledger.addIntent(offer("pear", "apple"))).index).toBeUndefined();
    expect((await ledger.addIntent(brief)).index).toBe(1);
  });

  test.each([0, -1, 0.5, 1e300])("refuses a term of %d", async (expiresIn) => {
    const ledger = await open();
    const add = async () => ledger.addIntent(offer("apple", "pear"), { expiresIn });
    await expect(add).rejects.toThrow("a whole number of milliseconds");
  });
});
