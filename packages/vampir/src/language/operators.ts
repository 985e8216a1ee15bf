import type { Operation } from "../field.ts";
import { spanning, type Expression } from "./tree.ts";

/** Loosest first. */
const LEVELS = [
  { kind: "pair", signs: "," },
  { kind: "chain", signs: "=" },
  { kind: "cons", signs: ":" },
  { kind: "chain", signs: "+-" },
  { kind: "chain", signs: "*/|\\%" },
  { kind: "power", signs: "^" },
] as const;

/** Builds the tree of a flat run, in which `operators[i]` stands after `operands[i]`. */
export function groupOperators(
  operands: readonly Expression[],
  operators: readonly string[],
): Expression {
  function group(from: number, to: number, level: number): Expression {
    if (from === to) return operands[from]!;
    const { kind, signs } = LEVELS[level]!;
    const cuts: number[] = [];
    for (let at = from; at < to; at++) if (signs.includes(operators[at]!)) cuts.push(at);
    if (cuts.length === 0) return group(from, to, level + 1);

    const first = group(from, cuts[0]!, level + 1);
    const links = cuts.map((cut, index) => ({
      operator: operators[cut] as Operation | "=",
      operand: group(cut + 1, cuts[index + 1] ?? to, level + 1),
    }));
    const span = spanning(operands[from]!, operands[to]!);
    if (kind === "chain") return { kind, first, links, ...span };
    return { kind, items: [first, ...links.map(({ operand }) => operand)], ...span };
  }
  return group(0, operators.length, 0);
}
