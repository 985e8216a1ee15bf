import type { Erased, GlobalId } from "@jvx/compiler";
import type { Type, World } from "@jvx/compiler/query";
import { moduleOf, modulePathOf, nameOf, typeNamed, typeOf } from "@jvx/compiler/query";
import { instanceFor } from "./instances.ts";
import { InvalidTest } from "./test.ts";

export interface Parameter {
  readonly name: string;
  readonly type: Type;
}

export interface Signature {
  /** Those that get generated values. */
  readonly parameters: readonly Parameter[];
  /** All that it takes at run time: an instance, or `undefined` for the next of `parameters`. */
  readonly args: readonly (Erased | undefined)[];
  /** Set if the test gives a `Scenario`: that type, as the project's Applib defines it. */
  readonly scenario: GlobalId | undefined;
}

/** What a type variable stands for in a polymorphic property. */
const NAT = "base/Juvix.Builtin.V1.Nat.Base#Nat";

export function isScenario({ head }: Type): boolean {
  if (!head?.endsWith("#Scenario")) return false;
  return modulePathOf(moduleOf(head)) === "Jvx.Test.Ledger.Scenario";
}

export function signatureOf(world: World, id: GlobalId): Signature {
  const global = world.global(id);
  const parameters: Parameter[] = [];
  const args: (Erased | undefined)[] = [];
  let type = typeOf(world, id);
  for (let index = 0, { form } = type; form.kind === "function"; index++, { form } = type) {
    const { passing, parameter } = form;
    const name = global.parameters[index]?.name ?? "_";
    if (passing === "instance") args.push(instanceFor(id, parameter));
    else if (passing !== "erased") {
      args.push(undefined);
      // A debugging session binds these names, and must still be able to call the test.
      const isUsable = name !== "_" && name !== nameOf(id);
      parameters.push({
        name: isUsable ? name : `input${parameters.length + 1}`,
        type: parameter,
      });
    }
    const isTypeVariable = passing === "erased" && parameter.form.kind === "universe";
    type = form.result(isTypeVariable ? typeNamed(world, NAT) : undefined);
  }
  const { head, builtin } = type;
  if (builtin === "bool") return { parameters, args, scenario: undefined };
  if (isScenario(type)) return { parameters, args, scenario: head };
  throw new InvalidTest(
    `a test must give a \`Bool\` or a \`Scenario\`, but this gives \`${type.text}\``,
    "compare the value with what it should be, as in `assertEqual 4 (2 + 2)`",
  );
}
