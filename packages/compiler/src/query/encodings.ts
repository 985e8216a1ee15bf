// The types that code gives to `anoma-encode` and `anoma-decode`. They are what a ledger stores.
import type { GlobalId } from "../common/ids.ts";
import type { Evaluator } from "../model/evaluator.ts";
import { isCoder } from "../model/module.ts";
import type { Environment, Value } from "../model/value.ts";
import type { World } from "../model/world.ts";
import { evaluatorOf } from "./show-value.ts";
import { Type } from "./type.ts";

/** A call that encodes or decodes a value, itself or through polymorphic functions. */
export interface Encoding {
  /** The offset of the reference to the function that is called. */
  readonly at: number;
  readonly type: Type;
}

/** A function may call itself at ever larger types. */
const MAX_CALLS = 200;

/** What a definition encodes and decodes. A type may mention the definition's own parameters. */
export function encodingsOf(world: World, definition: GlobalId): Encoding[] {
  const calls = world.definition(definition).encodings ?? [];
  const evaluator = evaluatorOf(world);
  return calls.flatMap(([at, callee, terms]) => {
    evaluator.refuel();
    const given = terms.map((term) => evaluator.evaluate(term));
    const types = encodedBy(world, evaluator, callee, given);
    return types.map((type) => ({ at, type: new Type(world, evaluator, type) }));
  });
}

function encodedBy(world: World, evaluator: Evaluator, id: GlobalId, types: Value[]): Value[] {
  const found: Value[] = [];
  const calls = [{ callee: id, given: types }];
  for (const { callee, given } of calls) {
    if (isCoder(world.global(callee))) {
      found.push(...given.slice(0, 1));
      continue;
    }
    const { typeParameters = [], encodings = [] } = world.definition(callee);
    const environment = typeParameters.reduce<Environment>((outer, variable, index) => {
      const value = given[index];
      return value ? { id: variable, value, outer } : outer;
    }, undefined);
    for (const [, inner, terms] of calls.length < MAX_CALLS ? encodings : []) {
      calls.push({ callee: inner, given: terms.map((it) => evaluator.evaluate(it, environment)) });
    }
  }
  return found;
}
