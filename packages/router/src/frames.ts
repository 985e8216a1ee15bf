// What routers say to each other. A frame is a line of JSON, which a message's body then follows.
import { isNodeId, parseEndpoint } from "./address.ts";
import { isAuthentic, maxEndpoints, type NodeAdvert } from "./advert.ts";
import type { Refusal } from "./errors.ts";
import type { EngineMessage, VersionRange } from "./types.ts";

/**
 * `session` names the sender's memory of the receiver. While both sessions last, a new connection
 * carries on with the sequence numbers of the old one.
 */
export interface ConnectRequest {
  readonly type: "connect-request";
  readonly versions: VersionRange;
  readonly source: string;
  readonly destination: string;
  readonly sourceAdvert: number;
  /** The latest version that the source has seen; 0 for none. */
  readonly destinationAdvert: number;
  readonly session: string;
}

export interface ConnectOk {
  readonly type: "connect-ok";
  readonly version: number;
  /** The latest version that the destination has seen; 0 for none. */
  readonly sourceAdvert: number;
  readonly destinationAdvert: number;
  readonly session: string;
}

export interface ConnectError {
  readonly type: "connect-error";
  readonly refusal: Refusal;
  readonly versions: VersionRange;
}

/** The specification's `NodeMsg`. The connection encrypts it. */
export interface NodeMessage extends EngineMessage {
  readonly type: "message";
  readonly sequence: number;
}

export type Frame =
  | ConnectRequest
  | ConnectOk
  | ConnectError
  | NodeMessage
  | { readonly type: "advert"; readonly advert: NodeAdvert }
  /** Acknowledges every message up to this one. It is the heartbeat too. */
  | { readonly type: "ack"; readonly sequence: number };

export const maxHeaderBytes = 4096;
export const maxEngineName = 256;
const newline = 0x0a;

export function encodeFrame(frame: Frame): Uint8Array {
  const header = Buffer.from(`${JSON.stringify({ ...frame, body: undefined })}\n`);
  return frame.type === "message" ? Buffer.concat([header, frame.body]) : header;
}

type Check = (value: unknown) => boolean;

function shape(fields: Readonly<Record<string, Check>>): Check {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));
}

const isCount: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const isName: Check = (value) => typeof value === "string" && value.length <= maxEngineName;
const isRange = shape({ min: isCount, max: isCount });

export function isEndpointList(value: unknown): value is string[] {
  if (!Array.isArray(value) || value.length > maxEndpoints) return false;
  try {
    return value.every((endpoint) => typeof endpoint === "string" && parseEndpoint(endpoint));
  } catch {
    return false;
  }
}

const hasAdvertShape = shape({
  id: isNodeId,
  endpoints: isEndpointList,
  version: isCount,
  created: isCount,
  signature: isName,
});

export function isAdvert(value: unknown): value is NodeAdvert {
  return hasAdvertShape(value) && isAuthentic(value as NodeAdvert);
}

const adverts = { sourceAdvert: isCount, destinationAdvert: isCount, session: isName };

const checks: Readonly<Record<Frame["type"], Check>> = {
  "connect-request": shape({
    versions: isRange,
    source: isNodeId,
    destination: isNodeId,
    ...adverts,
  }),
  "connect-ok": shape({ version: isCount, ...adverts }),
  "connect-error": shape({
    refusal: (it) => it === "over-capacity" || it === "incompatible" || it === "denied",
    versions: isRange,
  }),
  message: shape({
    sequence: isCount,
    sender: (it) => it === undefined || isName(it),
    target: isName,
  }),
  advert: shape({ advert: isAdvert }),
  ack: shape({ sequence: isCount }),
};

/** @throws Error if the bytes are not a frame, or hold an advert that its node did not sign. */
export function decodeFrame(bytes: Uint8Array): Frame {
  const end = bytes.subarray(0, maxHeaderBytes).indexOf(newline);
  const frame = parseHeader(bytes.subarray(0, Math.max(end, 0)));
  if (!frame) throw new Error("it sent something that is not a frame");
  if (!checks[frame.type](frame)) throw new Error(`it sent an invalid ${frame.type}`);
  return frame.type === "message" ? { ...frame, body: bytes.subarray(end + 1) } : frame;
}

function parseHeader(bytes: Uint8Array): Frame | undefined {
  try {
    const header = JSON.parse(new TextDecoder().decode(bytes));
    return typeof header.type === "string" && Object.hasOwn(checks, header.type)
      ? header
      : undefined;
  } catch {
    return undefined;
  }
}
