import { setToList, sha256 } from "@jvx/anoma-encode";
import * as applib from "@jvx/applib";
import { list, parseNoun, textToAtom } from "@jvx/nock";
import { commitmentOf, composeTransactions, kindOf, nullifierOf } from "@jvx/runtime";
import { beforeEach, describe, expect, test } from "vitest";
import { failed, ledgers, localLedgers, snapshot } from "../../../test/support/ledgers.ts";
import {
  exchange,
  logicOf,
  LOOP,
  mint,
  offer,
  resource,
} from "../../../test/support/transactions.ts";

describe.each(ledgers)("a ledger %s", (_name, open) => {
  let ledger;
  beforeEach(async () => {
    ledger = await open({ gas: 1_000_000 });
  });

  async function expectRejected(transaction, ...checks) {
    const before = await snapshot(ledger);
    const outcome = await ledger.submit(transaction);
    expect(failed(outcome)).toEqual(checks);
    expect([outcome.valid, outcome.index]).toEqual([false, undefined]);
    expect(await snapshot(ledger)).toEqual(before);
    return outcome;
  }

  async function mintApple() {
    const apple = resource();
    await ledger.submit(mint(apple));
    return { apple, root: await ledger.root() };
  }

  test("lists what is unspent, oldest first, by kind and by owner", async () => {
    const [apple, pear, next] = [resource(), resource("pear"), resource()];
    const owner = new Uint8Array(32).fill(7, 0, 31);
    const owned = resource("apple", { nullifierKeyCommitment: owner });
    expect(await ledger.root()).toBe(0);
    expect((await ledger.submit(mint(apple, pear, owned))).index).toBe(1);
    expect((await ledger.submit(exchange([apple], [next], await ledger.root()))).index).toBe(2);

    const unspent = async (filter) => (await ledger.unspent(filter)).map((each) => each.resource);
    expect(await unspent()).toEqual([pear, owned, next]);
    expect(await unspent({ kind: kindOf(apple) })).toEqual([owned, next]);
    expect(await unspent({ owner })).toEqual([owned]);
    expect(await unspent({ kind: kindOf(pear), owner })).toEqual([]);
  });

  test("lists a burnt resource only on request", async () => {
    const { apple, root } = await mintApple();
    await ledger.submit(exchange([apple], [resource("apple", { ephemeral: true })], root));
    expect(await ledger.unspent()).toEqual([]);
    expect(await ledger.unspent({ includeEphemeral: true })).toHaveLength(1);
  });

  test("rejects a double spend, and names the resource", async () => {
    const { apple, root } = await mintApple();
    await ledger.submit(exchange([apple], [resource()], root));
    const { failures } = await expectRejected(
      exchange([apple], [resource()], root),
      "already-consumed",
    );
    expect(failures[0].message).toMatch(/consumed resource \w{8} \(label "apple", quantity 1\)/);
  });

  test("rejects a replay", async () => {
    const transaction = mint(resource());
    await ledger.submit(transaction);
    await expectRejected(transaction, "already-consumed", "already-created");
  });

  test("rejects an unbalanced transaction", () =>
    expectRejected(exchange([], [resource()]), "balance"));

  test("rejects a failing logic, and keeps nothing of the sound action beside it", () => {
    const refusing = mint(resource("no", { logic: logicOf("[1 1]") }));
    const actions = [...mint(resource()).actions, ...refusing.actions];
    return expectRejected({ roots: [], actions }, "logic", "logic");
  });

  test("rejects a looping logic", async () => {
    const { failures } = await expectRejected(
      mint(resource("loop", { logic: logicOf(LOOP) })),
      "logic",
    );
    expect(failures[0].message).toContain("out of gas");
  });

  test("rejects a forged signature", async () => {
    const [alice, mallory] = [applib.createSigner(), applib.createSigner()];
    const Note = applib.defineKind({
      label: "note",
      logic: () => applib.rule.signedBy(alice.publicKey),
    });
    const builder = applib.transaction().create(Note.make()).balance();
    const forger = { publicKey: alice.publicKey, sign: (message) => mallory.sign(message) };
    await expectRejected(await builder.sign(forger), "logic", "logic");
    expect((await ledger.submit(await builder.sign(alice))).valid).toBe(true);
  });

  test("rejects a resource that was never created", async () => {
    const { root } = await mintApple();
    await expectRejected(exchange([resource()], [resource()], root), "membership");
  });

  test("takes any root under which the resource existed, and no earlier one", async () => {
    const { root: earlier } = await mintApple();
    const { apple, root } = await mintApple();
    await mintApple();
    await expectRejected(exchange([apple], [resource()], earlier), "membership");
    expect((await ledger.submit(exchange([apple], [resource()], root))).valid).toBe(true);
  });

  test("rejects an unknown root", async () => {
    const { apple } = await mintApple();
    await expectRejected(exchange([apple], [resource()], 12345), "unknown-root");
  });

  test("rejects a repeated tag", async () => {
    const { apple, root } = await mintApple();
    await expectRejected(exchange([apple, apple], [resource(), resource()], root), "repeated-tag");
  });

  test("rejects what is no transaction", () => expectRejected(parseNoun("[1 2 3]"), "format"));

  test("settles intents that balance, and leaves the others waiting", async () => {
    const waiting = offer("plum", "fig");
    for (const intent of [offer("oak", "elm"), waiting, waiting, offer("elm", "ash")]) {
      const outcome = await ledger.addIntent(intent);
      expect([outcome.valid, outcome.index]).toEqual([true, undefined]);
    }
    expect(await ledger.intents()).toHaveLength(3);
    const closing = await ledger.addIntent(offer("ash", "oak"));
    expect([closing.index, closing.created.length]).toEqual([1, 3]);
    expect(await ledger.intents()).toEqual([composeTransactions([waiting])]);
  });

  test("drops an intent whose resource is spent, and refuses it afterwards", async () => {
    const { apple, root } = await mintApple();
    const intent = exchange([apple], [resource("pear")], root);
    await ledger.addIntent(intent);
    await ledger.submit(exchange([apple], [resource()], root));
    expect(await ledger.intents()).toEqual([]);
    expect(failed(await ledger.addIntent(intent))).toEqual(["already-consumed"]);
  });
});

