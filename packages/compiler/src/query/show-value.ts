// A noun says nothing of what it means, so a result is printed by following its type.
import type { BuiltinName } from "../model/builtins.ts";
import { atomToBytes, atomToText, isCell, printNoun, type Noun } from "@jvx/nock";
import { PRIME } from "../core/builtins/numbers.ts";
import { readData, readInt } from "../emit/data.ts";
import { nameOf, type GlobalId } from "../common/ids.ts";
import { Evaluator } from "../model/evaluator.ts";
import type { ConstructorGlobal, TypeGlobal } from "../model/module.ts";
import { applied, atom, infix, type Phrase } from "../model/phrase.ts";
import { INVALID, type Environment, type Pi, type Value } from "../model/value.ts";
import type { World } from "../model/world.ts";

/** An evaluator for the types of modules that are already checked. */
export function evaluatorOf(world: World): Evaluator {
  return new Evaluator({
    global: (id) => world.global(id),
    unfolding: (id) => {
      const global = world.global(id);
      return global.kind === "function" ? global.unfolding : undefined;
    },
  });
}

/** How many arguments a definition takes at run time, and whether it then gives an `IO` action. */
export function describeEntry(world: World, id: GlobalId): { arity: number; isIO: boolean } {
  const evaluator = evaluatorOf(world);
  const { parameters, result } = splitFunctionType(
    evaluator,
    evaluator.evaluate(world.global(id).type),
  );
  return { arity: parameters.length, isIO: evaluator.headOf(result)?.builtin === "IO" };
}

/** The value of a definition as Juvix; with `isResult`, what it gives once it has all its arguments. */
export function showValue(
  world: World,
  id: GlobalId,
  noun: Noun,
  options: { isResult?: boolean } = {},
): string {
  const evaluator = evaluatorOf(world);
  const type = evaluator.evaluate(world.global(id).type);
  return showTyped(
    world,
    evaluator,
    options.isResult ? splitFunctionType(evaluator, type).result : type,
    noun,
  );
}

/** The type of what the `trace` at an offset within a definition is given. */
export function traceTypeAt(
  world: World,
  definition: GlobalId,
  at: number,
  types?: Environment,
): Value {
  const term = world.definition(definition).traces?.find(([offset]) => offset === at)?.[1];
  return term ? evaluatorOf(world).evaluate(term, types) : INVALID;
}

/** What the `trace` at an offset within a definition was given. A string is shown bare. */
export function showTrace(
  world: World,
  definition: GlobalId,
  at: number,
  noun: Noun,
  types?: Environment,
): string {
  return showBare(world, evaluatorOf(world), traceTypeAt(world, definition, at, types), noun);
}

export function showBare(world: World, evaluator: Evaluator, type: Value, noun: Noun): string {
  const isText = evaluator.headOf(type)?.builtin === "string" && !isCell(noun);
  return isText ? atomToText(noun) : showTyped(world, evaluator, type, noun);
}

/** The types of the parameters that exist at run time, and of what follows them. */
export function splitFunctionType(
  evaluator: Evaluator,
  type: Value,
): { parameters: Value[]; result: Value } {
  const parameters: Value[] = [];
  let result = evaluator.force(type);
  for (; result.kind === "pi"; result = evaluator.force(evaluator.open(result.codomain).body)) {
    if (result.passing !== "erased") parameters.push(result.domain);
  }
  return { parameters, result };
}

/** The fields that a constructor has at run time, where it builds a value of `type`. */
export function fieldsAt(
  evaluator: Evaluator,
  constructor: ConstructorGlobal,
  type: Value,
): { name: string | undefined; type: Value }[] {
  const data = evaluator.force(type);
  const args = data.kind === "global" ? data.spine : [];
  const fields = [];
  let rest = evaluator.force(evaluator.evaluate(constructor.type));
  for (let index = 0; rest.kind === "pi"; index++) {
    const { passing, domain, codomain }: Pi = rest;
    const arg = args[index]?.value;
    if (passing !== "erased")
      fields.push({ name: constructor.parameters[index]?.name, type: domain });
    rest = evaluator.force(
      arg ? evaluator.instantiate(codomain, arg) : evaluator.open(codomain).body,
    );
  }
  return fields;
}

