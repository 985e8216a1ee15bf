import * as crypto from "node:crypto";
import { atomToBytes, bitLength, bytesToAtom, textToAtom } from "@jvx/nock";
import { describe, expect, test } from "vitest";
import {
  keccak256,
  keyPairFromSeed,
  randomBits,
  randomBytes,
  secp256k1PublicKey,
  secp256k1Sign,
  secp256k1Verify,
  sha256,
  sign,
  signDetached,
  splitRandom,
  verify,
  verifyDetached,
} from "../src/index.ts";

const fromHex = (hex) => bytesToAtom(Buffer.from(hex, "hex"));
const nodeSha256 = (bytes) => crypto.createHash("sha256").update(bytes).digest();

test.each(["", "a", "x".repeat(1000)])("SHA-256 agrees with Node's (case %#)", (text) => {
  expect(sha256(textToAtom(text))).toBe(bytesToAtom(nodeSha256(text)));
});

test("Keccak-256 is Ethereum's, not SHA-3", () => {
  expect(keccak256(0)).toBe(
    fromHex("c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470"),
  );
});

describe("Ed25519", () => {
  const seed = nodeSha256("a seed");
  const { secretKey, publicKey } = keyPairFromSeed(seed);
  const pkcs8 = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), seed]);
  const nodeKey = crypto.createPrivateKey({ key: pkcs8, format: "der", type: "pkcs8" });
  const message = textToAtom("pay 5");

  test("agrees with Node's", () => {
    const { x } = nodeKey.export({ format: "jwk" });
    expect(publicKey).toBe(bytesToAtom(Buffer.from(x, "base64url")));
    expect(signDetached(message, secretKey)).toBe(
      bytesToAtom(crypto.sign(null, Buffer.from("pay 5"), nodeKey)),
    );
  });

  test("verifies a signature whose last byte is zero", () => {
    let short = 1;
    while (bitLength(signDetached(short, secretKey)) > 504) short++;
    expect(verifyDetached(signDetached(short, secretKey), short, publicKey)).toBe(true);
  });

  test("gives back a signed message", () => {
    expect(verify(sign(message, secretKey), publicKey)).toBe(message);
    expect(verify(sign(0, secretKey), publicKey)).toBe(0);
    expect(verify(sign(message, secretKey) + 1n, publicKey)).toBeUndefined();
  });

  test("refuses another message, an oversized signature and a small-order key", () => {
    const signature = signDetached(message, secretKey);
    expect(verifyDetached(signature, message + 1, publicKey)).toBe(false);
    expect(verifyDetached(signature + 2n ** 512n, message, publicKey)).toBe(false);
    expect(verifyDetached(1, message, 1)).toBe(false);
    expect(() => sign(message, 2n ** 512n)).toThrow("secretKey: expected at most 64 bytes");
  });
});

describe("secp256k1", () => {
  const secret = nodeSha256("a key");
  const secretKey = bytesToAtom(secret);
  const digest = bytesToAtom(nodeSha256("pay 5"));

  test("agrees with Node's", () => {
    const ecdh = crypto.createECDH("secp256k1");
    ecdh.setPrivateKey(secret);
    const point = ecdh.getPublicKey();
    expect(secp256k1PublicKey(secretKey)).toBe(bytesToAtom(point));
    const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) =>
      half.toString("base64url"),
    );
    const key = {
      key: { kty: "EC", crv: "secp256k1", x, y },
      format: "jwk",
      dsaEncoding: "ieee-p1363",
    };
    const signature = atomToBytes(secp256k1Sign(digest, secretKey).signature, 64);
    expect(crypto.verify("sha256", Buffer.from("pay 5"), key, signature)).toBe(true);
  });

  test("verifies only what was signed", () => {
    const publicKey = secp256k1PublicKey(secretKey);
    const { signature } = secp256k1Sign(5, secretKey);
    expect(secp256k1Verify(5, signature, publicKey)).toBe(true);
    expect(secp256k1Verify(6, signature, publicKey)).toBe(false);
    expect(secp256k1Verify(5, signature, 0)).toBe(false);
  });

  test("names a bad key or message", () => {
    expect(() => secp256k1PublicKey(0)).toThrow("secretKey: expected a number above 0");
    expect(() => secp256k1Sign(2n ** 256n, secretKey)).toThrow(
      "message: expected at most 32 bytes",
    );
  });
});

describe("the generator", () => {
  const hash = (n) => BigInt(bytesToAtom(nodeSha256(atomToBytes(n === 0n ? 0 : n))));
  const salted = (salt, n) => hash(BigInt(textToAtom(salt)) ^ hash(n));

  test("gives Hoon's draw for seed 27", () => {
    expect(randomBits(27, 4).value).toBe(9);
  });

  test("chains blocks from low to high", () => {
    const first = salted("og-b", 300n ^ 27n ^ salted("og-a", 300n ^ 27n));
    const second = salted("og-b", 44n ^ 27n ^ first);
    const value = first | (BigInt.asUintN(44, second) << 256n);
    expect(randomBits(27, 300)).toEqual({ value, next: salted("og-s", 27n ^ value) });
  });

  test("draws whole bytes, and splits", () => {
    expect(randomBytes(1, 0).value).toHaveLength(0);
    expect(randomBytes(1, 33).value).toEqual(atomToBytes(randomBits(1, 264).value, 33));
    expect(splitRandom(27)).toEqual([salted("split-l", 27n), salted("split-r", 27n)]);
    expect(() => randomBits(1, -1)).toThrow("a whole number of bits");
  });
});
