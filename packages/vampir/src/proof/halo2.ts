// The only file that knows the prover: Halo2's PLONK, with KZG commitments over BN254.
//
// `assign` is part of the format of circuit files. Their keys were made from the cells that it
// lays out, so any change to it needs a new version of that format.
import { createRequire } from "node:module";
import type * as Halo2 from "@axiom-crypto/halo2-wasm/js/halo2_wasm.js";
import { provedWires, type Gate, type Netlist } from "../circuit/netlist.ts";
import { inverseOrZero } from "../field.ts";
import type { Layout } from "./layout.ts";

/** Only the bindings. The package's own entry point downloads parameters. */
const BINDINGS = "@axiom-crypto/halo2-wasm/js/halo2_wasm.js";

export interface Table extends Layout {
  /** For exactly 2^degree rows, in Halo2's own format. */
  readonly parameters: Uint8Array;
}

interface Session {
  readonly prover: Halo2.Halo2Wasm;
  readonly cells: Halo2.Halo2LibWasm;
}

/**
 * Each job gets an instance of its own. Halo2 refuses by a panic, which leaves its stack and heap
 * as they were; and the memory of an instance, witness and all, is freed only with the instance.
 */
function open({ degree, columns, parameters }: Table): Session {
  const require = createRequire(import.meta.url);
  const file = require.resolve(BINDINGS);
  const { Halo2Wasm, Halo2LibWasm } = require(file) as typeof Halo2;
  delete require.cache[file];
  const prover = new Halo2Wasm();
  prover.config({
    k: degree,
    numAdvice: columns,
    numLookupAdvice: 0,
    numInstance: 1,
    numLookupBits: degree - 1,
    numVirtualInstance: 1,
  });
  prover.loadParams(parameters);
  return { prover, cells: new Halo2LibWasm(prover) };
}

/** Of `witness`, only the inputs, the `fresh` values and the divisors are read. */
function assign({ prover, cells }: Session, netlist: Netlist, witness: readonly bigint[]): void {
  const isProved = provedWires(netlist);
  const cellOf: number[] = [];
  const one = cells.constant("1");

  function gate({ operation, left, right }: Gate): number {
    const [a, b] = [cellOf[left]!, cellOf[right]!];
    switch (operation) {
      case "+":
        return cells.add(a, b);
      case "-":
        return cells.sub(a, b);
      case "*":
        return cells.mul(a, b);
      case "/":
      case "|": {
        // `result * b = a` alone would let a prover choose the result of 0 / 0. As a multiple of
        // `a`, the result of 0 | 0 is 0; and `/` asks for a true inverse, which 0 has not.
        const inverse = cells.witness(String(inverseOrZero(witness[right]!)));
        const result = cells.mul(a, inverse);
        if (operation === "/") cells.constrain_equal(cells.mul(inverse, b), one);
        else cells.constrain_equal(cells.mul(result, b), a);
        return result;
      }
      case "\\":
      case "%":
        throw new TypeError(`no gate computes \`${operation}\``);
    }
  }

  for (const [index, wire] of netlist.wires.entries()) {
    if (!isProved[index]) cellOf.push(-1);
    else if (wire.kind === "gate") cellOf.push(gate(wire));
    else if (wire.kind === "constant") cellOf.push(cells.constant(String(wire.value)));
    else cellOf.push(cells.witness(String(witness[index])));
    if (wire.kind === "input" && wire.isPublic) cells.make_public(prover, cellOf[index]!, 0);
  }
  for (const { left, right } of netlist.equations) {
    cells.constrain_equal(cellOf[left]!, cellOf[right]!);
  }
  prover.assignInstances();
}

/** The verifying key: commitments to the circuit's constants, gates and wiring. */
export function makeKey(table: Table, netlist: Netlist): Uint8Array {
  const session = open(table);
  assign(
    session,
    netlist,
    netlist.wires.map(() => 0n),
  );
  session.prover.genVk();
  return session.prover.getVk();
}

/** Does not check the witness. `onReady` is called when only the proof itself is left to make. */
export function makeProof(
  table: Table,
  key: Uint8Array,
  netlist: Netlist,
  witness: readonly bigint[],
  onReady?: () => void,
): Uint8Array {
  const session = open(table);
  assign(session, netlist, witness);
  session.prover.loadVk(key);
  session.prover.genPk();
  onReady?.();
  return session.prover.prove();
}

export function accepts(
  table: Table,
  key: Uint8Array,
  publicValues: readonly bigint[],
  proof: Uint8Array,
): boolean {
  if (!isCanonical(proof, table)) return false;
  const { prover, cells } = open(table);
  prover.loadVk(key);
  for (const value of publicValues) cells.make_public(prover, cells.witness(String(value)), 0);
  prover.assignInstances();
  try {
    prover.verify(proof);
    return true;
  } catch (thrown) {
    if (isPanic(thrown)) return false;
    throw thrown;
  }
}

/**
 * Halo2 ignores bytes after a proof's end, and the top bit of each point in it, so anyone could
 * respell a proof. A proof is words of 32 little-endian bytes, and none has that bit set.
 */
function isCanonical(proof: Uint8Array, { columns }: Layout): boolean {
  const words = 16 + 11 * columns;
  return proof.length === 32 * words && proof.every((byte, at) => at % 32 < 31 || byte < 0x80);
}

export function isPanic(thrown: unknown): boolean {
  return thrown instanceof Error && thrown.name === "RuntimeError";
}
