// The specification's router engine: it admits nodes, keeps a `Peer` for each, and stores what lasts.
import { reasonOf } from "@jvx/files";
import { admits, formatEndpoint, parseAddress, parseHost, parseNodeId } from "./address.ts";
import type { Endpoint } from "./address.ts";
import { advertise, type NodeAdvert } from "./advert.ts";
import { RouterError, type Refusal } from "./errors.ts";
import type { ConnectRequest } from "./frames.ts";
import { acceptRequest, highestCommonVersion, readRequest, refusalOf } from "./handshake.ts";
import { Peer, type Home } from "./peer.ts";
import { freshState, loadState, saveState, type State } from "./state.ts";
import { startTransport, type Transport, type Wire } from "./transport.ts";
import type {
  Delivery,
  EngineMessage,
  PeerInfo,
  Permanence,
  Router,
  RouterEvent,
  RouterLimits,
  RouterOptions,
  SendOptions,
} from "./types.ts";

const defaultLimits: RouterLimits = {
  peers: 32,
  messageBytes: 32 * 2 ** 20,
  queuedMessages: 4096,
  queuedBytes: 64 * 2 ** 20,
  stallMilliseconds: 10_000,
};

/** Nodes that have gone, and recent refusals, are remembered up to this many. */
const maxRemembered = 256;

/**
 * Starts a router, and the connections that it has stored as permanent.
 * @throws RouterError if an option is malformed, or the state file or the port cannot be used.
 */
export async function startRouter(options: RouterOptions = {}): Promise<Router> {
  const { stateFile, listen: { host = "127.0.0.1", port } = {} } = options;
  const listen = port === undefined ? undefined : { host: parseHost(host), port };
  const allow = options.allow?.map(parseNodeId);
  const limits = { ...defaultLimits, ...options.limits };
  const state = stateFile === undefined ? freshState() : loadState(stateFile);
  let router: RunningRouter | undefined;
  const transport = await startTransport({
    ...limits,
    key: state.key,
    listen,
    onWire: (wire) => (router ? void router.answer(wire) : wire.abort("the router is starting")),
  });
  try {
    return (router = new RunningRouter({ ...options, listen, allow, limits }, state, transport));
  } catch (error) {
    await transport.close();
    throw error;
  }
}

interface Settings extends RouterOptions {
  readonly listen: Endpoint | undefined;
  readonly limits: RouterLimits;
}

class RunningRouter implements Router {
  readonly id: string;
  readonly addresses: readonly string[];
  readonly advert: NodeAdvert;
  readonly #settings: Settings;
  readonly #home: Home;
  readonly #peers = new Map<string, Peer>();
  readonly #reportedRefusals = new Map<string, Refusal>();
  #state: State;
  #isClosed = false;

  constructor(settings: Settings, state: State, transport: Transport) {
    const { versions = { min: 1, max: 1 }, limits, onMessage = () => {} } = settings;
    const endpoints = transport.endpoints.map(formatEndpoint);
    this.id = state.key.id;
    this.addresses = endpoints.map((endpoint) => `${this.id}@${endpoint}`);
    this.advert = advertise(state.key, endpoints, state.advert);
    this.#settings = settings;
    this.#state = state;
    const report = (event: RouterEvent): void => this.#report(event);
    this.#home = { advert: this.advert, versions, limits, transport, deliver: onMessage, report };
    const resumed = settings.resume === false ? [] : state.permanent;
    this.#store(resumed);
    for (const stored of resumed) this.#peer(stored.id).restore(stored);
  }

  async connect(address: string, permanence?: Permanence): Promise<number> {
    const { id, ...endpoint } = parseAddress(address);
    this.#checkOpen();
    if (id === this.id) throw new RouterError("bad-address", "that is this node's own address");
    const peer = this.#peer(id);
    peer.locate(endpoint);
    this.setPermanence(id, permanence ?? peer.info.permanence);
    return peer.connect();
  }

