// A layout may use a large atom as a marker only where no field can be that atom itself.
import type { GlobalId } from "../common/ids.ts";
import { specOf } from "../model/builtins.ts";
import type { Term } from "../model/term.ts";
import { INVALID_TERM, telescopeOf } from "../model/term.ts";
import type { ModuleChecker } from "./module-checker.ts";

/** Whether the constructor has two fields, of which the first is never held as a large number. */
export function startsWithNoNumber(module: ModuleChecker, constructor: GlobalId): boolean {
  const fields = fieldsOf(module, constructor);
  return fields.length === 2 && !mayBeNumber(module, fields[0]!, new Set());
}

function mayBeNumber(module: ModuleChecker, field: Term, entered: Set<GlobalId>): boolean {
  const { evaluator } = module;
  const type = evaluator.force(evaluator.evaluate(field));
  const head = evaluator.headOf(type);
  if (type.kind === "pi") return false;
  if (head?.builtin && specOf(head.builtin)?.heldAs) {
    return head.builtin === "nat" || head.builtin === "int" || head.builtin === "field";
  }
  if (head?.kind !== "type") return head?.builtin !== "bytearray";
  if (entered.has(head.id)) return false;
  entered.add(head.id);
  // A lone field stands for itself, as may one beside a constructor of two.
  const [only, other, ...more] = head.constructors
    .map((id) => fieldsOf(module, id))
    .sort((a, b) => a.length - b.length);
  if (only?.length !== 1 || more.length > 0) return false;
  const heldAs = specOf(evaluator.headOf(evaluator.evaluate(only[0]!))?.builtin)?.heldAs;
  const isBare = other === undefined || (other.length === 2 && heldAs !== undefined);
  return isBare && mayBeNumber(module, only[0]!, entered);
}

function fieldsOf(module: ModuleChecker, constructor: GlobalId): Term[] {
  return telescopeOf(module.global(constructor)?.type ?? INVALID_TERM)
    .parameters.filter(({ passing }) => passing !== "erased")
    .map(({ domain }) => domain);
}
