// Ties a node to its router: it feeds those who have joined it, and follows the one it has joined.
import path from "node:path";
import { errorCode } from "@jvx/files";
import type { Delivery, PeerInfo, Router, RouterEvent } from "@jvx/router";
import { messageOf, NodeError } from "../errors.ts";
import type { Store } from "../ledger/store.ts";
import { writerPaths, type App } from "../node/app.ts";
import { failureReply, type Reply } from "../node/jobs.ts";
import type { Lane } from "../node/lanes.ts";
import { bodyTooLarge, maxBodyBytes } from "../node/requests.ts";
import type { LedgerWatch } from "../node/watch.ts";
import { Feed } from "./feed.ts";
import { Follower } from "./follower.ts";
import { briefly, ForwardingLane, WritesInFlight } from "./forwarding.ts";
import { printable, readHoldings, toMessage, toPacket, type Packet } from "./packets.ts";
import type { NodePeers, PeerNotice, PeerOptions, PeerStatus } from "./types.ts";

/** Of the packets in `packets.ts`. */
const versions = { min: 1, max: 1 };
const verdictMilliseconds = 10_000;
/**
 * How long a packet is tried, over new connections if need be. The others are not, since following
 * starts afresh on each connection.
 */
const lifeMilliseconds: Partial<Record<Packet["type"], number>> = { forward: 3000, answer: 60_000 };

export interface NetworkParts {
  readonly dataDirectory: string | undefined;
  readonly store: Store;
  readonly watch: LedgerWatch;
  /** This node's own writer. */
  readonly writer: Lane;
  /** Answers a peer's write as if it had come over HTTP. */
  readonly app: App;
}

interface Upstream {
  readonly id: string;
  readonly follower: Follower;
  readonly lane: ForwardingLane;
}

function peerKeyFile(dataDirectory: string): string {
  return path.join(dataDirectory, "peer.json");
}

export class Network {
  readonly #options: PeerOptions;
  readonly #parts: NetworkParts;
  readonly #feeds = new Map<string, Feed>();
  readonly #writes = new Map<string, WritesInFlight>();
  #router: Router | undefined;
  #upstream: Upstream | undefined;
  /** While `start` runs, a refusal is thrown and not told. */
  #isStarting = true;
  #isClosed = false;

  constructor(options: PeerOptions, parts: NetworkParts) {
    this.#options = options;
    this.#parts = parts;
  }

  /** Takes the writes in place of the node's own writer, if it has joined another. */
  get lane(): Lane | undefined {
    return this.#upstream?.lane;
  }

  get status(): NodePeers {
    const { id, addresses = [] } = this.#router ?? {};
    const known = this.#router?.peers() ?? [];
    const present = known.filter((peer) => peer.connection || peer.id === this.#upstream?.id);
    return { id, addresses, peers: present.map((peer) => this.#describe(peer)) };
  }

  /** @throws NodeError if the port cannot be used, or the upstream refuses for good. */
  async start(): Promise<void> {
    const { port, host, allow, max, join } = this.#options;
    const { dataDirectory } = this.#parts;
    // libp2p is large, so only a node that has peers loads it.
    const { parseAddress, RouterError, startRouter } = await import("@jvx/router").catch(
      explainAbsence,
    );
    try {
      if (join !== undefined) this.#upstream = this.#upstreamAt(parseAddress(join).id);
      this.#router = await startRouter({
        stateFile: dataDirectory === undefined ? undefined : peerKeyFile(dataDirectory),
        listen: port === undefined ? undefined : { host, port },
        allow,
        versions,
        limits: max === undefined ? {} : { peers: max },
        resume: false,
        onMessage: (from, message) => this.#receive(from, toPacket(message)),
        onEvent: (event) => this.#notice(event),
      });
      if (join !== undefined) await this.#join(this.#router, join);
    } catch (error) {
      throw error instanceof RouterError ? new NodeError(error.message) : error;
    }
    this.#isStarting = false;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#router?.close();
    await this.#upstream?.lane.close();
  }

  /** A node whose upstream is down or full still starts, to serve what it has. */
  async #join(router: Router, address: string): Promise<void> {
    try {
      await router.connect(address, "permanent");
    } catch (error) {
      const { code, message } = error as Error & { readonly code?: string };
      if (code !== "unreachable" && code !== "over-capacity") throw error;
      return this.#tell("problem", `${message}; trying again`);
    }
    const { id = "", follower } = this.#upstream ?? {};
    if ((await follower?.verdict(verdictMilliseconds)) === "refused") {
      throw new NodeError(`cannot follow ${shortId(id)}: ${follower?.problem}`);
    }
    if (follower?.problem)
      this.#tell("problem", `cannot follow ${shortId(id)}: ${follower.problem}`);
  }

  #upstreamAt(id: string): Upstream {
    const send = (packet: Packet): Promise<Delivery> => this.#send(id, packet);
    const follower = new Follower({
      ...this.#parts,
      send,
      onFollowing: () => this.#tell("following", `Following ${shortId(id)}.`),
      onProblem: (problem) => {
        if (!this.#isStarting) this.#tell("problem", `cannot follow ${shortId(id)}: ${problem}`);
      },
    });
    return { id, follower, lane: new ForwardingLane(follower, send) };
  }

