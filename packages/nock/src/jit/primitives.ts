// Code for the operations that neither branch nor call. Arithmetic is inlined for doubles; a
// bigint, an overflow or a bad operand takes the machine's own path, as in the interpreter.
import { pathTo } from "../axis.ts";
import { equal } from "../equal.ts";
import type { Intrinsic } from "../intrinsics.ts";
import { isCell, type Atom, type Noun } from "../noun.ts";
import type { Builder } from "./builder.ts";
import { constant, held, knownPart, sideOf, type Value } from "./value.ts";

const MAX = Number.MAX_SAFE_INTEGER;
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
  return held(code.bind(`typeof ${operand.variable} === "object"`), "flag");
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

export function emitIncrement(code: Builder, operand: Value): Value {
  const a = code.text(operand);
  const result = code.newVariable();
  code.emit(
    `if (typeof ${a} === "number" && ${a} < ${MAX}) ${result} = ${a} + 1; ` +
      `else { ${code.onMachine(`increment(${a})`, result)} }`,
  );
  return held(result, "atom");
}

/** For numbers `a` and `b`: the result, and when it is exact and no crash. */
type Inlined = (a: string, b: string) => { result: string; when: string };

const ARITHMETIC: Partial<Record<Intrinsic, Inlined>> = {
  add: (a, b) => ({ result: `${a} + ${b}`, when: `${a} + ${b} <= ${MAX}` }),
  sub: (a, b) => ({ result: `${a} - ${b}`, when: `${a} >= ${b}` }),
  mul: (a, b) => ({ result: `${a} * ${b}`, when: `${a} * ${b} <= ${MAX}` }),
  div: (a, b) => ({ result: `Math.floor(${a} / ${b})`, when: `${b} !== 0` }),
  mod: (a, b) => ({ result: `${a} % ${b}`, when: `${b} !== 0` }),
  dec: (a) => ({ result: `${a} - 1`, when: `${a} !== 0` }),
};
const COMPARISONS: Partial<Record<Intrinsic, string>> = {
  lte: "<=",
  lth: "<",
  gte: ">=",
  gth: ">",
};

/** An intrinsic whose price is already in `code.unpaid`. */
export function emitIntrinsic(code: Builder, name: Intrinsic, sample: Value): Value {
  const operands =
    name === "dec" ? [sample] : [knownPart(sample, "head"), knownPart(sample, "tail")];
  const slowly = (text: string, result: string): string =>
    code.onMachine(`runIntrinsic(${code.refer(name)}, ${text})`, result);
  if (!operands.every((operand) => operand !== undefined)) {
    const text = code.text(sample);
    const result = code.newVariable();
    code.emit(slowly(text, result));
    return held(result, "atom");
  }
  const [a = "", b = ""] = operands.map((operand) => code.text(operand));
  const result = code.newVariable();
  const numbers = areNumbers(code, operands);
  const slow = slowly(name === "dec" ? a : `new Cell(${a}, ${b})`, result);
  const inlined = ARITHMETIC[name]?.(a, b);
  if (inlined !== undefined) {
    code.emit(`if (${numbers} && ${inlined.when}) ${result} = ${inlined.result}; else { ${slow} }`);
    return held(result, "atom");
  }
  const fast = `${result} = ${a} ${COMPARISONS[name]} ${b};`;
  code.emit(`if (${numbers}) ${fast} else { ${slow} ${result} = ${result} === 0; }`);
  return held(result, "flag");
}

function areNumbers(code: Builder, operands: readonly Value[]): string {
  const unsure = operands.filter((operand) => typeof operand.constant !== "number");
  return (
    unsure.map((operand) => `typeof ${code.text(operand)} === "number"`).join(" && ") || "true"
  );
}
