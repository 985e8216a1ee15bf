// Arithmetic is inlined for doubles. A bigint, an overflow or a bad operand takes the machine's own
// path, as in the interpreter.
import { operatorFor, type Intrinsic, type Operator } from "../intrinsics.ts";
import { MAX_SMALL, type Builder } from "./builder.ts";
import { all, holdsCell, joined, js, type Code } from "./code.ts";
import { productModulo } from "./product-modulo.ts";
import { constant, flag, held, isKnownAtom, knownPart, pendingProduct } from "./value.ts";
import type { Product, Value } from "./value.ts";

const MAX = Number.MAX_SAFE_INTEGER;

/** For numbers `a` and `b`: the result, and when it is exact and no crash. */
type Inlined = (a: Code, b: Code, right: Value) => { result: Code; when: Code[] };

const nonZero = (text: Code, { constant }: Value): Code[] => (constant ? [] : [js`${text} !== 0`]);

const ARITHMETIC: Partial<Record<Operator, Inlined>> = {
  add: (a, b) => ({ result: js`${a} + ${b}`, when: [js`${a} + ${b} <= ${MAX}`] }),
  sub: (a, b) => ({ result: js`${a} - ${b}`, when: [js`${a} >= ${b}`] }),
  mul: (a, b) => ({ result: js`${a} * ${b}`, when: [js`${a} * ${b} <= ${MAX}`] }),
  // Engines divide as integers only where both sides are truncated with `| 0`.
  div: (a, b, right) => ({
    result: js`${a} <= ${MAX_SMALL} ? ((${a} | 0) / ${b}) | 0 : Math.floor(${a} / ${b})`,
    when: nonZero(b, right),
  }),
  mod: (a, b, right) => ({ result: remainder(a, b, right), when: nonZero(b, right) }),
};
const COMPARISONS: Partial<Record<Operator, Code>> = {
  lte: js`<=`,
  lth: js`<`,
  gte: js`>=`,
  gth: js`>`,
};

/** On doubles `%` is a slow loop, where a division is one instruction. */
function remainder(a: Code, b: Code, modulus: Value): Code {
  const wide = narrowed(js`${a} - Math.floor(${a} / ${b}) * ${b}`, modulus);
  return js`${a} <= ${MAX_SMALL} ? (${a} | 0) % ${b} : ${wide}`;
}

/** Tells the engine that a remainder is a small integer, if it must be. */
function narrowed(rest: Code, { constant }: Value): Code {
  return typeof constant === "number" && constant <= MAX_SMALL + 1 ? js`((${rest}) | 0)` : rest;
}

export function emitIncrement(code: Builder, operand: Value): Value {
  const product = productOf(operand);
  if (product && !product.c) return postpone(code, product.a, product.b, constant(1));
  const a = code.text(operand);
  const when = [areNumbers(code, [operand]), js`${a} < ${MAX}`];
  return guarded(code, [operand], when, js`${a} + 1`, js`increment(${a})`);
}

/** An intrinsic whose price is already in `code.unpaid`. */
export function emitIntrinsic(code: Builder, name: Intrinsic, sample: Value): Value {
  const [a, b] = [knownPart(sample, "head"), knownPart(sample, "tail")];
  if (name !== "dec" && a !== undefined && b !== undefined) return emitOperator(code, name, a, b);
  const text = code.text(sample);
  const slow = js`runIntrinsic(${code.refer(name)}, ${text})`;
  if (name !== "dec") return guarded(code, [], [js`false`], js`0`, slow);
  const when = [areNumbers(code, [sample]), js`${text} !== 0`];
  return guarded(code, [sample], when, js`${text} - 1`, slow);
}

function emitOperator(code: Builder, name: Operator, a: Value, b: Value): Value {
  if (name === "mul") {
    requireAtoms(code, name, [a, b], [a, b]);
    return postpone(code, a, b, undefined);
  }
  const [product, other] = productOf(a) ? [productOf(a), b] : [productOf(b), a];
  if (name === "add" && product && !product.c && a !== b) {
    requireAtoms(code, name, [a, b], [other]);
    return postpone(code, product.a, product.b, other);
  }
  if (name === "mod" && product && product === a.product) return emitRemainder(code, a, b);
  return emitNow(code, name, a, b);
}

