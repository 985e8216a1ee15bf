// The only file that knows libp2p: TCP, Noise for encryption and authentication, and Yamux. There is
// no discovery, bootstrap list, NAT traversal or DNS, so it talks only to addresses that it is given.
import { isIP } from "node:net";
import { noise } from "@chainsafe/libp2p-noise";
import { yamux } from "@chainsafe/libp2p-yamux";
import { reasonOf } from "@jvx/files";
import { privateKeyFromRaw } from "@libp2p/crypto/keys";
import type { Connection, Stream } from "@libp2p/interface";
import { tcp } from "@libp2p/tcp";
import { multiaddr, type Multiaddr } from "@multiformats/multiaddr";
import { lpStream } from "it-length-prefixed-stream";
import { createLibp2p } from "libp2p";
import { formatEndpoint, type Endpoint, type NodeAddress } from "./address.ts";
import type { NodeKey } from "./advert.ts";
import { RouterError } from "./errors.ts";
import { decodeFrame, encodeFrame, maxHeaderBytes, type Frame } from "./frames.ts";

const protocol = "/jvx/router/1";
/** Sockets in their handshake, and new ones from one host in a second. */
const maxArrivals = 128;
const heartbeatsPerStall = 5;

/** Frames to and from one authenticated node, on a connection of their own. */
export interface Wire {
  readonly id: string;
  readonly remote: Endpoint;
  readonly direction: "inbound" | "outbound";
  /** Rejects with the reason once the connection has ended, or has been silent for too long. */
  read(): Promise<Frame>;
  /** Settles when there is room for more. A failure shows in `read`. */
  write(frame: Frame): Promise<void>;
  /** Ends the handshake, until which frames must be small and time is limited. */
  open(maxBodyBytes: number, onHeartbeat: () => void): void;
  abort(reason: string): void;
}

export interface Transport {
  readonly endpoints: readonly Endpoint[];
  dial(address: NodeAddress): Promise<Wire>;
  close(): Promise<void>;
}

interface Settings {
  readonly key: NodeKey;
  readonly listen: Endpoint | undefined;
  readonly peers: number;
  readonly stallMilliseconds: number;
  readonly onWire: (wire: Wire) => void;
}

export async function startTransport(settings: Settings): Promise<Transport> {
  const { key, listen, stallMilliseconds } = settings;
  provideWithResolvers();
  const node = await createLibp2p({
    start: false,
    privateKey: privateKeyFromRaw(Buffer.from(key.seed + key.id, "hex")),
    addresses: { listen: listen ? [toMultiaddr(listen).toString()] : [] },
    transports: [tcp()],
    connectionEncrypters: [noise()],
    streamMuxers: [yamux({ maxInboundStreams: 1, enableKeepAlive: false })],
    connectionMonitor: { enabled: false },
    connectionManager: {
      // Room beyond the peers, since a node must get in to be told that there is none.
      maxConnections: settings.peers + 2 * maxArrivals,
      maxIncomingPendingConnections: maxArrivals,
      inboundConnectionThreshold: maxArrivals,
      inboundUpgradeTimeout: stallMilliseconds,
      resolvers: {},
    },
  });

  const wired = new WeakSet<Connection>();
  function toWire(connection: Connection, stream: Stream): Wire {
    wired.add(connection);
    return new StreamWire(connection, stream, stallMilliseconds);
  }
  node.addEventListener("connection:open", ({ detail: connection }) => {
    setTimeout(() => {
      if (!wired.has(connection)) connection.abort(new Error("it opened no stream"));
    }, stallMilliseconds).unref();
  });
  // libp2p would remember every node that ever knocked.
  node.addEventListener("peer:disconnect", ({ detail }) => {
    node.peerStore.delete(detail).catch(() => {});
  });
  await node.handle(protocol, ({ connection, stream }) => {
    const isExpected = connection.direction === "inbound" && !wired.has(connection);
    if (isExpected && idOf(connection)) settings.onWire(toWire(connection, stream));
    else connection.abort(new Error("it is not a router"));
  });

  try {
    await node.start();
  } catch (error) {
    const place = listen ? formatEndpoint(listen) : "any port";
    throw new RouterError(
      "cannot-listen",
      `cannot listen for peers on ${place}: ${explain(error)}`,
    );
  }

  const attempts = new Set<AbortController>();
  return {
    endpoints: node.getMultiaddrs().map(toEndpoint),
    async dial(address) {
      const attempt = new AbortController();
      const { signal } = attempt;
      const timer = setTimeout(() => attempt.abort(), stallMilliseconds);
      attempts.add(attempt);
      let connection: Connection | undefined;
      try {
        connection = await node.dial(toMultiaddr(address), { signal, force: true });
        if (idOf(connection) !== address.id) throw new Error("the node there has another ID");
        return toWire(connection, await connection.newStream(protocol, { signal }));
      } catch (error) {
        connection?.abort(new Error(reasonOf(error)));
        throw new Error(signal.aborted ? "it does not answer" : explain(error));
      } finally {
        clearTimeout(timer);
        attempts.delete(attempt);
      }
    },
    async close() {
      for (const attempt of attempts) attempt.abort();
      // A graceful close would wait for peers that have stalled.
      for (const connection of node.getConnections()) connection.abort(new Error("closing"));
      await node.stop();
    },
  };
}

