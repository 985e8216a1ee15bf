// `--url` against a stand-in for Anoma's node, which has only the routes and fields of its API.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { memoryLedger } from "@jvx/devnet/memory";
import { atomToBytes, cue, jam, tuple } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { expect, onTestFinished, test } from "vitest";
import { project } from "./support.ts";

const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const nounOf = (text) => cue(Buffer.from(text, "base64"));

function anomaRoutes(ledger) {
  return {
    "POST /nock/prove": ({ program, public_inputs, private_inputs }) => {
      const args = [...public_inputs, ...private_inputs].map(nounOf);
      return { result: base64(jam(runProgram(nounOf(program), { args }).value)), io: [] };
    },
    "POST /mempool/add": ({ transaction, transaction_type }) => {
      if (transaction_type !== "transparent_resource") throw new Error("no such type");
      ledger.submitCandidate(nounOf(transaction));
      return { message: "transaction added" };
    },
    "POST /intents": ({ intent }) => {
      ledger.addIntent(nounOf(intent));
      return { message: "intent added" };
    },
    "GET /indexer/root": () => ({
      root: ledger.root() ? base64(atomToBytes(ledger.root())) : null,
    }),
    "GET /indexer/unspent-resources": () => ({
      unspent_resources: ledger.unspent().map(({ noun }) => base64(jam(noun))),
    }),
  };
}

async function serve(routes) {
  const server = createServer(async (request, response) => {
    try {
      const body = request.method === "POST" ? await json(request) : undefined;
      response.end(JSON.stringify(routes[`${request.method} ${request.url}`](body)));
    } catch (error) {
      response.writeHead(503).end(JSON.stringify({ error: error.message }));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

test("a counter is created, incremented and read", async () => {
  const ledger = memoryLedger();
  const url = await serve(anomaRoutes(ledger));
  const { launch } = project("counter");
  const jvx = (...args) => launch(...args, "--url", url).finished;
  const counters = async () =>
    JSON.parse((await jvx("resources", "--project", "Count.juvix", "--json")).stdout).resources;

  expect((await jvx("submit", "--arg", "random")).stdout).toContain("does not say whether");
  const [{ id }] = await counters();
  const args = [`resource:${id}`, "root", "random"].flatMap((it) => ["--arg", it]);
  expect((await jvx("submit", "Increment.juvix", "--intent", ...args)).status).toBe(0);
  expect(await counters()).toMatchObject([{ projection: "1" }]);
});

test("a node's words reach the terminal only as text", async () => {
  const hostile = "\u001b[2J\rok";
  const summary = {
    id: hostile,
    kind: "",
    owner: "",
    label: hostile,
    quantity: "1",
    ephemeral: false,
  };
  const failures = [{ check: hostile, message: `${hostile}\nCommitted` }];
  const url = await serve({
    "POST /nock/prove": () => ({ result: base64(jam(tuple(0, 0, 0))), io: [] }),
    "POST /mempool/add": () => ({
      receipt: { valid: false, failures, consumed: [summary], created: [] },
    }),
    "GET /indexer/unspent-resources": () => {
      throw new Error(hostile);
    },
  });
  const { launch } = project(undefined, { "empty.nockma": "[[1 0 0 0] 0 0]" });
  for (const args of [["submit", "empty.nockma"], ["resources"]]) {
    const { status, stdout, stderr } = await launch(...args, "--url", url).finished;
    expect([status, stderr]).toEqual([1, expect.stringContaining("\\u001b[2J\\u000dok")]);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|^Committed/mu);
  }
});

test("what was proved here with our library is not sent, and nothing sent is called valid", async () => {
  const ledger = memoryLedger();
  const url = await serve(anomaRoutes(ledger));
  const { launch, jvx } = project("token");
  jvx("identity", "new", "minter");
  const args = ["identity:minter", '"GOLD"', "5", "random"].flatMap((it) => ["--arg", it]);
  const mint = (...flags) =>
    launch("submit", "Mint.juvix", ...args, "--url", url, "--json", ...flags).finished;

  const refused = await mint();
  expect([refused.status, ledger.root()]).toEqual([1, 0]);
  expect(refused.stdout).toMatch(/nothing was sent: .* is not a jvx node/);

  const sent = await mint("--send-keys");
  expect([sent.status, ledger.unspent().length]).toEqual([0, 1]);
  expect(JSON.parse(sent.stdout)).toMatchObject({ valid: null, sent: true });
});
