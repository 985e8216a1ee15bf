import { createPrivateKey, createPublicKey, generateKeyPairSync, sign, verify } from "node:crypto";
import type { JsonWebKey } from "node:crypto";

/** A node's own word on where it listens. */
export interface NodeAdvert {
  readonly id: string;
  /** Each is `HOST:PORT`. */
  readonly endpoints: readonly string[];
  /** From 1, and higher at each change. */
  readonly version: number;
  /** In milliseconds since 1970. */
  readonly created: number;
  /** By `id`, in hexadecimal. */
  readonly signature: string;
}

/** An Ed25519 key pair, in hexadecimal. */
export interface NodeKey {
  readonly id: string;
  readonly seed: string;
}

export const maxEndpoints = 16;

export function generateKey(): NodeKey {
  const { x = "", d = "" } = generateKeyPairSync("ed25519").privateKey.export({ format: "jwk" });
  const toHex = (text: string): string => Buffer.from(text, "base64url").toString("hex");
  return { id: toHex(x), seed: toHex(d) };
}

function toJwk(id: string, seed?: string): { key: JsonWebKey; format: "jwk" } {
  const fromHex = (hex: string): string => Buffer.from(hex, "hex").toString("base64url");
  const secret = seed === undefined ? {} : { d: fromHex(seed) };
  return { key: { kty: "OKP", crv: "Ed25519", x: fromHex(id), ...secret }, format: "jwk" };
}

/** The prefix keeps an advert's signature from passing for one in the transport's handshake. */
function signedBytes({ id, endpoints, version, created }: Omit<NodeAdvert, "signature">): Buffer {
  return Buffer.from(`jvx node advert 1\n${JSON.stringify([id, endpoints, version, created])}`);
}

/** The previous advert if it still holds, or else its successor. */
export function advertise(
  { id, seed }: NodeKey,
  endpoints: readonly string[],
  previous?: NodeAdvert,
): NodeAdvert {
  const listed = endpoints.slice(0, maxEndpoints);
  if (previous && previous.endpoints.join() === listed.join()) return previous;
  const version = (previous?.version ?? 0) + 1;
  const advert = { id, endpoints: listed, version, created: Date.now() };
  const signature = sign(null, signedBytes(advert), createPrivateKey(toJwk(id, seed)));
  return { ...advert, signature: signature.toString("hex") };
}

export function isAuthentic(advert: NodeAdvert): boolean {
  const signature = Buffer.from(advert.signature, "hex");
  return verify(null, signedBytes(advert), createPublicKey(toJwk(advert.id)), signature);
}
