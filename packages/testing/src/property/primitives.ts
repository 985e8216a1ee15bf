// Generators for the builtin types, by their builtin names.
import type { BuiltinName } from "@jvx/compiler/query";
import { PRIME, readInt, writeInt } from "@jvx/compiler/query";
import type { Atom, Cell } from "@jvx/nock";
import { atom, atomToBytes, atomToText, bytesToAtom, textToAtom, tuple } from "@jvx/nock";
import type { Draw, Generator } from "./generator.ts";

/** Widths at which a number changes its form, in a machine word or in an evaluator. */
const WIDTHS = [8, 16, 31, 32, 53, 64, 128, 256];

const COMMON_CHARACTERS = Array.from("aabbcxyzABZ019 ");
const RARE_CHARACTERS = Array.from('"\\\n\t-_.éß€日😀');

function drawNatural({ random, scale, allowsLarge }: Draw): bigint {
  if (!allowsLarge || !random.oneIn(8)) {
    // Very small numbers often meet, which laws about equality and keys need.
    return BigInt(random.below((random.oneIn(3) ? Math.min(scale, 3) : scale) + 1));
  }
  const width = random.pick(WIDTHS);
  if (random.oneIn(2)) return random.bits(width);
  return (1n << BigInt(width)) + BigInt(random.below(3) - 1);
}

/** Numbers nearer to 0, the nearest first, so that shrinking is a binary search. */
function* smallerNumbers(number: bigint): Iterable<bigint> {
  if (number < 0n) yield -number;
  for (let step = number; step !== 0n; step /= 2n) yield number - step;
}

function numbers(draw: (from: Draw) => bigint): Generator {
  return {
    simplest: () => 0,
    generate: (from) => writeInt(draw(from)),
    *shrink(noun) {
      for (const smaller of smallerNumbers(readInt(noun)!)) yield writeInt(smaller);
    },
  };
}

/** Without a run of items, the longest runs first; then with one item made plain. */
function* smallerSequences<Item>(items: readonly Item[], plain: Item): Iterable<Item[]> {
  for (let length = items.length; length > 0; length >>= 1) {
    for (let start = 0; start < items.length; start += length) yield items.toSpliced(start, length);
  }
  for (const [index, item] of items.entries()) if (item !== plain) yield items.with(index, plain);
}

function drawSequence<Item>({ random }: Draw, size: number, item: () => Item): Item[] {
  return Array.from({ length: random.below(size + 1) }, item);
}

const strings: Generator = {
  simplest: () => 0,
  generate(from, size) {
    const { random } = from;
    const character = (): string =>
      random.pick(random.oneIn(8) ? RARE_CHARACTERS : COMMON_CHARACTERS);
    return textToAtom(drawSequence(from, size >> 1, character).join(""));
  },
  *shrink(noun) {
    for (const smaller of smallerSequences(Array.from(atomToText(noun as Atom)), "a")) {
      yield textToAtom(smaller.join(""));
    }
  },
};

function byteArray(bytes: readonly number[]): Cell {
  return tuple(bytes.length, bytesToAtom(Uint8Array.from(bytes))) as Cell;
}

const byteArrays: Generator = {
  simplest: () => byteArray([]),
  generate(from, size) {
    // A zero at the end is what an encoding as an atom is most likely to lose.
    const byte = (): number => (from.random.oneIn(4) ? 0 : from.random.below(256));
    return byteArray(drawSequence(from, size, byte));
  },
  *shrink(noun) {
    const { head, tail } = noun as Cell;
    const bytes = [...atomToBytes(tail as Atom, Number(head))];
    for (const smaller of smallerSequences(bytes, 0)) yield byteArray(smaller);
  },
};

const FALSE = 1;

export const PRIMITIVES: ReadonlyMap<BuiltinName | undefined, Generator> = new Map<
  BuiltinName,
  Generator
>([
  ["nat", numbers(drawNatural)],
  ["int", numbers((from) => drawNatural(from) * (from.random.oneIn(2) ? -1n : 1n))],
  [
    "byte",
    numbers(({ random }) => BigInt(random.oneIn(8) ? random.pick([0, 255]) : random.below(256))),
  ],
  [
    "field",
    numbers((from) => (PRIME + (drawNatural(from) % PRIME) * from.random.pick([1n, -1n])) % PRIME),
  ],
  ["string", strings],
  ["bytearray", byteArrays],
  [
    "bool",
    {
      simplest: () => FALSE,
      generate: ({ random }) => atom(random.below(2)),
      shrink: (noun) => (noun === FALSE ? [] : [FALSE]),
    },
  ],
]);
