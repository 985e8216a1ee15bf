// One other node: its connection, if it has one, and what outlasts a connection.
import { randomUUID } from "node:crypto";
import { reasonOf } from "@jvx/files";
import { formatEndpoint, isLoopback, parseEndpoint, shortId, type Endpoint } from "./address.ts";
import type { NodeAdvert } from "./advert.ts";
import { RouterError } from "./errors.ts";
import type { Frame } from "./frames.ts";
import { requestConnection, type Agreement, type Greeting } from "./handshake.ts";
import { Outbox } from "./outbox.ts";
import type { StoredPeer } from "./state.ts";
import type { Transport, Wire } from "./transport.ts";
import type {
  Delivery,
  EngineMessage,
  PeerInfo,
  Permanence,
  RouterEvent,
  RouterLimits,
  SendOptions,
  VersionRange,
} from "./types.ts";

const firstRetryMilliseconds = 50;
const lastRetryMilliseconds = 2000;

/** What a peer needs of its router. */
export interface Home {
  readonly advert: NodeAdvert;
  readonly versions: VersionRange;
  readonly limits: RouterLimits;
  readonly transport: Transport;
  deliver(from: string, message: EngineMessage): void;
  report(event: RouterEvent): void;
}

interface Link {
  readonly wire: Wire;
  readonly version: number;
  readonly since: number;
  owesAck: boolean;
  isWriting: boolean;
}

export class Peer {
  readonly id: string;
  readonly #home: Home;
  readonly #outbox: Outbox;
  readonly #session = randomUUID();
  #remoteSession: string | undefined;
  #lastReceived = 0;
  #link: Link | undefined;
  #permanence: Permanence = "ephemeral";
  #advert: NodeAdvert | undefined;
  /** Where we were told to find it. */
  #endpoint: Endpoint | undefined;
  #isOnThisMachine = false;
  #problem: string | undefined;
  #dialling: Promise<number> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryMilliseconds = firstRetryMilliseconds;
  #isClosed = false;

  constructor(id: string, home: Home) {
    this.id = id;
    this.#home = home;
    this.#outbox = new Outbox(home.limits);
  }

  get isConnected(): boolean {
    return this.#link !== undefined;
  }

  /** Whether nothing would be lost by forgetting it. */
  get isIdle(): boolean {
    return !this.#link && !this.#dialling && !this.#isWanted;
  }

