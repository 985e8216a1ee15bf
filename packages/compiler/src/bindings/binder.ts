// Gives each Juvix type its binding, and declares the data types that it meets on the way.
import { OutOfFuel, type Evaluator } from "../model/evaluator.ts";
import type { Global, TypeGlobal } from "../model/module.ts";
import { printType } from "../model/print.ts";
import { evaluatorOf } from "../query/show-value.ts";
import { variableValue, type Pi, type Value } from "../model/value.ts";
import type { World } from "../model/world.ts";
import { constructorName, nameOf, pathOf, type GlobalId } from "../common/ids.ts";
import { knownBinding, objectionTo, PRIMITIVES, RESOURCE, RESOURCE_ARGUMENT } from "./binding.ts";
import type { Binding } from "./binding.ts";
import { declare, type BoundConstructor, type TypeParameter } from "./declaration.ts";
import { codecName, Names, typeName } from "./text.ts";

/** Thrown for a type that TypeScript cannot hold as a plain value. */
export class Unbindable extends Error {
  readonly hint: string;
  /** The fields that lead to it, from the inside out. */
  readonly trail: string[] = [];

  constructor(reason: string, hint: string) {
    super(reason);
    this.hint = hint;
  }
}

interface Signature {
  /** Those that exist at run time. */
  readonly parameters: readonly { readonly name: string | undefined; readonly type: Value }[];
  readonly result: Value;
}

interface Scope {
  /** The parameters of the type that is being declared, by the id of their variable. */
  readonly variables: ReadonlyMap<number, TypeParameter>;
  /** Whether values only ever go into Juvix, so that more forms of them can be accepted. */
  readonly isArgument: boolean;
}

interface Declared {
  readonly name: string;
  readonly codec: string;
  isFinished: boolean;
}

export class Binder {
  readonly evaluator: Evaluator;
  /** Each comes after all that its codec needs at once. */
  readonly declarations: string[] = [];
  readonly #world: World;
  readonly #declared = new Map<GlobalId, Declared>();
  readonly #names = new Names(["Uint8Array"]);

  constructor(world: World) {
    this.#world = world;
    this.evaluator = evaluatorOf(world);
  }

  argument(type: Value): Binding {
    return this.#bindWhole(type, true);
  }

  result(type: Value): Binding {
    return this.#bindWhole(type, false);
  }

  /** `type` is that of `global` once it has been given its first `given` arguments. */
  signatureOf(global: Global, type: Value, given = 0): Signature {
    const { evaluator } = this;
    const parameters = [];
    let result = evaluator.force(type);
    for (let index = given; result.kind === "pi"; index++) {
      const name = global.parameters[index]?.name;
      if (result.passing !== "erased") parameters.push({ name, type: result.domain });
      result = evaluator.force(evaluator.open(result.codomain).body);
    }
    return { parameters, result };
  }

