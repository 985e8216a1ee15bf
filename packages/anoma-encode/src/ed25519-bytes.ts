// Ed25519 (RFC 8032) on bytes, with the verdicts of libsodium, which Anoma's node uses.
//
// Libraries differ on crafted signatures, and a ledger must not. libsodium refuses a key or an R of
// small order, a key or an S that is not reduced, and then demands R = [S]B − [h]A exactly, without
// multiplying by the cofactor. The refusals are made here, so an engine has only that equation.
import { bytesToAtom } from "@jvx/nock";
import { sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { loadEd25519 } from "#curves";
import { nodeCrypto, type NodeCrypto } from "./node-crypto.ts";

export const keySize = 32;
export const signatureSize = 64;

const prime = 2n ** 255n - 19n;
const groupOrder = 2n ** 252n + 0x14def9dea2f79cd65812631a5cf5d3edn;
/** The curve is −x² + y² = 1 + d·x²·y². */
const d = 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n;
const yOfOrder8 = 0x05fc536d880238b13933c6d305acdfd5f098eff289f4c345b027b2c28f95e826n;
/** The points of order 1, 2, 4 and 8. Anyone can sign for one, and read what is encrypted to it. */
const smallOrderYs = [1n, prime - 1n, 0n, yOfOrder8, prime - yOfOrder8];

const numberOf = (bytes: Uint8Array): bigint => BigInt(bytesToAtom(bytes));

/** A point is written as its y, with the sign of its x in the top bit. */
const yOf = (point: Uint8Array): bigint => BigInt.asUintN(255, numberOf(point));

function isSoundEncoding(point: Uint8Array): boolean {
  const y = yOf(point);
  return point.length === keySize && y < prime && !smallOrderYs.includes(y);
}

/** Euler's criterion. */
function isSquare(value: bigint): boolean {
  let power = 1n;
  for (const bit of ((prime - 1n) / 2n).toString(2)) {
    power = (power * power * (bit === "1" ? value : 1n)) % prime;
  }
  return power === 1n;
}

/** Whether some bytes are an Ed25519 public key that only its owner can sign for. */
export function isEd25519PublicKey(bytes: Uint8Array): boolean {
  if (!isSoundEncoding(bytes)) return false;
  // x² is (y² − 1) / (d·y² + 1), and a quotient is a square just when the product is.
  const ySquared = yOf(bytes) ** 2n;
  return isSquare(((ySquared - 1n) * (d * ySquared + 1n)) % prime);
}

/** The arithmetic of the curve. A secret key is its 32-byte seed. */
export interface Engine {
  publicKeyOf(seed: Uint8Array): Uint8Array;
  sign(message: Uint8Array, seed: Uint8Array): Uint8Array;
  /** Whether R = [S]B − [h]A. It may throw if the key is not on the curve. */
  equationHolds(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean;
}

export const portableEngine: Engine = {
  publicKeyOf: (seed) => loadEd25519().getPublicKey(seed),
  sign: (message, seed) => loadEd25519().sign(message, seed),
  // noble's own `verify` multiplies by the cofactor, and so accepts more.
  equationHolds(signature, message, publicKey) {
    const { Point } = loadEd25519();
    const [r, s] = [signature.subarray(0, keySize), signature.subarray(keySize)];
    const h = numberOf(sha512(concatBytes(r, publicKey, message))) % groupOrder;
    const expected = Point.BASE.multiplyUnsafe(numberOf(s)).subtract(
      Point.fromBytes(publicKey).multiplyUnsafe(h),
    );
    return numberOf(expected.toBytes()) === numberOf(r);
  },
};

/** What precedes a seed in PKCS #8 (RFC 8410). */
const privatePrefix = "302e020100300506032b657004220420";

const maxKeptKeys = 1000;

export function openSslEngine(crypto: typeof NodeCrypto): Engine {
  function privateKey(seed: Uint8Array): NodeCrypto.KeyObject {
    if (seed.length !== keySize) {
      throw new RangeError(`expected a seed of ${keySize} bytes, found ${seed.length}`);
    }
    const key = Buffer.concat([Buffer.from(privatePrefix, "hex"), seed]);
    return crypto.createPrivateKey({ key, format: "der", type: "pkcs8" });
  }
  const publicKeys = new Map<string, NodeCrypto.KeyObject>();
  function publicKeyObject(bytes: Uint8Array): NodeCrypto.KeyObject {
    const x = Buffer.from(bytes).toString("base64url");
    const known = publicKeys.get(x);
    if (known) return known;
    if (publicKeys.size === maxKeptKeys) publicKeys.clear();
    // Reading a key as DER would take longer than verifying does.
    const key = crypto.createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
    publicKeys.set(x, key);
    return key;
  }
  return {
    publicKeyOf(seed) {
      const { x = "" } = privateKey(seed).export({ format: "jwk" });
      return Uint8Array.from(Buffer.from(x, "base64url"));
    },
    sign: (message, seed) => Uint8Array.from(crypto.sign(null, message, privateKey(seed))),
    equationHolds: (signature, message, publicKey) =>
      crypto.verify(null, message, publicKeyObject(publicKey), signature),
  };
}

let chosen: Engine | undefined;

export function engine(): Engine {
  const crypto = nodeCrypto();
  return (chosen ??= crypto ? openSslEngine(crypto) : portableEngine);
}

/** Whether the key's owner signed the message. A malformed key or signature gives false. */
export function verifyEd25519(
  signature: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
): boolean {
  return verifyWith(engine(), signature, message, publicKey);
}

export function verifyWith(
  { equationHolds }: Engine,
  signature: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
): boolean {
  if (signature.length !== signatureSize || !isSoundEncoding(publicKey)) return false;
  const [r, s] = [signature.slice(0, keySize), signature.slice(keySize)];
  if (!isSoundEncoding(r) || numberOf(s) >= groupOrder) return false;
  try {
    return equationHolds(signature, message, publicKey);
  } catch {
    return false;
  }
}
