import { tagResource } from "@jvx/runtime";
import { describe, expect, onTestFinished, test } from "vitest";
import { NodeClient, startNode, summarise, writeProgram } from "../src/index.ts";
import { ledgers } from "../../../test/support/ledgers.ts";
import { exchange, logicOf, mint, offer, resource } from "../../../test/support/transactions.ts";

const hashesOf = (each) => summarise(tagResource(each));
const valuesOf = ({ items }) => items.map((item) => item.resource.value);
const indicesOf = ({ items }) => items.map(({ index }) => index);

const apple = resource("apple", { value: 1, nullifierKeyCommitment: 0xaa });
const pear = resource("pear", { value: 2 });
const plum = resource("plum", { value: 3, logic: logicOf("[7 [0 1] 1 0]") });
const passedOn = resource("apple", { value: 4, nullifierKeyCommitment: 0xbb });

/** Three mints, a stepped program, a transfer of the apple, and two intents. */
async function fill(ledger) {
  for (const each of [apple, pear, plum]) await ledger.submit(mint(each));
  await ledger.addKeys([{ key: "a" }]);
  await ledger.runStepped(writeProgram("a", 1));
  await ledger.submit(exchange([apple], [passedOn], await ledger.root()));
  await ledger.addIntent(offer("fig", "nut"));
  await ledger.addIntent(offer("fig", "oat"));
  return ledger;
}

describe.each(ledgers)("queries %s", (_name, open) => {
  test("resources come in pages, from either end, that later commits do not shift", async () => {
    const ledger = await fill(await open());
    const first = await ledger.resources({ limit: 2 });
    expect(valuesOf(first)).toEqual([2, 3]);
    await ledger.submit(exchange([pear], [{ ...pear, value: 5 }], await ledger.root()));
    const second = await ledger.resources({ limit: 2, after: first.next });
    expect([valuesOf(second), second.next]).toEqual([[4, 5], undefined]);

    const newest = await ledger.resources({ limit: 1, newestFirst: true });
    const older = await ledger.resources({ newestFirst: true, after: newest.next });
    expect([valuesOf(newest), valuesOf(older)]).toEqual([[5], [4, 3]]);
  });

  test("resources are filtered by state and by first digits", async () => {
    const ledger = await fill(await open());
    const { id, kind } = hashesOf(apple);
    const values = async (query) => valuesOf(await ledger.resources(query));
    expect(await values({ state: "all", kind: kind.slice(0, 5).toUpperCase() })).toEqual([1, 4]);
    expect(await values({ state: "all", kind, owner: "b" })).toEqual([4]);
    expect(await values({ id })).toEqual([]);
    expect(await values({ state: "consumed", includeEphemeral: true })).toEqual([1, 1, 2, 3]);
    const { items } = await ledger.resources({ state: "consumed", id: id.slice(0, 6) });
    expect(items).toMatchObject([{ resource: apple, createdIn: 1, consumedIn: 5 }]);
  });

  test("history is paged, and filtered by the resources that it touches", async () => {
    const ledger = await fill(await open());
    const { id, kind } = hashesOf(apple);
    const indices = async (query) => indicesOf(await ledger.history(query));
    expect(await indices()).toEqual([1, 2, 3, 4, 5]);
    expect(await indices({ after: 4, newestFirst: true, limit: 2 })).toEqual([3, 2]);
    expect(await indices({ kind, newestFirst: true })).toEqual([5, 1]);
    expect(await indices({ resource: id.slice(0, 8), after: 1 })).toEqual([5]);
    expect(await indices({ owner: "bb" })).toEqual([5]);
    expect((await ledger.history({ kind, limit: 1 })).next).toBe(1);
    expect((await ledger.history({ after: 3 })).items).toMatchObject([
      { stepped: true, consumed: [], created: [] },
      { stepped: false, consumed: [{ resource: apple }], created: [{ resource: passedOn }] },
    ]);
  });

  test("history can leave out most of a large transaction", async () => {
    const ledger = await open();
    await ledger.submit(mint(resource(), resource(), resource()));
    const [entry] = (await ledger.history({ perSide: 1 })).items;
    expect([entry.created.length, entry.omitted]).toEqual([1, { consumed: 2, created: 2 }]);
  });

  test("a transaction is given whole", async () => {
    const ledger = await fill(await open());
    expect(await ledger.transaction(1)).toMatchObject({
      transaction: mint(apple),
      created: [{ createdIn: 1, consumedIn: 5 }],
    });
    expect(await ledger.transaction(4)).toMatchObject({ stepped: true, transaction: undefined });
    expect(await ledger.transaction(6)).toBeUndefined();
  });

  test("resources are counted by kind and by logic", async () => {
    const ledger = await fill(await open());
    const counts = (all) => all.map((it) => [it.example.resource.value, it.created, it.unspent]);
    const kinds = await ledger.kinds({ limit: 2 });
    expect(counts(kinds.items).join(" ")).toBe("1,2,1 2,1,1");
    expect(counts((await ledger.kinds({ after: kinds.next })).items).join(" ")).toBe("3,1,1");
    expect(counts(await ledger.logics()).join(" ")).toBe("1,3,2 3,1,1");
  });

  test("a number or some digits find what they stand for", async () => {
    const ledger = await fill(await open());
    const first = await ledger.waitingIntents({ limit: 1 });
    const [intent] = (await ledger.waitingIntents({ after: first.next })).items;
    const { id, kind } = hashesOf(apple);
    const { root } = await ledger.transaction(2);
    const find = (hash) => ledger.find(hash.slice(0, 9));
    expect((await find("5")).transactions[0].index).toBe(5);
    expect((await find(root)).transactions).toMatchObject([{ index: 2 }]);
    expect(await find(id)).toMatchObject({ resources: [{ resource: apple }], intents: [] });
    expect((await find(kind)).kinds).toMatchObject([{ created: 2 }]);
    expect((await find(intent.id)).intents).toEqual([intent]);
    expect(Object.values(await find("%' OR 1")).flat()).toEqual([]);
  });
});

describe("over HTTP", () => {
  async function start() {
    const node = await startNode({ port: 0, blockInterval: 0 });
    onTestFinished(node.close);
    await fill(new NodeClient(node.url));
    return node;
  }

  test("Anoma's lists are whole unless a page is asked for", async () => {
    const { url } = await start();
    const get = async (path) => (await fetch(url + path)).json();
    const whole = await get("/indexer/commits");
    expect(Object.keys(whole)).toEqual(["commits"]);
    const first = await get("/indexer/commits?limit=3");
    const rest = await get(`/indexer/commits?after=${first.next}`);
    expect([first.commits.length, ...first.commits, ...rest.commits]).toEqual([
      3,
      ...whole.commits,
    ]);
    expect((await get("/ledger/resources?kind=zz")).reason).toMatch("`kind` must be hexadecimal");
  });

  test("the client pages unspent resources itself for a node that cannot", async () => {
    const { url } = await start();
    const client = new NodeClient(url, {
      fetch: (address, options) => fetch(address.replace("/ledger/", "/absent/"), options),
    });
    const first = await client.resources({ limit: 2 });
    expect(valuesOf(first)).toEqual([2, 3]);
    expect(valuesOf(await client.resources({ after: first.next, owner: "BB" }))).toEqual([4]);
    await expect(client.resources({ state: "all" })).rejects.toThrow("no route");
  });
});
