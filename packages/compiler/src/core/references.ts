import { blocksOf, isConstant, type Body, type Constant, type Routine } from "./terms.ts";

/** The routines and compound constants that a routine or a constant mentions directly. */
export function referencesOf(node: Routine | Constant): (Routine | Constant)[] {
  if (!("kind" in node)) return mentionedIn(node.body!);
  if (node.kind === "partial") return [node.routine, ...node.args];
  return node.kind === "pair" && node.codeDepth > 0 ? [node.head, node.tail] : [];
}

function mentionedIn(body: Body): (Routine | Constant)[] {
  const mentioned: (Routine | Constant)[] = [];
  for (const { steps, result } of blocksOf(body.block)) {
    for (const { does, args } of steps) {
      if ("routine" in does) mentioned.push(does.routine);
      for (const arg of args) if (isConstant(arg) && arg.codeDepth > 0) mentioned.push(arg);
    }
    if (isConstant(result)) mentioned.push(result);
  }
  return mentioned;
}
