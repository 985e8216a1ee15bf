// KZG parameters: a secret s, hidden in points of BN254. Whoever knows s can forge proofs.
//
// The file's sections are {maxDegree}; G2 and s·G2; the 2^maxDegree points s^i·G1; and, for each
// degree from MIN_DEGREE up, the points L_i(s)·G1 of the Lagrange basis of that size. With a basis
// for every size, a small circuit is as quick under large parameters as under small ones.
import { randomBytes } from "node:crypto";
import { normalizeZ, pippenger } from "@noble/curves/abstract/curve.js";
import { bn254 } from "@noble/curves/bn254.js";
import { bytesToNumberLE, numberToBytesLE } from "@noble/curves/utils.js";
import { power, PRIME } from "../field.ts";
import { checksumOf, damaged, demand, fieldsOf, isWithin, pack, unpack } from "./container.ts";
import { MAX_DEGREE, MIN_DEGREE } from "./layout.ts";

const { Fp, Fr, Fp12 } = bn254.fields;
const [G1, G2] = [bn254.G1.Point, bn254.G2.Point];
type Point1 = typeof G1.BASE;
type Point2 = typeof G2.BASE;

/** Halo2 stores a coordinate in Montgomery form: times 2^256, in 32 little-endian bytes. */
const MONTGOMERY = Fp.create(2n ** 256n);
const FROM_MONTGOMERY = Fp.inv(MONTGOMERY);
const POINT_BYTES = 64;
/** Points are made this many at a time, between reports of progress. */
const BATCH = 256;

export const DEFAULT_DEGREE = 10;

/** Options of `setup`. */
export interface SetupOptions {
  /** From 1 to 18, and 10 by default. The parameters serve roughly 2^maxDegree gates, or more. */
  readonly maxDegree?: number;
  /** Told how much is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Makes a parameter file from a random secret, which is not kept. */
export function setup({ maxDegree = DEFAULT_DEGREE, onProgress }: SetupOptions = {}): Uint8Array {
  if (!isWithin(maxDegree, 1, MAX_DEGREE)) {
    throw new RangeError(`maxDegree must be from 1 to ${MAX_DEGREE}, but is ${maxDegree}`);
  }
  const secret = randomElement();
  const scalars = [powersOf(secret, 2 ** maxDegree)];
  for (let degree = MIN_DEGREE; degree <= maxDegree; degree++) {
    scalars.push(lagrangeBasisAt(secret, degree));
  }

  const base = G1.fromAffine(G1.BASE.toAffine()).precompute(
    Math.min(12, Math.max(4, maxDegree - 1)),
  );
  const total = scalars.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  const hidden = scalars.map((section) => {
    const batches: Uint8Array[] = [];
    for (let at = 0; at < section.length; at += BATCH) {
      const points = section.slice(at, at + BATCH).map((scalar) => base.multiplyUnsafe(scalar));
      batches.push(encode(normalizeZ(G1, points).flatMap(({ X, Y }) => [X, Y])));
      onProgress?.((done += points.length) / total);
    }
    return Buffer.concat(batches);
  });
  const inG2 = [G2.BASE, G2.BASE.multiply(secret)].flatMap(({ x, y }) => [x.c0, x.c1, y.c0, y.c1]);
  return pack("parameters", [{ maxDegree }, encode(inG2), ...hidden]);
}

export class Parameters {
  readonly maxDegree: number;
  readonly checksum: string;
  readonly #inG2: Buffer;
  readonly #powers: Buffer;
  readonly #bases: readonly Buffer[];

  constructor(file: Uint8Array) {
    const [header, inG2, powers, ...bases] = unpack("parameters", file);
    const { maxDegree } = fieldsOf("parameters", header);
    demand("parameters", isWithin(maxDegree, 1, MAX_DEGREE) && inG2?.length === 4 * POINT_BYTES);
    demand("parameters", powers?.length === POINT_BYTES << maxDegree);
    for (let degree = MIN_DEGREE; degree <= maxDegree; degree++) {
      demand("parameters", bases[degree - MIN_DEGREE]?.length === POINT_BYTES << degree);
    }
    this.maxDegree = maxDegree;
    this.checksum = checksumOf(file);
    this.#inG2 = inG2;
    this.#powers = powers;
    this.#bases = bases;
  }

