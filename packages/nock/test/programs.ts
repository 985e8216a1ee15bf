// A tiny functional language over Nock, to write test programs in. An expression is a function
// from the names in scope to a formula.
import { cell, HINTS, JetRegistry, parseNoun, peg, tuple } from "../src/index.ts";

const axisOfItem = (index, count) =>
  index === 0 ? (count === 1 ? 1 : 2) : peg(3, axisOfItem(index - 1, count - 1));
const within = (base, names) =>
  Object.fromEntries(names.map((name, i) => [name, peg(base, axisOfItem(i, names.length))]));
const under = (base, scope) =>
  Object.fromEntries(Object.entries(scope).map(([name, axis]) => [name, peg(base, axis)]));

/** A string is a variable, a function an expression, and anything else a constant. */
const compile = (expression, scope) => {
  if (typeof expression === "function") return expression(scope);
  return typeof expression === "string" ? cell(0, scope[expression]) : cell(1, expression);
};
const all = (expressions, scope) => tuple(...expressions.map((each) => compile(each, scope)));
const opcode =
  (code) =>
  (...operands) =>
  (scope) =>
    cell(code, all(operands, scope));

export const cons =
  (...items) =>
  (scope) =>
    all(items, scope);
export const [isPair, inc, eq, when, scry] = [3, 4, 5, 6, 12].map(opcode);
export const at = (axis, whole) => (scope) => tuple(7, compile(whole, scope), 0, axis);
export const hint = (tag, clue, body) => (scope) =>
  tuple(11, cell(tag, compile(clue, scope)), compile(body, scope));
export const trace = (clue, body) => hint(HINTS.puts, clue, body);
export const spot = (id, body) => hint(HINTS.spot, id, body);
export const crash = () => cell(0, 0);
export const bind = (name, value, body) => (scope) =>
  tuple(8, compile(value, scope), compile(body, { ...under(3, scope), [name]: 2 }));
export const call =
  (gate, ...args) =>
  (scope) =>
    tuple(9, 2, 10, cell(6, all(args, scope)), compile(gate, scope));
/** A gate over the whole subject. Its body knows it as `self`. */
export const lambda = (names, body) => (scope) =>
  tuple(
    cell(1, compile(body, { ...under(7, scope), ...within(6, names), self: 1 })),
    cell(1, 0),
    cell(0, 1),
  );

const ARITHMETIC = ["add", "sub", "mul", "div", "mod", "dec", "lte", "lth", "gte", "gth"];
const LAYER = parseNoun("[[1 0] 909]");
const stub = (index) => tuple(11, index, 0, 0);
export const JETS = ARITHMETIC.map((name, index) => ({
  name,
  battery: stub(index),
  parent: { axis: 7, noun: LAYER },
  price: 10,
  run: name,
}));

export const jets = new JetRegistry(JETS);

/** A formula for any subject, with the jetted gates `add`, `sub`… in scope. */
export function program(body) {
  const gates = ARITHMETIC.map((_, index) => tuple(stub(index), 0, LAYER));
  return tuple(7, cell(1, tuple(...gates)), compile(body, within(1, ARITHMETIC)));
}

/** Counts up to its subject less one, with no jets. */
export const DECREMENT = parseNoun(
  "[8 [1 0] 8 [1 6 [5 [0 7] 4 0 6] [0 6] 9 2 [0 2] [4 0 6] 0 7] 9 2 0 1]",
);
