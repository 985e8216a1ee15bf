// Computes every wire as an honest prover does, and checks what the proof will claim.
import { failure, type Problem, type Source, type VampirError } from "../errors.ts";
import { needsNonZero, operate, showElement } from "../field.ts";
import { listed } from "../words.ts";
import { errorAt } from "./calls.ts";
import { markSources, provedWires, type Equation, type Gate, type Netlist } from "./netlist.ts";

/** A value for each wire. Throws at the first false equation or zero divisor. */
export function findWitness(
  netlist: Netlist,
  inputs: ReadonlyMap<string, bigint>,
  source: Source,
): bigint[] {
  const { wires, equations } = netlist;
  const isProved = provedWires(netlist);
  const values: bigint[] = [];

  function refusal(problem: Problem, { left, right }: Gate | Equation): VampirError {
    const marks = new Uint8Array(wires.length);
    marks[left] = marks[right] = 1;
    markSources(wires, marks, true);
    const given = wires.flatMap((wire, index) =>
      marks[index] && wire.kind === "input" ? `${wire.name} = ${showElement(values[index]!)}` : [],
    );
    const notes = given.length > 0 ? [`it depends on ${listed(given)}`] : [];
    return failure("unsatisfied", source, [{ ...problem, notes }]);
  }

  function gateValue(gate: Gate): bigint {
    const [left, right] = [values[gate.left]!, values[gate.right]!];
    // In a proof, `a | b` claims that its result times `b` is `a`.
    const isFalseClaim = gate.operation === "|" && isProved[values.length] && left !== 0n;
    if (right === 0n && (isFalseClaim || needsNonZero(gate.operation))) {
      const label = `this is ${showElement(left)} ${gate.operation} 0`;
      const hint = "outside `fresh`, `a | 0` is allowed only when `a` is 0";
      const details = isFalseClaim ? { label, hint } : { label };
      throw refusal(
        errorAt("vampir/division-by-zero", gate, "this divides by zero", details),
        gate,
      );
    }
    return operate(gate.operation, left, right);
  }

  function computeUpTo(last: number): void {
    while (values.length <= last) {
      const wire = wires[values.length]!;
      if (wire.kind === "gate") values.push(gateValue(wire));
      else if (wire.kind === "fresh") values.push(values[wire.hint]!);
      else values.push(wire.kind === "constant" ? wire.value : inputs.get(wire.name)!);
    }
  }

  // Wires are computed only as far as each equation needs, so a guard fails before what it guards.
  for (const equation of equations) {
    computeUpTo(Math.max(equation.left, equation.right));
    const [left, right] = [values[equation.left]!, values[equation.right]!];
    if (left === right) continue;
    const label = `${showElement(left)} is not ${showElement(right)}`;
    const problem = errorAt("vampir/false-equation", equation, "this equation is false", { label });
    throw refusal(problem, equation);
  }
  computeUpTo(wires.length - 1);
  return values;
}
