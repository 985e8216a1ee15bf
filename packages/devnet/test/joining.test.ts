// Nodes that share a ledger, in one process. Kills need real ones: see `test/network`.
import { startRouter } from "@jvx/router";
import { bytesToAtom, cell, jam, toBase64 } from "@jvx/nock";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failed, snapshot } from "../../../test/support/ledgers.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, logicOf, mint, offer, resource } from "../../../test/support/transactions.ts";
import { nounOf } from "../src/encoding.ts";
import { NodeClient, openLedger, resetLedger, startNode, writeProgram } from "../src/index.ts";
import { toMessage, toPacket } from "../src/network/packets.ts";

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function node(peers, options = {}) {
  const notices = [];
  const onNotice = ({ message }) => notices.push(message);
  const running = await startNode({
    port: 0,
    blockInterval: 0,
    ...options,
    peers: { ...peers, onNotice },
  });
  onTestFinished(running.close);
  const [address] = running.peers().addresses;
  const peerPort = Number(address?.split(":").at(-1));
  return Object.assign(new NodeClient(running.url), {
    close: running.close,
    notices,
    address,
    peerPort,
  });
}

async function everything(client) {
  const blocks = await (await fetch(`${client.url}/indexer/blocks/after/0`)).json();
  return { ...(await snapshot(client)), blocks, pool: await client.waitingIntents() };
}

async function expectLevel(follower, upstream) {
  await until(async () => expect(await everything(follower)).toEqual(await everything(upstream)));
}

async function withHistory(count) {
  const dataDirectory = freshFolder();
  const ledger = await openLedger(dataDirectory);
  for (let made = 0; made < count; made++) ledger.submit(mint(resource()));
  ledger.close();
  return { dataDirectory };
}

test("a node copies the history, blocks, pool and storage, over many batches", async () => {
  const first = await node({ port: 0 }, await withHistory(300));
  await first.makeBlock();
  await first.addKeys([{ key: "a", value: 1 }, { key: "users/007" }]);
  await first.runStepped(writeProgram("a", 2));
  await first.addIntent(offer("apple", "pear"), { expiresIn: 3_600_000 });
  await first.addIntent(offer("fig", "plum"));
  const second = await node({ join: first.address }, { dataDirectory: freshFolder() });
  await expectLevel(second, first);
  expect((await second.peers()).peers).toMatchObject([
    { role: "upstream", state: "connected", behind: 0 },
  ]);
  expect((await first.peers()).peers).toMatchObject([
    { id: (await second.peers()).id, role: "follower" },
  ]);
});

test("every write is forwarded, even along a chain, and can be read at once", async () => {
  const first = await node({ port: 0 });
  const second = await node({ port: 0, join: first.address });
  const third = await node({ join: second.address });
  const apple = mint(resource());
  expect(await third.submit(apple)).toMatchObject({ valid: true, index: 1 });
  expect(await third.unspent()).toHaveLength(1);
  expect(failed(await third.submit(apple))).toContain("already-created");
  await third.addIntent(offer("apple", "pear"));
  const [{ id }] = (await third.waitingIntents()).items;
  expect(await third.withdrawIntent(id)).toBe(true);
  expect(await third.intents()).toEqual([]);
  await third.addKeys([{ key: "a" }]);
  await third.runStepped(writeProgram("a", 7));
  expect(await third.read("a")).toBe(7);
  expect(await third.makeBlock()).toBe(await third.height());
  await expect(third.setBlockInterval(5)).rejects.toThrow("has joined another");
  expect(await everything(third)).toEqual(await everything(first));
});

test("a node reads while its upstream is down, refuses writes, and catches up", async () => {
  const [upstream, own] = [await withHistory(2), { dataDirectory: freshFolder() }];
  const first = await node({ port: 0 }, upstream);
  await first.addIntent(offer("apple", "pear"));
  const early = await node({ join: first.address }, own);
  await first.close();
  await early.close();

  const second = await node({ join: first.address }, own);
  expect(second.notices.join()).toContain("nothing is listening there; trying again");
  expect(await second.unspent()).toHaveLength(2);
  await expect(second.submit(mint(resource()))).rejects.toThrow("nothing was sent");
  const ledger = await openLedger(upstream.dataDirectory);
  ledger.addIntent(offer("pear", "apple"));
  ledger.close();
  await expectLevel(second, await node({ port: first.peerPort }, upstream));
  expect(await second.intents()).toEqual([]);
});

