// Applications and operators: the parser leaves both as one flat run of atoms.
import type * as Syntax from "@jvx/syntax";
import type { Name, Span } from "@jvx/syntax";
import { spanning, spanOf } from "../common/problems.ts";
import { resolveExpr, resolveName, symbolExpr } from "./expressions.ts";
import { findSymbolOfKind, resolveSymbol } from "./lookup.ts";
import { reportUnknown } from "./name-errors.ts";
import type { Fixity } from "../model/namespace.ts";
import { groupOperators, isOperator, type Operator, type Piece } from "./operators.ts";
import {
  callExpr,
  invalidExpr,
  lambdaExpr,
  localExpr,
  variablePattern,
  type Arg,
  type Expr,
} from "./resolved.ts";
import { MAX_DEPTH, nameText, plainName, type Resolver } from "./resolver.ts";
import { isBinder } from "./scope.ts";

/** An expression with the braces around it, which only an application or `->` can accept. */
type Operand = Arg & Span;

const ARROW: Fixity = { arity: "binary", associativity: "right", precedence: -Infinity };

export function resolveSequence(r: Resolver, sequence: Syntax.Sequence): Expr {
  const pieces: Piece<Operand>[] = [];
  let run: Operand[] = [];
  let hasUnknownName = false;
  const addOperator = (operator?: Operator<Operand>): void => {
    const head = run.shift();
    if (head) pieces.push({ operand: application(r, head, run) });
    if (operator) pieces.push({ operator });
    run = [];
  };

  for (const item of sequence.items) {
    if (item.kind === "arrow") addOperator(arrow(r, item));
    else if (item.kind === "update") run.push(explicit(resolveUpdate(r, item, run.pop())));
    else if (item.kind === "name") {
      const symbol = resolveSymbol(r, item.name);
      const expr = symbolExpr(r, symbol, item.name);
      const fixity = symbol && !isBinder(symbol) ? symbol.fixity : undefined;
      hasUnknownName ||= expr.kind === "invalid";
      if (isOperator(fixity)) addOperator(namedOperator(r, item.name, expr, fixity));
      else run.push(explicit(expr));
    } else {
      const isBraced = item.kind === "group" && item.plicity !== "explicit";
      const value = resolveExpr(r, isBraced ? item.inner : item);
      run.push({
        plicity: isBraced ? item.plicity : "explicit",
        value,
        start: item.start,
        end: item.end,
      });
    }
  }
  addOperator();

  // An unknown name may have been meant as an operator, so the grouping would be a guess.
  if (hasUnknownName && pieces.some(hasInvalidArgument)) return invalidExpr(sequence);
  if (r.depth + pieces.length / 2 > MAX_DEPTH) return reportTooDeep(r, sequence);
  const first = group(r, pieces, sequence);
  const older = withOlderAppend(pieces);
  if (!older || first.kind === "invalid") return first;
  const mark = r.problems.mark;
  const second = group(r, older, sequence);
  const isUngroupable = r.problems.takeSince(mark).length > 0;
  return isUngroupable ? first : { kind: "either", first, second, ...spanOf(sequence) };
}

export function reportTooDeep(r: Resolver, at: Span): Expr {
  r.problems.error("syntax/too-deep", at, `this nests more than ${MAX_DEPTH} levels deep`, {
    notes: [
      "each operator of a chain counts as a level, as does each statement of a `let` or `do`",
    ],
    hint: "move parts of it into definitions of their own",
  });
  return invalidExpr(at);
}

function hasInvalidArgument(piece: Piece<Operand>): boolean {
  if (!("operand" in piece) || piece.operand.value.kind !== "apply") return false;
  return piece.operand.value.args.slice(0, -1).some(({ value }) => value.kind === "invalid");
}

function group(r: Resolver, pieces: readonly Piece<Operand>[], span: Span): Expr {
  const operand = groupOperators(pieces, r.problems);
  return operand ? unbraced(r, operand) : invalidExpr(span);
}