describe.each(localLedgers)("a ledger %s", (_name, open) => {
  const key = (name, ...rest) => list([0, textToAtom("anoma"), textToAtom(name), ...rest]);

  test("keeps blobs, and lets programs read its tags and its root", async () => {
    const ledger = await open();
    const [twin, apple] = [resource("apple", { ephemeral: true }), resource()];
    const data = [77, 88].map((value) => ({ value, keep: value === 77 }));
    ledger.submit(exchange([twin], [apple], 0, [[commitmentOf(apple), data]]));
    expect(ledger.scry(key("blob", sha256(77)))).toBe(77);
    expect(() => ledger.scry(key("blob", sha256(88)))).toThrow("has no blob");
    expect(ledger.scry(key("anchor"))).toBe(ledger.root());
    expect(setToList(ledger.scry(key("commitments")))).toEqual([commitmentOf(apple)]);
    expect(setToList(ledger.scry(key("nullifiers")))).toEqual([nullifierOf(twin)]);
  });

  test("makes blocks, empty ones too", async () => {
    const ledger = await open();
    ledger.submit(mint(resource()));
    expect([ledger.makeBlock(), ledger.makeBlock()]).toMatchObject([
      { height: 1, lastIndex: 1 },
      { height: 2, lastIndex: 1 },
    ]);
  });

  test.each([
    ["interrupt", { milliseconds: 20 }, LOOP],
    ["memory", { memory: 2 ** 20 }, "[9 2 10 [6 [1 0] 0 6] 0 1]"],
  ])("stops a logic by %s, however much gas is left", async (reason, limits, code) => {
    const ledger = await open({ gas: 2 ** 50, ...limits });
    const { failures } = ledger.submit(mint(resource("greedy", { logic: logicOf(code) })));
    expect(failures[0].crash.reason).toBe(reason);
  });
});
