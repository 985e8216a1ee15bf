import type * as Syntax from "@jvx/syntax";
import { partsOf } from "@jvx/syntax";

export type Node =
  | Syntax.Statement
  | Syntax.Expression
  | Syntax.Pattern
  | Syntax.Field
  | Syntax.Clauses
  | Syntax.RecordUpdate
  | Syntax.Pun;

/** The statements, expressions and patterns within a tree, those in Judoc included. */
export function nodesOf(tree: object): Node[] {
  return partsOf(tree).filter((part) => "kind" in part && "start" in part) as Node[];
}

export function isName(part: object): part is Syntax.Name {
  return "qualifier" in part;
}