test("what is larger than a batch is forwarded and copied whole", async () => {
  const first = await node({ port: 0 });
  const second = await node({ join: first.address });
  const value = bytesToAtom(new Uint8Array(1.5 * 2 ** 20).fill(7));
  await second.addKeys(["a", "b"].map((key) => ({ key, value })));
  await second.runStepped(writeProgram("a", cell(value, 1)));
  expect([(await second.read("a")).head === value, (await second.read("b")) === value]).toEqual([
    true,
    true,
  ]);
  expect(await second.root()).toBe(await first.root());
});

test("empty blocks of its own do not keep a node from joining", async () => {
  const own = { dataDirectory: freshFolder() };
  const alone = await node({}, own);
  for (let count = 0; count < 3; count++) await alone.makeBlock();
  await alone.close();
  const first = await node({ port: 0 }, await withHistory(1));
  await first.makeBlock();
  await expectLevel(await node({ join: first.address }, own), first);
});

describe("another history is refused, and the ledger is left as it is", () => {
  test.each([
    [1, "the histories differ at or before transaction 1"],
    [3, "the follower has transaction 3, and its upstream's last is 2"],
  ])("with %d transactions of its own", async (count, message) => {
    const first = await node({ port: 0 }, await withHistory(2));
    const own = await withHistory(count);
    await expect(node({ join: first.address }, own)).rejects.toThrow(message);
    expect(first.notices.join()).toContain(message);
    expect(await (await node({}, own)).unspent()).toHaveLength(count);
  });

  test("when the upstream's is reset", async () => {
    const upstream = await withHistory(2);
    const first = await node({ port: 0 }, upstream);
    const second = await node({ join: first.address });
    await resetLedger(upstream.dataDirectory);
    await until(() => expect(second.notices.join()).toContain("the histories differ"));
    expect((await second.peers()).peers).toMatchObject([{ state: "refused" }]);
    expect(await second.unspent()).toHaveLength(2);
    await expect(second.submit(mint(resource()))).rejects.toThrow("the histories differ");
  });

  const entry = (transaction) => ({
    root: "ab".repeat(32),
    body: toBase64(jam(cell(0, nounOf(transaction)))),
  });
  const lists = { entries: [], blocks: [], goneIntents: [], intents: [], slots: [] };
  test.each([
    [
      "is not valid here: the logic",
      { entries: [entry(mint(resource("a", { logic: logicOf("[1 1]") })))] },
    ],
    ["its transaction 1 is not valid here", { entries: [entry(exchange([], [resource()]))] }],
    ["gives another root here", { entries: [entry(mint(resource()))] }],
    ["its block 2 does not follow", { blocks: [{ height: 2, time: 0, lastIndex: 0 }] }],
    ["it sent a bad batch: `entries` must be a list", { entries: 5 }],
  ])("when an upstream's word fails the node's own checks: %s", async (message, contents) => {
    const text = JSON.stringify({
      base: { index: 0, root: "" },
      blocksAfter: 0,
      ...lists,
      ...contents,
    });
    const liar = await startRouter({
      listen: { port: 0 },
      onMessage(from, received) {
        const { type, ticket } = toPacket(received);
        if (type === "follow") void liar.send(from, toMessage({ type: "batch", ticket, text }));
      },
    });
    onTestFinished(() => liar.close());
    const own = { dataDirectory: freshFolder() };
    await expect(node({ join: liar.addresses[0] }, own)).rejects.toThrow(message);
    expect(await (await node({}, own)).status()).toMatchObject({ transactions: 0, height: 0 });
  });
});

test.each([
  ["a message that no node would", { target: "hello", body: new Uint8Array(3) }],
  [
    "an unexpected `forward`",
    toMessage({ type: "forward", ticket: "1", label: "/copy", text: "{}" }),
  ],
  ["an unexpected `batch`", toMessage({ type: "batch", ticket: "1", text: "{}" })],
  ["a count is missing", toMessage({ type: "follow", ticket: "1", text: "{}" })],
])("a peer's garbage costs its connection only: %s", async (reason, message) => {
  const first = await node({ port: 0 });
  const second = await node({ join: first.address });
  const stranger = await startRouter();
  onTestFinished(() => stranger.close());
  await stranger.connect(first.address);
  void stranger.send(first.address.split("@")[0], message);
  await until(() => expect(first.notices.join()).toContain(reason));
  expect(await second.submit(mint(resource()))).toMatchObject({ index: 1 });
  expect(second.notices).toHaveLength(1);
});
