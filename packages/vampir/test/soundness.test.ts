// These tests play a dishonest prover. They go round `findWitness` and the files' own checks, so
// that nothing but Halo2's constraints stands between a false statement and a valid proof.
import { afterEach, describe, expect, test, vi } from "vitest";
import { netlistOf } from "../src/compile.ts";
import * as field from "../src/field.ts";
import { compile, PRIME, setup } from "../src/index.ts";
import { accepts, isPanic, makeKey, makeProof } from "../src/proof/halo2.ts";
import { layoutOf } from "../src/proof/layout.ts";
import { Parameters } from "../src/proof/parameters.ts";

const parameters = new Parameters(setup({ maxDegree: 6 }));
afterEach(() => vi.restoreAllMocks());

function circuitOf(text) {
  const netlist = netlistOf(compile(text));
  const layout = layoutOf(netlist);
  const table = { ...layout, parameters: parameters.forHalo2(layout.degree) };
  const key = makeKey(table, netlist);

  /** `values` has the inputs, and as `fresh` what to put on such a wire. Nothing is checked. */
  function prove(values, onReady) {
    const witness = netlist.wires.map((it) => it.value ?? BigInt(values[it.name ?? it.kind] ?? 0));
    return makeProof(table, key, netlist, witness, onReady);
  }
  const verify = (proof, ...publics) => accepts(table, key, publics.map(BigInt), proof);
  function convinces(values, onReady) {
    const publics = netlist.wires.filter((it) => it.isPublic).map((it) => values[it.name]);
    try {
      return verify(prove(values, onReady), ...publics);
    } catch (error) {
      // Halo2 verifies what it has proved, and panics at a proof that fails.
      if (isPanic(error)) return false;
      throw error;
    }
  }
  return { layout, prove, verify, convinces };
}

test.each([
  ["a + b = c;", { a: 2, b: 3, c: 5 }, { c: 6 }],
  ["a - b = c;", { a: 5, b: 3, c: 2 }, { a: 3, b: 5 }],
  ["a * b = c;", { a: 2, b: 3, c: 6 }, { c: 5 }],
  ["(-a) + 2 = 0;", { a: 2 }, { a: PRIME - 2n }],
  ["a ^ 3 = 8;", { a: 2 }, { a: 3 }],
  ["a / b = c;", { a: 6, b: 3, c: 2 }, { c: 3 }],
  ["a / b = c;", { a: 0, b: 3, c: 0 }, { b: 0 }],
  ["a | b = c;", { a: 6, b: 3, c: 2 }, { c: 3 }],
  ["a | b = c;", { a: 0, b: 0, c: 0 }, { a: 1 }],
  ["a | b = c;", { a: 0, b: 0, c: 0 }, { c: 1 }],
  ["a + 0 = b;", { a: 1, b: 1 }, { b: 2 }],
  ["pub a; a = 7;", { a: 7 }, { a: 8 }],
  ["def r = fresh (a % 2); r * (r - 1) = 0;", { fresh: 1 }, { fresh: 2 }],
])("%s takes a true witness and no false one", (text, honest, lie) => {
  const { convinces } = circuitOf(text);
  expect(convinces(honest)).toBe(true);
  expect(convinces({ ...honest, ...lie })).toBe(false);
});

test("a false equation between constants cannot be proved", () => {
  expect(circuitOf("2 = 3;").convinces({})).toBe(false);
});

test.each(["/", "|"])("the inverse behind `%s` cannot be chosen", (sign) => {
  const { convinces } = circuitOf(`a ${sign} b = c;`);
  const inverse = vi.spyOn(field, "inverseOrZero").mockReturnValue(5n);
  expect(convinces({ a: 6, b: 3, c: 30 })).toBe(false);
  expect(inverse).toHaveBeenCalled();
});

