import fc from "fast-check";
import { expect, test } from "vitest";
import { atom, bitLength, bytesToAtom, firstDifference, joinAtoms } from "../src/index.ts";

const settings = { seed: 7, numRuns: 400 };

test("an atom's length is exact on both sides of each word, in any order", () => {
  const words = fc.oneof(fc.nat(6), fc.integer({ min: 509, max: 515 }), fc.nat(1200));
  fc.assert(
    fc.property(words, fc.constantFrom(0, 1, 31, 32, 53, 63), (count, extra) => {
      const bits = 64 * count + extra;
      expect(bitLength(atom(2n ** BigInt(bits)))).toBe(bits + 1);
      expect(bitLength(atom(2n ** BigInt(bits) - 1n))).toBe(bits);
    }),
    settings,
  );
});

test("joined atoms are in normal form", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 90n), fc.nat(90), fc.nat(90), (seed, shift, cut) => {
      const [low, high] = [BigInt.asUintN(shift, seed), seed >> BigInt(cut)];
      expect(joinAtoms(atom(low), atom(high), shift)).toBe(atom(low + (high << BigInt(shift))));
    }),
    settings,
  );
});

test("the first difference is found after a prefix of any length", () => {
  const [bytes, byte] = [fc.uint8Array({ maxLength: 40, size: "max" }), fc.nat(255)];
  fc.assert(
    fc.property(bytes, byte, byte, bytes, bytes, (prefix, a, b, afterA, afterB) => {
      fc.pre(a !== b);
      const text = (...rest) => bytesToAtom(Uint8Array.of(...prefix, ...rest));
      const found = firstDifference(text(a, ...afterA), text(b, ...afterB));
      expect(found).toEqual({ index: prefix.length, isLess: a < b });
    }),
    settings,
  );
});
