// Arithmetic is inlined for doubles. A bigint, an overflow or a bad operand takes the machine's own
// path, as in the interpreter.
import { OPERATORS, type Intrinsic, type Operator } from "../intrinsics.ts";
import type { Builder } from "./builder.ts";
import { productModulo } from "./product-modulo.ts";
import { constant, held, knownPart, pendingProduct, type Product, type Value } from "./value.ts";

const MAX = Number.MAX_SAFE_INTEGER;

/** For numbers `a` and `b`: the result, and when it is exact and no crash. */
type Inlined = (a: string, b: string) => { result: string; when: string };

const ARITHMETIC: Partial<Record<Operator, Inlined>> = {
  add: (a, b) => ({ result: `${a} + ${b}`, when: `${a} + ${b} <= ${MAX}` }),
  sub: (a, b) => ({ result: `${a} - ${b}`, when: `${a} >= ${b}` }),
  mul: (a, b) => ({ result: `${a} * ${b}`, when: `${a} * ${b} <= ${MAX}` }),
  div: (a, b) => ({ result: `Math.floor(${a} / ${b})`, when: `${b} !== 0` }),
  mod: (a, b) => ({ result: `${a} % ${b}`, when: `${b} !== 0` }),
};
const COMPARISONS: Partial<Record<Operator, string>> = {
  lte: "<=",
  lth: "<",
  gte: ">=",
  gth: ">",
};

export function emitIncrement(code: Builder, operand: Value): Value {
  const product = productOf(operand);
  if (product && !product.c) return postpone(code, product.a, product.b, constant(1));
  const a = code.text(operand);
  return guarded(code, `typeof ${a} === "number" && ${a} < ${MAX}`, `${a} + 1`, `increment(${a})`);
}

/** An intrinsic whose price is already in `code.unpaid`. */
export function emitIntrinsic(code: Builder, name: Intrinsic, sample: Value): Value {
  const [a, b] = [knownPart(sample, "head"), knownPart(sample, "tail")];
  if (name !== "dec" && a !== undefined && b !== undefined) return emitOperator(code, name, a, b);
  const text = code.text(sample);
  const when = name === "dec" ? `typeof ${text} === "number" && ${text} !== 0` : "false";
  return guarded(code, when, `${text} - 1`, `runIntrinsic(${code.refer(name)}, ${text})`);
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
  const compute = (): string => {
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
  const tests = checked.map((operand) => `typeof ${code.text(operand)} === "object"`);
  if (checked.every(({ kind }) => kind === "atom")) return;
  code.branch(
    tests.join(" || "),
    () => {
      code.end(code.onMachine(slowly(code, name, code.text(a), code.text(b))));
      return a;
    },
    () => a,
  );
}

function emitRemainder(code: Builder, dividend: Value, modulus: Value): Value {
  const { a, b, c = constant(0) } = dividend.product!;
  const operands = [a, b, c, modulus];
  const [x, y, z, m] = operands.map((operand) => code.text(operand));
  const sum = `${x} * ${y} + ${z}`;
  const wide = `${code.refer(productModulo)}(${x}, ${y}, ${z}, ${m})`;
  const remainder = code.branch(
    `${areNumbers(code, operands)} && ${m} !== 0`,
    () => held(code.bind(`${sum} <= ${MAX} ? (${sum}) % ${m} : ${wide}`)),
    () => emitNow(code, "mod", dividend, modulus),
  );
  return held(code.text(remainder), "atom");
}

function emitNow(code: Builder, name: Operator, left: Value, right: Value): Value {
  const [a, b] = [code.text(left), code.text(right)];
  const numbers = areNumbers(code, [left, right]);
  const slow = slowly(code, name, a, b);
  const inlined = ARITHMETIC[name]?.(a, b);
  if (inlined) return guarded(code, `${numbers} && ${inlined.when}`, inlined.result, slow);
  const flag = code.newVariable();
  code.emit(
    `if (${numbers}) ${flag} = ${a} ${COMPARISONS[name]} ${b}; ` +
      `else { ${code.onMachine(slow, flag)} ${flag} = ${flag} === 0; }`,
  );
  return held(flag, "flag");
}

function slowly(code: Builder, name: Operator, a: string, b: string): string {
  return `operate(${code.refer(name)}, ${code.refer(OPERATORS[name])}, ${a}, ${b})`;
}

/** The atom `fast` where that is right, and otherwise what a method of the machine gives. */
function guarded(code: Builder, when: string, fast: string, method: string): Value {
  const result = code.newVariable();
  code.emit(`if (${when}) ${result} = ${fast}; else { ${code.onMachine(method, result)} }`);
  return held(result, "atom");
}

export function areNumbers(code: Builder, operands: readonly Value[]): string {
  const unsure = operands.filter((operand) => typeof operand.constant !== "number");
  return (
    unsure.map((operand) => `typeof ${code.text(operand)} === "number"`).join(" && ") || "true"
  );
}
