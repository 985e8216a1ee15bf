import { expect, test } from "vitest";
import { freshFile, letter, line, node, until } from "./support.ts";

async function pair(options = {}) {
  const [alice, bob] = [await node(), await node(options)];
  await bob.connect(alice.address);
  return { alice, bob };
}

test("messages arrive once and in order, though the line is cut again and again", async () => {
  const [alice, bob] = [await node(), await node()];
  const way = await line(alice);
  await bob.connect(way.address);
  const texts = Array.from({ length: 600 }, (_, at) => `${at} ${"x".repeat(at)}`);
  const deliveries = [];
  for (let start = 0; start < texts.length; start += 200) {
    // Without acknowledgements, Bob must repeat what Alice already has.
    way.losesReplies = true;
    const round = texts.slice(start, start + 200).map((text) => bob.send(alice.id, letter(text)));
    await until(() => expect(alice.got.length).toBeGreaterThan(start + 20));
    way.cut();
    way.losesReplies = false;
    deliveries.push(...(await Promise.all(round)));
  }
  expect(alice.got).toEqual(texts);
  expect(new Set(deliveries)).toEqual(new Set(["delivered"]));
  expect(bob.seen("connected")).toHaveLength(4);
});

test("a message is tried until it expires, and an expired one leaves no hole", async () => {
  const stateFile = freshFile();
  const [alice, bob] = [await node({ stateFile }), await node()];
  await bob.connect(alice.address);
  await alice.close();
  await until(() => expect(bob.seen("disconnected")).toHaveLength(1));

  const unreliable = bob.send(alice.id, letter("now"), { prefs: { reliability: "unreliable" } });
  const brief = bob.send(alice.id, letter("brief"), { expiry: Date.now() + 100 });
  const patient = bob.send(alice.id, letter("patient"), { expiry: Infinity });
  const urgent = bob.send(alice.id, letter("urgent"), { prefs: { ordering: "unordered" } });
  expect([await unreliable, await brief]).toEqual(["expired", "expired"]);

  const again = await node({ stateFile, listen: { port: alice.port } });
  expect([await patient, await urgent]).toEqual(["delivered", "delivered"]);
  expect(again.got).toEqual(["urgent", "patient"]);
});

test("a peer that has restarted is not given what it may have had", async () => {
  const stateFile = freshFile();
  const [alice, bob] = [await node({ stateFile }), await node()];
  const way = await line(alice);
  await bob.connect(way.address);
  way.losesReplies = true;
  const doubtful = bob.send(alice.id, letter("pay"));
  await until(() => expect(alice.got).toEqual(["pay"]));
  await alice.close();
  // The acknowledgement may still be in the line.
  way.cut();
  way.losesReplies = false;

  const again = await node({ stateFile, listen: { port: alice.port } });
  expect(await doubtful).toBe("unconfirmed");
  expect(await bob.send(alice.id, letter("next"))).toBe("delivered");
  expect(again.got).toEqual(["next"]);
});

test("a sender that has restarted is heard from its first message", async () => {
  const stateFile = freshFile();
  const { alice, bob } = await pair({ stateFile });
  bob.setPermanence(alice.id, "permanent");
  await bob.send(alice.id, letter("before"));
  await bob.close();
  await (await node({ stateFile })).send(alice.id, letter("after"));
  expect(alice.got).toEqual(["before", "after"]);
});

test("a large message arrives whole, with its engines' names", async () => {
  const got = [];
  const [alice, bob] = [await node({ onMessage: (...it) => got.push(it) }), await node()];
  await bob.connect(alice.address);
  const body = Buffer.alloc(3 * 2 ** 20, "line\n");
  await bob.send(alice.id, { sender: "mempool", target: "executor", body });
  const [[from, message]] = got;
  expect([from, message.sender, message.target]).toEqual([bob.id, "mempool", "executor"]);
  expect(body.equals(message.body)).toBe(true);
});

test("what is over a limit is refused at once", async () => {
  const limits = { messageBytes: 10, queuedMessages: 3, queuedBytes: 15 };
  const { alice, bob } = await pair({ limits });
  const outcomes = ["12345678901", "1234567890", "123456", "1", "2", "3"].map((text) =>
    bob.send(alice.id, letter(text)).catch(({ code }) => code),
  );
  expect((await Promise.all(outcomes)).join(" ")).toBe(
    "too-large delivered queue-full delivered delivered queue-full",
  );
  await expect(bob.send("ab".repeat(32), letter(""))).rejects.toThrow("is not a peer");
  await bob.close();
  await expect(bob.send(alice.id, letter(""))).rejects.toThrow("has been closed");
});

test("a handler that throws ends the connection, and is not called twice", async () => {
  let calls = 0;
  function onMessage() {
    if (++calls === 1) throw new Error("nonsense");
  }
  const [alice, bob] = [await node({ onMessage }), await node()];
  await bob.connect(alice.address);
  await Promise.all([bob.send(alice.id, letter(1)), bob.send(alice.id, letter(2))]);
  expect(calls).toBe(2);
  expect(alice.seen("disconnected")).toMatchObject([{ reason: "nonsense" }]);
});
