// Nodes that share a ledger, as real processes on loopback.
import { NodeClient, openLedger, writeProgram } from "@jvx/devnet";
import { startRouter } from "@jvx/router";
import { describe, expect, onTestFinished, test } from "vitest";
import { snapshot } from "../../../../test/support/ledgers.ts";
import { mint, resource } from "../../../../test/support/transactions.ts";
import { project, until } from "./support.ts";

/** Starts nodes in one project, each on a data folder of its own. */
function team(template = undefined) {
  const app = project(template);
  async function start(name, ...flags) {
    const node = await app.startNode("--data-dir", name, ...flags);
    const kill = () => node.child.kill("SIGKILL") && node.finished;
    return { ...node, kill, client: new NodeClient(node.url), peerPort: node.peer?.split(":")[1] };
  }
  const join = (name, address) =>
    app.launch("node", "--port", "0", "--data-dir", name, "--join", address).finished;
  return { ...app, start, join };
}

async function expectLevel(...nodes) {
  await until(async () => {
    const [first, ...others] = await Promise.all(nodes.map(({ client }) => snapshot(client)));
    for (const other of others) expect(other).toEqual(first);
  });
}

test("intents sent to two joined nodes are settled by a solver on a third", async () => {
  const { start, ok, json, launch } = team("market");
  const first = await start("first", "--peer-port", "0");
  const joined = ["alice", "bob", "sam"].map((name) => start(name, "--join", first.peer));
  const [alice, bob, sam] = await Promise.all(joined);
  for (const name of ["alice", "bob", "sam"]) ok("identity", "new", name);
  const solver = launch("solve", "Match.juvix", "--url", sam.url, "--arg", "keeper=sam");

  const args = (values) =>
    Object.entries(values).flatMap(([name, it]) => ["--arg", `${name}=${it}`]);
  function trade(where, owner, [sell, own], [buy, symbol, issuer]) {
    const minting = args({ issuer: owner, symbol: `"${own}"`, quantity: sell });
    const [{ id: coin }] = json("submit", "Mint.juvix", ...where, ...minting).created;
    const terms = args({ owner, coin, sell, issuer, symbol: `"${symbol}"`, buy });
    ok("submit", "Order.juvix", "--intent", "--expires", "1h", ...where, ...terms);
  }
  trade(["--url", alice.url], "alice", [5, "A"], [3, "B", "bob"]);
  await until(async () =>
    expect(await bob.client.pool()).toMatchObject([{ expires: expect.any(Number) }]),
  );
  // A command on a joined node's folder goes through that node.
  trade(["--data-dir", "bob"], "bob", [4, "B"], [5, "A", "alice"]);

  await until(() => expect(solver.output.stdout).toContain("Settled as transaction 3"));
  await expectLevel(first, alice, bob, sam);
  const { resources } = json("resources", "--url", alice.url);
  const holdings = Object.fromEntries(resources.map((it) => [it.ownerName, it.quantity]));
  expect(holdings).toEqual({ alice: "3", bob: "5", sam: "1" });
  const followers = json("peers", "--data-dir", "first").peers.map(({ id }) => id);
  expect(followers.sort()).toEqual([alice, bob, sam].map(({ peerId }) => peerId).sort());
  expect(ok("peers", "--url", bob.url)).toMatch(`${first.peerId.slice(0, 8)}  upstream  connected`);
});

