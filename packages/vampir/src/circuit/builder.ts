// Makes wires and equations, folding constants and sharing what has been made before.
//
// A fold never forgets an operand: `0 * x` stays a gate, because `x` may hold a division, whose
// constraint counts for as long as its result reaches an equation.
import type { Span } from "@jvx/syntax";
import { Stop } from "../errors.ts";
import { inverseOrZero, isIntegral, needsNonZero, operate, OPERATIONS, power } from "../field.ts";
import type { Operation } from "../field.ts";
import { limits } from "../limits.ts";
import { grouped, quoted } from "../words.ts";
import { errorAt } from "./calls.ts";
import type { Equation, Gate, Netlist, Origin, Wire } from "./netlist.ts";

/** A value that is known now, or the index of the wire that will carry it. */
export type Scalar = bigint | number;

/** One number for two wires, in the order given. */
const keyOf = (left: number, right: number): number => left * limits.gates + right;

export class NetlistBuilder implements Netlist {
  readonly wires: Wire[] = [];
  readonly equations: Equation[] = [];
  /** Keyed by text, since a `Map` hashes only the low 64 bits of a `bigint`. */
  readonly #constants = new Map<string, number>();
  readonly #gates = new Map<number, number>();
  readonly #stated = new Set<number>();
  /** For each wire, a `\` or `%` that it is computed from with no `fresh` between. */
  readonly #unprovable: (Gate | undefined)[] = [];

  input(name: string, isPublic: boolean, at: Span): number {
    return this.#add({ kind: "input", name, isPublic, at }, { at, call: undefined });
  }

  /** Never shared: the prover chooses each one by itself. */
  fresh(value: Scalar, origin: Origin): number {
    return this.#add({ kind: "fresh", hint: this.#wireOf(value, origin), ...origin }, origin);
  }

  operate(operation: Operation, left: Scalar, right: Scalar, origin: Origin): Scalar {
    if (right === 0n && needsNonZero(operation)) {
      throw new Stop(errorAt("vampir/division-by-zero", origin, "this divides by zero"));
    }
    if (typeof right === "bigint") {
      if (typeof left === "bigint") return operate(operation, left, right);
      if (operation === "/" || operation === "|") {
        return this.operate("*", left, inverseOrZero(right), origin);
      }
    }
    const commutes = operation === "+" || operation === "*";
    const neutral = operation === "*" ? 1n : 0n;
    if (right === neutral && (commutes || operation === "-")) return left;
    if (left === neutral && commutes) return right;
    const [a, b] = [this.#wireOf(left, origin), this.#wireOf(right, origin)];
    return commutes && a > b
      ? this.#gate(operation, b, a, origin)
      : this.#gate(operation, a, b, origin);
  }

  /** By repeated squaring. */
  power(base: Scalar, exponent: bigint, origin: Origin): Scalar {
    if (typeof base === "bigint") return power(base, exponent);
    let result: Scalar = 1n;
    for (const bit of exponent.toString(2)) {
      result = this.operate("*", result, result, origin);
      if (bit === "1") result = this.operate("*", result, base, origin);
    }
    return result;
  }

  equate(one: Scalar, other: Scalar, origin: Origin): void {
    if (typeof one === "bigint" && one === other) return;
    const [left, right] = [this.#wireOf(one, origin), this.#wireOf(other, origin)];
    const culprit = this.#unprovable[left] ?? this.#unprovable[right];
    if (culprit) throw unprovable(culprit, origin);
    const key = keyOf(Math.min(left, right), Math.max(left, right));
    if (this.#stated.has(key)) return;
    if (this.equations.length === limits.gates) throw tooMany("equations", origin);
    this.#stated.add(key);
    this.equations.push({ left, right, ...origin });
  }

  #gate(operation: Operation, left: number, right: number, origin: Origin): number {
    const key = keyOf(left, right) * OPERATIONS.length + OPERATIONS.indexOf(operation);
    let index = this.#gates.get(key);
    if (index === undefined) {
      const gate: Gate = { kind: "gate", operation, left, right, at: origin.at, call: origin.call };
      this.#gates.set(key, (index = this.#add(gate, origin)));
      this.#unprovable[index] = isIntegral(operation)
        ? gate
        : (this.#unprovable[left] ?? this.#unprovable[right]);
    }
    return index;
  }

  #wireOf(value: Scalar, origin: Origin): number {
    if (typeof value === "number") return value;
    const key = value.toString(16);
    let index = this.#constants.get(key);
    if (index === undefined) {
      this.#constants.set(key, (index = this.#add({ kind: "constant", value }, origin)));
    }
    return index;
  }

  #add(wire: Wire, origin: Origin): number {
    if (this.wires.length === limits.gates) throw tooMany("gates", origin);
    this.#unprovable.push(undefined);
    return this.wires.push(wire) - 1;
  }
}

function tooMany(what: string, origin: Origin): Stop {
  const message = `the circuit has more than ${grouped(limits.gates)} ${what}`;
  return new Stop(errorAt("vampir/limit", origin, message, { label: "the limit is reached here" }));
}

function unprovable({ operation, at }: Gate, equation: Origin): Stop {
  const message = `an equation cannot depend on ${quoted(operation)} of a value that is not constant`;
  return new Stop(
    errorAt("vampir/needs-fresh", { at, call: equation.call }, message, {
      label: "no gate computes this",
      related: [
        { start: equation.at.start, end: equation.at.end, message: "it reaches this equation" },
      ],
      hint: "put it under `fresh`, and add equations that only the right result satisfies",
    }),
  );
}