/**
 * Before version 0.12 of the standard library, `++` had the fixity of `::`, and code of that
 * age writes `xs ++ y :: ys`. Gives the pieces as they read then, if they hold that shape.
 */
function withOlderAppend(pieces: readonly Piece<Operand>[]): Piece<Operand>[] | undefined {
  if (pieces.length < 5) return undefined;
  const operators = pieces.flatMap((piece) => ("operator" in piece ? [piece.operator] : []));
  const append = operators.find(({ text }) => text === "++");
  const cons = operators.findLast(({ text }) => text === "::");
  if (!append || !cons || append.start > cons.start) return undefined;
  if (append.fixity.precedence <= cons.fixity.precedence) return undefined;
  return pieces.map((piece) =>
    "operator" in piece && piece.operator.text === "++"
      ? { operator: { ...piece.operator, fixity: cons.fixity } }
      : piece,
  );
}

function explicit(value: Expr): Operand {
  return { plicity: "explicit", value, start: value.start, end: value.end };
}

function unbraced(r: Resolver, operand: Operand): Expr {
  return operand.plicity === "explicit" ? operand.value : reportStrayBraces(r, operand);
}

export function reportStrayBraces(r: Resolver, at: Span & { plicity: Syntax.Plicity }): Expr {
  const message = `braces pass an ${at.plicity} argument, but no function comes before them`;
  r.problems.error("syntax/stray-braces", at, message, { hint: "to group, use parentheses" });
  return invalidExpr(at);
}

function application(r: Resolver, head: Operand, args: readonly Operand[]): Operand {
  const last = args.at(-1);
  if (!last) return head;
  return explicit({
    kind: "apply",
    callee: unbraced(r, head),
    args,
    start: head.start,
    end: last.end,
  });
}

function namedOperator(r: Resolver, name: Name, callee: Expr, fixity: Fixity): Operator<Operand> {
  const build = (operands: readonly Operand[]): Operand => {
    const span = spanning(operands[0] ?? name, operands[1] ?? name);
    return explicit(
      callExpr(
        callee,
        operands.map((operand) => unbraced(r, operand)),
        span,
      ),
    );
  };
  return { start: name.start, end: name.end, text: nameText(name), fixity, build };
}

function arrow(r: Resolver, at: Span): Operator<Operand> {
  const build = ([from, to]: readonly Operand[]): Operand => {
    if (!from || !to) return explicit(invalidExpr(at));
    const isInstance = from.plicity === "instance";
    const type = isInstance ? from.value : unbraced(r, from);
    const parameters = [
      { binder: undefined, plicity: isInstance ? from.plicity : "explicit", type } as const,
    ];
    return explicit({
      kind: "pi",
      parameters,
      result: unbraced(r, to),
      start: from.start,
      end: to.end,
    });
  };
  return { start: at.start, end: at.end, text: "->", fixity: ARROW, build };
}

/** With nothing before it, an update is the function that performs it. */
function resolveUpdate(
  r: Resolver,
  update: Syntax.RecordUpdate,
  target: Operand | undefined,
): Expr {
  const type = findSymbolOfKind(r, update.type, "type");
  if (type === "none") reportUnknown(r, update.type, "symbols", "type");
  const fields = update.fields.map(({ name, value }) => ({
    name,
    value: value ? resolveExpr(r, value) : resolveName(r, plainName(name)),
  }));
  const span = spanning(target ?? update, update);
  if (type === undefined || type === "none") return invalidExpr(span);
  r.references.add(type.id);
  const of = (record: Expr): Expr => {
    return {
      kind: "update",
      record,
      type: { ...spanOf(update.type), id: type.id },
      fields,
      ...span,
    };
  };
  if (target) return of(unbraced(r, target));
  const binder = r.hiddenBinder(update, "record");
  return lambdaExpr([variablePattern(binder)], of(localExpr(binder)), span);
}