/** libp2p's queues call `Promise.withResolvers`, which Node has only from version 22. */
function provideWithResolvers(): void {
  if ("withResolvers" in Promise) return;
  function withResolvers(): object {
    let settlers = {};
    const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
    return { promise, ...settlers };
  }
  const property = { value: withResolvers, writable: true, configurable: true };
  Object.defineProperty(Promise, "withResolvers", property);
}

class StreamWire implements Wire {
  readonly id: string;
  readonly remote: Endpoint;
  readonly direction: "inbound" | "outbound";
  readonly #connection: Connection;
  readonly #frames: ReturnType<typeof lpStream>;
  /** `lpStream` consults this at each read. */
  readonly #framing = { maxDataLength: maxHeaderBytes, maxLengthLength: 5 };
  readonly #timer: ReturnType<typeof setInterval>;
  #onHeartbeat: (() => void) | undefined;
  /** Counted in beats and not by the clock, so that a pause of this process blames no peer. */
  #silentBeats = 0;
  #lastWrite = Promise.resolve();
  #reason: string | undefined;

  constructor(connection: Connection, stream: Stream, stallMilliseconds: number) {
    this.id = idOf(connection) ?? "";
    this.remote = toEndpoint(connection.remoteAddr);
    this.direction = connection.direction;
    this.#connection = connection;
    const duplex = { source: this.#listenTo(stream.source), sink: stream.sink.bind(stream) };
    this.#frames = lpStream(duplex, this.#framing);
    this.#timer = setInterval(() => {
      if (++this.#silentBeats <= heartbeatsPerStall) this.#onHeartbeat?.();
      else this.abort(`it was silent for ${stallMilliseconds} ms`);
    }, stallMilliseconds / heartbeatsPerStall).unref();
  }

  /** Any bytes are a sign of life, so a large frame on a slow line is not taken for a stall. */
  async *#listenTo<Chunk>(source: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    for await (const chunk of source) {
      if (this.#onHeartbeat) this.#silentBeats = 0;
      yield chunk;
    }
  }

  async read(): Promise<Frame> {
    try {
      return decodeFrame((await this.#frames.read()).subarray());
    } catch (error) {
      this.abort(explain(error));
      throw new Error(this.#reason);
    }
  }

  write(frame: Frame): Promise<void> {
    this.#lastWrite = this.#lastWrite
      .then(() => this.#frames.write(encodeFrame(frame)))
      .catch((error) => this.abort(explain(error)));
    return this.#lastWrite;
  }

  open(maxBodyBytes: number, onHeartbeat: () => void): void {
    this.#framing.maxDataLength = maxHeaderBytes + maxBodyBytes;
    this.#onHeartbeat = onHeartbeat;
    this.#silentBeats = 0;
  }

  abort(reason: string): void {
    this.#reason ??= reason;
    clearInterval(this.#timer);
    this.#connection.abort(new Error(reason));
  }
}

function idOf({ remotePeer }: Connection): string | undefined {
  if (remotePeer.type !== "Ed25519") return undefined;
  return Buffer.from(remotePeer.publicKey.raw).toString("hex");
}

function toMultiaddr({ host, port }: Endpoint): Multiaddr {
  return multiaddr(`/ip${isIP(host)}/${host}/tcp/${port}`);
}

function toEndpoint(address: Multiaddr): Endpoint {
  const { host, port } = address.toOptions();
  return { host, port };
}

const explanations: readonly (readonly [RegExp, string])[] = [
  [/EADDRINUSE/, "the port is in use"],
  [/EADDRNOTAVAIL/, "this machine has no such address"],
  [/EACCES/, "permission is denied"],
  [/ECONNREFUSED/, "nothing is listening there"],
  [/^InvalidDataLength/, "it sent a frame that is too large"],
  [/^EncryptionFailed|^UnsupportedProtocol/, "it does not answer as a peer does"],
  [/^UnexpectedEOF|^StreamReset|ECONNRESET|EPIPE/, "it closed the connection"],
];

/** libp2p's errors in a user's words. */
function explain(error: unknown): string {
  const text = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return explanations.find(([pattern]) => pattern.test(text))?.[1] ?? reasonOf(error);
}
