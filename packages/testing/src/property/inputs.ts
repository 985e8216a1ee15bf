// From the types of a test's parameters to what makes, shrinks and shows their values.
import type { Compilable, GlobalId } from "@jvx/compiler";
import type { Phrase, Type } from "@jvx/compiler/query";
import { applied, moduleOf, modulePathOf, nameOf, parametersFor } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { compileBatch, valueOf } from "../batch.ts";
import { instanceFor } from "../instances.ts";
import { InvalidTest } from "../test.ts";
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
  readonly #made = new Map<string, Generator>();

  constructor(build: Compilable, test: GlobalId) {
    this.#build = build;
    this.#test = test;
  }

  /** @throws InvalidTest if the type has no values that can be made up. */
  generatorFor(type: Type): Generator {
    const generator = this.#visit(type, type);
    DataGenerator.settleHeights(
      [...this.#made.values()].filter((it) => it instanceof DataGenerator),
    );
    if (generator.height === Infinity) throw this.#refusal(type, "it has no finite value");
    return generator;
  }

  show(type: Type, noun: Noun): Phrase {
    return type.phraseOf(noun, (part, value) => this.#made.get(part.key)?.show?.(value));
  }

  /** `whole` is the parameter's type, of which `type` is a part. */
  #visit(type: Type, whole: Type): Generator {
    const { key, form } = type;
    const known = PRIMITIVES.get(type.builtin) ?? this.#made.get(key);
    if (known) return known;
    if (this.#made.size >= MAX_TYPES || key.length > MAX_KEY_LENGTH) {
      throw this.#refusal(whole, "it is made of too many types");
    }
    const side = (part: Type): Side => ({
      generator: this.#visit(part, whole),
      show: (noun) => this.show(part, noun),
    });
    // The parts of a recursive type lead back to it, and must share its one generator.
    const keep = (generator: Generator): Generator => {
      if (!this.#made.has(key)) this.#made.set(key, generator);
      return this.#made.get(key)!;
    };

    if (form.kind === "function") {
      const takesType = form.isDependent && form.parameter.form.kind === "universe";
      if (form.passing !== "explicit" || takesType) throw this.#refusal(type, "it is polymorphic");
      return keep(new FunctionGenerator(side(form.parameter), side(form.result())));
    }
    const { head, constructors } = type;
    if (!head || !constructors) throw this.#refusal(type, "it has no constructors");
    const isHidden = constructors.some(({ name }) => /^(?:private|internal)[A-Z]/.test(name));
    if (isHidden || isSearchTree(head)) return keep(this.#collection(head, type, side));

    const generator = new DataGenerator(type);
    keep(generator);
    generator.fields = constructors.map(({ fields }) =>
      fields.map((field) => this.#visit(field.type, whole)),
    );
    return generator;
  }

  #collection(head: GlobalId, type: Type, side: (part: Type) => Side): Generator {
    const id = `${moduleOf(head)}#fromList`;
    const exists = this.#build.world.module(moduleOf(id)).globals.some((it) => it.id === id);
    const parameters = exists ? parametersFor(id, type) : undefined;
    const listType = parameters?.pop();
    if (!parameters || !listType || !isSearchTree(head)) {
      throw this.#refusal(type, "its constructors can build values that break its rules");
    }
    const instances = parameters.map((trait) => instanceFor(this.#test, trait));
    const target = { id: this.#test, callee: id, args: [...instances, undefined] };
    const subject = compileBatch(this.#build, [target], true).get(target.id)!;
    if ("severity" in subject) throw this.#refusal(type, subject.message);
    const lists = side(listType);
    return new CollectionGenerator(lists.generator, {
      call: (list) => valueOf(subject, [list], COLLECTING_GAS),
      show: (list) => applied(`${nameOf(head)}.fromList`, [lists.show(list)]),
    });
  }

  #refusal(culprit: Type, reason: string): InvalidTest {
    return new InvalidTest(
      `cannot generate \`${culprit.text}\`: ${reason}`,
      "take simpler arguments, such as a list, and build the value in the test",
    );
  }
}

function isSearchTree(id: GlobalId): boolean {
  return SEARCH_TREE.test(modulePathOf(moduleOf(id))) && !/#(?:Binding$|Internal\.)/.test(id);
}
