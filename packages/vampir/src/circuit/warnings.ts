// Finds the values that a prover is free to choose at will, and the equations that none can meet.
//
// Reaching an equation is not enough to be constrained: `x - x = 0` says nothing of `x`. So the
// equations are summed with arbitrary weights into one polynomial, which is differentiated at an
// arbitrary point, in reverse mode. By the Schwartz–Zippel lemma a derivative of zero means, all but
// certainly, that the variable does not occur.
import { warning, type Problem } from "../errors.ts";
import { operate, PRIME, showElement } from "../field.ts";
import { listed, quoted } from "../words.ts";
import { errorAt } from "./calls.ts";
import { provedWires, type Gate, type InputWire, type Netlist } from "./netlist.ts";

export function warningsOf(netlist: Netlist): Problem[] {
  const { wires, equations } = netlist;
  const slopes = derivatives(netlist);
  /** One for each place in the source, however often it ran. */
  const found = new Map<string, Problem>();
  const report = (code: string, start: number, make: () => Problem): void => {
    if (!found.has(code + start)) found.set(code + start, { ...make(), severity: "warning" });
  };

  const freeInputs = new Map<number, InputWire[]>();
  for (const [index, wire] of wires.entries()) {
    if (slopes[index] !== 0n) continue;
    if (wire.kind === "input") {
      if (!freeInputs.has(wire.at.start)) freeInputs.set(wire.at.start, []);
      freeInputs.get(wire.at.start)!.push(wire);
    } else if (wire.kind === "fresh") {
      report("fresh", wire.at.start, () =>
        errorAt("vampir/unconstrained", wire, "no equation constrains this `fresh` value", {
          label: "a prover can put anything here",
        }),
      );
    }
  }
  for (const equation of equations) {
    const [left, right] = [wires[equation.left]!, wires[equation.right]!];
    if (left.kind !== "constant" || right.kind !== "constant") continue;
    report("false", equation.at.start, () =>
      errorAt("vampir/never-true", equation, "this equation is false whatever the inputs", {
        label: `${showElement(left.value)} is not ${showElement(right.value)}`,
      }),
    );
  }
  return [...[...freeInputs.values()].map(unconstrainedInput), ...found.values()];
}

/** The parts of one input share a place. */
function unconstrainedInput(parts: readonly InputWire[]): Problem {
  const { at, isPublic } = parts[0]!;
  const names = listed(parts.map(({ name }) => quoted(name)));
  const message = `no equation constrains the ${isPublic ? "public" : "private"} input ${names}`;
  const label = isPublic ? "a proof can be made for any value" : "a proof says nothing about it";
  return warning("vampir/unconstrained", at, message, { label });
}

function derivatives(netlist: Netlist): bigint[] {
  const { wires, equations } = netlist;
  const isProved = provedWires(netlist);
  // A fixed sequence, so that a program always gets the same warnings.
  let state = PRIME / 3n;
  const arbitrary = (): bigint => (state = (state * state + 5n) % PRIME);
  const isDivision = ({ operation }: Gate): boolean => operation === "/" || operation === "|";

  const values: bigint[] = [];
  for (const [index, wire] of wires.entries()) {
    if (!isProved[index]) values.push(0n);
    else if (wire.kind === "constant") values.push(wire.value);
    else if (wire.kind !== "gate" || isDivision(wire)) values.push(arbitrary());
    else values.push(operate(wire.operation, values[wire.left]!, values[wire.right]!));
  }

  const slopes = wires.map(() => 0n);
  const add = (index: number, amount: bigint): void => {
    slopes[index] = (slopes[index]! + amount) % PRIME;
  };
  for (const { left, right } of equations) {
    const weight = arbitrary();
    add(left, weight);
    add(right, -weight);
  }
  for (let index = wires.length - 1; index >= 0; index--) {
    const [wire, slope] = [wires[index]!, slopes[index]!];
    if (wire.kind !== "gate" || !isProved[index]) continue;
    const { operation, left, right } = wire;
    if (isDivision(wire)) {
      // It brings an equation of its own, in which both operands occur.
      add(left, arbitrary());
      add(right, arbitrary());
    } else if (operation === "*") {
      add(left, slope * values[right]!);
      add(right, slope * values[left]!);
    } else {
      add(left, slope);
      add(right, operation === "-" ? -slope : slope);
    }
  }
  return slopes;
}
