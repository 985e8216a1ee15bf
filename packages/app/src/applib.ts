// The definitions of Applib that tools give a meaning to. They are known by module and name, so
// that a `path` dependency on the original library serves as the bundled one does.
import type { GlobalId } from "@jvx/compiler";
import type { Type } from "@jvx/compiler/query";
import { moduleOf, modulePathOf, nameOf, pathOf } from "@jvx/compiler/query";

/** `Token.Coin.logic`: a definition as any module could write it. */
export function fullName(id: GlobalId): string {
  return `${modulePathOf(moduleOf(id))}.${pathOf(id)}`;
}

export function isOfApplib(id: GlobalId): boolean {
  return /^(?:Anoma|Applib|BaseLayer)\./.test(modulePathOf(moduleOf(id)));
}

/** The name of a type that Applib declares, such as `Identity`. */
export function applibName({ head }: Type): string | undefined {
  return head !== undefined && isOfApplib(head) ? nameOf(head) : undefined;
}

/** Whether it is Applib's `Transaction`, or a request or a candidate that gives one. */
export function isTransactionType(type: Type): boolean {
  return /^Transaction(?:Request|Candidate)?$/.test(applibName(type) ?? "");
}

/** Whether it is a list of what a solver is given, or of what it gives. */
export function isSolverList(type: Type, name: "Intent" | "Settlement"): boolean {
  if (type.builtin !== "list") return false;
  const item = type.constructors?.flatMap(({ fields }) => fields)[0]?.type.head;
  return item !== undefined && fullName(item) === `Jvx.Solver.${name}`;
}
