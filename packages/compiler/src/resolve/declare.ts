// The first pass over a module gives every definition its id, so that code can refer ahead.
import type * as Syntax from "@jvx/syntax";
import type { Identifier, Span } from "@jvx/syntax";
import { globalId, pathOf, type GlobalId } from "../common/ids.ts";
import type { Category, SymbolKind } from "../model/namespace.ts";
import type { Resolver } from "./resolver.ts";
import type { Origin, Scope } from "./scope.ts";

/** What the first pass made of each declared name, for the second to find. */
export interface Declarations {
  readonly ids: Map<Identifier, GlobalId>;
  readonly scopes: Map<Identifier, Scope>;
}

export function declareStatements(
  r: Resolver,
  scope: Scope,
  statements: readonly Syntax.Statement[],
  declared: Declarations,
): void {
  const declare = (owner: Scope, name: Identifier, kind: SymbolKind): void => {
    declared.ids.set(name, declareSymbol(r, owner, name, kind));
  };
  for (const statement of statements) {
    switch (statement.kind) {
      case "function":
      case "deriving":
        declare(scope, statement.name, "function");
        break;
      case "axiom":
        declare(scope, statement.name, "axiom");
        break;
      case "module": {
        const inner = declareModule(r, scope, statement.name, statement);
        declared.scopes.set(statement.name, inner);
        declareStatements(r, inner, statement.statements, declared);
        break;
      }
      case "type": {
        declare(scope, statement.name, "type");
        const inner = declareModule(r, scope, statement.name, statement);
        declared.scopes.set(statement.name, inner);
        for (const { name } of statement.constructors) declare(inner, name, "constructor");
        for (const { name } of projectedFields(statement)) declare(inner, name, "function");
        declareStatements(r, inner, statement.members ?? [], declared);
        break;
      }
      case "import":
      case "open":
      case "fixity":
      case "operator":
      case "iterator":
      case "alias":
      case "destructure":
      case "invalid":
        break;
    }
  }
  for (const statement of statements) {
    if (statement.kind === "invalid") declareBroken(r, scope, statement);
  }
}

/** A statement that did not parse may have defined a type, and so constructors that we never saw. */
function declareBroken(r: Resolver, scope: Scope, statement: Syntax.InvalidStatement): void {
  r.hasBrokenStatement = true;
  for (const name of statement.names) {
    if (!definitionOf(scope, "symbols", name)) declareSymbol(r, scope, name, "invalid");
    if (!definitionOf(scope, "modules", name)) {
      declareModule(r, scope, name, statement).missingOpen = "public";
    }
  }
  if (statement.names.length === 0) scope.missingOpen ??= "private";
}

/** What stands in the braces of a record type. Only a sole constructor's fields get projections. */
export function recordStatements(type: Syntax.TypeDefinition): readonly Syntax.RecordStatement[] {
  const [first, second] = type.constructors;
  return !second && first?.shape.kind === "record" ? first.shape.statements : [];
}

export function projectedFields(type: Syntax.TypeDefinition): Syntax.Field[] {
  return recordStatements(type).filter((statement) => statement.kind === "field");
}

export function declareSymbol(
  r: Resolver,
  scope: Scope,
  name: Identifier,
  kind: SymbolKind,
): GlobalId {
  const { id, origin } = claim(r, scope, "symbols", name);
  if (origin) scope.add("symbols", { name: name.text, kind, id }, origin);
  if (r.isAnalysing) r.note(name, { kind, id }, true);
  return id;
}

export function declareModule(r: Resolver, scope: Scope, name: Identifier, span: Span): Scope {
  const { id, origin } = claim(r, scope, "modules", name);
  if (origin) scope.add("modules", { name: name.text, id }, origin);
  return r.moduleScope(scope, span, id);
}

/** A second definition of a name gets no `origin`; it is checked under an id that nothing reaches. */
export function claim(
  r: Resolver,
  scope: Scope,
  category: Category,
  name: Identifier,
): { id: GlobalId; origin?: Origin } {
  const earlier = definitionOf(scope, category, name);
  if (earlier) {
    r.reportDuplicate(name.text, name, earlier.at);
    return { id: idWithin(r, scope, `(${name.start}).${name.text}`) };
  }
  const origin = { at: name, isDefinition: true, isPublic: true, use: undefined };
  return { id: idWithin(r, scope, name.text), origin };
}

export function idWithin(r: Resolver, { namespace }: Scope, name: string): GlobalId {
  const isNested = namespace?.includes("#");
  return globalId(r.module, namespace && isNested ? `${pathOf(namespace)}.${name}` : name);
}

function definitionOf(scope: Scope, category: Category, name: Identifier): Origin | undefined {
  return scope
    .table(category)
    .get(name.text)
    ?.find(({ origin }) => origin.isDefinition)?.origin;
}
