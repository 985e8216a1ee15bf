import type * as Syntax from "@jvx/syntax";

export type Node =
  | Syntax.Statement
  | Syntax.Expression
  | Syntax.Pattern
  | Syntax.Field
  | Syntax.Clauses
  | Syntax.RecordUpdate
  | Syntax.Pun;

/** Every object within a tree, parents first. It goes by shape, so it keeps up with the grammar. */
export function partsOf(tree: object): object[] {
  const parts = [tree];
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      // The values of a pragma are the user's, and may look like anything.
      if (typeof value === "object" && value !== null && key !== "pragmas") parts.push(value);
    }
  }
  return parts;
}

/** The statements, expressions and patterns within a tree, those in Judoc included. */
export function nodesOf(tree: object): Node[] {
  return partsOf(tree).filter((part) => "kind" in part && "start" in part) as Node[];
}

export function isName(part: object): part is Syntax.Name {
  return "qualifier" in part;
}
