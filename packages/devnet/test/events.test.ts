import { expect, onTestFinished, test } from "vitest";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, mint, offer, resource } from "../../../test/support/transactions.ts";
import { NodeClient, openLedger, resetLedger, startNode } from "../src/index.ts";

async function serve(options = {}) {
  const node = await startNode({ port: 0, blockInterval: 0, ...options });
  onTestFinished(node.close);
  return { node, client: new NodeClient(node.url) };
}

function listen(client, options = {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const events = client.events({ ...options, signal: stop.signal });
  const next = async () => (await events.next()).value;
  async function take(count) {
    const taken = [];
    while (taken.length < count) taken.push(await next());
    return taken;
  }
  return { next, take, stop };
}

test.each([
  ["in memory", () => undefined],
  ["on disk", freshFolder],
])("a node %s tells of each change", async (_, folder) => {
  const { client } = await serve({ dataDirectory: folder() });
  const { next, stop } = listen(client);
  expect(await next()).toMatchObject({ type: "pool", intents: 0 });
  await client.submit(mint(resource()));
  const { root } = await client.transaction(1);
  expect(await next()).toMatchObject({ type: "transaction", index: 1, root });
  await client.makeBlock();
  expect(await next()).toMatchObject({ type: "block", height: 1, lastIndex: 1 });
  await client.submit(exchange([], [resource()]));
  expect(await next()).toMatchObject({ type: "rejection", failures: [{ check: "balance" }] });
  const intent = offer("apple", "pear");
  await client.addIntent(intent);
  expect(await next()).toMatchObject({ type: "pool", intents: 1 });
  await client.addIntent(intent, { expiresIn: 100 });
  while ((await next()).intents !== 0);
  const last = next();
  stop.abort();
  expect(await last).toBeUndefined();
});

test("a stream resumes after any event, with nothing missed or repeated", async () => {
  const { client } = await serve();
  for (let count = 0; count < 3; count++) {
    await client.submit(mint(resource()));
    if (count > 0) await client.makeBlock();
  }
  await client.submit(exchange([], [resource()]));
  const all = await listen(client, { after: "0" }).take(7);
  expect(all.map(({ type }) => type).join(" ")).toBe(
    "transaction transaction block transaction block pool rejection",
  );
  for (const [at, { id }] of all.slice(0, -1).entries()) {
    expect(await listen(client, { after: id }).take(6 - at)).toEqual(all.slice(at + 1));
  }
  const blocks = await listen(client, { after: "0", types: ["block"] }).take(2);
  expect(blocks.map(({ height }) => height)).toEqual([1, 2]);
});

test("a stream outlasts a restart, and covers what other processes do", async () => {
  const dataDirectory = freshFolder();
  const { node, client } = await serve({ dataDirectory });
  const outages = [];
  const onOutage = (error) => outages.push(error?.name);
  const { next } = listen(client, { types: ["pool", "transaction", "reset"], onOutage });
  await next();
  await node.close();
  const ledger = await openLedger(dataDirectory);
  onTestFinished(() => ledger.close());
  ledger.submit(mint(resource()));
  await serve({ dataDirectory, port: node.port });
  expect(await next()).toMatchObject({ type: "transaction", index: 1 });
  expect(outages).toEqual(["NodeError", undefined]);
  ledger.submit(mint(resource()));
  expect(await next()).toMatchObject({ type: "transaction", index: 2 });
  await resetLedger(dataDirectory);
  expect(await next()).toMatchObject({ type: "reset", index: 0 });
});

test("the route speaks to an EventSource, and refuses what is not an ID", async () => {
  const { node, client } = await serve();
  await client.submit(mint(resource()));
  const response = await fetch(`${node.url}/events?after=x`, { headers: { "last-event-id": "0" } });
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    if ((text += chunk).includes("pool")) break;
  }
  expect(text).toMatch(
    /\n\nid: 1-\S+\nevent: transaction\ndata: \{"type":"transaction","index":1,/,
  );
  await expect(listen(client, { after: "x" }).next()).rejects.toThrow("is not an event's ID");
  await expect(listen(client, { types: ["x"] }).next()).rejects.toThrow("`types` must be some of");
  await node.close();
  await expect(listen(client).next()).rejects.toThrow("no answer from");
});
