// A connect request and its reply. The transport has already proved who each side is.
import { shortId } from "./address.ts";
import { RouterError, type Refusal } from "./errors.ts";
import type { ConnectError, ConnectRequest } from "./frames.ts";
import type { Wire } from "./transport.ts";
import type { VersionRange } from "./types.ts";

/** What one side brings to a handshake. */
export interface Greeting {
  readonly id: string;
  readonly versions: VersionRange;
  readonly session: string;
  readonly ownAdvert: number;
  /** The version of the other's advert that this side has. */
  readonly knownAdvert: number;
}

/** What one side takes from it. */
export interface Agreement {
  readonly version: number;
  readonly remoteSession: string;
  /** Whether the other side's copy of this node's advert is stale. */
  readonly owesAdvert: boolean;
}

export function highestCommonVersion(left: VersionRange, right: VersionRange): number | undefined {
  const highest = Math.min(left.max, right.max);
  return highest >= Math.max(left.min, right.min) ? highest : undefined;
}

/** @throws RouterError for a refusal, and Error if the other side does not keep to the protocol. */
export async function requestConnection(wire: Wire, own: Greeting): Promise<Agreement> {
  const { versions, session } = own;
  void wire.write({
    type: "connect-request",
    versions,
    source: own.id,
    destination: wire.id,
    sourceAdvert: own.ownAdvert,
    destinationAdvert: own.knownAdvert,
    session,
  });
  const reply = await wire.read();
  if (reply.type === "connect-error") throw refusedBy(wire.id, own, reply);
  if (reply.type !== "connect-ok") throw new Error("it did not answer the connect request");
  const { version } = reply;
  if (version < versions.min || version > versions.max) {
    throw new Error(`it chose protocol version ${version}, which was not offered`);
  }
  return { version, remoteSession: reply.session, owesAdvert: reply.sourceAdvert < own.ownAdvert };
}

/** @throws Error if the first frame is not a request from the wire's node to this one. */
export async function readRequest(wire: Wire, ownId: string): Promise<ConnectRequest> {
  const request = await wire.read();
  if (request.type !== "connect-request") throw new Error("it sent no connect request");
  if (request.source === wire.id && request.destination === ownId) return request;
  throw new Error("its connect request names other nodes");
}

export function acceptRequest(
  wire: Wire,
  request: ConnectRequest,
  own: Greeting,
  version: number,
): Agreement {
  void wire.write({
    type: "connect-ok",
    version,
    sourceAdvert: own.knownAdvert,
    destinationAdvert: own.ownAdvert,
    session: own.session,
  });
  const owesAdvert = request.destinationAdvert < own.ownAdvert;
  return { version, remoteSession: request.session, owesAdvert };
}

function describeRange({ min, max }: VersionRange): string {
  return min === max ? `version ${min}` : `versions ${min} to ${max}`;
}

function incompatibility(own: VersionRange, theirs: VersionRange): string {
  return `it speaks protocol ${describeRange(theirs)}, and this node ${describeRange(own)}`;
}

function refusedBy(id: string, own: Greeting, { refusal, versions }: ConnectError): RouterError {
  const reasons: Record<Refusal, string> = {
    "over-capacity": "over capacity: it has as many peers as it takes",
    incompatible: `incompatible: ${incompatibility(own.versions, versions)}`,
    denied: `denied: it does not admit this node's ID, ${own.id}`,
  };
  return new RouterError(refusal, `${shortId(id)} refused the connection as ${reasons[refusal]}`);
}

/** A refusal as the side that makes it reports it. */
export function refusalOf(request: ConnectRequest, own: VersionRange, why: Refusal): RouterError {
  const reasons: Record<Refusal, string> = {
    "over-capacity": "over capacity: this node has as many peers as it takes",
    incompatible: `incompatible: ${incompatibility(own, request.versions)}`,
    denied: "denied: its ID is not among those allowed",
  };
  return new RouterError(why, `refused ${request.source} as ${reasons[why]}`);
}
