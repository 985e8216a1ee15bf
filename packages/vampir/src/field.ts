// Arithmetic in the scalar field of BN254. An element is a `bigint` from 0 to PRIME − 1.
import { invert, pow } from "@noble/curves/abstract/modular.js";

/** The prime that all of a circuit's arithmetic is modulo: the order of the curve BN254. */
export const PRIME = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;

export const OPERATIONS = ["+", "-", "*", "/", "|", "\\", "%"] as const;
export type Operation = (typeof OPERATIONS)[number];

export function reduce(integer: bigint): bigint {
  const remainder = integer % PRIME;
  return remainder < 0n ? remainder + PRIME : remainder;
}

export function inverseOrZero(value: bigint): bigint {
  return value === 0n ? 0n : invert(value, PRIME);
}

export function power(base: bigint, exponent: bigint): bigint {
  return pow(base, exponent, PRIME);
}

/** These work on the integers from 0 to PRIME − 1, and no gate of a proof computes them. */
export function isIntegral(operation: Operation): boolean {
  return operation === "\\" || operation === "%";
}

export function needsNonZero(operation: Operation): boolean {
  return operation === "/" || isIntegral(operation);
}

/** The caller has ruled out a zero on the right, where `needsNonZero` says so. */
export function operate(operation: Operation, left: bigint, right: bigint): bigint {
  switch (operation) {
    case "+":
      return (left + right) % PRIME;
    case "-":
      return reduce(left - right);
    case "*":
      return (left * right) % PRIME;
    case "/":
    case "|":
      return (left * inverseOrZero(right)) % PRIME;
    case "\\":
      return left / right;
    case "%":
      return left % right;
  }
}

const INTEGER = /^([+-]?)(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)$/;

/** An integer in any of the four bases, with an optional sign. */
export function parseElement(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return reduce(sign === "-" ? -BigInt(digits) : BigInt(digits));
}

/** For messages: an element just below the prime is most likely meant as a negative number. */
export function showElement(value: bigint): string {
  return String(PRIME - value < 2n ** 128n ? value - PRIME : value);
}
