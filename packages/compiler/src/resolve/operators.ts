// Groups a flat run of operands and operators by precedence, for expressions and patterns alike.
import type { Span } from "@jvx/syntax";
import { spanOf, type Problems } from "../common/problems.ts";
import type { Fixity } from "../model/namespace.ts";

export interface Operator<Node> extends Span {
  readonly text: string;
  readonly fixity: Fixity;
  readonly build: (operands: readonly Node[]) => Node;
}

/** Operands side by side are already one application. */
export type Piece<Node> = { readonly operand: Node } | { readonly operator: Operator<Node> };

export function isOperator(fixity: Fixity | undefined): fixity is Fixity {
  return fixity !== undefined && fixity.arity !== "none";
}

/** Returns nothing after reporting why the pieces do not form one tree. */
export function groupOperators<Node extends Span>(
  pieces: readonly Piece<Node>[],
  problems: Problems,
): Node | undefined {
  const only = pieces.length === 1 ? pieces[0] : undefined;
  if (only && "operand" in only) return only.operand;
  const operands: Node[] = [];
  const waiting: Operator<Node>[] = [];
  const reduce = (operator: Operator<Node>): void => {
    operands.push(operator.build(operands.splice(operator.fixity.arity === "unary" ? -1 : -2)));
  };

  let wantsOperand = true;
  for (const piece of pieces) {
    if ("operand" in piece) {
      if (!wantsOperand) return reportStrayOperand(piece.operand, problems);
      operands.push(piece.operand);
      wantsOperand = false;
      continue;
    }
    const { operator } = piece;
    if (wantsOperand) return reportMissingOperand(operator, "left", problems);
    for (let before = waiting.at(-1); before; before = waiting.at(-1)) {
      const winner = tighter(before.fixity, operator.fixity);
      if (winner === undefined) return reportClash(before, operator, problems);
      if (winner === "right") break;
      waiting.pop();
      reduce(before);
    }
    wantsOperand = operator.fixity.arity === "binary";
    if (wantsOperand) waiting.push(operator);
    else reduce(operator);
  }

  const last = waiting.at(-1);
  if (wantsOperand && last) return reportMissingOperand(last, "right", problems);
  for (let operator = waiting.pop(); operator; operator = waiting.pop()) reduce(operator);
  return operands[0];
}

/** Which of two operators takes the operand between them. */
function tighter(left: Fixity, right: Fixity): "left" | "right" | undefined {
  if (left.precedence !== right.precedence) {
    return left.precedence > right.precedence ? "left" : "right";
  }
  if (right.arity === "unary") return "right";
  const agree = left.associativity === right.associativity;
  return agree && left.associativity !== "none" ? left.associativity : undefined;
}

function reportStrayOperand(operand: Span, problems: Problems): undefined {
  problems.error("syntax/operator", operand, "this follows a postfix operator", {
    hint: "put parentheses around the operator and its operand to apply the result",
  });
  return undefined;
}

export function reportMissingOperand(
  operator: Span & { readonly text: string },
  side: string,
  problems: Problems,
): undefined {
  const { text } = operator;
  problems.error(
    "syntax/operator",
    operator,
    `the operator \`${text}\` has nothing on its ${side}`,
    text === "->" ? {} : { hint: `to use it as a plain function, write \`(${text})\`` },
  );
  return undefined;
}

function reportClash<Node>(
  left: Operator<Node>,
  right: Operator<Node>,
  problems: Problems,
): undefined {
  const message =
    left.text === right.text
      ? `\`${left.text}\` cannot be chained`
      : `\`${left.text}\` and \`${right.text}\` cannot be mixed without parentheses`;
  problems.error("syntax/operator", right, message, {
    related: [{ ...spanOf(left), message: "this has the same precedence" }],
    hint: "add parentheses to say which comes first",
  });
  return undefined;
}