  get #isWanted(): boolean {
    return !this.#isClosed && (this.#permanence === "permanent" || this.#outbox.size > 0);
  }

  get greeting(): Greeting {
    const { advert, versions } = this.#home;
    const adverts = { ownAdvert: advert.version, knownAdvert: this.#advert?.version ?? 0 };
    return { id: advert.id, versions, session: this.#session, ...adverts };
  }

  get info(): PeerInfo {
    const link = this.#link;
    return {
      id: this.id,
      permanence: this.#permanence,
      connection: link && {
        direction: link.wire.direction,
        endpoint: formatEndpoint(link.wire.remote),
        version: link.version,
        since: link.since,
      },
      advert: this.#advert,
      queued: this.#outbox.size,
      problem: this.#problem,
    };
  }

  /** What a later start needs, if the connection is permanent. */
  get stored(): StoredPeer | undefined {
    if (this.#permanence !== "permanent") return undefined;
    const [first] = this.#endpoints();
    return { id: this.id, endpoint: first && formatEndpoint(first), advert: this.#advert };
  }

  restore({ endpoint, advert }: StoredPeer): void {
    if (endpoint !== undefined) this.locate(parseEndpoint(endpoint));
    this.#advert = advert;
    this.setPermanence("permanent");
  }

  locate(endpoint: Endpoint): void {
    this.#endpoint = endpoint;
    this.#isOnThisMachine = isLoopback(endpoint.host);
  }

  setPermanence(permanence: Permanence): void {
    this.#permanence = permanence;
    this.#retryLater();
  }

  send(message: EngineMessage, options: SendOptions): Promise<Delivery> {
    if (!this.#link && options.prefs?.reliability === "unreliable") {
      return Promise.resolve("expired");
    }
    const delivery = this.#outbox.add(message, options);
    if (this.#link) void this.#flush(this.#link);
    else this.#retryLater();
    return delivery;
  }

  /** Gives the protocol version. */
  connect(): Promise<number> {
    if (this.#link) return Promise.resolve(this.#link.version);
    return (this.#dialling ??= this.#dial().finally(() => {
      this.#dialling = undefined;
      this.#retryLater();
    }));
  }

  /** Takes a wire whose handshake has succeeded. */
  adopt(wire: Wire, { version, remoteSession, owesAdvert }: Agreement): void {
    if (this.#isClosed) return wire.abort("the connection is no longer wanted");
    const isSameSession = remoteSession === this.#remoteSession;
    if (isSameSession && this.#prefersPresentLink(wire)) return wire.abort("it is a duplicate");
    this.#drop("a new connection replaced it");
    if (!isSameSession) {
      this.#remoteSession = remoteSession;
      this.#lastReceived = 0;
      this.#outbox.giveUpSent();
    }
    const link = { wire, version, since: Date.now(), owesAck: true, isWriting: false };
    this.#link = link;
    this.#problem = undefined;
    this.#isOnThisMachine = isLoopback(wire.remote.host);
    wire.open(this.#home.limits.messageBytes, () => this.#acknowledge(link));
    if (owesAdvert) void wire.write({ type: "advert", advert: this.#home.advert });
    void this.#flush(link);
    void this.#listen(link);
    this.#home.report({ type: "connected", id: this.id, version });
  }

  close(reason: string): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    this.#drop(reason);
    this.#outbox.giveUpAll();
  }

  /** When two nodes dial each other at once, both keep the connection made by the lower ID. */
  #prefersPresentLink({ direction }: Wire): boolean {
    const preferred = this.#home.advert.id < this.id ? "outbound" : "inbound";
    return this.#link?.wire.direction === preferred && direction !== preferred;
  }

  /** A peer elsewhere cannot send us to our own ports, nor a peer here to other machines. */
  #endpoints(): Endpoint[] {
    const advertised = (this.#advert?.endpoints ?? [])
      .map(parseEndpoint)
      .filter(({ host }) => isLoopback(host) === this.#isOnThisMachine);
    const all = this.#endpoint ? [this.#endpoint, ...advertised] : advertised;
    return [...new Map(all.map((endpoint) => [formatEndpoint(endpoint), endpoint])).values()];
  }

  async #dial(): Promise<number> {
    let failure: RouterError | undefined;
    for (const endpoint of this.#endpoints()) {
      let wire: Wire | undefined;
      try {
        wire = await this.#home.transport.dial({ id: this.id, ...endpoint });
        const agreement = await requestConnection(wire, this.greeting);
        this.adopt(wire, agreement);
        return agreement.version;
      } catch (error) {
        wire?.abort(reasonOf(error));
        if (error instanceof RouterError) throw this.#fail(error);
        const place = `${shortId(this.id)} at ${formatEndpoint(endpoint)}`;
        failure ??= new RouterError("unreachable", `cannot reach ${place}: ${reasonOf(error)}`);
      }
    }
    // It may have dialled us meanwhile.
    if (this.#link) return this.#link.version;
    failure ??= new RouterError("unreachable", `${shortId(this.id)} has no address to dial`);
    throw this.#fail(failure);
  }

  #fail(error: RouterError): RouterError {
    const isNews = error.message !== this.#problem && !this.#isClosed;
    this.#problem = error.message;
    if (isNews) this.#home.report({ type: "failed", id: this.id, error });
    return error;
  }

  #retryLater(): void {
    const isBusy = this.#link || this.#dialling || this.#retry;
    if (isBusy || !this.#isWanted || this.#endpoints().length === 0) return;
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      // The failure has been reported, and the next attempt arranged.
      if (this.#isWanted) this.connect().catch(() => {});
    }, this.#retryMilliseconds);
    this.#retryMilliseconds = Math.min(2 * this.#retryMilliseconds, lastRetryMilliseconds);
  }

  #drop(reason: string): void {
    const link = this.#link;
    if (!link) return;
    this.#link = undefined;
    this.#problem = reason;
    link.wire.abort(reason);
    this.#outbox.rewind();
    // A peer that fails as soon as it connects is tried ever more slowly too.
    const hasLasted = Date.now() - link.since > lastRetryMilliseconds;
    if (hasLasted) this.#retryMilliseconds = firstRetryMilliseconds;
    this.#home.report({ type: "disconnected", id: this.id, reason });
  }

  async #listen(link: Link): Promise<void> {
    try {
      for (
        let frame = await link.wire.read();
        this.#link === link;
        frame = await link.wire.read()
      ) {
        this.#receive(link, frame);
      }
    } catch (error) {
      if (this.#link !== link) return;
      this.#drop(reasonOf(error));
      this.#retryLater();
    }
  }

  #receive(link: Link, frame: Frame): void {
    switch (frame.type) {
      case "message": {
        this.#acknowledge(link);
        if (frame.sequence <= this.#lastReceived) return;
        this.#lastReceived = frame.sequence;
        const { sender, target, body } = frame;
        return this.#home.deliver(this.id, { sender, target, body });
      }
      case "ack":
        return this.#outbox.acknowledge(frame.sequence);
      case "advert": {
        const { advert } = frame;
        if (advert.id !== this.id) throw new Error("it sent another node's advert");
        if (advert.version <= (this.#advert?.version ?? 0)) return;
        this.#advert = advert;
        return this.#home.report({ type: "advert", id: this.id, advert });
      }
      case "connect-request":
      case "connect-ok":
      case "connect-error":
        throw new Error("it repeated the handshake");
    }
  }

  #acknowledge(link: Link): void {
    link.owesAck = true;
    // After the frames in hand, so that one acknowledgement serves for them all.
    if (!link.isWriting) setImmediate(() => void this.#flush(link));
  }

  /** Writes one frame at a time, so that a peer that does not read holds only its own queue. */
  async #flush(link: Link): Promise<void> {
    if (link.isWriting) return;
    link.isWriting = true;
    while (this.#link === link) {
      const ack = { type: "ack", sequence: this.#lastReceived } as const;
      const frame = link.owesAck ? ack : this.#outbox.take();
      if (!frame) break;
      link.owesAck = false;
      await link.wire.write(frame);
    }
    link.isWriting = false;
  }
}