export function fieldTypesAt(
  evaluator: Evaluator,
  constructor: ConstructorGlobal,
  type: Value,
): Value[] {
  return fieldsAt(evaluator, constructor, type).map((field) => field.type);
}

type Step =
  | { readonly type: Value; readonly noun: Noun }
  | { readonly built: ConstructorGlobal; readonly size: number };

export function showTyped(world: World, evaluator: Evaluator, type: Value, noun: Noun): string {
  return phraseOfValue(world, evaluator, type, noun).text;
}

/**
 * Works through a stack of its own, since a list may be a million constructors deep.
 * `showOwn` may answer for any part of the value.
 */
export function phraseOfValue(
  world: World,
  evaluator: Evaluator,
  type: Value,
  noun: Noun,
  showOwn?: (type: Value, noun: Noun) => Phrase | undefined,
  nameFor: (constructor: GlobalId) => string = nameOf,
): Phrase {
  const steps: Step[] = [{ type, noun }];
  const done: Phrase[] = [];
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ("size" in step) {
      const { id, fixity } = step.built;
      done.push(
        infix(fixity ? nameOf(id) : nameFor(id), fixity, done.splice(done.length - step.size)),
      );
      continue;
    }
    evaluator.refuel();
    const { parameters, result } = splitFunctionType(evaluator, step.type);
    const head = evaluator.headOf(result);
    const leaf =
      showOwn?.(step.type, step.noun) ??
      (parameters.length > 0
        ? atom("<function>")
        : result.kind === "universe"
          ? atom("<type>")
          : showBuiltin(head?.builtin, step.noun));
    const data =
      !leaf && head?.kind === "type" ? readData(world.dataOf(head.id), step.noun) : undefined;
    if (!data) {
      done.push(leaf ?? atom(printNoun(step.noun)));
      continue;
    }
    const built = world.global(
      (head as TypeGlobal).constructors[data.index] as GlobalId,
    ) as ConstructorGlobal;
    const types = fieldTypesAt(evaluator, built, result);
    steps.push({ built, size: types.length });
    steps.push(
      ...data.fields
        .map((field, index) => ({ type: types[index] ?? INVALID, noun: field }))
        .toReversed(),
    );
  }
  return done[0] ?? atom("");
}

function showBuiltin(builtin: BuiltinName | undefined, noun: Noun): Phrase | undefined {
  if (builtin === "IO") return atom("<IO>");
  if (builtin === "bytearray") return showByteArray(noun);
  const number = readInt(noun);
  if (number === undefined) return undefined;
  switch (builtin) {
    case "nat":
    case "int":
    case "byte":
      return atom(String(number));
    case "field":
      return atom(String(number >= PRIME / 2n ? number - PRIME : number));
    case "string":
      return isCell(noun) ? undefined : atom(quoted(atomToText(noun)));
    default:
      return undefined;
  }
}

/** Beyond this, a length is not that of any real array, and the noun is shown as it is. */
const MAX_SHOWN_BYTES = 1 << 24;

function showByteArray(noun: Noun): Phrase | undefined {
  if (
    !isCell(noun) ||
    isCell(noun.tail) ||
    typeof noun.head !== "number" ||
    noun.head > MAX_SHOWN_BYTES
  )
    return undefined;
  const contents = atomToBytes(noun.tail);
  const bytes = Array.from({ length: noun.head }, (_, index) => contents[index] ?? 0);
  return applied("ByteArray.fromList", [atom(`[${bytes.join("; ")}]`)]);
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\v": "\\v",
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

/** `\&` keeps a numeric escape apart from a digit after it. */
function quoted(text: string): string {
  const escape = (character: string, index: number): string =>
    ESCAPES[character] ??
    `\\${character.charCodeAt(0)}${/\d/.test(text[index + 1] ?? "") ? "\\&" : ""}`;
  return `"${text.replace(/["\\\p{Cc}]/gu, escape)}"`;
}
