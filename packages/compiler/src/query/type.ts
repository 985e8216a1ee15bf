// A type of a checked program, with the questions that tools ask of one.
import type { BuiltinName } from "../model/builtins.ts";
import type { Noun } from "@jvx/nock";
import { nameOf, type GlobalId } from "../common/ids.ts";
import { readData, writeData } from "../emit/data.ts";
import type { Evaluator } from "../model/evaluator.ts";
import type { ConstructorGlobal, TypeGlobal } from "../model/module.ts";
import type { Phrase } from "../model/phrase.ts";
import { printType } from "../model/print.ts";
import type { Passing } from "../model/term.ts";
import { namedValue, type Value } from "../model/value.ts";
import type { World } from "../model/world.ts";
import { evaluatorOf, fieldsAt, phraseOfValue, showBare, splitFunctionType } from "./show-value.ts";

/** What a type is, once its aliases are seen through. */
export type TypeForm =
  | FunctionForm
  /** A declared type or an axiom, with its arguments. */
  | { readonly kind: "named"; readonly id: GlobalId; readonly args: readonly Type[] }
  /** `Type` itself. */
  | { readonly kind: "universe" }
  /** A type variable, an index such as a number, or what stands for an error. */
  | { readonly kind: "other" };

/** A function type, one parameter at a time. */
export interface FunctionForm {
  readonly kind: "function";
  /** `erased` is an implicit type, which does not exist at run time. */
  readonly passing: Passing;
  readonly parameter: Type;
  /** Whether the result may mention the argument. */
  readonly isDependent: boolean;
  /** What follows the parameter. `argument` is what a type parameter stands for, if that is known. */
  result(argument?: Type): Type;
}

/** A constructor of a data type, at that type's arguments. */
export interface TypeConstructor {
  readonly id: GlobalId;
  readonly name: string;
  /** Its position in its type. */
  readonly index: number;
  readonly isRecord: boolean;
  /** Those that exist at run time. */
  readonly fields: readonly { readonly name: string | undefined; readonly type: Type }[];
}

/** A value of a data type, one level deep. */
export interface DataValue {
  readonly built: TypeConstructor;
  /** One for each of `built.fields`. */
  readonly fields: readonly Noun[];
}

/** The type of a definition, a constructor or a type. */
export function typeOf(world: World, id: GlobalId): Type {
  const evaluator = evaluatorOf(world);
  return new Type(world, evaluator, evaluator.evaluate(world.global(id).type));
}

/** The type that is declared under a name, applied to `args`. */
export function typeNamed(world: World, id: GlobalId, ...args: readonly Type[]): Type {
  const spine = args.map(({ value }) => ({ passing: "explicit" as const, value }));
  return new Type(world, evaluatorOf(world), namedValue(id, spine, undefined));
}

/** A type, from `typeOf` or `typeNamed`, or as a part of another. It never changes. */
export class Type {
  /** The modules that it was found in. */
  readonly world: World;
  /** The checker's own form of it, which any release may change. */
  readonly value: Value;
  readonly #shared: Evaluator;
  #constructors: readonly TypeConstructor[] | undefined;

  constructor(world: World, evaluator: Evaluator, value: Value) {
    this.world = world;
    this.#shared = evaluator;
    this.value = value;
  }

  /** As Juvix, with the aliases that it was written with. */
  get text(): string {
    return printType(this.#evaluator, this.value);
  }

  /** The same for two types only if they are the same, whatever aliases they were written with. */
  get key(): string {
    const { form } = this;
    switch (form.kind) {
      case "function":
        return `(${form.passing} ${form.parameter.key} ${form.result().key})`;
      case "named":
        return `(${[form.id, ...form.args.map((arg) => arg.key)].join(" ")})`;
      case "universe":
      case "other":
        return this.#part(this.#evaluator.force(this.value)).text;
    }
  }

  get form(): TypeForm {
    const forced = this.#evaluator.force(this.value);
    if (forced.kind === "global") {
      const args = forced.spine.map(({ value }) => this.#part(value));
      return { kind: "named", id: forced.id, args };
    }
    if (forced.kind !== "pi") return { kind: forced.kind === "universe" ? "universe" : "other" };
    const { passing, domain, codomain } = forced;
    return {
      kind: "function",
      passing,
      parameter: this.#part(domain),
      isDependent: codomain.variable !== undefined,
      result: (argument) =>
        this.#part(
          argument
            ? this.#evaluator.instantiate(codomain, argument.value)
            : this.#evaluator.open(codomain).body,
        ),
    };
  }

  /** The declared type at its head: `List` for `List Nat`, and for an alias of that. */
  get head(): GlobalId | undefined {
    return this.#evaluator.headOf(this.value)?.id;
  }

  /** The name after `builtin` where its head is declared, such as `nat` or `list`. */
  get builtin(): BuiltinName | undefined {
    return this.#evaluator.headOf(this.value)?.builtin;
  }

  /** The parameters that exist at run time, if it has any, and what follows them. */
  get signature(): { readonly parameters: readonly Type[]; readonly result: Type } {
    const { parameters, result } = splitFunctionType(this.#evaluator, this.value);
    return { parameters: parameters.map((it) => this.#part(it)), result: this.#part(result) };
  }

  /** Absent unless it is a data type. */
  get constructors(): readonly TypeConstructor[] | undefined {
    return (this.#constructors ??= this.#data?.constructors.map((id, index) => {
      const global = this.world.global(id) as ConstructorGlobal;
      const fields = fieldsAt(this.#evaluator, global, this.value).map(({ name, type }) => ({
        name,
        type: this.#part(type),
      }));
      return { id, name: nameOf(id), index, isRecord: global.isRecord, fields };
    }));
  }

  /** Which constructor built a noun, and from what; nothing if the noun is not of this data type. */
  read(noun: Noun): DataValue | undefined {
    const data = this.#data;
    const found = data && readData(this.world.dataOf(data.id), noun);
    const built = found && this.constructors?.[found.index];
    return found && built && { built, fields: found.fields };
  }

  /** The inverse of `read`. */
  write({ built, fields }: DataValue): Noun {
    return writeData(this.world.dataOf(built.id), { index: built.index, fields });
  }

  /** A value of this type as Juvix. A part that does not fit its type is shown as a noun. */
  show(noun: Noun): string {
    return this.phraseOf(noun).text;
  }

  /** As `trace` shows a value: like `show`, but a string comes without quotes. */
  showAsTrace(noun: Noun): string {
    return showBare(this.world, this.#evaluator, this.value, noun);
  }

  /**
   * As `show`, for putting inside other text. `showOwn` may answer for any part of the value, and
   * `nameFor` names the constructors that are not operators.
   */
  phraseOf(
    noun: Noun,
    showOwn?: (type: Type, noun: Noun) => Phrase | undefined,
    nameFor?: (constructor: GlobalId) => string,
  ): Phrase {
    const ask = showOwn && ((type: Value, part: Noun) => showOwn(this.#part(type), part));
    return phraseOfValue(this.world, this.#evaluator, this.value, noun, ask, nameFor);
  }

  get #data(): TypeGlobal | undefined {
    const head = this.#evaluator.headOf(this.value);
    return head?.kind === "type" ? head : undefined;
  }

  /** Each question starts with full fuel, however many were asked before. */
  get #evaluator(): Evaluator {
    this.#shared.refuel();
    return this.#shared;
  }

  #part(value: Value): Type {
    return new Type(this.world, this.#shared, value);
  }
}
