// The second pass over a module: each statement in turn, seeing the imports and opens above it.
import type * as Syntax from "@jvx/syntax";
import type { Identifier } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";
import { spanOf } from "../common/problems.ts";
import { resolveData } from "./data.ts";
import { declareSymbol, idWithin, recordStatements, type Declarations } from "./declare.ts";
import { resolveImport, resolveOpen } from "./imports.ts";
import { plainValue, resolveDestructuring } from "./local-definitions.ts";
import type { Declared, Expr, FunctionBody } from "./resolved.ts";
import type { Resolver } from "./resolver.ts";
import {
  namedParametersOf,
  resolveFunction,
  resolveSignature,
  type DefineDefault,
} from "./signatures.ts";
import {
  resolveAlias,
  resolveFixityDeclaration,
  resolveIterator,
  resolveOperator,
} from "./syntax-declarations.ts";

export function resolveStatements(
  r: Resolver,
  statements: readonly (Syntax.Statement | Syntax.Field)[],
  declared: Declarations,
): void {
  const idOf = (name: Identifier): GlobalId => declared.ids.get(name) as GlobalId;
  const inModule = (name: Identifier, body: typeof statements): void =>
    r.within(declared.scopes.get(name) ?? r.scope, () => {
      resolveStatements(r, body, declared);
      r.scope.close();
    });

  for (const statement of statements) {
    r.references = new Set();
    switch (statement.kind) {
      case "import":
        resolveImport(r, statement);
        break;
      case "open":
        resolveOpen(r, statement);
        break;
      case "fixity":
        resolveFixityDeclaration(r, statement);
        break;
      case "operator":
        resolveOperator(r, statement);
        break;
      case "iterator":
        resolveIterator(r, statement);
        break;
      case "alias":
        resolveAlias(r, statement);
        break;
      case "module": {
        const scope = declared.scopes.get(statement.name) ?? r.scope;
        r.note(statement.name, { kind: "module", id: scope.namespace ?? r.module }, true);
        r.within(scope, () => r.document(statement.doc));
        inModule(statement.name, statement.statements);
        break;
      }
      case "type":
        r.definitions.push(resolveData(r, statement, idOf));
        inModule(statement.name, [...recordStatements(statement), ...(statement.members ?? [])]);
        break;
      case "function":
      case "axiom":
      case "deriving":
        define(r, statement, idOf(statement.name));
        break;
      case "destructure":
        destructure(r, statement);
        break;
      case "field":
      case "invalid":
        break;
    }
  }
}

function define(
  r: Resolver,
  statement: Syntax.FunctionDefinition | Syntax.Axiom | Syntax.Deriving,
  id: GlobalId,
): void {
  const { name, pragmas } = statement;
  const defaultId = (index: number): GlobalId => `${id}(default ${index + 1})`;
  const defineDefault: DefineDefault = (index, body, defaultTakes) => {
    addFunction(r, { id: defaultId(index), name, namedParameters: [] }, body);
    if (defaultTakes) namedParameters[index] = { ...namedParameters[index]!, defaultTakes };
  };
  const { start, end } = statement;
  const builtin = statement.kind === "deriving" ? undefined : statement.builtin;
  const namedParameters = namedParametersOf(statement, defaultId);
  const { references } = r;
  // Spelled out, because spreading objects is slow and definitions are many.
  if (statement.kind === "function") {
    const role = statement.isCoercion ? "coercion" : statement.isInstance ? "instance" : "plain";
    const { parameters, result, body, isTerminating } = resolveFunction(
      r,
      statement,
      defineDefault,
    );
    r.definitions.push({
      kind: "function",
      id,
      name,
      pragmas,
      builtin,
      namedParameters,
      references,
      parameters,
      result,
      start,
      end,
      role,
      body,
      isTerminating,
    });
  } else {
    const { parameters, result } = r.inBlock(statement, () =>
      resolveSignature(r, statement, defineDefault),
    );
    r.definitions.push({
      kind: statement.kind,
      id,
      name,
      pragmas,
      builtin,
      namedParameters,
      references,
      parameters,
      result,
      start,
      end,
    });
  }
  for (const { defaultValue } of namedParameters) if (defaultValue) references.add(defaultValue);
}

function destructure(r: Resolver, statement: Syntax.PatternDefinition): void {
  const { whole, parts } = resolveDestructuring(r, statement);
  const at = spanOf(statement.pattern);
  const source: Expr = { kind: "global", id: idWithin(r, r.scope, `(pattern ${at.start})`), ...at };
  addFunction(r, { id: source.id, name: { ...at, text: "_" }, namedParameters: [] }, whole);
  for (const { name, select } of parts) {
    const id = declareSymbol(r, r.scope, name, "function");
    addFunction(r, { id, name, namedParameters: [] }, plainValue(select(source)));
  }
}

function addFunction(r: Resolver, declared: Declared, body: FunctionBody): void {
  const references = new Set(r.references);
  const span = spanOf(body.body);
  r.definitions.push({
    kind: "function",
    role: "plain",
    ...span,
    ...declared,
    ...body,
    references,
  });
}