// The bindings compute a gate's output themselves. To falsify the gate and nothing else, its
// output is overwritten in the prover's memory, so that all the wiring agrees with the lie.
describe("a gate's own equation", () => {
  const [a, b] = [123456789123456789n, 987654321n];
  const stored = (value) =>
    Buffer.from(((value << 256n) % PRIME).toString(16).padStart(64, "0"), "hex").reverse();

  function convincesWith(text, values, from, to) {
    const { convinces } = circuitOf(text);
    const { Instance } = WebAssembly;
    let memory;
    vi.spyOn(WebAssembly, "Instance").mockImplementation(function (...args) {
      const instance = new Instance(...args);
      memory = instance.exports.memory;
      return instance;
    });
    return convinces(values, () => {
      const heap = Buffer.from(memory.buffer);
      expect(heap.includes(stored(from))).toBe(true);
      for (let at; (at = heap.indexOf(stored(from))) >= 0;) stored(to).copy(heap, at);
    });
  }

  test("overwriting can make a proof, where the result is true", () => {
    expect(convincesWith("a = 5;", { a }, a, 5n)).toBe(true);
  });

  test.each([
    ["+", a + b],
    ["-", a - b],
    ["*", a * b],
  ])("holds the output of `%s`", (sign, output) => {
    expect(convincesWith(`a ${sign} b = 5;`, { a, b }, output, 5n)).toBe(false);
  });
});

describe("a valid proof", () => {
  const circuit = circuitOf("pub product, tag; a * b = product;");
  const values = { a: 3, b: 5, product: 15, tag: 1 };
  const proof = circuit.prove(values);

  test("is refused for other public values, even those in no equation", () => {
    for (const publics of [[16, 1], [15, 2], [1, 15], [15]]) {
      expect(circuit.verify(proof, ...publics)).toBe(false);
    }
    expect(circuit.verify(proof, 15, 1)).toBe(true);
  });

  test("is refused once altered, cut or extended", () => {
    for (const at of [0, 100, 333, 600, proof.length - 2]) {
      expect(circuit.verify(proof.with(at, proof[at] ^ 1), 15, 1)).toBe(false);
    }
    for (const flag of [0x40, 0x80]) {
      expect(circuit.verify(proof.with(31, proof[31] ^ flag), 15, 1)).toBe(false);
    }
    expect(circuit.verify(proof.subarray(0, -32), 15, 1)).toBe(false);
    expect(circuit.verify(Buffer.concat([proof, Buffer.alloc(32)]), 15, 1)).toBe(false);
  });

  test("is refused for another circuit of the same shape, even a true one", () => {
    const other = circuitOf("pub product, tag; a + b = product;");
    expect(other.layout).toEqual(circuit.layout);
    expect(other.verify(proof, 15, 1)).toBe(false);
  });

  test("is blinded: a second one of the same witness shares no word with it", () => {
    const words = (bytes) => Buffer.from(bytes).toString("hex").match(/.{64}/g);
    const again = new Set(words(circuit.prove(values)));
    expect(words(proof).filter((word) => again.has(word))).toEqual([]);
  });
});

describe("a full table", () => {
  test("has every gate enforced, across the ends of its columns", () => {
    const { layout, convinces } = circuitOf("iter 35 fun n { n + n } a = b;");
    expect(layout).toEqual({ degree: 5, columns: 8 });
    expect(convinces({ a: 1, b: 2 ** 35 })).toBe(true);
    expect(convinces({ a: 1, b: 2 ** 34 })).toBe(false);
  });

  test("has room for its constants and public inputs", () => {
    const numbers = Array.from({ length: 17 }, (_, n) => n + 2);
    const names = numbers.map((n) => `x${n}`);
    const text = `pub tag, ${names.join()}; (${names.join()}) = (${numbers.join()});`;
    const { layout, convinces } = circuitOf(text);
    expect(layout.degree).toBe(5);
    expect(convinces({ tag: 0, ...Object.fromEntries(numbers.map((n) => [`x${n}`, n])) })).toBe(
      true,
    );
  });
});
