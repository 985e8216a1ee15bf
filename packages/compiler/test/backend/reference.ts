// What an erased program means, written as directly as possible, to hold the compiler to.
import { atom, printNoun, type Noun } from "@jvx/nock";
import type { Erased, ErasedPattern } from "../../src/model/erased.ts";
import { readData, writeData } from "../../src/emit/data.ts";
import { dataOf, idOf, programOf, type Definitions } from "./terms.ts";

// A closure may sit in a cell like any noun; the programs under test never show one.
// oxlint-disable-next-line typescript/no-explicit-any
type Value = any;
type Scope = readonly (() => Value)[];

class Crash extends Error {}
const crash = (): never => {
  throw new Crash();
};

const curry = (arity: number, finish: (args: Value[]) => Value, args: Value[] = []): Value =>
  args.length === arity ? finish(args) : (arg: Value) => curry(arity, finish, [...args, arg]);

const extend = (scope: Scope, level: number, value: Value): Scope =>
  Object.assign([...scope], { [level]: () => value });

function fit(pattern: ErasedPattern, value: Value, outer: Scope | undefined): Scope | undefined {
  if (outer === undefined) return undefined;
  const scope = pattern.level === undefined ? outer : extend(outer, pattern.level, value);
  if (pattern.test === undefined) return scope;
  const data = dataOf(pattern.test.id);
  const { index, fields } = readData(data, value)!;
  if (data.constructors[index]!.id !== pattern.test.id) return undefined;
  return fitAll(pattern.test.fields, fields, scope);
}

const fitAll = (patterns: readonly ErasedPattern[], values: readonly Value[], outer: Scope) =>
  patterns.reduce<Scope | undefined>((scope, it, at) => fit(it, values[at], scope), outer);

export function interpret(definitions: Definitions): string[] {
  const program = programOf(definitions);
  const events: string[] = [];
  const trace = (value: Noun) => (events.push(printNoun(value)), value);
  const arithmetic = (operate: (a: bigint, b: bigint) => bigint) =>
    curry(2, ([a, b]) => atom(operate(BigInt(a), BigInt(b))));
  const builtins: Record<string, Value> = {
    "nat-plus": arithmetic((a, b) => a + b),
    "nat-sub": arithmetic((a, b) => (a < b ? 0n : a - b)),
    "nat-mod": arithmetic((a, b) => (b === 0n ? crash() : a % b)),
    "nat-lt": arithmetic((a, b) => (a < b ? 0n : 1n)),
    "nat-eq": arithmetic((a, b) => (a === b ? 0n : 1n)),
    seq: curry(2, ([, second]) => second),
    trace,
    fail: (message: Noun) => (trace(message), crash()),
  };

  function evaluate(term: Erased, scope: Scope): Value {
    switch (term.kind) {
      case "type":
        return 0;
      case "literal":
        return Number(term.value);
      case "variable":
        return scope[term.level]!();
      case "global": {
        const { body, builtin } = program.definition(term.id);
        return body === undefined ? builtins[builtin!] : evaluate(body, []);
      }
      case "constructor": {
        const data = dataOf(term.id);
        const index = data.constructors.findIndex(({ id }) => id === term.id);
        const { length } = data.constructors[index]!.fields;
        return curry(length, (fields) => writeData(data, { index, fields }));
      }
      case "list":
        return term.items
          .map((item) => evaluate(item, scope))
          .reduceRight(
            (rest, it) => writeData(dataOf(term.cons), { index: 1, fields: [it, rest] }),
            0,
          );
      case "apply": {
        const callee = evaluate(term.callee, scope);
        return term.args.map((arg) => evaluate(arg, scope)).reduce((f, arg) => f(arg), callee);
      }
      case "lambda":
        return curry(term.parameters.length, (args) =>
          evaluate(
            term.body,
            fitAll(
              term.parameters.map((level) => ({ level })),
              args,
              scope,
            )!,
          ),
        );
      case "let":
        return evaluate(term.body, extend(scope, term.level, evaluate(term.value, scope)));
      case "letrec": {
        const inner = [...scope];
        for (const { level, value } of term.bindings) inner[level] = () => evaluate(value, inner);
        return evaluate(term.body, inner);
      }
      case "match": {
        const values = term.subjects.map((subject) => evaluate(subject, scope));
        for (const { patterns, outcomes } of term.rows) {
          const inner = fitAll(patterns, values, scope);
          if (inner === undefined) continue;
          const taken = outcomes.find((it) => !it.condition || evaluate(it.condition, inner) === 0);
          if (taken !== undefined) return evaluate(taken.body, inner);
        }
        return crash();
      }
    }
  }

  try {
    const result = evaluate(program.definition(idOf("main")).body!, []);
    return [...events, printNoun(result)];
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    return [...events, "crash"];
  }
}
