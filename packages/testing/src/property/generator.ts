// From a type to what makes and shrinks its values.
import type { ConstructorGlobal, Evaluator, TypeGlobal, Value, World } from "@jvx/compiler/tooling";
import { evaluatorOf, fieldTypesAt, moduleOf, nameOf, printType } from "@jvx/compiler/tooling";
import type { Noun } from "@jvx/nock";
import { InvalidTest } from "../test.ts";
import { DataGenerator } from "./data.ts";
import { PRIMITIVES } from "./primitives.ts";
import type { Random } from "./random.ts";

/** What all the inputs of one case are drawn with. */
export interface Draw {
  readonly random: Random;
  /** The bound on everyday numbers. */
  readonly scale: number;
  /** Whether a number may now and then be far larger. */
  readonly allowsLarge: boolean;
}

export interface Generator {
  simplest(): Noun;
  /** `size` is roughly the most constructors or characters that the value may have. */
  generate(from: Draw, size: number): Noun;
  /** Simpler values, the boldest guesses first. */
  shrink(noun: Noun): Iterable<Noun>;
}

/** Their constructors are public, but only some trees are in order and balanced. */
const SEARCH_TREES = new Set(
  ["Set", "Map", "UnbalancedSet"].map((name) => `stdlib/Stdlib.Data.${name}`),
);

/** A type such as `Nest A := nest (Nest (Pair A A))` mentions ever more types. */
const MAX_TYPES = 200;
const MAX_KEY_LENGTH = 20_000;

const BUILD_IT = "take simpler arguments, such as a list, and build the value in the test";

/** @throws InvalidTest if the type has no values that can be made up. */
export function generatorFor(world: World, type: Value): Generator {
  const evaluator = evaluatorOf(world);
  const made = new Map<string, DataGenerator>();
  const refuse = (culprit: Value, reason: string): InvalidTest =>
    new InvalidTest(`cannot generate \`${printType(evaluator, culprit)}\`: ${reason}`, BUILD_IT);

  function visit(part: Value): Generator {
    evaluator.refuel();
    const forced = evaluator.force(part);
    if (forced.kind === "pi") throw refuse(part, "it is a function");
    const head = evaluator.headOf(forced);
    const primitive = PRIMITIVES.get(head?.builtin ?? "");
    if (primitive) return primitive;
    if (head?.kind !== "type" || forced.kind !== "global") {
      throw refuse(part, "it has no constructors");
    }
    if (isGuarded(head))
      throw refuse(part, "its constructors can build values that break its rules");

    const key = keyOf(evaluator, forced);
    const known = made.get(key);
    if (known) return known;
    if (made.size === MAX_TYPES || key.length > MAX_KEY_LENGTH) {
      throw refuse(type, "it is made of too many types");
    }
    const generator = new DataGenerator(world.dataOf(head.id));
    made.set(key, generator);
    generator.fields = head.constructors.map((id) =>
      fieldTypesAt(evaluator, world.global(id) as ConstructorGlobal, forced).map(visit),
    );
    return generator;
  }

  const generator = visit(type);
  DataGenerator.settleHeights([...made.values()]);
  if (generator instanceof DataGenerator && generator.height === Infinity) {
    throw refuse(type, "it has no finite value");
  }
  return generator;
}

function isGuarded(type: TypeGlobal): boolean {
  const isHidden = type.constructors.some((id) => /^(?:private|internal)[A-Z]/.test(nameOf(id)));
  return isHidden || SEARCH_TREES.has(moduleOf(type.id));
}

/** The same for two types only if they are the same, whatever aliases they were written with. */
function keyOf(evaluator: Evaluator, type: Value): string {
  const forced = evaluator.force(type);
  if (forced.kind !== "global") return printType(evaluator, forced);
  return `(${[forced.id, ...forced.spine.map(({ value }) => keyOf(evaluator, value))].join(" ")})`;
}
