import fc from "fast-check";
import { expect, test } from "vitest";
import { atomToBytes, bytesToAtom, cue, jam, list, listItems } from "../src/index.ts";

const byHex = (bytes) => BigInt(`0x0${Buffer.from(bytes).reverse().toString("hex")}`);

/** Around each length at which a conversion changes its way, and alike but for one byte. */
const lengths = [6, 7, 8, 64, 65, 255, 256, 257, 4096, 4097, 2 ** 15, 2 ** 15 + 1];
const someBytes = fc
  .tuple(fc.constantFrom(...lengths), fc.constantFrom(0, 3, -1), fc.constantFrom(0, 1, 255))
  .map(([length, at, byte]) => new Uint8Array(length).fill(7).with(at, byte));

test("remembered conversions give what fresh ones do, whatever becomes of their bytes", () => {
  const check = (all) => {
    const expected = all.map(byHex);
    const atoms = all.map((bytes) => bytesToAtom(bytes));
    for (const bytes of all) bytes.fill(9);
    for (const atom of atoms) atomToBytes(atom).fill(9);
    expect(atoms.map(BigInt)).toEqual(expected);
    expect(atoms.map((atom) => byHex(atomToBytes(atom)))).toEqual(expected);
    expect(listItems(cue(jam(list(atoms))))).toEqual(atoms);
  };
  const many = fc.array(someBytes, { minLength: 20, maxLength: 60, size: "max" });
  fc.assert(fc.property(many, check), { seed: 5, numRuns: 8 });
});

test("a jam refers back to each repeated atom, however many distinct ones there are", () => {
  const atoms = Array.from({ length: 50 }, (_, n) => (BigInt(n + 1) << 800n) + 1n);
  expect(jam(list([...atoms, ...atoms, 1])).length).toBeLessThan(jam(list(atoms)).length + 250);
});
