import type { Diagnostic } from "@jvx/syntax";
import { inputsOf, provedWires, pruned, type Netlist } from "./circuit/netlist.ts";
import { warningsOf } from "./circuit/warnings.ts";
import { findWitness } from "./circuit/witness.ts";
import { failure, inSource, Stop, type Problem, type Source } from "./errors.ts";
import { elementsOf, type Inputs } from "./inputs.ts";
import { flatten } from "./language/flatten.ts";
import { infer } from "./language/infer.ts";
import { parse } from "./language/parse.ts";
import type { Definition } from "./language/tree.ts";
import { limits } from "./limits.ts";
import { readText } from "./text.ts";

/** A value that the prover supplies. The parts of a tuple `q` are `q.0`, `q.1.0` and so on. */
export interface Input {
  readonly name: string;
  readonly isPublic: boolean;
}

/** A compiled program, for `check` and `synthesize`. */
export interface Circuit {
  readonly source: Source;
  /** Those that must be given, the public ones first. */
  readonly inputs: readonly Input[];
  /** The inferred type of each top-level name, in the order of the file. */
  readonly types: readonly { readonly name: string; readonly type: string }[];
  /** The arithmetic operations that a proof covers. */
  readonly gates: number;
  /** The gates by the top-level definition that they are written in, most first. */
  readonly gatesByDefinition: readonly { readonly name: string; readonly gates: number }[];
  /** Not counting repeats, or those that are true of constants. */
  readonly equations: number;
  readonly warnings: readonly Diagnostic[];
}

/** Kept apart, so that the form of the gates is no part of the interface. */
const netlists = new WeakMap<Circuit, Netlist>();

export function netlistOf(circuit: Circuit): Netlist {
  const netlist = netlists.get(circuit);
  if (!netlist) throw new TypeError("expected a circuit that `compile` returned");
  return netlist;
}

/** Compiles Vamp-IR text, or the bytes of a file. `file` names it in messages. */
export function compile(content: string | Uint8Array, file = "circuit.pir"): Circuit {
  const source = readText(content, file, "program");
  const problems: Problem[] = [];
  function pass<Result>(run: () => Result): Result {
    try {
      const result = run();
      if (problems.length === 0) return result;
    } catch (thrown) {
      if (!(thrown instanceof Stop)) throw thrown;
      problems.push(thrown.problem);
    }
    throw failure("program", source, problems.slice(0, limits.errors));
  }
  const program = pass(() => parse(source.text, problems));
  const inferred = pass(() => infer(program, problems));
  const whole = pass(() => flatten(program, inferred));

  const netlist = pruned(whole);
  const gatesByDefinition = countGates(netlist, program.definitions, source);
  const circuit: Circuit = {
    source,
    inputs: inputsOf(netlist).map(({ name, isPublic }) => ({ name, isPublic })),
    types: inferred.definitions,
    gates: gatesByDefinition.reduce((total, { gates }) => total + gates, 0),
    gatesByDefinition,
    equations: netlist.equations.length,
    warnings: inSource(source, warningsOf(whole).slice(0, limits.errors)),
  };
  netlists.set(circuit, netlist);
  return circuit;
}

/** Evaluates the equations, with no proof. Throws a `VampirError` that names the first false one. */
export function check(circuit: Circuit, inputs: Inputs = {}): void {
  findWitness(netlistOf(circuit), elementsOf(inputs, circuit.inputs), circuit.source);
}

function countGates(
  netlist: Netlist,
  definitions: readonly Definition[],
  { text }: Source,
): Circuit["gatesByDefinition"] {
  const rows = [
    { name: "(top level)", gates: 0 },
    ...definitions.map(({ pattern: { start, end } }) => ({
      name: text.slice(start, end).replace(/\s+/g, " "),
      gates: 0,
    })),
  ];
  const rowAtOffset = new Int32Array(text.length);
  definitions.forEach(({ start, end }, index) => rowAtOffset.fill(index + 1, start, end));
  const isProved = provedWires(netlist);
  for (const [index, wire] of netlist.wires.entries()) {
    if (wire.kind === "gate" && isProved[index]) rows[rowAtOffset[wire.at.start]!]!.gates++;
  }
  return rows.filter(({ gates }) => gates > 0).sort((a, b) => b.gates - a.gates);
}