  #bindWhole(type: Value, isArgument: boolean): Binding {
    this.evaluator.refuel();
    try {
      return this.#bind(type, { variables: new Map(), isArgument });
    } catch (error) {
      // What was left half declared must fail again wherever else it is used.
      this.#declared.clear();
      if (!(error instanceof OutOfFuel)) throw error;
      throw new Unbindable("its type is too large to work out", "use a smaller one");
    }
  }

  #bind(written: Value, scope: Scope): Binding {
    this.evaluator.burn();
    const type = this.evaluator.force(written);
    const parameter = type.kind === "variable" && scope.variables.get(type.variable.id);
    if (parameter) {
      parameter.isUsed = true;
      return { type: parameter.name, codec: parameter.codec, mayBeUndefined: true };
    }
    const global = this.evaluator.headOf(type);
    if (type.kind !== "global" || !global) throw this.#notData(type);

    const known = knownBinding(global);
    if (known === RESOURCE && scope.isArgument) return RESOURCE_ARGUMENT;
    if (typeof known === "object") return known;
    const objection = known ? undefined : objectionTo(global);
    if (objection) throw new Unbindable(...objection);

    const telescope = this.#telescopeOf(global);
    const args = type.spine
      .filter((_, index) => this.#isPlainType(telescope[index]))
      .map(({ value }) => this.#bind(value, scope));
    if (known) return known(...(args as [Binding, Binding]));

    const { name, codec, isFinished } =
      this.#declared.get(global.id) ?? this.#declare(global as TypeGlobal, telescope);
    const applied =
      args.length === 0 ? codec : `${codec}(${args.map((it) => it.codec).join(", ")})`;
    return {
      type: args.length === 0 ? name : `${name}<${args.map((it) => it.type).join(", ")}>`,
      codec: isFinished ? applied : `codec.lazy(() => ${applied})`,
    };
  }

  #notData(type: Value): Unbindable {
    const shown = `\`${printType(this.evaluator, type)}\``;
    return type.kind === "pi"
      ? new Unbindable(`${shown} is a function`, "pass data, and keep the function inside Juvix")
      : new Unbindable(`${shown} is not one definite type of data`, "name a type, such as `Nat`");
  }

  /** The parameters of a type former. */
  #telescopeOf(global: Global): Pi[] {
    const { evaluator } = this;
    const parameters: Pi[] = [];
    let rest = evaluator.force(evaluator.evaluate(global.type));
    for (; rest.kind === "pi"; rest = evaluator.force(evaluator.open(rest.codomain).body)) {
      parameters.push(rest);
    }
    return parameters;
  }

  /** Any other parameter, such as a length, has no part in a value's layout. */
  #isPlainType(parameter: Pi | undefined): boolean {
    return parameter !== undefined && this.evaluator.force(parameter.domain).kind === "universe";
  }

  #declare(data: TypeGlobal, telescope: readonly Pi[]): Declared {
    const name = this.#names.claim(typeName(pathOf(data.id), "Data"));
    const declared = { name, codec: codecName(name), isFinished: false };
    this.#declared.set(data.id, declared);

    const variables = new Map<number, TypeParameter>();
    const args = telescope.map((parameter, index) => {
      const variable = this.evaluator.freshVariable(data.parameters[index]?.name);
      if (this.#isPlainType(parameter)) {
        variables.set(variable.id, this.#typeParameter(variable.name, variables));
      }
      return variableValue(variable);
    });
    const scope = { variables, isArgument: false };
    const constructors = data.constructors.map((id) => this.#bindConstructor(id, args, scope));
    const shape = this.#world.dataOf(data.id);
    const parameters = [...variables.values()];
    this.declarations.push(declare({ ...declared, parameters, constructors, shape }));
    declared.isFinished = true;
    return declared;
  }

  /** A parameter's name must hide no declared type, but the parameters of two types may share it. */
  #typeParameter(written: string, siblings: ReadonlyMap<number, TypeParameter>): TypeParameter {
    const taken = [...siblings.values()].map(({ name }) => name);
    const name = this.#names.claimShared(typeName(written, "T"), taken);
    return { name, codec: `$${name}`, isUsed: false };
  }

  #bindConstructor(id: GlobalId, args: readonly Value[], scope: Scope): BoundConstructor {
    const { evaluator } = this;
    const constructor = this.#world.global(id);
    const type = args.reduce(
      (rest, arg) => evaluator.instantiate((rest as Pi).codomain, arg),
      evaluator.evaluate(constructor.type),
    );
    const { parameters } = this.signatureOf(constructor, type, args.length);
    const fields = parameters.map(({ name, type: field }) => {
      try {
        const isPrimitive = PRIMITIVES.has(evaluator.headOf(field)?.builtin);
        return { name, isPrimitive, ...this.#bind(field, scope) };
      } catch (error) {
        const which = name ? `the field \`${name}\`` : "a field";
        if (error instanceof Unbindable) {
          error.trail.push(`it is within ${which} of \`${constructorName(id)}\``);
        }
        throw error;
      }
    });
    return { name: nameOf(id), fields };
  }
}