  async #send(to: string, packet: Packet): Promise<Delivery> {
    const life = lifeMilliseconds[packet.type];
    const expiry = Date.now() + (life ?? Infinity);
    const prefs = { reliability: life === undefined ? "unreliable" : "reliable" } as const;
    return (await this.#router?.send(to, toMessage(packet), { prefs, expiry })) ?? "expired";
  }

  /** @throws Error, which ends that connection, for what a peer should not have sent. */
  #receive(from: string, packet: Required<Packet>): void {
    const upstream = from === this.#upstream?.id ? this.#upstream : undefined;
    const { type, ticket } = packet;
    if (upstream && type === "answer") return upstream.lane.receive(packet);
    if (upstream && (type === "batch" || type === "stop")) return upstream.follower.receive(packet);
    if (!upstream && type === "follow") return this.#feed(from, packet);
    const isWrite = type === "forward" && writerPaths.has(packet.label);
    if (!upstream && isWrite) return void this.#answer(from, packet);
    if (upstream || type !== "more") throw new Error(`it sent an unexpected \`${type}\``);
    const feed = this.#feeds.get(from);
    if (feed?.ticket === ticket) feed.more();
  }

  #feed(id: string, { ticket, text }: Required<Packet>): void {
    this.#feeds.get(id)?.end();
    const feed = new Feed(ticket, readHoldings(text), {
      ...this.#parts,
      send: (packet) => this.#send(id, packet),
      onStop: (reason) =>
        this.#tell("problem", `${shortId(id)} cannot follow: ${printable(reason)}`),
    });
    this.#feeds.set(id, feed);
  }

  async #answer(id: string, { ticket, label, text }: Required<Packet>): Promise<void> {
    const job = { path: label, body: text };
    const serve = async (): Promise<Reply> => {
      const reply =
        Buffer.byteLength(text) > maxBodyBytes
          ? failureReply(bodyTooLarge())
          : await this.#parts.app.post(job);
      await briefly(this.#feeds.get(id)?.level());
      return reply;
    };
    const writes = this.#writes.get(id) ?? new WritesInFlight();
    const { status, body } = await writes.carry(job, serve).catch((error) => {
      const reason = messageOf(error);
      return { status: 503, body: JSON.stringify({ error: "unavailable", reason }) };
    });
    const answer = { type: "answer", ticket, label: String(status), text: body } as const;
    const delivery = await this.#send(id, answer).catch(() => "expired");
    // Without an answer, only the end of its connection tells the follower to stop waiting.
    if (delivery === "expired" && writes === this.#writes.get(id)) {
      this.#router?.disconnect(id, "it does not take its answers");
    }
  }

  #notice(event: RouterEvent): void {
    const { id } = event;
    const upstream = id === this.#upstream?.id ? this.#upstream : undefined;
    switch (event.type) {
      case "connected":
        this.#writes.set(id, new WritesInFlight());
        return upstream
          ? upstream.follower.follow()
          : this.#tell("change", `${shortId(id)} has joined.`);
      case "disconnected":
        this.#writes.delete(id);
        this.#feeds.get(id)?.end();
        this.#feeds.delete(id);
        if (!upstream)
          return this.#tell("change", `${shortId(id)} has left: ${printable(event.reason)}.`);
        upstream.follower.pause();
        upstream.lane.noteDisconnection();
        return this.#tell("problem", `lost ${shortId(id)}: ${printable(event.reason)}`);
      case "refused":
        return this.#tell("problem", event.error.message);
      case "failed":
        if (upstream && !this.#isStarting)
          this.#tell("problem", `${event.error.message}; trying again`);
        return;
      case "advert":
        return;
    }
  }

  #describe({ id, connection, problem }: PeerInfo): PeerStatus {
    const own = this.#parts.store.head()?.index ?? 0;
    const follower = id === this.#upstream?.id ? this.#upstream.follower : undefined;
    const feed = this.#feeds.get(id);
    const isRefused = follower ? follower.state === "refused" : feed?.problem !== undefined;
    const [ahead, back] = follower ? [follower.upstreamIndex, own] : [own, feed?.index];
    const isKnown = connection && !isRefused && ahead !== undefined && back !== undefined;
    return {
      id,
      role: follower ? "upstream" : "follower",
      state: !connection ? "disconnected" : isRefused ? "refused" : "connected",
      endpoint: connection?.endpoint,
      since: connection?.since,
      behind: isKnown ? Math.max(ahead - back, 0) : undefined,
      problem: connection ? (follower ?? feed)?.problem : problem,
    };
  }

  #tell(type: PeerNotice["type"], message: string): void {
    if (!this.#isClosed) this.#options.onNotice?.({ type, message });
  }
}

function explainAbsence(error: unknown): never {
  if (errorCode(error) !== "ERR_MODULE_NOT_FOUND") throw error;
  throw new NodeError("a node with `peers` needs the package @jvx/router; install it");
}

function shortId(id: string): string {
  return id.slice(0, 8);
}
