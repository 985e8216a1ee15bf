// Crafted signatures, on which libraries disagree. The verdicts are those of libsodium 1.0.18.
import * as crypto from "node:crypto";
import { atomToBytes, bytesToAtom } from "@jvx/nock";
import { ed25519, ED25519_TORSION_SUBGROUP } from "@noble/curves/ed25519.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openSslEngine, portableEngine, verifyWith } from "../src/ed25519-bytes.ts";
import { isEd25519PublicKey } from "../src/index.ts";

const { Point } = ed25519;
const order = Point.Fn.ORDER;
const torsion = ED25519_TORSION_SUBGROUP.map((hex) => Point.fromHex(hex));
const ofOrder8 = torsion.find((point) => !point.double().double().is0());
const times = (scalar) => Point.BASE.multiplyUnsafe(scalar);

/** Signs with the secret `a` and the nonce `r`, having added a point to the key and one to R. */
function craft({ a = 7n, r = 11n, inKey = Point.ZERO, inR = Point.ZERO, addToS = 0n, wantH }) {
  const [key, commitment] = [times(a).add(inKey).toBytes(), times(r).add(inR).toBytes()];
  for (let count = 0; ; count++) {
    const message = Buffer.from(`pay ${count}`);
    const digest = crypto.hash("sha512", Buffer.concat([commitment, key, message]), "buffer");
    const h = BigInt(bytesToAtom(digest)) % order;
    if (wantH !== undefined && h % 8n !== wantH) continue;
    const s = atomToBytes(((r + h * a) % order) + addToS, 32);
    return [Buffer.concat([commitment, s]), message, key];
  }
}

const cases = [
  ["an honest signature", craft({}), true],
  ["R with a part of small order", craft({ inR: ofOrder8 }), false],
  ["R of small order", craft({ r: 0n }), false],
  ["a key of small order", craft({ a: 0n, inKey: ofOrder8, wantH: 0n }), false],
  ["an S that is not reduced", craft({ addToS: order }), false],
  ["a key with a part of small order that stays", craft({ inKey: ofOrder8, wantH: 1n }), false],
  ["a key with a part of small order that h cancels", craft({ inKey: ofOrder8, wantH: 0n }), true],
  ["such parts that cancel each other", craft({ inKey: ofOrder8, inR: ofOrder8, wantH: 7n }), true],
  [
    "R of order 8 that the key cancels",
    craft({ r: 0n, inKey: ofOrder8, inR: ofOrder8, wantH: 7n }),
    false,
  ],
  ["a key that is off the curve", craft({}).with(2, atomToBytes(2, 32)), false],
  ["a short signature", craft({}).with(0, new Uint8Array(63).fill(3)), false],
];

describe.each([
  ["under Node", openSslEngine(crypto)],
  ["in a browser", portableEngine],
])("%s", (_where, engine) => {
  test.each(cases)("%s", (_name, parts, verdict) => {
    expect(verifyWith(engine, ...parts)).toBe(verdict);
  });

  test("test 2 of RFC 8032", () => {
    const seed = "4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb";
    const hex = (bytes) => Buffer.from(bytes).toString("hex");
    expect(hex(engine.publicKeyOf(Buffer.from(seed, "hex")))).toBe(
      "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c",
    );
    expect(hex(engine.sign(Uint8Array.of(0x72), Buffer.from(seed, "hex")))).toBe(
      "92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da" +
        "085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00",
    );
  });
});

test("a public key is a point of the curve that is not of small order", () => {
  const random = fc.sample(fc.uint8Array({ minLength: 32, maxLength: 32 }), {
    seed: 1,
    numRuns: 60,
  });
  const unreduced = Array.from({ length: 19 }, (_, n) =>
    atomToBytes(Point.Fp.ORDER + BigInt(n), 32),
  );
  for (const bytes of [...random, ...unreduced, ...torsion.map((point) => point.toBytes())]) {
    const isPoint = ed25519.utils.isValidPublicKey(bytes, false);
    expect(isEd25519PublicKey(bytes)).toBe(isPoint && !Point.fromBytes(bytes).isSmallOrder());
  }
});
