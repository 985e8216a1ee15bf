// Evaluates `Package.juvix`. Every command starts with that, and walking these few terms is far
// quicker than loading the back end and the Nock evaluator for them.
import type { Erased, ErasedPattern, ErasedProgram, Level } from "../model/erased.ts";
import type { GlobalId } from "../common/ids.ts";
import { nameOf } from "../common/ids.ts";

export interface Constructed {
  readonly id: GlobalId;
  readonly fields: readonly Value[];
}

/** `null` is an erased type. */
export type Value = bigint | string | boolean | null | Constructed | ((argument: Value) => Value);

type Environment = ReadonlyMap<Level, () => Value>;

/** Says why a value could not be had, in words that follow "because". */
export class EvaluationError extends Error {}

const STEP_LIMIT = 1_000_000;

const PRIMITIVES: Readonly<Record<string, (...args: never[]) => Value>> = {
  "string-concat": (left: string, right: string) => left + right,
  "string-eq": (left: string, right: string) => left === right,
  "nat-to-string": (value: bigint) => String(value),
  "int-to-string": (value: bigint) => String(value),
  "nat-plus": (left: bigint, right: bigint) => left + right,
  "nat-mul": (left: bigint, right: bigint) => left * right,
  "nat-sub": (left: bigint, right: bigint) => (left > right ? left - right : 0n),
  "nat-eq": (left: bigint, right: bigint) => left === right,
  "nat-le": (left: bigint, right: bigint) => left <= right,
  "nat-lt": (left: bigint, right: bigint) => left < right,
};

export function interpret(program: ErasedProgram, id: GlobalId): Value {
  try {
    return new Interpreter(program).global(id);
  } catch (error) {
    if (error instanceof RangeError) throw new EvaluationError("it recurses too deeply");
    throw error;
  }
}

function curried(arity: number, finish: (args: Value[]) => Value, args: Value[] = []): Value {
  if (args.length === arity) return finish(args);
  return (argument) => curried(arity, finish, [...args, argument]);
}

function call(callee: Value, argument: Value): Value {
  return typeof callee === "function" ? callee(argument) : null;
}

class Interpreter {
  readonly #program: ErasedProgram;
  #steps = 0;

  constructor(program: ErasedProgram) {
    this.#program = program;
  }

  global(id: GlobalId): Value {
    const { builtin, body } = this.#program.definition(id);
    const primitive = builtin === undefined ? undefined : PRIMITIVES[builtin];
    if (primitive) return curried(primitive.length, (args) => primitive(...(args as never[])));
    if (body) return this.#evaluate(body, new Map());
    throw new EvaluationError(`\`${nameOf(id)}\` has no value in a package description`);
  }

  #evaluate(term: Erased, environment: Environment): Value {
    if (++this.#steps > STEP_LIMIT) throw new EvaluationError("it takes too many steps");
    switch (term.kind) {
      case "variable":
        return environment.get(term.level)?.() ?? null;
      case "global":
        return this.global(term.id);
      case "constructor":
        return this.#constructorValue(term.id);
      case "literal":
        return term.type === "string" ? term.value : BigInt(term.value);
      case "list":
        return term.items
          .map((item) => this.#evaluate(item, environment))
          .reduceRight<Value>((tail, head) => ({ id: term.cons, fields: [head, tail] }), {
            id: term.nil,
            fields: [],
          });
      case "type":
        return null;
      case "apply":
        return term.args.reduce<Value>(
          (callee, argument) => call(callee, this.#evaluate(argument, environment)),
          this.#evaluate(term.callee, environment),
        );
      case "lambda":
        return curried(term.parameters.length, (args) => {
          const inner = new Map(environment);
          term.parameters.forEach((level, index) => inner.set(level, () => args[index] ?? null));
          return this.#evaluate(term.body, inner);
        });
      case "let": {
        const value = this.#evaluate(term.value, environment);
        const inner = new Map(environment).set(term.level, () => value);
        return this.#evaluate(term.body, inner);
      }
      case "letrec": {
        const inner = new Map(environment);
        for (const { level, value } of term.bindings) {
          inner.set(level, () => this.#evaluate(value, inner));
        }
        return this.#evaluate(term.body, inner);
      }
      case "match":
        return this.#match(term, environment);
    }
  }

  #match({ subjects, rows }: Erased & { kind: "match" }, environment: Environment): Value {
    const values = subjects.map((subject) => this.#evaluate(subject, environment));
    for (const { patterns, outcomes } of rows) {
      const inner = new Map(environment);
      if (!this.#bind(patterns, values, inner)) continue;
      const taken = outcomes.find(
        ({ condition }) => condition === undefined || this.#evaluate(condition, inner) === true,
      );
      if (taken) return this.#evaluate(taken.body, inner);
    }
    throw new EvaluationError("no pattern matches");
  }

  #bind(
    patterns: readonly ErasedPattern[],
    values: readonly Value[],
    environment: Map<Level, () => Value>,
  ): boolean {
    return patterns.every(({ level, test }, index) => {
      const value = values[index] ?? null;
      if (level !== undefined) environment.set(level, () => value);
      if (test === undefined) return true;
      const fields = this.#fieldsIf(test.id, value);
      return fields !== undefined && this.#bind(test.fields, fields, environment);
    });
  }

  #constructorValue(id: GlobalId): Value {
    const { builtin, constructors } = this.#program.dataOf(id);
    const position = constructors.findIndex((candidate) => candidate.id === id);
    const isFirst = position === 0;
    if (builtin === "bool") return !isFirst;
    if (builtin === "nat") return isFirst ? 0n : (value) => (value as bigint) + 1n;
    if (builtin === "int") return (value) => (isFirst ? value : -(value as bigint) - 1n);
    return curried(constructors[position]?.fields.length ?? 0, (fields) => ({ id, fields }));
  }

  #fieldsIf(id: GlobalId, value: Value): readonly Value[] | undefined {
    if (typeof value === "object") return value?.id === id ? value.fields : undefined;
    const { builtin, constructors } = this.#program.dataOf(id);
    const isFirst = constructors[0]?.id === id;
    if (typeof value !== "bigint") return value === !isFirst ? [] : undefined;
    if (builtin === "int") {
      if (isFirst) return value >= 0n ? [value] : undefined;
      return value < 0n ? [-value - 1n] : undefined;
    }
    if (isFirst) return value === 0n ? [] : undefined;
    return value > 0n ? [value - 1n] : undefined;
  }
}
