import type { Expression, FunctionDefinition, Statement } from "@jvx/syntax";

/** The tree of `name := body`, for a variant of a module. The name need not be one that parses. */
export function definitionOf(name: string, body: Expression): FunctionDefinition {
  const { start, end } = body;
  return {
    kind: "function",
    builtin: undefined,
    isTerminating: false,
    isInstance: false,
    isCoercion: false,
    name: { text: name, start, end },
    parameters: [],
    result: undefined,
    body,
    start,
    end,
  };
}

/** Adds a statement last in the innermost of the named modules, where every `open` has had its effect. */
export function withStatement(
  statements: readonly Statement[],
  [name, ...inner]: readonly string[],
  added: Statement,
): Statement[] {
  if (name === undefined) return [...statements, added];
  return statements.map((statement) => {
    if (statement.kind === "module" && statement.name.text === name) {
      return { ...statement, statements: withStatement(statement.statements, inner, added) };
    }
    if (statement.kind === "type" && statement.name.text === name) {
      return { ...statement, members: withStatement(statement.members ?? [], inner, added) };
    }
    return statement;
  });
}