  /** The part for 2^degree rows, as Halo2 reads it. */
  forHalo2(degree: number): Uint8Array {
    return Buffer.concat([numberToBytesLE(degree, 4), ...this.#inG1(degree), this.#inG2]);
  }

  /** Checks that the part for 2^degree rows is what `setup` would make from some secret. */
  validate(degree: number): void {
    const [powers, basis] = this.#inG1(degree).map(decodeG1) as [Point1[], Point1[]];
    const [unit, secret] = decodeG2(this.#inG2) as [Point2, Point2];
    // Both tests are of a random combination, the commitment to f(X) = Σ (rX)^i.
    const [size, r] = [2 ** degree, randomElement()];
    const weights = powersOf(r, size + 1);
    const rToSize = weights.pop()!;
    const sum = pippenger(G1, powers, weights);

    // Each power is s times the one before: Σ r^i·P(i+1), times r, is s·r·Σ r^i·P(i).
    const later = sum.subtract(powers[0]!);
    const earlier = sum.multiplyUnsafe(r).subtract(powers.at(-1)!.multiplyUnsafe(rToSize));
    const pairs = [
      { g1: later.negate(), g2: unit },
      { g1: earlier, g2: secret },
    ];
    // The basis commits to f by its values, which are geometric sums.
    const denominators = rootsOfUnity(degree).map((root) => Fr.sub(Fr.mul(r, root), 1n));
    const values = Fr.invertBatch(denominators).map((it) => Fr.mul(it, Fr.sub(rToSize, 1n)));
    const isConsistent =
      powers[0]!.equals(G1.BASE) &&
      unit.equals(G2.BASE) &&
      Fp12.eql(bn254.pairingBatch(pairs), Fp12.ONE) &&
      pippenger(G1, basis, values).equals(sum);
    if (!isConsistent) throw damaged("parameters", "its points do not come from one secret");
  }

  #inG1(degree: number): Buffer[] {
    return [this.#powers.subarray(0, POINT_BYTES << degree), this.#bases[degree - MIN_DEGREE]!];
  }
}

/** Twice the bits that are needed, so that reducing them leaves no bias. */
function randomElement(): bigint {
  return Fr.create(bytesToNumberLE(randomBytes(64)));
}

function powersOf(base: bigint, length: number): bigint[] {
  const powers = [1n];
  while (powers.length < length) powers.push(Fr.mul(powers.at(-1)!, base));
  return powers;
}

/** In Halo2's order, which follows from its choice of 7 as the field's generator. */
function rootsOfUnity(degree: number): bigint[] {
  return powersOf(power(7n, (PRIME - 1n) >> BigInt(degree)), 2 ** degree);
}

/** L_i(x) = ω^i (x^n − 1) / (n (x − ω^i)) */
function lagrangeBasisAt(x: bigint, degree: number): bigint[] {
  const [roots, size] = [rootsOfUnity(degree), 2n ** BigInt(degree)];
  const factor = Fr.div(Fr.sub(power(x, size), 1n), size);
  const inverses = Fr.invertBatch(roots.map((root) => Fr.sub(x, root)));
  return roots.map((root, index) => Fr.mul(Fr.mul(root, factor), inverses[index]!));
}

function encode(coordinates: readonly bigint[]): Uint8Array {
  return Buffer.concat(coordinates.map((it) => numberToBytesLE(Fp.mul(it, MONTGOMERY), 32)));
}

/** `make` takes the coordinates of one point. */
function decode<Point extends Point1 | Point2>(
  bytes: Uint8Array,
  pointBytes: number,
  make: (coordinate: (index: number) => bigint) => Point,
): Point[] {
  try {
    return Array.from({ length: bytes.length / pointBytes }, (_, at) => {
      const point = make((index) => {
        const start = at * pointBytes + 32 * index;
        const stored = bytesToNumberLE(bytes.subarray(start, start + 32));
        if (!Fp.isValid(stored)) throw new RangeError("not a coordinate");
        return Fp.mul(stored, FROM_MONTGOMERY);
      });
      if (point.is0()) throw new RangeError("the point at infinity");
      point.assertValidity();
      return point;
    });
  } catch {
    throw damaged("parameters", "it holds a point that is not on the curve");
  }
}

function decodeG1(bytes: Uint8Array): Point1[] {
  return decode(bytes, POINT_BYTES, (at) => G1.fromAffine({ x: at(0), y: at(1) }));
}

function decodeG2(bytes: Uint8Array): Point2[] {
  return decode(bytes, 2 * POINT_BYTES, (at) =>
    G2.fromAffine({ x: { c0: at(0), c1: at(1) }, y: { c0: at(2), c1: at(3) } }),
  );
}