describe("a node that joins is refused", () => {
  const refused = (text) => ({ status: 1, stderr: expect.stringMatching(text) });

  test("as denied, unless its key is allowed", async () => {
    const { start, join, ok } = team();
    const friend = ok("peers", "--id", "--data-dir", "friend").trim();
    const first = await start("first", "--peer-port", "0", "--allow-peer", friend);
    expect(await join("stranger", first.peer)).toMatchObject(refused("as denied"));
    expect(first.output.stderr).toMatch(/refused [\da-f]{64} as denied/);
    expect(await start("friend", "--join", first.peer)).toMatchObject({ peerId: friend });
  });

  test("as incompatible", async () => {
    const future = await startRouter({ listen: { port: 0 }, versions: { min: 2, max: 3 } });
    onTestFinished(() => future.close());
    const outcome = await team().join("copy", future.addresses[0]);
    expect(outcome).toMatchObject(refused("as incompatible: it speaks protocol versions 2 to 3"));
  });

  test("as over capacity, until there is room", async () => {
    const { start } = team();
    const first = await start("first", "--peer-port", "0", "--max-peers", "1");
    const early = await start("early", "--join", first.peer);
    const late = await start("late", "--join", first.peer);
    await until(() => expect(late.output.stderr).toContain("as over capacity"));
    await early.kill();
    await until(() => expect(late.output.stderr).toContain("Following"));
  });

  test("for a history of its own, which it keeps", async () => {
    const { start, join, at, json } = team();
    for (const name of ["first", "other"]) {
      const ledger = await openLedger(at(name));
      ledger.submit(mint(resource(name)));
      ledger.close();
    }
    const first = await start("first", "--peer-port", "0");
    expect(await join("other", first.peer)).toMatchObject(refused("the histories differ"));
    expect(json("resources", "--data-dir", "other").resources).toMatchObject([
      { label: '"other"' },
    ]);
  });
});

test("a copy takes no write of its own until it leaves", async () => {
  const { start, jvx, ok } = team("hello-world");
  const first = await start("first", "--peer-port", "0");
  await (await start("copy", "--join", first.peer)).kill();
  const { status, stderr } = jvx("submit", "--data-dir", "copy");
  expect([status, stderr]).toEqual([1, expect.stringContaining("`jvx node --leave`")]);
  await (await start("copy", "--leave")).kill();
  ok("submit", "--data-dir", "copy");
  expect(await first.client.root()).toBe(0);
});

test("a peer that stalls holds up nobody else, and catches up", async () => {
  const { start } = team();
  const first = await start("first", "--peer-port", "0");
  const [stalled, lively] = await Promise.all(
    ["a", "b"].map((it) => start(it, "--join", first.peer)),
  );
  stalled.child.kill("SIGSTOP");
  for (let count = 0; count < 20; count++) await lively.client.submit(mint(resource()));
  await expectLevel(first, lively);
  stalled.child.kill("SIGCONT");
  await expectLevel(first, stalled);
});

test.each(["ordering", "joined"])(
  "`kill -9` of the %s node under load loses and repeats nothing",
  async (victim) => {
    const { start } = team();
    const nodes = { ordering: await start("ordering", "--peer-port", "0") };
    const { peer, peerPort } = nodes.ordering;
    nodes.joined = await start("joined", "--join", peer);
    await nodes.joined.client.addKeys([{ key: "last" }]);

    // The ledger itself refuses a transaction twice, but it would run a stepped program again.
    const acknowledged = new Map();
    let [sent, isLoading] = [0, true];
    async function load(side) {
      while (isLoading && sent < 5000) {
        const { client } = nodes[side];
        const number = ++sent;
        const write =
          number % 2 === 0
            ? client.runStepped(writeProgram("last", number))
            : client.submit(mint(resource("load", { value: number })));
        await write.then(
          ({ index }) => acknowledged.set(number, index),
          () => new Promise((resolve) => setTimeout(resolve, 100)),
        );
      }
    }
    const loads = ["joined", "joined", "joined", "ordering"].map(load);
    onTestFinished(() => void (isLoading = false));
    async function progress() {
      const goal = acknowledged.size + 30;
      await until(() => expect(acknowledged.size).toBeGreaterThan(goal));
    }
    for (let round = 0; round < 2; round++) {
      await progress();
      await nodes[victim].kill();
      // The joined node remembers whom it follows.
      nodes[victim] = await start(
        victim,
        ...(victim === "ordering" ? ["--peer-port", peerPort] : []),
      );
      await until(async () =>
        expect((await nodes.joined.client.peers()).peers[0].state).toBe("connected"),
      );
    }
    await progress();
    isLoading = false;
    await Promise.all(loads);
    await expectLevel(nodes.ordering, nodes.joined);

    const { client } = nodes.joined;
    const numbers = [];
    for (let index = 1, entry; (entry = await client.transaction(index)); index++) {
      numbers.push(
        entry.stepped ? entry.code.tail.tail.head.tail : entry.created[0].resource.value,
      );
    }
    expect(new Set(numbers).size).toBe(numbers.length);
    for (const [number, index] of acknowledged) expect(numbers[index - 1]).toBe(number);
  },
);
