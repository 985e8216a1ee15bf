import type { Expression, FunctionDefinition } from "@jvx/syntax";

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
