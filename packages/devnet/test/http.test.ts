import { once } from "node:events";
import http from "node:http";
import { sha256 } from "@jvx/anoma-encode";
import { atomToBytes, cue, jam, parseNoun, printNoun } from "@jvx/nock";
import { commitmentOf, constantCandidate, kindOf, nullifierOf } from "@jvx/runtime";
import { resourceCodec, transactionCodec } from "@jvx/runtime";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { NodeClient, startNode } from "../src/index.ts";
import { BlockTimer } from "../src/node/block-timer.ts";
import { snapshot } from "../../../test/support/ledgers.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import {
  exchange,
  logicOf,
  LOOP,
  mint,
  offer,
  resource,
} from "../../../test/support/transactions.ts";

const jammed = (noun) => Buffer.from(jam(noun)).toString("base64");
const plain = (atom) => Buffer.from(atomToBytes(atom)).toString("base64");
const bare = (transaction) => jammed(transactionCodec.encode(transaction));

async function open(options = {}) {
  const settings = { port: 0, blockInterval: 0, gas: 10_000, dataDirectory: freshFolder() };
  const node = await startNode({ ...settings, ...options });
  onTestFinished(node.close);
  // Not `fetch`, which will not send a Host header of our choosing.
  async function request(
    path,
    body,
    { headers = {}, method = body === undefined ? "GET" : "POST" } = {},
  ) {
    const outgoing = http.request(node.url + path, { method, headers });
    outgoing.end(typeof body === "object" ? JSON.stringify(body) : body);
    const [response] = await once(outgoing, "response");
    outgoing.on("error", () => {});
    const text = Buffer.concat(await response.toArray()).toString();
    const json = text.startsWith("{") ? JSON.parse(text) : undefined;
    return { status: response.statusCode, headers: response.headers, json };
  }
  const json = async (path, body) => (await request(path, body)).json;
  return { node, client: new NodeClient(node.url), request, json };
}

describe("Anoma's API", () => {
  test("the indexer answers in the shapes that upstream's scripts read", async () => {
    const { json, request } = await open();
    expect((await request("/", undefined, { method: "HEAD" })).status).toBe(200);
    expect(await json("/indexer/root")).toEqual({ root: null });
    expect(await json("/indexer/latest-block")).toEqual({ block: null });

    const [twin, apple] = [resource("apple", { ephemeral: true }), resource()];
    const noun = transactionCodec.encode(exchange([twin], [apple]));
    const transaction = jammed(constantCandidate(noun));
    const body = { transaction, transaction_type: "transparent_resource" };
    expect(await json("/mempool/add", body)).toMatchObject({ message: "transaction added" });

    const resources = (await json("/indexer/unspent-resources")).unspent_resources;
    const decode = (text) => resourceCodec.decode(cue(Buffer.from(text, "base64")));
    expect(resources.map(decode)).toEqual([apple]);
    const filter = (...filters) => json("/indexer/filter-resources", { filters });
    const kind = plain(kindOf(apple));
    expect(await filter({ kind }, { owner: "AAAA" })).toEqual({ resources });
    expect(await filter({ kind: plain(1) }, { kind })).toEqual({ resources: [] });
    expect(await json("/indexer/commits")).toEqual({ commits: [plain(commitmentOf(apple))] });
    expect(await json("/indexer/unrevealed-commits")).toEqual(await json("/indexer/commits"));
    expect(await json("/indexer/nullifiers")).toEqual({ nullifiers: [plain(nullifierOf(twin))] });
    expect(Buffer.from((await json("/indexer/root")).root, "base64")).toHaveLength(32);

    expect(await json("/status")).toMatchObject({ height: 0, transactions: 1, pending: 1 });
    await json("/blocks", "");
    await json("/blocks", "");
    const result = { result: "success", value: jammed(noun) };
    const first = { block: { height: 1, transactions: [{ code: transaction, result }] } };
    const second = { block: { height: 2, transactions: [] } };
    expect(await json("/indexer/latest-block")).toEqual(second);
    expect(await json("/indexer/blocks/after/0")).toEqual({ blocks: [first, second] });
    expect(await json("/indexer/blocks/after/2")).toEqual({ blocks: [] });
    expect(await json("/indexer/blocks/before/2")).toEqual({ blocks: [first] });
    expect(await json("/indexer/blocks/before/99")).toEqual({ blocks: [first, second] });
  });

  test("prove gives public inputs first, traces, and the reason for a crash", async () => {
    const { json, client } = await open();
    const program = jammed(parseNoun("[[11 [%puts 0 12] 0 6] 0 0]"));
    const inputs = { public_inputs: [jammed(1)], private_inputs: [jammed(2)] };
    const answer = { result: jammed(parseNoun("[1 2]")), io: [jammed(1)] };
    expect(await json("/nock/prove", { program, ...inputs })).toEqual(answer);
    expect(await json("/nock/run", { program, inputs: [jammed(1), jammed(2)] })).toEqual(answer);
    const crash = await client.prove(parseNoun('[[11 [%puts 1 "no"] 0 0] 0 0]'));
    expect(crash).toEqual({ ok: false, reason: "no", traces: [parseNoun('"no"')] });
    expect((await client.prove(parseNoun(`[${LOOP} 0 0]`))).reason).toContain("out of gas");
  });

  test("a proved transaction's blobs serve later proofs, and stay off the ledger", async () => {
    const { client } = await open();
    const apple = resource();
    const data = [[commitmentOf(apple), [{ value: 77, keep: true }]]];
    const transaction = printNoun(transactionCodec.encode(exchange([], [apple], 0, data)));
    const reader = parseNoun(`[[12 [1 0] 1 0 "anoma" "blob" ${sha256(77)} 0] 0 0]`);
    expect((await client.prove(reader)).ok).toBe(false);
    await client.prove(parseNoun(`[[1 ${transaction}] 0 0]`));
    expect((await client.prove(reader)).value).toBe(77);
    expect((await client.submitCandidate(reader)).failures[0].message).toContain("has no blob");
  });

  test("compose, verify and wrap take bare transactions", async () => {
    const { json } = await open();
    const transactions = [bare(offer("oak", "elm")), bare(offer("elm", "oak"))];
    const { transaction } = await json("/transactions/compose", { transactions });
    const isValid = async (it) =>
      (await json("/transactions/verify", { transaction: it }))["valid?"];
    expect([await isValid(transactions[0]), await isValid(transaction)]).toEqual([false, true]);
    expect(await json("/mempool/add", { transaction, wrap: true })).toHaveProperty("message");
    const replay = await json("/mempool/add", { transaction, wrap: true });
    expect(replay).not.toHaveProperty("message");
    expect(replay.reason).toContain("has been consumed before");
  });
});