function productOf(value: Value): Product | undefined {
  return value.variable === undefined ? value.product : undefined;
}

function postpone(code: Builder, a: Value, b: Value, c: Value | undefined): Value {
  const compute = (): Code => {
    const product = emitNow(code, "mul", a, b);
    return code.text(c === undefined ? product : emitNow(code, "add", product, c));
  };
  return pendingProduct({ a, b, c, compute });
}

/** Crashes now if the operator would. It computes the `checked`, so products never nest. */
function requireAtoms(
  code: Builder,
  name: Operator,
  [a, b]: [Value, Value],
  checked: Value[],
): void {
  const tests = checked.flatMap((operand) => {
    const text = code.text(operand);
    return isKnownAtom(operand) ? [] : [holdsCell(text)];
  });
  if (tests.length === 0) return;
  code.branch(
    flag(code.bind(joined(tests, " || "))),
    () => {
      code.end(code.onMachine(slowly(code, name, a, b)));
      return a;
    },
    () => a,
  );
  learnAtoms(code, checked);
}

function emitRemainder(code: Builder, dividend: Value, modulus: Value): Value {
  const { a, b, c = constant(0) } = dividend.product!;
  const operands = [a, b, c, modulus];
  const [x, y, z, m] = operands.map((operand) => code.text(operand)) as [Code, Code, Code, Code];
  const wide = narrowed(js`${code.refer(productModulo)}(${x}, ${y}, ${z}, ${m})`, modulus);
  return code.branch(
    flag(code.bind(all([areNumbers(code, operands), ...nonZero(m, modulus)]))),
    () => {
      const sum = code.bind(js`${x} * ${y} + ${z}`);
      return held(code.bind(js`${sum} > ${MAX} ? ${wide} : ${remainder(sum, m, modulus)}`), "atom");
    },
    () => emitNow(code, "mod", dividend, modulus),
  );
}

function emitNow(code: Builder, name: Operator, left: Value, right: Value): Value {
  const [a, b] = [code.text(left), code.text(right)];
  const operands = [left, right];
  const slow = slowly(code, name, left, right);
  const inlined = ARITHMETIC[name]?.(a, b, right);
  if (inlined)
    return guarded(
      code,
      operands,
      [areNumbers(code, operands), ...inlined.when],
      inlined.result,
      slow,
    );
  // JavaScript compares any two atoms, so only a cell needs the machine, which crashes.
  if (!operands.every(isKnownAtom)) {
    const hasCell = js`${holdsCell(a)} || ${holdsCell(b)}`;
    code.perform(js`if (${hasCell}) at(${code.fuel}, ${code.spot}).${slow};`);
    learnAtoms(code, operands);
  }
  return flag(code.bind(js`${a} ${COMPARISONS[name]!} ${b}`));
}

function slowly(code: Builder, name: Operator, a: Value, b: Value): Code {
  const operator = code.refer(operatorFor(name, b.constant));
  return js`operate(${code.refer(name)}, ${operator}, ${code.text(a)}, ${code.text(b)})`;
}

/** The atom `fast` where that is right, and otherwise what a method of the machine gives. */
function guarded(code: Builder, operands: Value[], when: Code[], fast: Code, method: Code): Value {
  const result = code.newVariable();
  const slow = code.onMachine(method, result);
  code.perform(js`if (${all(when)}) ${result} = ${fast}; else { ${slow} }`, result);
  learnAtoms(code, operands);
  return held(result, "atom");
}

/** Arithmetic on a cell would have crashed. */
function learnAtoms(code: Builder, operands: readonly Value[]): void {
  for (const operand of operands) {
    if (operand.kind === "unknown") code.learn(operand, "kind", "atom");
  }
}

export function areNumbers(code: Builder, operands: readonly Value[]): Code {
  const unsure = operands.filter((operand) => typeof operand.constant !== "number");
  return all(unsure.map((operand) => js`typeof ${code.text(operand)} === "number"`));
}
