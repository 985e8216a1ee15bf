import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { describe, expect, test } from "vitest";
import { admits } from "../src/address.ts";
import { advertise, generateKey } from "../src/advert.ts";
import { nodeIdIn, parseAddress, startRouter } from "../src/index.ts";
import { bareWire, freshFile, letter, line, node, until } from "./support.ts";

const id = "ab".repeat(32);

describe("a connect request", () => {
  test("gets the highest common version", async () => {
    const alice = await node({ versions: { min: 2, max: 5 } });
    const bob = await node({ versions: { min: 1, max: 4 } });
    expect(await bob.connect(alice.address)).toBe(4);
    expect(alice.peers()).toMatchObject([
      { id: bob.id, permanence: "ephemeral", connection: { direction: "inbound", version: 4 } },
    ]);
  });

  test.each([
    ["incompatible", { versions: { min: 2, max: 3 } }, /versions 2 to 3, and this node version 1/],
    ["denied", { allow: [id] }, /does not admit this node's ID/],
    ["over-capacity", { limits: { peers: 0 } }, /as many peers as it takes/],
  ])("is refused as %s", async (code, options, message) => {
    const [alice, bob] = [await node(options), await node()];
    for (let attempt = 0; attempt < 2; attempt++) {
      const error = await bob.connect(alice.address).catch((it) => it);
      expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    }
    expect(alice.peers()).toEqual([]);
    expect(alice.seen("refused")).toMatchObject([{ id: bob.id, error: { code } }]);
    expect(bob.seen("failed")).toHaveLength(1);
  });

  test("that was over capacity succeeds once there is room", async () => {
    const [alice, bob, carol] = [await node({ limits: { peers: 1 } }), await node(), await node()];
    await bob.connect(alice.address);
    await expect(carol.connect(alice.address, "permanent")).rejects.toThrow("over capacity");
    await bob.close();
    expect(await carol.send(alice.id, letter("in"))).toBe("delivered");
  });

  test("does not reach a node with another ID", async () => {
    const [alice, bob] = [await node(), await node()];
    await expect(bob.connect(`${id}@127.0.0.1:${alice.port}`)).rejects.toThrow("has another ID");
    await expect(bob.connect(bob.address)).rejects.toThrow("own address");
  });

  test("from both sides at once leaves one connection", async () => {
    const [alice, bob] = [await node(), await node()];
    await Promise.allSettled([alice.connect(bob.address), bob.connect(alice.address)]);
    const sent = [alice.send(bob.id, letter("a")), bob.send(alice.id, letter("b"))];
    expect(await Promise.all(sent)).toEqual(["delivered", "delivered"]);
    expect([alice.got, bob.got]).toEqual([["b"], ["a"]]);
    await until(() => {
      const directions = [alice, bob].map((it) => it.peers()[0].connection?.direction);
      expect(directions.sort()).toEqual(["inbound", "outbound"]);
    });
  });
});

test.each([
  ["127.0.0.1", undefined, true],
  ["::1", undefined, true],
  ["0.0.0.0", undefined, false],
  ["::", undefined, false],
  ["192.0.2.1", undefined, false],
  ["192.0.2.1", [id], true],
  ["0.0.0.0", ["cd".repeat(32)], false],
  ["127.0.0.1", [], false],
])("a listener on %s with the list %j admits a node: %s", (host, allowed, expected) => {
  expect(admits(host, allowed, id)).toBe(expected);
});

test("an address is checked part by part", () => {
  expect(parseAddress(`${id.toUpperCase()}@[::1]:80`)).toEqual({ id, host: "::1", port: 80 });
  expect(parseAddress(` ${id}@localhost:1\n`).host).toBe("127.0.0.1");
  expect(() => parseAddress("127.0.0.1:80")).toThrow("ID@HOST:PORT");
  expect(() => parseAddress("abc@127.0.0.1:80")).toThrow("64 hexadecimal digits");
  expect(() => parseAddress(`${id}@example.org:80`)).toThrow("names are not looked up");
  expect(() => parseAddress(`${id}@127.0.0.1:65536`)).toThrow("a port of 1 to 65535");
});

test("a port that is taken is named", async () => {
  const { port } = await node();
  await expect(startRouter({ listen: { port } })).rejects.toThrow(`${port}: the port is in use`);
});

describe("adverts", () => {
  test("are exchanged only when stale, and lead to a node that has moved", async () => {
    const stateFile = freshFile();
    const [alice, bob] = [await node(), await node({ stateFile })];
    const way = await line(alice);
    await bob.connect(way.address, "permanent");
    await until(() => expect(alice.peers()[0].advert).toEqual(bob.advert));
    await until(() => expect(bob.peers()[0].advert).toEqual(alice.advert));

    // The address that Bob was given is gone, so he uses the advertised one.
    way.isDown = true;
    way.cut();
    expect(await bob.send(alice.id, letter("again"))).toBe("delivered");
    expect([alice, bob].map((it) => it.seen("advert").length)).toEqual([1, 1]);

    await bob.close();
    const moved = await node({ stateFile, listen: undefined });
    expect(moved.advert).toMatchObject({ id: bob.id, version: 2, endpoints: [] });
    await until(() => expect(alice.peers()[0].advert).toEqual(moved.advert));
    expect(moved.seen("advert")).toEqual([]);
  });

  test("never go back to an older version", async () => {
    const alice = await node();
    const { key, wire } = await bareWire(alice);
    const first = advertise(key, ["127.0.0.1:1"]);
    await wire.write({ type: "advert", advert: advertise(key, [], first) });
    await wire.write({ type: "advert", advert: first });
    await wire.write({ type: "message", sequence: 1, ...letter("done") });
    await until(() => expect(alice.got).toEqual(["done"]));
    expect(alice.peers()[0].advert.version).toBe(2);
  });
});

describe("a connection", () => {
  test("that is permanent is made again after a loss, and an ephemeral one is not", async () => {
    const stateFile = freshFile();
    const [alice, bob, carol] = [await node({ stateFile }), await node(), await node()];
    await Promise.all([bob.connect(alice.address), carol.connect(alice.address)]);
    bob.setPermanence(alice.id, "permanent");
    await alice.close();
    await until(() => expect(bob.seen("failed")).not.toEqual([]));
    const again = await node({ stateFile, listen: { port: alice.port } });
    await until(() => expect(bob.seen("connected")).toHaveLength(2));
    expect(again.peers().map((peer) => peer.id)).toEqual([bob.id]);
    expect(again.advert).toEqual(alice.advert);
  });

  test("that is made ephemeral again is not stored", async () => {
    const stateFile = freshFile();
    const [alice, bob] = [await node(), await node({ stateFile })];
    await bob.connect(alice.address, "permanent");
    bob.setPermanence(alice.id, "ephemeral");
    await bob.close();
    expect((await node({ stateFile })).peers()).toEqual([]);
  });
});

describe("the state file", () => {
  test("keeps the ID, for its owner's eyes only", async () => {
    const stateFile = freshFile();
    const made = nodeIdIn(stateFile);
    expect((await node({ stateFile })).id).toBe(made);
    expect(fs.statSync(stateFile).mode & 0o077).toBe(0);
  });

  test.each([
    ["{", "it is damaged"],
    ["null", "it is damaged"],
    [JSON.stringify({ version: 1, key: { id, seed: id }, permanent: [] }), "it is damaged"],
    ['{"version": 2}', "it has format 2"],
  ])("%s is refused, and left as it is", async (text, message) => {
    const stateFile = freshFile();
    fs.writeFileSync(stateFile, text);
    await expect(startRouter({ stateFile })).rejects.toThrow(message);
    expect(fs.readFileSync(stateFile, "utf8")).toBe(text);
  });
});

describe("a peer's fault costs its connection only", () => {
  async function withBystander(options) {
    const [alice, bob] = [await node(options), await node(options)];
    await bob.connect(alice.address);
    async function expectUnharmed() {
      expect(await bob.send(alice.id, letter("still"))).toBe("delivered");
      expect(bob.seen("disconnected")).toEqual([]);
    }
    return { alice, expectUnharmed };
  }

  const forged = (key) => ({ ...advertise(key, []), version: 9 });
  const large = { type: "message", sequence: 1, target: "", body: new Uint8Array(9000) };
  test.each([
    ["not a frame", () => ({ type: "toString" })],
    ["an invalid ack", () => ({ type: "ack", sequence: -1 })],
    ["an invalid advert", ({ key }) => ({ type: "advert", advert: forged(key) })],
    ["another node's advert", () => ({ type: "advert", advert: advertise(generateKey(), []) })],
    ["repeated the handshake", ({ request }) => request],
    ["too large", () => large],
  ])("%s", async (reason, frameOf) => {
    const { alice, expectUnharmed } = await withBystander({ limits: { messageBytes: 100 } });
    const stranger = await bareWire(alice);
    void stranger.wire.write(frameOf(stranger));
    await expect(stranger.ended()).rejects.toThrow();
    expect(alice.seen("disconnected")).toMatchObject([{ reason: expect.stringContaining(reason) }]);
    await expectUnharmed();
  });

  test("a request in another's name", async () => {
    const { alice, expectUnharmed } = await withBystander();
    const { wire, request } = await bareWire(alice, { greets: false });
    void wire.write({ ...request, source: alice.peers()[0].id });
    await expect(wire.read()).rejects.toThrow();
    await expectUnharmed();
  });

  test("bytes that are no handshake, and silence before or after one", async () => {
    const { alice, expectUnharmed } = await withBystander({ limits: { stallMilliseconds: 1500 } });
    const socket = () => net.connect(alice.port, "127.0.0.1").on("error", () => {});
    const sockets = [socket().resume(), socket().resume()];
    const closed = sockets.map((it) => once(it, "close").catch(() => {}));
    sockets[0].write("GET / HTTP/1.1\r\n\r\n".repeat(50));
    const silent = [await bareWire(alice), await bareWire(alice, { greets: false })];
    await Promise.all([...closed, ...silent.map((it) => expect(it.ended()).rejects.toThrow())]);
    expect(alice.seen("disconnected")).toMatchObject([{ reason: "it was silent for 1500 ms" }]);
    await expectUnharmed();
  });
});
