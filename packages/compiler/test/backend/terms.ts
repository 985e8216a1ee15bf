// A small notation for erased programs, so that the back end is tested apart from the front end.
import { NockCrash, printNoun } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { DataShape, Erased, ErasedFunction, ErasedPattern } from "../../src/model/erased.ts";
import { compileProgram, type ProgramOptions } from "../../src/emit/program.ts";

const MODULE = "app/Main#";
export const idOf = (name: string) => (name.includes("#") ? name : MODULE + name);

type Fields = DataShape["constructors"][number]["fields"];
let lastTag = 0;

function data(constructors: Record<string, Fields>, builtin?: string): DataShape {
  const shapes = Object.entries(constructors).map(([name, fields]) => {
    return { id: idOf(name), tag: ++lastTag, fields };
  });
  return { id: idOf(`Type${lastTag}`), builtin, constructors: shapes };
}

export const types = {
  unit: data({ unit: [] }),
  colour: data({ red: [], grey: ["atom"], mixed: ["noun", "noun"] }),
  nat: data({ zero: [], suc: ["atom"] }, "nat"),
  bool: data({ false: [], true: [] }, "bool"),
  int: data({ ofNat: ["atom"], negSuc: ["atom"] }, "int"),
  list: data({ nil: [], cons: ["noun", "noun"] }),
  maybe: data({ nothing: [], just: ["noun"] }),
  pair: data({ pair: ["noun", "noun"] }),
  triple: data({ triple: ["noun", "noun", "noun"] }),
  box: data({ box: ["noun"] }),
  tree: data({ leaf: ["atom"], fork: ["noun", "noun"] }),
  sum: data({ literal: ["int"], plus: ["noun", "noun"] }),
  json: data(
    { array: ["noun"], bool: ["atom"], object: ["noun"], number: ["atom"], string: ["atom"] },
    "json",
  ),
};

export const dataOf = (id: string) =>
  Object.values(types).find((type) => type.constructors.some((it) => it.id === id))!;

export const nat = (value: number | bigint): Erased => ({
  kind: "literal",
  type: value < 0 ? "int" : "nat",
  value: String(value),
});
export const text = (value: string): Erased => ({ kind: "literal", type: "string", value });
export const v = (level: number): Erased => ({ kind: "variable", level });
export const lambda = (parameters: number[], body: Erased): Erased => ({
  kind: "lambda",
  parameters,
  body,
});
export const apply = (callee: Erased, ...args: Erased[]): Erased =>
  args.length === 0 ? callee : { kind: "apply", callee, args };
export const letIn = (level: number, value: Erased, body: Erased): Erased => ({
  kind: "let",
  level,
  value,
  body,
});

/** A definition, or else the builtin of that name. */
export const call = (name: string, ...args: Erased[]) =>
  apply({ kind: "global", id: idOf(name), at: 7 }, ...args);
export const make = (name: string, ...args: Erased[]) =>
  apply({ kind: "constructor", id: idOf(name) }, ...args);
export const listOf = (items: Erased[]): Erased => ({
  kind: "list",
  nil: idOf("nil"),
  cons: idOf("cons"),
  items,
});

export const any: ErasedPattern = {};
export const bind = (level: number): ErasedPattern => ({ level });
export const is = (name: string, ...fields: ErasedPattern[]): ErasedPattern => ({
  test: { id: idOf(name), fields },
});

export type Row = [patterns: ErasedPattern[], body: Erased, condition?: Erased];
export const match = (subjects: Erased[], ...rows: Row[]): Erased => ({
  kind: "match",
  subjects,
  rows: rows.map(([patterns, body, condition]) => ({ patterns, outcomes: [{ condition, body }] })),
});

export type Definitions = Record<string, Erased | Partial<ErasedFunction>>;
export const opaque = (body: Erased) => ({ body, pragmas: { inline: false } });

export function programOf(definitions: Definitions) {
  const byId = new Map(Object.entries(definitions).map(([name, it]) => [idOf(name), it]));
  function definition(id: string): ErasedFunction {
    const found = byId.get(id) ?? { builtin: id.slice(MODULE.length) };
    return { start: 0, end: 0, ...("kind" in found ? { body: found } : found) };
  }
  return { definition, dataOf };
}

export function tryCompile(definitions: Definitions, options: Partial<ProgramOptions> = {}) {
  return compileProgram(programOf(definitions), idOf("main"), { target: "eval", ...options });
}

export function compile(definitions: Definitions, options: Partial<ProgramOptions> = {}) {
  const compiled = tryCompile(definitions, options);
  if (!compiled.ok) throw new Error(compiled.problems[0]!.message);
  return compiled;
}

export function run(definitions: Definitions, options: Partial<ProgramOptions> = {}) {
  return runProgram(compile(definitions, options).program);
}

/** The traces, and then the result or the word `crash`. */
export function observe(definitions: Definitions, options: Partial<ProgramOptions> = {}) {
  const { program } = compile(definitions, options);
  const events: string[] = [];
  try {
    const { value } = runProgram(program, { trace: (it) => events.push(printNoun(it)) });
    return [...events, printNoun(value)];
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return [...events, "crash"];
  }
}
