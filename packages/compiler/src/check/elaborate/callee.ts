import { constructorName, nameOf, type GlobalId } from "../../common/ids.ts";
import { spanOf } from "../../common/problems.ts";
import type { Binder, Expr } from "../../resolve/resolved.ts";
import type { Elaborator } from "./elaborator.ts";
import { check } from "./expressions.ts";
import type { Global, NamedParameter } from "../../model/module.ts";
import { globalTerm, variableTerm, type Term } from "../../model/term.ts";
import { INVALID, type Value } from "../../model/value.ts";

/** The head of a call, with its implicit parameters still in its type. */
export interface Callee {
  readonly term: Term;
  readonly type: Value;
  /** Unless it is that of `global`; messages use `nameOfCallee`. */
  readonly name: string | undefined;
  readonly global: Global | undefined;
  readonly parameters: readonly NamedParameter<GlobalId | Binder>[];
}

export function inferCallee(e: Elaborator, expr: Expr): Callee {
  if (expr.kind === "local") {
    const { name, parameters = NO_PARAMETERS } = expr.binder;
    const local = e.locals.get(expr.binder);
    if (!local) {
      e.module.reportCycle(name, expr);
      return unnamed(e.placeholder(), INVALID);
    }
    local.isMentioned = true;
    const term: Term = {
      kind: "variable",
      id: local.variable.id,
      name: local.variable.name,
      at: spanOf(expr),
    };
    return { term, type: local.type, name, global: undefined, parameters };
  }
  if (expr.kind === "global" || expr.kind === "builtin") {
    const id = expr.kind === "global" ? expr.id : e.module.builtin(expr.name, expr.feature, expr);
    const global = id === undefined ? undefined : e.module.use(id, expr);
    if (!global) return unnamed(e.placeholder(), INVALID);
    const written = expr.kind === "global" ? expr.written : undefined;
    const term = globalTerm(global.id, spanOf(expr), written);
    const type = e.evaluator.evaluate(global.type);
    return { term, type, name: written, global, parameters: global.parameters };
  }
  const type = e.freshType();
  const term = check(e, expr, { type });
  return unnamed(term, term.kind === "invalid" ? INVALID : type);
}

const NO_PARAMETERS: Callee["parameters"] = [];

function unnamed(term: Term, type: Value): Callee {
  return { term, type, name: undefined, global: undefined, parameters: NO_PARAMETERS };
}

/** The hidden function that gives one of the callee's defaults. */
export function defaultFunction(
  e: Elaborator,
  reference: GlobalId | Binder,
  { term }: Callee,
): Term {
  if (typeof reference === "string")
    return globalTerm(reference, "at" in term ? term.at : undefined);
  const local = e.locals.get(reference);
  return local ? variableTerm(local.variable) : e.placeholder();
}

/** What a message calls it, if it has a name. */
export function nameOfCallee({ name, global }: Callee): string | undefined {
  if (name !== undefined || !global) return name;
  return global.kind === "constructor" && global.isRecord
    ? constructorName(global.id)
    : nameOf(global.id);
}
