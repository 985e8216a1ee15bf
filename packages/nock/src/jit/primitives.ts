// Code for the operations on the structure of nouns.
import { pathTo } from "../axis.ts";
import { equal } from "../equal.ts";
import { isCell, type Atom, type Noun } from "../noun.ts";
import { areNumbers } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";
import { holdsCell, js, type Code } from "./code.ts";
import { flag, held, isKnownAtom, isUnbuilt, isVirtual, loobean, settled } from "./value.ts";
import { sideOf, type Side, type Value } from "./value.ts";

/** A longer axis is walked at run time rather than unrolled. */
const LONGEST_UNROLLED = 1n << 256n;
/** A virtual noun that nests deeper than this is built to be compared. */
const DEEPEST_COMPARED = 2;

export function isUnrolled(axis: Noun): axis is Atom {
  return !isCell(axis) && axis !== 0 && axis < LONGEST_UNROLLED;
}

export function emitFragment(code: Builder, whole: Value, axis: Atom): Value {
  if (!isUnrolled(axis)) {
    return walkAtRunTime(code, axis, js`fragment(${code.text(whole)}, ${code.refer(axis)})`);
  }
  let part = settled(whole);
  for (const turn of pathTo(axis)) part = code.part(part, sideOf(turn), axis);
  return part;
}

export function emitEdit(code: Builder, whole: Value, axis: Atom, replacement: Value): Value {
  if (!isUnrolled(axis)) {
    const operands = [code.text(whole), code.refer(axis), code.text(replacement)];
    return walkAtRunTime(code, axis, js`edit(${operands})`);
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

function walkAtRunTime(code: Builder, axis: Atom, walk: Code): Value {
  const crash = code.crash("axis", code.refer(axis));
  if (axis === 0) code.end(crash);
  const result = code.bind(walk);
  code.perform(js`if (${result} === undefined) ${crash}`);
  return held(result);
}

export function emitIsCell(code: Builder, given: Value): Value {
  const operand = settled(given);
  if (operand.kind !== "unknown") return loobean(operand.kind === "cell");
  const { choice } = operand;
  const test =
    choice === undefined
      ? flag(code.bind(holdsCell(operand.variable!)))
      : code.branch(
          choice.isVirtual,
          () => loobean(true),
          () => emitIsCell(code, choice.otherwise),
        );
  if (test.constant !== undefined) return test;
  return flag(test.variable!, (holds) => {
    code.assume(test, holds);
    code.learn(operand, "kind", holds ? "cell" : "atom");
  });
}

export function emitEquals(code: Builder, first: Value, second: Value): Value {
  const [left, right] = [settled(first), settled(second)];
  if (left.constant !== undefined && right.constant !== undefined) {
    return loobean(equal(left.constant, right.constant));
  }
  if (isKnownAtom(left) ? right.kind === "cell" : left.kind === "cell" && isKnownAtom(right)) {
    return loobean(false);
  }
  return (
    compareUnbuilt(code, left, right) ??
    compareUnbuilt(code, right, left) ??
    compareWithNumber(code, left, right.constant) ??
    compareWithNumber(code, right, left.constant) ??
    compareWhole(code, left, right)
  );
}

/** Compares a small cell part by part, so that it need not be built. */
function compareUnbuilt(code: Builder, left: Value, right: Value): Value | undefined {
  if (!isUnbuilt(left) || (left.depth > DEEPEST_COMPARED && !isKnownAtom(right))) return undefined;
  const { choice } = left;
  if (choice !== undefined) {
    return code.branch(
      choice.isVirtual,
      () => emitEquals(code, choice.cell, right),
      () => emitEquals(code, choice.otherwise, right),
    );
  }
  if (!isVirtual(left)) return undefined;
  const and = (test: Value, rest: () => Value): Value =>
    code.branch(test, rest, () => loobean(false));
  const sameHalf = (side: Side): Value => emitEquals(code, left[side]!, code.part(right, side, 0));
  return and(emitIsCell(code, right), () => and(sameHalf("head"), () => sameHalf("tail")));
}

function compareWithNumber(code: Builder, value: Value, number?: Noun): Value | undefined {
  if (typeof number !== "number") return undefined;
  if (value.kind === "flag") {
    const outcome = (noun: number) => (): Value => loobean(noun === number);
    return code.branch(value, outcome(0), outcome(1));
  }
  // Testing the type first lets the engine compare as numbers, without a generic call.
  const noun = code.text(value);
  const test = js`typeof ${noun} === "number" && ${noun} === ${code.refer(number)}`;
  return flag(code.bind(test), (holds) => {
    if (!holds) return;
    code.learn(value, "kind", "atom");
    code.learn(value, "constant", number);
  });
}

function compareWhole(code: Builder, left: Value, right: Value): Value {
  if (left.kind === "flag" && right.kind === "flag") {
    const outcome = (holds: boolean) => (): Value => emitEquals(code, right, loobean(holds));
    return code.branch(left, outcome(true), outcome(false));
  }
  const [a, b] = [code.text(left), code.text(right)];
  return flag(
    code.bind(js`${areNumbers(code, [left, right])} ? ${a} === ${b} : equal(${a}, ${b})`),
  );
}

/** The flag of a condition. Any noun but 0 or 1 crashes. */
export function emitCondition(code: Builder, condition: Value): Value {
  if (condition.kind === "flag" || condition.constant === 0 || condition.constant === 1) {
    return condition;
  }
  const noun = code.text(condition);
  code.perform(
    js`if (typeof ${noun} !== "number" || ${noun} > 1) ${code.crash("condition", noun)}`,
  );
  return flag(code.bind(js`${noun} === 0`));
}
