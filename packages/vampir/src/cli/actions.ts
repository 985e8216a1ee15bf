// What each command does. Results are printed last, so a reader that stops early stops nothing.
import fs from "node:fs";
import { check, netlistOf, type Circuit } from "../compile.ts";
import { VampirError } from "../errors.ts";
import { parseInputs, type Inputs } from "../inputs.ts";
import { layoutOf } from "../proof/layout.ts";
import { setup } from "../proof/parameters.ts";
import { openProver, synthesize, verify } from "../proof/protocol.ts";
import { count, grouped } from "../words.ts";
import type { Session } from "./session.ts";

/** Each command has those that it declares. */
export interface Flags {
  readonly universalParams: string;
  readonly source: string;
  readonly circuit: string;
  readonly proof: string;
  readonly output: string;
  readonly maxDegree: number;
  readonly inputs?: string;
  readonly expect?: readonly string[];
  readonly unchecked?: boolean;
}

export async function checkAction(session: Session, flags: Flags): Promise<void> {
  const circuit = session.compile(flags.source);
  check(circuit, await session.inputs(circuit.inputs, flags.inputs, flags.source));
  session.print(`* ${sizeOf(circuit)}`);
  session.print("* Every equation holds");
}

export function setupAction(session: Session, { maxDegree, output }: Flags): void {
  session.step("Setting up public parameters");
  const onProgress = (fraction: number): void => session.progress(`${Math.floor(100 * fraction)}%`);
  session.write(output, setup({ maxDegree, onProgress }));
  session.print("* Public parameter setup success!");
}

export function compileAction(session: Session, flags: Flags): void {
  const { universalParams, source, output, unchecked } = flags;
  session.protect(output, universalParams, source);
  const circuit = session.compile(source);
  session.step("Reading public parameters");
  const parameters = session.read(universalParams);
  let file: Uint8Array;
  try {
    file = synthesize(parameters, circuit, { unchecked, onStep: session.step });
  } catch (error) {
    if (!(error instanceof VampirError) || error.neededDegree === undefined) throw error;
    const command = `plonk setup -m ${error.neededDegree} -o ${shellWord(universalParams)}`;
    const hint = `run \`${session.host.name} ${command}\`; keep the old file if other circuits use it`;
    return session.host.fail(1, error.message, hint);
  }
  session.step("Serializing circuit to storage");
  session.write(output, file);

  session.print("** Types:");
  for (const { name, type } of circuit.types) session.print(`${name}: ${type}`);
  if (circuit.gates > 0) session.print("** Gates by definition:");
  for (const { name, gates } of circuit.gatesByDefinition) {
    session.print(`${grouped(gates).padStart(grouped(circuit.gates).length)}  ${name}`);
  }
  session.print(`* ${sizeOf(circuit)}`);
  session.print("* Constraint compilation success!");
}

export async function proveAction(session: Session, flags: Flags): Promise<void> {
  const { universalParams, circuit, output, unchecked } = flags;
  session.protect(output, universalParams, circuit, flags.inputs);
  session.step("Reading arithmetic circuit");
  const circuitFile = session.read(circuit);
  session.step("Reading public parameters");
  const prover = openProver(session.read(universalParams), circuitFile);
  const inputs = await session.inputs(prover.inputs, flags.inputs, circuit);
  const proof = prover.prove(inputs, { unchecked, onStep: session.step });
  session.step("Serializing proof to storage");
  session.write(output, proof);
  session.print("* Proof generation success!");
}

export function verifyAction(session: Session, flags: Flags): void {
  const expected = expectations(session, flags.expect ?? []);
  session.step("Reading arithmetic circuit");
  const circuit = session.read(flags.circuit);
  session.step("Reading zero-knowledge proof");
  const proof = session.read(flags.proof);
  session.step("Reading public parameters");
  const parameters = session.read(flags.universalParams);
  session.step("Verifying proof validity");
  const publics = verify(parameters, circuit, proof, expected);
  session.print("* Public inputs:");
  for (const [name, value] of Object.entries(publics)) session.print(`${name} = ${value}`);
  session.print("* Zero-knowledge proof is valid");
}

export function witnessFileAction(session: Session, { source, output }: Flags): void {
  session.protect(output, source);
  const blanks = session.compile(source).inputs.map(({ name }) => [name, "?"]);
  session.write(output, `${JSON.stringify(Object.fromEntries(blanks), undefined, 2)}\n`);
  session.print("* Witness file generation success!");
}

function expectations(session: Session, given: readonly string[]): Inputs {
  const expected = new Map<string, string>();
  for (const text of given) {
    const [, name, value = ""] = /^\s*([\w.]+)\s*=(.*)$/.exec(text) ?? [];
    if (name === undefined && !fs.existsSync(text)) {
      session.host.fail(2, `\`--expect\` takes NAME=VALUE or a file, and \`${text}\` is neither`);
    }
    const values = name === undefined ? parseInputs(session.read(text), text) : { [name]: value };
    for (const [input, wanted] of Object.entries(values)) {
      if (expected.has(input)) session.host.fail(2, `\`${input}\` is expected twice`);
      expected.set(input, wanted);
    }
  }
  return Object.fromEntries(expected);
}

function sizeOf(circuit: Circuit): string {
  const degree = layoutOf(netlistOf(circuit))?.degree;
  const needs = degree === undefined ? "too many to prove" : `for max degree ${degree} or more`;
  return `${count(circuit.gates, "gate")} and ${count(circuit.equations, "equation")}, ${needs}`;
}

function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
