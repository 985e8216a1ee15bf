// A node's address is `ID@HOST:PORT`. The host is a literal, so that no name is ever looked up.
import { BlockList, isIP } from "node:net";
import { RouterError } from "./errors.ts";

/** Where a node listens. */
export interface Endpoint {
  /** An IPv4 or IPv6 address. */
  readonly host: string;
  readonly port: number;
}

/** Which node to expect, and where. */
export interface NodeAddress extends Endpoint {
  /** Its Ed25519 public key, as 64 hexadecimal digits. */
  readonly id: string;
}

const loopback = new BlockList();
loopback.addSubnet("127.0.0.0", 8);
loopback.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  return loopback.check(host, isIP(host) === 6 ? "ipv6" : "ipv4");
}

export function isNodeId(value: unknown): value is string {
  return typeof value === "string" && /^[0-9a-f]{64}$/.test(value);
}

export function shortId(id: string): string {
  return id.slice(0, 8);
}

/** Reads an ID, alone or at the start of an address. */
export function parseNodeId(text: string): string {
  const id = text.trim().replace(/@.*/, "").toLowerCase();
  if (isNodeId(id)) return id;
  throw new RouterError("bad-address", `\`${text}\` is not a node's ID of 64 hexadecimal digits`);
}

export function parseHost(text: string): string {
  const host = text === "localhost" ? "127.0.0.1" : text.replace(/^\[(.*)\]$/, "$1");
  if (isIP(host) !== 0) return host;
  throw new RouterError("bad-address", `\`${text}\` is not an IP address; names are not looked up`);
}

export function parseEndpoint(text: string): Endpoint {
  const [, host, digits] = /^(.+):(\d{1,5})$/.exec(text) ?? [];
  const port = Number(digits);
  if (host !== undefined && port >= 1 && port <= 65_535) return { host: parseHost(host), port };
  throw new RouterError("bad-address", `\`${text}\` is not HOST:PORT, with a port of 1 to 65535`);
}

/**
 * Reads `ID@HOST:PORT`.
 * @throws RouterError naming the part that is wrong.
 */
export function parseAddress(text: string): NodeAddress {
  const [id, endpoint, extra] = text.trim().split("@");
  if (id === undefined || endpoint === undefined || extra !== undefined) {
    throw new RouterError("bad-address", `\`${text}\` is not a peer's address, ID@HOST:PORT`);
  }
  return { id: parseNodeId(id), ...parseEndpoint(endpoint) };
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

/**
 * Whether a router that listens on `host` lets a node in. With no list, a listener on loopback
 * admits anyone, since only this machine reaches it, and any other listener admits nobody.
 */
export function admits(host: string, allowed: readonly string[] | undefined, id: string): boolean {
  return allowed ? allowed.includes(id) : isLoopback(host);
}
