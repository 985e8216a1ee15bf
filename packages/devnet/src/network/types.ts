// What a node's user says and hears about its peers.

/** Makes a node one of several that share a ledger. Its key is `peer.json` in its data folder. */
export interface PeerOptions {
  /** Lets other nodes join on this port; 0 picks a free one. */
  readonly port?: number | undefined;
  /** The IP address to listen on. The default is 127.0.0.1. */
  readonly host?: string | undefined;
  /** The IDs that may join. Without a list: anyone on loopback, and nobody beyond it. */
  readonly allow?: readonly string[] | undefined;
  /** How many may be joined at once. The default is 32. */
  readonly max?: number | undefined;
  /** The address of a node to follow, which then orders every write. */
  readonly join?: string | undefined;
  readonly onNotice?: ((notice: PeerNotice) => void) | undefined;
}

/** Something about peers that whoever runs the node would want to see. */
export interface PeerNotice {
  /** `following`: the node that this one joined has been found to have the same history. */
  readonly type: "following" | "change" | "problem";
  readonly message: string;
}

/** One of a node's peers. */
export interface PeerStatus {
  readonly id: string;
  /** `upstream` is the node that this one has joined. */
  readonly role: "upstream" | "follower";
  /** `refused` is connected, with a history that cannot be shared. */
  readonly state: "connected" | "disconnected" | "refused";
  /** `HOST:PORT`, while it is connected. */
  readonly endpoint?: string | undefined;
  /** When it connected, in milliseconds since 1970. */
  readonly since?: number | undefined;
  /** How many transactions the follower of the two was last known to lack. */
  readonly behind?: number | undefined;
  readonly problem?: string | undefined;
}

/** A node's place among its peers. One that has no use for peers has no ID. */
export interface NodePeers {
  readonly id?: string | undefined;
  /** What others can join: each is `ID@HOST:PORT`. */
  readonly addresses: readonly string[];
  readonly peers: readonly PeerStatus[];
}
