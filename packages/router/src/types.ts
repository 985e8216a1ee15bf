// What a router's user gives and gets.
import type { NodeAdvert } from "./advert.ts";
import type { RouterError } from "./errors.ts";

/** A permanent connection is made again after a loss, and when the router starts. */
export type Permanence = "ephemeral" | "permanent";

/** The protocol versions that a node speaks, both ends included. */
export interface VersionRange {
  readonly min: number;
  readonly max: number;
}

/** The specification's `EngineMsg`: bytes from a named part of one node to a part of another. */
export interface EngineMessage {
  readonly sender?: string | undefined;
  readonly target: string;
  readonly body: Uint8Array;
}

/** What a message asks of the transport. */
export interface TransportPrefs {
  /** An `unordered` message may overtake others that still wait. The default is `ordered`. */
  readonly ordering?: "ordered" | "unordered" | undefined;
  /** An `unreliable` message is tried once, and only on an open connection. */
  readonly reliability?: "reliable" | "unreliable" | undefined;
  /** There are no relays, so every message is `direct`. */
  readonly security?: "direct" | undefined;
}

/** The rest of the specification's `NodeOutMsg`. */
export interface SendOptions {
  readonly prefs?: TransportPrefs | undefined;
  /** When to stop trying, in milliseconds since 1970. The default is a minute from now. */
  readonly expiry?: number | undefined;
}

/**
 * `delivered`: the peer's `onMessage` was called. `expired`: the message never left this node.
 * `unconfirmed`: it left, and then it expired or the peer restarted; it arrived once or not at all.
 */
export type Delivery = "delivered" | "expired" | "unconfirmed";

/** What a router spends on others. */
export interface RouterLimits {
  /** Connections beyond this many are refused as over capacity. The default is 32. */
  readonly peers: number;
  /** Of one message's body. The default is 32 MiB. */
  readonly messageBytes: number;
  /** Messages to one peer that wait or are not yet acknowledged. The default is 4,096. */
  readonly queuedMessages: number;
  /** Their bodies together. The default is 64 MiB. */
  readonly queuedBytes: number;
  /** How long a handshake may take, or a peer be silent. The default is 10 seconds. */
  readonly stallMilliseconds: number;
}

/** A change in a connection. A failure is reported once, however often it is tried again. */
export type RouterEvent =
  | { readonly type: "connected"; readonly id: string; readonly version: number }
  | { readonly type: "disconnected"; readonly id: string; readonly reason: string }
  | { readonly type: "advert"; readonly id: string; readonly advert: NodeAdvert }
  /** This router turned the node away. */
  | { readonly type: "refused"; readonly id: string; readonly error: RouterError }
  /** This router could not connect to the node, or could not store what it learnt of it. */
  | { readonly type: "failed"; readonly id: string; readonly error: RouterError };

/** What a router knows of another node. */
export interface PeerInfo {
  readonly id: string;
  readonly permanence: Permanence;
  /** Absent while there is none. `since` is in milliseconds since 1970. */
  readonly connection?:
    | {
        readonly direction: "inbound" | "outbound";
        readonly endpoint: string;
        readonly version: number;
        readonly since: number;
      }
    | undefined;
  readonly advert?: NodeAdvert | undefined;
  /** How many messages to it are not yet acknowledged. */
  readonly queued: number;
  /** Why the last connection ended, or could not be made. */
  readonly problem?: string | undefined;
}

/** Options of `startRouter`. */
export interface RouterOptions {
  /** Keeps the key, the advert and the permanent peers. Without it, each start is a new node. */
  readonly stateFile?: string | undefined;
  /** The host's default is 127.0.0.1, and port 0 picks a free one. Without this, it only dials. */
  readonly listen?: { readonly host?: string | undefined; readonly port: number } | undefined;
  /** The IDs that may connect. Without a list: anyone on a loopback listener, nobody on another. */
  readonly allow?: readonly string[] | undefined;
  /** Of the protocol that you speak over the router. The default is 1 to 1. */
  readonly versions?: VersionRange | undefined;
  readonly limits?: Partial<RouterLimits> | undefined;
  /** Whether to connect to the stored permanent peers, or forget them. The default is true. */
  readonly resume?: boolean | undefined;
  /** Gets each message once, in order. If it throws, that connection is dropped. */
  readonly onMessage?: ((from: string, message: EngineMessage) => void) | undefined;
  readonly onEvent?: ((event: RouterEvent) => void) | undefined;
}

/** A router that has started. Whatever a method refuses is a `RouterError`. */
export interface Router {
  /** This node's Ed25519 public key, in hexadecimal. */
  readonly id: string;
  /** Each is `ID@HOST:PORT`. There is none unless the router listens. */
  readonly addresses: readonly string[];
  readonly advert: NodeAdvert;
  /**
   * Connects to `ID@HOST:PORT`, and gives the protocol version. If this attempt fails, a permanent
   * connection is still tried again.
   */
  connect(address: string, permanence?: Permanence): Promise<number>;
  setPermanence(id: string, permanence: Permanence): void;
  /** Ends the connection, makes it ephemeral, and gives up on the messages that wait for it. */
  disconnect(id: string, reason?: string): void;
  /**
   * Sends to a node that has been connected, or named to `connect`, connecting again if need be.
   * It rejects if the node is unknown, the message too large, or the queue full.
   */
  send(to: string, message: EngineMessage, options?: SendOptions): Promise<Delivery>;
  peers(): PeerInfo[];
  close(): Promise<void>;
}
