import type { GlobalId } from "@jvx/compiler";
import type { Erased, Value, World } from "@jvx/compiler/tooling";
import {
  evaluatorOf,
  globalValue,
  moduleOf,
  modulePathOf,
  nameOf,
  printType,
} from "@jvx/compiler/tooling";
import { instanceFor } from "./instances.ts";
import { InvalidTest } from "./test.ts";

export interface Parameter {
  readonly name: string;
  readonly type: Value;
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
const NAT = globalValue("base/Juvix.Builtin.V1.Nat.Base#Nat");

export function signatureOf(world: World, id: GlobalId): Signature {
  const evaluator = evaluatorOf(world);
  const global = world.global(id);
  const parameters: Parameter[] = [];
  const args: (Erased | undefined)[] = [];
  let type = evaluator.force(evaluator.evaluate(global.type));
  for (let index = 0; type.kind === "pi"; index++) {
    const { passing, domain, codomain } = type;
    const name = global.parameters[index]?.name ?? "_";
    if (passing === "instance") args.push(instanceFor(world, id, domain));
    else if (passing !== "erased") {
      args.push(undefined);
      // A debugging session binds these names, and must still be able to call the test.
      const isUsable = name !== "_" && name !== nameOf(id);
      parameters.push({
        name: isUsable ? name : `input${parameters.length + 1}`,
        type: domain,
      });
    }
    const isTypeVariable = passing === "erased" && evaluator.force(domain).kind === "universe";
    type = evaluator.force(
      isTypeVariable ? evaluator.instantiate(codomain, NAT) : evaluator.open(codomain).body,
    );
  }
  const head = evaluator.headOf(type);
  if (head?.builtin === "bool") return { parameters, args, scenario: undefined };
  if (head && modulePathOf(moduleOf(head.id)) === "Jvx.Test.Ledger.Scenario") {
    if (head.id.endsWith("#Scenario")) return { parameters, args, scenario: head.id };
  }
  throw new InvalidTest(
    `a test must give a \`Bool\` or a \`Scenario\`, but this gives \`${printType(evaluator, type)}\``,
    "compare the value with what it should be, as in `assertEqual 4 (2 + 2)`",
  );
}
