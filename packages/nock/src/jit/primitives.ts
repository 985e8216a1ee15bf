// Code for the operations on the structure of nouns.
import { pathTo } from "../axis.ts";
import { equal } from "../equal.ts";
import { isCell, type Atom, type Noun } from "../noun.ts";
import { areNumbers } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";
import { constant, held, isUnbuilt, sideOf, type Value } from "./value.ts";

/** A longer axis is walked at run time rather than unrolled. */
const LONGEST_UNROLLED = 1n << 256n;

export function isUnrolled(axis: Noun): axis is Atom {
  return !isCell(axis) && axis !== 0 && axis < LONGEST_UNROLLED;
}

export function emitFragment(code: Builder, whole: Value, axis: Atom): Value {
  if (!isUnrolled(axis)) return walkAtRunTime(code, `fragment(${code.text(whole)}`, axis, ")");
  let part = whole;
  for (const turn of pathTo(axis)) part = code.part(part, sideOf(turn), axis);
  return part;
}

export function emitEdit(code: Builder, whole: Value, axis: Atom, replacement: Value): Value {
  if (!isUnrolled(axis)) {
    return walkAtRunTime(code, `edit(${code.text(whole)}`, axis, `, ${code.text(replacement)})`);
  }
  const path = pathTo(axis);
  const siblings: Value[] = [];
  let part = whole;
  for (const turn of path) {
    siblings.push(code.part(part, turn === "0" ? "tail" : "head", axis));
    if (siblings.length < path.length) part = code.part(part, sideOf(turn), axis);
  }
  return siblings.reduceRight(
    (child, sibling, depth) =>
      path[depth] === "0" ? code.cons(child, sibling) : code.cons(sibling, child),
    replacement,
  );
}

function walkAtRunTime(code: Builder, before: string, axis: Atom, after: string): Value {
  const crash = code.crash("axis", code.refer(axis));
  if (axis === 0) code.end(crash);
  const result = code.bind(`${before}, ${code.refer(axis)}${after}`);
  code.emit(`if (${result} === undefined) ${crash}`);
  return held(result);
}

export function emitIsCell(code: Builder, operand: Value): Value {
  if (operand.kind !== "unknown") return constant(operand.kind === "cell" ? 0 : 1);
  const { variable, deferred } = operand;
  const test =
    variable === undefined
      ? `${isUnbuilt(deferred!)} || typeof ${deferred!.whole} === "object"`
      : `typeof ${variable} === "object"`;
  return held(code.bind(test), "flag");
}

export function emitEquals(code: Builder, left: Value, right: Value): Value {
  if (left.constant !== undefined && right.constant !== undefined) {
    return constant(equal(left.constant, right.constant) ? 0 : 1);
  }
  if (typeof left.constant === "number") return emitEquals(code, right, left);
  if (left.kind === "cell" && right.kind === "atom") return constant(1);
  const a = code.text(left);
  const b = code.text(right);
  // Testing the types first lets the engine compare as numbers, without a generic call.
  const test =
    typeof right.constant === "number"
      ? `typeof ${a} === "number" && ${a} === ${b}`
      : `${areNumbers(code, [left, right])} ? ${a} === ${b} : equal(${a}, ${b})`;
  return held(code.bind(test), "flag");
}
