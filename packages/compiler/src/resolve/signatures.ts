import type * as Syntax from "@jvx/syntax";
import type { Identifier } from "@jvx/syntax";
import type { NamedParameter } from "../model/module.ts";
import { resolveClauses, resolveExpr } from "./expressions.ts";
import type { Expr, FunctionBody, Parameter, Signature } from "./resolved.ts";
import type { Resolver } from "./resolver.ts";

/**
 * Takes the default of the parameter at `index`, which becomes a function of the parameters
 * before it, defined beside its owner. A call that omits the argument calls that function.
 */
export type DefineDefault = (
  index: number,
  definition: FunctionBody,
  takes: readonly number[] | undefined,
) => void;

/**
 * A default takes all of this many parameters, which the bytes of compiled logics rest on. Of later
 * ones that have defaults themselves it takes only those that it needs, or the work would be quadratic.
 */
const ALWAYS_TAKEN = 32;

/** Binds the parameters in the current scope. */
export function resolveParameters(
  r: Resolver,
  groups: readonly Syntax.Parameters[],
  defineDefault?: DefineDefault,
): Parameter[] {
  const parameters: Parameter[] = [];
  // By position: the optional parameters that the expression in hand mentions, and those that all take.
  const mentioned: number[] = [];
  const taken: number[] = [];
  for (const group of groups) {
    const { plicity, names, defaultValue, start, end } = group;
    mentioned.length = 0;
    const type: Expr = group.type
      ? resolveExpr(r, group.type)
      : { kind: plicity === "implicit" ? "hole" : "universe", start, end };
    if (mentioned.length > 0) taken.push(...mentioned);
    const body = defaultValue && resolveExpr(r, defaultValue);
    if (body && !(plicity === "implicit" && defineDefault))
      reportMisplacedDefault(r, body, plicity);
    for (const name of names.length > 0 ? names : [undefined]) {
      const index = parameters.length;
      if (body && plicity === "implicit") {
        const takes =
          index > ALWAYS_TAKEN
            ? [...new Set([...taken, ...mentioned])].sort((a, b) => a - b)
            : undefined;
        const own = takes?.map((each) => parameters[each] as Parameter) ?? [...parameters];
        defineDefault?.(
          index,
          { parameters: own, result: type, body, isTerminating: false },
          takes,
        );
      }
      const binder = isNamed(name) ? r.bind(name) : undefined;
      if (!body || index < ALWAYS_TAKEN) taken.push(index);
      else if (binder) binder.onUse = () => mentioned.push(index);
      parameters.push({ binder, plicity, type });
    }
    if (group.doc) r.document(group.doc, parameters);
  }
  return parameters;
}

function reportMisplacedDefault(r: Resolver, value: Expr, plicity: Syntax.Plicity): void {
  const message = "only an implicit parameter of a function can have a default";
  const hint = "write the parameter in single braces: `{name : Type := value}`";
  r.problems.error("syntax/default", value, message, plicity === "implicit" ? {} : { hint });
}

export function resolveSignature(
  r: Resolver,
  signature: Syntax.Signature & Syntax.Annotated,
  defineDefault?: DefineDefault,
): Signature {
  const parameters = resolveParameters(r, signature.parameters, defineDefault);
  r.document(signature.doc, parameters);
  return { parameters, result: signature.result && resolveExpr(r, signature.result) };
}

export function resolveFunction(
  r: Resolver,
  definition: Syntax.FunctionDefinition,
  defineDefault: DefineDefault,
): FunctionBody {
  return r.inBlock(definition, () => {
    const { isTerminating } = definition;
    const signature = resolveSignature(r, definition, (index, value, takes) =>
      defineDefault(index, { ...value, isTerminating }, takes),
    );
    const written = definition.body;
    const body: Expr =
      written.kind === "clauses"
        ? {
            kind: "lambda",
            clauses: resolveClauses(r, written.clauses),
            start: definition.name.start,
            end: definition.name.end,
          }
        : resolveExpr(r, written);
    return { parameters: signature.parameters, result: signature.result, body, isTerminating };
  });
}

/** The parameters that a call can name: those before the colon, then the named ones after it. */
export function namedParametersOf<Reference>(
  signature: Syntax.Signature,
  defaultAt?: (index: number, name: Syntax.Span) => Reference,
): NamedParameter<Reference>[] {
  const named: NamedParameter<Reference>[] = [];
  for (const group of signature.parameters) {
    const { plicity, names } = group;
    for (const name of names.length > 0 ? names : [undefined]) {
      const hasDefault = group.defaultValue && plicity === "implicit";
      const defaultValue = hasDefault ? defaultAt?.(named.length, name ?? group) : undefined;
      named.push({ name: isNamed(name) ? name.text : undefined, plicity, defaultValue });
    }
  }
  for (let type = signature.result; type?.kind === "function-type"; type = type.result) {
    for (const name of type.parameters.names) {
      if (!isNamed(name)) return named;
      named.push({ name: name.text, plicity: type.parameters.plicity, defaultValue: undefined });
    }
  }
  return named;
}

function isNamed(name: Identifier | undefined): name is Identifier {
  return name !== undefined && name.text !== "_";
}