describe("a bad request changes nothing", () => {
  const zero = jammed(0);
  test.each([
    ["/mempool/add", "{", "the body is not JSON"],
    ["/mempool/add", "[]", "the body must be an object"],
    ["/mempool/add", {}, "`transaction` is missing"],
    ["/mempool/add", { transaction: "not*base64" }, "`transaction` must be base64"],
    ["/mempool/add", { transaction: "AQID" }, "`transaction` is not a jammed noun"],
    ["/mempool/add", { transaction: zero, transaction_type: "cairo" }, "no shielded"],
    ["/intents", { intent: 5 }, "`intent` must be a string"],
    ["/nock/prove", { program: zero, private_inputs: [zero, ""] }, "`private_inputs[1]` is not"],
    ["/transactions/compose", { transactions: [zero] }, "two or more"],
    ["/transactions/compose", { transactions: [zero, zero] }, "`transactions[0]` is not a"],
    ["/indexer/filter-resources", { filters: [{ colour: "AA" }] }, "`filters[0]` must be"],
    ["/indexer/blocks/after/null", undefined, "a height is a whole number"],
    ["/blocks/interval", { milliseconds: -1 }, "`milliseconds` must be 0 to"],
  ])("%s with %j", async (path, body, reason) => {
    const { request, client } = await open({ dataDirectory: undefined });
    const before = await snapshot(client);
    const json = { error: "bad request", reason: expect.stringContaining(reason) };
    expect(await request(path, body)).toMatchObject({ status: 400, json });
    expect(await snapshot(client)).toEqual(before);
  });

  test.each([{}, { "transfer-encoding": "chunked" }])("an oversized body, %j", async (headers) => {
    const { request, client } = await open();
    const body = { transaction: bare(mint(resource())), wrap: true, pad: "x".repeat(2 ** 24) };
    const answer = await request("/mempool/add", body, { headers });
    expect([answer.status, answer.json.reason]).toEqual([413, "a body has at most 16777216 bytes"]);
    expect(await client.root()).toBe(0);
  });

  test.each([
    { origin: "https://example.com" },
    { origin: "http://localhost.example.com" },
    { origin: "http://127.0.0.1.example.com" },
    { origin: "null" },
    { host: "example.com" },
    { host: "example.com:4000", origin: "http://example.com:4000" },
  ])("a foreign page: %j", async (headers) => {
    const { request, client } = await open();
    const body = { transaction: bare(mint(resource())), wrap: true };
    const answer = await request("/mempool/add", body, { headers });
    expect(answer.status).toBe(403);
    expect(answer.headers).not.toHaveProperty("access-control-allow-origin");
    expect(await client.root()).toBe(0);
  });
});

