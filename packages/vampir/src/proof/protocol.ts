// The three steps after `setup`. Each takes and gives the bytes of files.
import { inputsOf } from "../circuit/netlist.ts";
import { findWitness } from "../circuit/witness.ts";
import { netlistOf, type Circuit, type Input } from "../compile.ts";
import { VampirError } from "../errors.ts";
import { elementOf, elementsOf, type Inputs } from "../inputs.ts";
import { count, listed, quoted } from "../words.ts";
import { CircuitFile, writeCircuit } from "./circuit-file.ts";
import { demand } from "./container.ts";
import { accepts, isPanic, makeKey, makeProof, type Table } from "./halo2.ts";
import { layoutOf, MAX_DEGREE } from "./layout.ts";
import { Parameters } from "./parameters.ts";
import { readProof, writeProof } from "./proof-file.ts";

/** Options of `synthesize` and `prove`. */
export interface StepOptions {
  /** Skips the check that the parameters' points come from one secret. For your own parameters. */
  readonly unchecked?: boolean;
  /** Told of each long step as it begins. */
  readonly onStep?: (description: string) => void;
}

/** Makes the circuit file that a prover and a verifier share. */
export function synthesize(
  parameterFile: Uint8Array,
  circuit: Circuit,
  options: StepOptions = {},
): Uint8Array {
  const netlist = netlistOf(circuit);
  const parameters = new Parameters(parameterFile);
  const layout = layoutOf(netlist);
  const size = `a circuit of ${count(circuit.gates, "gate")}`;
  if (!layout) {
    throw new VampirError("size", `${size} is too large to prove`, {
      hint: `it does not fit the largest parameters, of max degree ${MAX_DEGREE}`,
    });
  }
  if (layout.degree > parameters.maxDegree) {
    const message = `the parameters are too small: they have max degree ${parameters.maxDegree}, and ${size} needs ${layout.degree}`;
    throw new VampirError("size", message, { neededDegree: layout.degree });
  }
  validate(parameters, layout.degree, options);

  options.onStep?.("Synthesizing arithmetic circuit");
  const table = { ...layout, parameters: parameters.forHalo2(layout.degree) };
  const key = withProver(() => makeKey(table, netlist));
  const publicNames = publicNamesOf(circuit.inputs);
  const header = { ...layout, parameters: parameters.checksum, publicNames };
  return writeCircuit(header, key, { netlist, source: circuit.source });
}

/**
 * Makes a proof file, which holds the public inputs and no private one. It first checks the
 * equations, as `check` does.
 */
export function prove(
  parameterFile: Uint8Array,
  circuitFile: Uint8Array,
  inputs: Inputs = {},
  options: StepOptions = {},
): Uint8Array {
  return openProver(parameterFile, circuitFile).prove(inputs, options);
}

/** `prove` in two steps, so that faults in the files are found before anyone is asked for inputs. */
export function openProver(
  parameterFile: Uint8Array,
  circuitFile: Uint8Array,
): { inputs: readonly Input[]; prove(given: Inputs, options: StepOptions): Uint8Array } {
  const { parameters, circuit, table } = openTogether(parameterFile, circuitFile);
  const { netlist, source } = circuit.proverPart();
  const inputs = inputsOf(netlist);
  const { publicNames } = circuit.header;
  demand("circuit", publicNamesOf(inputs).join() === publicNames.join());
  return {
    inputs,
    prove(given, options) {
      const elements = elementsOf(given, inputs);
      const witness = findWitness(netlist, elements, source);
      validate(parameters, table.degree, options);

      options.onStep?.("Making the proving key");
      const onReady = (): void => options.onStep?.("Proving knowledge of witnesses");
      const bytes = withProver(() => makeProof(table, circuit.key, netlist, witness, onReady));
      const publicValues = publicNames.map((name) => elements.get(name)!);
      return writeProof({ circuit: circuit.id, publicValues, bytes });
    },
  };
}

function publicNamesOf(inputs: readonly Input[]): string[] {
  return inputs.filter(({ isPublic }) => isPublic).map(({ name }) => name);
}

/**
 * Gives the public inputs of a valid proof, by name, and throws a `VampirError` for any other.
 * A proof is only about those values: check them yourself, or give the ones you want as `expected`.
 */
export function verify(
  parameterFile: Uint8Array,
  circuitFile: Uint8Array,
  proofFile: Uint8Array,
  expected: Inputs = {},
): Record<string, bigint> {
  const { circuit, table } = openTogether(parameterFile, circuitFile);
  const { publicNames } = circuit.header;
  const proof = readProof(proofFile);
  if (proof.circuit !== circuit.id) {
    throw new VampirError("file", "the proof was made for another circuit", {
      hint: "prover and verifier need the same program, compiled under the same parameters",
    });
  }
  demand("proof", proof.publicValues.length === publicNames.length);
  const publics = new Map(publicNames.map((name, index) => [name, proof.publicValues[index]!]));
  for (const [name, value] of entriesOf(expected)) expectPublic(publics, name, value);

  const isValid = withProver(() => accepts(table, circuit.key, proof.publicValues, proof.bytes));
  if (!isValid) throw new VampirError("rejected", "the zero-knowledge proof is invalid");
  return Object.fromEntries(publics);
}

/** A `Map` has no own entries, and would pass for expecting nothing. */
function entriesOf(expected: Inputs): [string, unknown][] {
  if (typeof expected === "object" && !(Symbol.iterator in expected))
    return Object.entries(expected);
  throw new TypeError("the expected inputs must be an object of values by name");
}

function expectPublic(publics: ReadonlyMap<string, bigint>, name: string, value: unknown): void {
  const found = publics.get(name);
  if (found === undefined) {
    const names = [...publics.keys()].map(quoted);
    const hint = names.length > 0 ? `its public inputs are ${listed(names)}` : "it has none";
    throw new VampirError("inputs", `the circuit has no public input ${quoted(name)}`, { hint });
  }
  const wanted = elementOf(name, value);
  if (found === wanted) return;
  throw new VampirError(
    "rejected",
    `the proof is for ${name} = ${found}, and ${wanted} was expected`,
  );
}

function openTogether(
  parameterFile: Uint8Array,
  circuitFile: Uint8Array,
): { parameters: Parameters; circuit: CircuitFile; table: Table } {
  const parameters = new Parameters(parameterFile);
  const circuit = new CircuitFile(circuitFile);
  const { degree, columns } = circuit.header;
  if (circuit.header.parameters !== parameters.checksum) {
    throw new VampirError("file", "the circuit was compiled under other parameters", {
      hint: "give the parameter file that it was compiled with, or compile it again",
    });
  }
  demand("circuit", degree <= parameters.maxDegree);
  const table = { degree, columns, parameters: parameters.forHalo2(degree) };
  return { parameters, circuit, table };
}

function validate(parameters: Parameters, degree: number, options: StepOptions): void {
  if (options.unchecked) return;
  options.onStep?.("Checking public parameters");
  parameters.validate(degree);
}

/** With a true witness, Halo2 panics only for lack of memory, or at a file with a forged checksum. */
function withProver<Result>(job: () => Result): Result {
  try {
    return job();
  } catch (thrown) {
    if (!isPanic(thrown)) throw thrown;
    throw new VampirError("file", "Halo2 cannot work with this circuit and these parameters", {
      hint: "one of the files is malformed, or the circuit needs more than 4 GB of memory",
    });
  }
}
