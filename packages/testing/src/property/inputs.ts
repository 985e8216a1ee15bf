// From the types of a test's parameters to what makes, shrinks and shows their values.
import type { GlobalId } from "@jvx/compiler";
import type {
  Compilable,
  ConstructorGlobal,
  Evaluator,
  Phrase,
  TypeGlobal,
  Value,
} from "@jvx/compiler/tooling";
import {
  applied,
  evaluatorOf,
  fieldTypesAt,
  moduleOf,
  modulePathOf,
  nameOf,
  phraseOfValue,
  printType,
} from "@jvx/compiler/tooling";
import type { Noun } from "@jvx/nock";
import { compileBatch } from "../batch.ts";
import { instanceFor, keyOf, parametersFor } from "../instances.ts";
import { InvalidTest } from "../test.ts";
import { Trial } from "../trial.ts";
import { CollectionGenerator } from "./collections.ts";
import { DataGenerator } from "./data.ts";
import type { Side } from "./functions.ts";
import { FunctionGenerator } from "./functions.ts";
import type { Generator } from "./generator.ts";
import { PRIMITIVES } from "./primitives.ts";

/** Their constructors are public, but only some trees are in order and balanced. */
const SEARCH_TREE = /^Stdlib\.Data\.(?:Set|Set\.AVL|Map|UnbalancedSet)$/;

/** A type such as `Nest A := nest (Nest (Pair A A))` mentions ever more types. */
const MAX_TYPES = 200;
const MAX_KEY_LENGTH = 20_000;

/** For one call of `fromList`, which runs the user's own `Ord` instance. */
const COLLECTING_GAS = 10_000_000;

/** The inputs of one test. */
export class Inputs {
  readonly #build: Compilable;
  readonly #test: GlobalId;
  readonly #evaluator: Evaluator;
  readonly #made = new Map<string, Generator>();

  constructor(build: Compilable, test: GlobalId) {
    this.#build = build;
    this.#test = test;
    this.#evaluator = evaluatorOf(build.world);
  }

  /** @throws InvalidTest if the type has no values that can be made up. */
  generatorFor(type: Value): Generator {
    const generator = this.#visit(type, type);
    DataGenerator.settleHeights(
      [...this.#made.values()].filter((it) => it instanceof DataGenerator),
    );
    if (generator.height === Infinity) throw this.#refusal(type, "it has no finite value");
    return generator;
  }

  show(type: Value, noun: Noun): Phrase {
    return phraseOfValue(this.#build.world, this.#evaluator, type, noun, (part, value) =>
      this.#made.get(keyOf(this.#evaluator, part))?.show?.(value),
    );
  }

  /** `whole` is the parameter's type, of which `type` is a part. */
  #visit(type: Value, whole: Value): Generator {
    const evaluator = this.#evaluator;
    evaluator.refuel();
    const forced = evaluator.force(type);
    const head = evaluator.headOf(forced);
    const key = keyOf(evaluator, forced);
    const known = PRIMITIVES.get(head?.builtin ?? "") ?? this.#made.get(key);
    if (known) return known;
    if (this.#made.size >= MAX_TYPES || key.length > MAX_KEY_LENGTH) {
      throw this.#refusal(whole, "it is made of too many types");
    }
    const side = (part: Value): Side => ({
      generator: this.#visit(part, whole),
      show: (noun) => this.show(part, noun),
    });
    // The parts of a recursive type lead back to it, and must share its one generator.
    const keep = (generator: Generator): Generator => {
      if (!this.#made.has(key)) this.#made.set(key, generator);
      return this.#made.get(key)!;
    };

    if (forced.kind === "pi") {
      const { variable, body } = evaluator.open(forced.codomain);
      if (
        forced.passing !== "explicit" ||
        (variable && evaluator.force(forced.domain).kind === "universe")
      ) {
        throw this.#refusal(type, "it is polymorphic");
      }
      return keep(new FunctionGenerator(side(forced.domain), side(body)));
    }
    if (head?.kind !== "type") throw this.#refusal(type, "it has no constructors");
    if (isGuarded(head)) return keep(this.#collection(head, type, side));

    const generator = new DataGenerator(this.#build.world.dataOf(head.id));
    keep(generator);
    generator.fields = head.constructors.map((id) => {
      const constructor = this.#build.world.global(id) as ConstructorGlobal;
      return fieldTypesAt(evaluator, constructor, forced).map((it) => this.#visit(it, whole));
    });
    return generator;
  }

  #collection(head: TypeGlobal, type: Value, side: (part: Value) => Side): Generator {
    const { world } = this.#build;
    const id = `${moduleOf(head.id)}#fromList`;
    const global = world.module(moduleOf(id)).globals.find((it) => it.id === id);
    const parameters =
      global && parametersFor(this.#evaluator, this.#evaluator.evaluate(global.type), type);
    const listType = parameters?.pop();
    if (!parameters || !listType || !isSearchTree(head)) {
      throw this.#refusal(type, "its constructors can build values that break its rules");
    }
    const instances = parameters.map((trait) => instanceFor(world, this.#test, trait));
    const target = { id: this.#test, callee: id, args: [...instances, undefined] };
    const subject = compileBatch(this.#build, [target], true).get(target.id)!;
    if ("severity" in subject) throw this.#refusal(type, subject.message);
    const lists = side(listType);
    return new CollectionGenerator(lists.generator, {
      call: (list) => new Trial(subject, COLLECTING_GAS).start([list]),
      show: (list) => applied(`${nameOf(head.id)}.fromList`, [lists.show(list)]),
    });
  }

  #refusal(culprit: Value, reason: string): InvalidTest {
    return new InvalidTest(
      `cannot generate \`${printType(this.#evaluator, culprit)}\`: ${reason}`,
      "take simpler arguments, such as a list, and build the value in the test",
    );
  }
}

function isSearchTree({ id }: TypeGlobal): boolean {
  return SEARCH_TREE.test(modulePathOf(moduleOf(id))) && !/#(?:Binding$|Internal\.)/.test(id);
}

function isGuarded(type: TypeGlobal): boolean {
  const isHidden = type.constructors.some((id) => /^(?:private|internal)[A-Z]/.test(nameOf(id)));
  return isHidden || isSearchTree(type);
}
