// Requests that are small on the wire, and would be huge in memory.
import fs from "node:fs";
import path from "node:path";
import { bytesToAtom, jam, parseNoun, peg, toBase64, tuple } from "@jvx/nock";
import { anomaLibrary } from "@jvx/runtime";
import { gateArms } from "@jvx/runtime/axes";
import { expect, onTestFinished, test } from "vitest";
import { failed } from "../../../test/support/ledgers.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { logicOf, mint, resource } from "../../../test/support/transactions.ts";
import { memoryLedger, NodeClient, startNode } from "../src/index.ts";

/** The jam of a list of zeros, which takes four bits for each. */
const zeros = (count) => Buffer.concat([Buffer.alloc(count / 2, 0x99), Buffer.of(2)]);
const identity = toBase64(jam(parseNoun("[[0 6] 0 0]")));

async function post(route, body) {
  const node = await startNode({ port: 0, blockInterval: 0 });
  onTestFinished(node.close);
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const response = await fetch(node.url + route, { method: "POST", body: text });
  return { status: response.status, ...(await response.json()) };
}

test.each([
  [
    "/nock/run",
    { program: identity, inputs: Array(3).fill(toBase64(zeros(4e5))) },
    "1000000 cells",
  ],
  ["/intents", "[".repeat(33) + "]".repeat(33), "nested at most 32 deep"],
  ["/intents", `[${"0,".repeat(1e6)}0]`, "at most 1000000 commas and brackets"],
  ["/indexer/filter-resources", `"${"a".repeat(3e5)}"`, "at most 262144 characters"],
])("%s refuses a body before unfolding it (%#)", async (route, body, reason) => {
  expect(await post(route, body)).toMatchObject({
    status: 413,
    reason: expect.stringMatching(reason),
  });
});

test("brackets and escaped quotes in strings are not counted", async () => {
  const keys = [{ key: `a\\"${"[".repeat(40)}\\` }, { key: "{".repeat(40) }];
  expect((await post("/storage/keys", { keys })).added).toHaveLength(2);
});

test("inputs may be wrapped, as nouns or as the bytes of atoms", async () => {
  const inputs = [{ noun: toBase64(jam(tuple(1, 2))) }, { raw: toBase64(Buffer.of(2, 1)) }];
  const result = toBase64(jam(tuple(tuple(1, 2), 258)));
  expect(await post("/nock/run", { program: identity, inputs })).toMatchObject({ result });
  const proof = await post("/nock/prove", { program: identity, private_inputs: inputs });
  expect(proof).toMatchObject({ result });
  expect((await post("/nock/run", { program: identity, inputs: [{}] })).reason).toBe(
    '`inputs[0]` must be base64, {"noun": …} or {"raw": …}',
  );
});

test("what a candidate cues counts against its memory", () => {
  const { layer, arm } = gateArms.cue;
  const code = parseNoun(`[9 2 10 [6 0 6] 9 ${arm} 0 ${peg(7, layer)}]`);
  const candidate = tuple(code, bytesToAtom(zeros(6e5)), anomaLibrary());
  const [failure] = memoryLedger({ memory: 2 ** 27 }).submitCandidate(candidate).failures;
  expect(failure.message).toMatch("cue: too large: it has more than 524288 cells");
});

const GREEDY = "[9 2 10 [6 [0 1] [0 1] [0 1] [0 1] 0 6] 0 1]";

test("once a logic has run out of memory, the others are not run", () => {
  const greedy = resource("apple", { logic: logicOf(GREEDY) });
  expect(failed(memoryLedger({ memory: 2 ** 20 }).submit(mint(greedy)))).toEqual(["logic"]);
});

test("a worker that outgrows its heap costs that request only", async () => {
  const folder = freshFolder();
  const workerScript = path.join(folder, "worker.cjs");
  const script = `
    const { parentPort } = require("node:worker_threads");
    let height = 0;
    parentPort.on("message", ({ path }) => {
      if (path === "/intents") for (let list; ; ) list = [list, new Array(1000).fill(0)];
      const body = JSON.stringify({ height: ++height });
      parentPort.postMessage({ status: 200, body, isBloated: height === 2 });
    });`;
  fs.writeFileSync(workerScript, script);
  const options = { port: 0, blockInterval: 0, dataDirectory: folder, memory: 2 ** 20 };
  const node = await startNode({ ...options, workerScript });
  onTestFinished(node.close);
  const client = new NodeClient(node.url);
  await expect(client.addIntent(0)).rejects.toThrow("the request took too much memory");
  // Each worker counts from 1, and the second says after two jobs that it has grown large.
  const counts = [await client.makeBlock(), await client.makeBlock(), await client.makeBlock()];
  expect(counts).toEqual([1, 2, 1]);
});
