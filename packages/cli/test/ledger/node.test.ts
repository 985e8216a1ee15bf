import { setTimeout as sleep } from "node:timers/promises";
import { NodeClient, NodeError } from "@jvx/devnet/client";
import { parseNoun } from "@jvx/nock";
import { expect, test } from "vitest";
import { logicOf, LOOP, mint, resource } from "../../../../test/support/transactions.ts";
import { mainText } from "../../../../test/support/cli.ts";
import { project } from "./support.ts";

test("the same commands work through a node, which shares the project's ledger", async () => {
  const { startNode, ok, jvx, json } = project("counter", {
    "schema.json": '{"version": 1, "keys": {"count": 5}}',
    "Main.juvix": mainText('import Stdlib.Debug.Fail open;\nmain : Nat := failwith "no luck";'),
  });
  const { url, child, finished } = await startNode("--schema", "schema.json");
  const [{ id }] = json("submit", "--arg", "random").created;
  const args = [`resource:${id}`, "root", "random"].flatMap((it) => ["--arg", it]);
  expect(ok("submit", "Increment.juvix", ...args, "--url", url)).toContain("as transaction 2");
  const { resources } = json("resources", "--project", "Count.juvix", "--url", url);
  expect(resources).toMatchObject([{ projection: "1" }]);
  expect(jvx("submit", "Main.juvix", "--url", url).stderr).toMatch(/no luck[^]*Main.juvix:4/);
  ok("storage", "add", "more", "8", "--url", url);
  expect([ok("storage", "get", "count", "--url", url), ok("storage", "get", "more")]).toEqual([
    "5\n",
    "8\n",
  ]);
  expect(jvx("node", "--port", new URL(url).port).stderr).toContain("the port is in use");

  child.kill("SIGINT");
  expect(await finished).toMatchObject({ status: 0, stderr: expect.stringContaining("Committed") });
  expect(json("resources", "--project", "Count.juvix").resources).toEqual(resources);
});

const looping = () => mint(resource("loop", { logic: logicOf(LOOP) }));

test("a looping logic is rejected, and the next transaction is taken", async () => {
  const client = new NodeClient((await project().startNode()).url);
  expect((await client.submit(looping())).failures[0].message).toContain("out of gas");
  expect((await client.submit(mint(resource()))).index).toBe(1);
});

test("the node reads and proves while a logic loops", async () => {
  const { url, child } = await project().startNode("--gas", String(2 ** 45));
  const client = new NodeClient(url);
  const echo = parseNoun("[[0 6] 7 0]");
  await Promise.all([client.prove(echo), client.makeBlock()]);

  const unanswered = expect(client.submit(looping())).rejects.toThrow(NodeError);
  for (let round = 0; round < 5; round++) {
    await sleep(20);
    expect([await client.root(), (await client.prove(echo)).value]).toEqual([0, 7]);
  }
  child.kill("SIGKILL");
  await unanswered;
});

const kills = Number(process.env.JVX_KILLS ?? 3);

test(
  `a node that is killed under load keeps what it acknowledged, ${kills} times`,
  { timeout: 40_000 * kills },
  async () => {
    const { startNode } = project();
    const acknowledged = [];
    for (let round = 0; round <= kills; round++) {
      const { url, child, finished } = await startNode("--block-interval", "5");
      const client = new NodeClient(url);
      const held = new Set((await client.unspent()).map((it) => it.resource.nonce));
      expect(acknowledged.filter((nonce) => !held.has(nonce))).toEqual([]);

      async function submit() {
        const apple = resource();
        expect((await client.submit(mint(apple))).valid).toBe(true);
        acknowledged.push(apple.nonce);
      }
      async function submitUntilKilled() {
        for (;;) await submit();
      }
      await submit();
      const load = [1, 2, 3].map(() => expect(submitUntilKilled()).rejects.toThrow(NodeError));
      await sleep((37 * round) % 100);
      child.kill("SIGKILL");
      await Promise.all([finished, ...load]);
    }
  },
);
