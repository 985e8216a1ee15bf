import { once } from "node:events";
import net from "node:net";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { freshFolder } from "../../../test/support/scratch.ts";
import { generateKey } from "../src/advert.ts";
import { parseAddress, startRouter } from "../src/index.ts";
import { startTransport } from "../src/transport.ts";

export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
export const letter = (text) => ({ target: "test", body: Buffer.from(String(text)) });

export const freshFile = () => path.join(freshFolder(), "peer.json");

/** A router on loopback, with all that it has been told. */
export async function node(options = {}) {
  const got = [];
  const events = [];
  const router = await startRouter({
    listen: { port: 0 },
    onMessage: (_from, { body }) => got.push(Buffer.from(body).toString()),
    onEvent: (event) => events.push(event),
    ...options,
  });
  onTestFinished(() => router.close());
  const [address] = router.addresses;
  const seen = (type) => events.filter((event) => event.type === type);
  return Object.assign(router, { got, seen, address, port: address && parseAddress(address).port });
}

/** A line to a router that can be cut, or made to lose what comes back. */
export async function line(to) {
  const sockets = new Set<net.Socket>();
  const state = { losesReplies: false, isDown: false };
  const server = net.createServer((near) => {
    if (state.isDown) return near.destroy();
    const far = net.connect(to.port, "127.0.0.1");
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => {}).on("close", () => [near, far].forEach((it) => it.destroy()));
    }
    near.pipe(far);
    far.on("data", (bytes) => state.losesReplies || near.write(bytes));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cut = () => sockets.forEach((socket) => socket.destroy());
  onTestFinished(() => (cut(), void server.close()));
  return Object.assign(state, { cut, address: `${to.id}@127.0.0.1:${server.address().port}` });
}

/** An authenticated connection on which a test writes the frames itself. */
export async function bareWire(to, { greets = true } = {}) {
  const key = generateKey();
  const transport = await startTransport({ key, peers: 1, stallMilliseconds: 60_000, onWire() {} });
  onTestFinished(() => transport.close());
  const wire = await transport.dial(parseAddress(to.address));
  const request = {
    type: "connect-request",
    versions: { min: 1, max: 1 },
    source: key.id,
    destination: to.id,
    sourceAdvert: 1,
    destinationAdvert: 1,
    session: "test",
  };
  if (greets) {
    await wire.write(request);
    await wire.read();
  }
  const ended = async () => {
    for (;;) await wire.read();
  };
  return { key, wire, request, ended };
}