test("pages from localhost are let in, and so are names that were allowed", async () => {
  const { request } = await open({ allowedHosts: ["Devbox.test"] });
  for (const origin of ["http://localhost:5173", "http://127.0.0.1:8080", "http://[::1]:3000"]) {
    const preflight = { origin, "access-control-request-headers": "content-type" };
    const answers = [
      await request("/intents", undefined, { method: "OPTIONS", headers: preflight }),
      await request("/intents", "{", { headers: { origin } }),
      await request("/nowhere", undefined, { headers: { origin } }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([204, 400, 404]);
    for (const { headers } of answers) expect(headers["access-control-allow-origin"]).toBe(origin);
  }
  const named = await request("/status", undefined, { headers: { host: "devbox.test:4000" } });
  expect(named.status).toBe(200);
});

test("a body may come in chunks", async () => {
  const { request } = await open();
  const headers = { "transfer-encoding": "chunked" };
  const answer = await request("/storage/keys", { keys: [{ key: "a" }] }, { headers });
  expect(answer.json).toEqual({ added: ["a"] });
});

test("a port in use is named", async () => {
  const { node } = await open();
  await expect(startNode({ port: node.port })).rejects.toThrow(`:${node.port}: the port is in use`);
});

describe("blocks", () => {
  afterEach(() => vi.useRealTimers());

  test("the timer can be set while the node runs", async () => {
    const { client } = await open();
    expect(await client.makeBlock()).toBe(1);
    await client.setBlockInterval(5);
    await expect.poll(() => client.height(), { timeout: 30_000 }).toBeGreaterThan(3);
    await client.setBlockInterval(0);
    expect((await client.status()).blockInterval).toBe(0);
  });

  test("the timer survives a failed block, and stops when it is turned off", async () => {
    vi.useFakeTimers();
    const makeBlock = vi.fn().mockRejectedValueOnce("disk full");
    const onError = vi.fn();
    const timer = new BlockTimer(makeBlock, onError);
    timer.interval = 1000;
    timer.interval = 10;
    await vi.advanceTimersByTimeAsync(35);
    timer.interval = 0;
    await vi.advanceTimersByTimeAsync(5000);
    expect(makeBlock).toHaveBeenCalledTimes(3);
    expect(onError.mock.calls).toEqual([["disk full"]]);
  });
});

describe("the client", () => {
  const answering = (body, status = 200) =>
    new NodeClient("node.test", { fetch: async () => new Response(body, { status }) });

  test("takes the plain answers of Anoma's node", async () => {
    const receipt = await answering('{"message":"transaction added"}').submit(mint(resource()));
    expect(receipt).toEqual({ valid: null, sent: true, failures: [], consumed: [], created: [] });
    expect((await answering('{"result":"error","io":[]}', 503).prove(0)).ok).toBe(false);
    await expect(answering('{"error":"busy"}', 503).root()).rejects.toThrow("refused: busy");
  });

  test("takes no other server's error for a verdict", async () => {
    const client = answering('{"message":"invalid","errors":[{"detail":"no field"}]}', 422);
    for (const asked of [() => client.submit(0), () => client.verify(0), () => client.height()]) {
      await expect(asked()).rejects.toThrow('refused: [{"detail":"no field"}]');
    }
  });

  test.each(['{"receipt":{}}', '{"receipt":{"valid":true,"failures":[1]}}', "{}"])(
    "refuses the answer %s",
    async (body) => {
      const client = answering(body);
      for (const asked of [() => client.submit(0), () => client.status(), () => client.verify(0)]) {
        await expect(asked()).rejects.toThrow("does not answer as a node does");
      }
    },
  );

  test("says what is wrong with a URL, a silence or an answer", async () => {
    expect(() => new NodeClient("ftp://node.test")).toThrow("is not a node's URL");
    await expect(answering("<html>").root()).rejects.toThrow("does not answer as a node does");
    await expect(answering("{}").unspent()).rejects.toThrow("a list is missing");
    const node = await startNode({ port: 0 });
    await node.close();
    await expect(new NodeClient(node.url).root()).rejects.toThrow("nothing is listening there");
  });
});

test("a receipt has the gas that was used, and what the logics traced", async () => {
  const node = await startNode({ port: 0, blockInterval: 0 });
  onTestFinished(node.close);
  const client = new NodeClient(node.url);
  const talker = resource("apple", { logic: logicOf("[11 [%puts 1 7] 1 0]") });
  const { gasUsed, traces } = await client.submit(mint(talker));
  expect([gasUsed > 0, traces]).toEqual([true, ["+A==", "+A=="]]);
  expect(await client.submit(mint(resource()))).not.toHaveProperty("traces");
});