  setPermanence(id: string, permanence: Permanence): void {
    this.#knownPeer(id).setPermanence(permanence);
    this.#store();
  }

  disconnect(id: string, reason = "this node closed the connection"): void {
    const peer = this.#peers.get(id);
    if (!peer || this.#isClosed) return;
    this.#peers.delete(id);
    peer.close(reason);
    this.#store();
  }

  async send(to: string, message: EngineMessage, options: SendOptions = {}): Promise<Delivery> {
    return this.#knownPeer(to).send(message, options);
  }

  peers(): PeerInfo[] {
    return Array.from(this.#peers.values(), ({ info }) => info);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const peer of this.#peers.values()) peer.close("this node is stopping");
    await this.#home.transport.close();
  }

  /** Answers the connect request that an inbound wire must begin with. */
  async answer(wire: Wire): Promise<void> {
    try {
      const request = await readRequest(wire, this.id);
      this.#checkOpen();
      const verdict = this.#judge(request);
      if (typeof verdict === "string") return await this.#refuse(wire, request, verdict);
      this.#reportedRefusals.delete(wire.id);
      const peer = this.#peer(wire.id);
      peer.adopt(wire, acceptRequest(wire, request, peer.greeting, verdict));
    } catch (error) {
      wire.abort(reasonOf(error));
    }
  }

  /** The protocol version to use, or why not. A refusal that lasts comes before one that passes. */
  #judge({ source, versions }: ConnectRequest): number | Refusal {
    const { listen, allow, limits } = this.#settings;
    if (!listen || !admits(listen.host, allow, source)) return "denied";
    const version = highestCommonVersion(this.#home.versions, versions);
    if (version === undefined) return "incompatible";
    const others = [...this.#peers.values()].filter((it) => it.isConnected && it.id !== source);
    return others.length < limits.peers ? version : "over-capacity";
  }

  async #refuse(wire: Wire, request: ConnectRequest, refusal: Refusal): Promise<void> {
    const { versions } = this.#home;
    if (this.#reportedRefusals.get(wire.id) !== refusal) {
      if (this.#reportedRefusals.size === maxRemembered) this.#reportedRefusals.clear();
      this.#reportedRefusals.set(wire.id, refusal);
      this.#report({ type: "refused", id: wire.id, error: refusalOf(request, versions, refusal) });
    }
    void wire.write({ type: "connect-error", refusal, versions });
    // The other side hangs up once it has the reply, which hanging up first could lose.
    await wire.read();
    wire.abort("it was refused");
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new RouterError("closed", "the router has been closed");
  }

  #knownPeer(id: string): Peer {
    this.#checkOpen();
    const peer = this.#peers.get(id);
    if (peer) return peer;
    throw new RouterError("unknown-peer", `${id} is not a peer; connect to its address first`);
  }

  #peer(id: string): Peer {
    const known = this.#peers.get(id);
    if (known) return known;
    const absent = [...this.#peers.values()].filter(({ isConnected }) => !isConnected);
    const oldest = absent.length >= maxRemembered && absent.find(({ isIdle }) => isIdle);
    if (oldest) this.disconnect(oldest.id);
    const peer = new Peer(id, this.#home);
    this.#peers.set(id, peer);
    return peer;
  }

  #report(event: RouterEvent): void {
    this.#settings.onEvent?.(event);
    if (event.type !== "advert") return;
    try {
      this.#store();
    } catch (error) {
      if (!(error instanceof RouterError)) throw error;
      this.#report({ type: "failed", id: event.id, error });
    }
  }

  #store(
    permanent: State["permanent"] = [...this.#peers.values()].flatMap((it) => it.stored ?? []),
  ): void {
    const { stateFile } = this.#settings;
    const state = { key: this.#state.key, advert: this.advert, permanent };
    if (stateFile === undefined || JSON.stringify(state) === JSON.stringify(this.#state)) return;
    saveState(stateFile, state);
    this.#state = state;
  }
}
