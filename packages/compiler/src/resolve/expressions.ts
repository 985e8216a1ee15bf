import type * as Syntax from "@jvx/syntax";
import type { Name } from "@jvx/syntax";
import { isNamed } from "../common/ids.ts";
import { count, spanning, spanOf } from "../common/problems.ts";
import { resolveLocalDefinitions } from "./local-definitions.ts";
import { resolveSymbol } from "./lookup.ts";
import type { ExportedSymbol } from "../model/namespace.ts";
import { isOperator, reportMissingOperand } from "./operators.ts";
import { resolveExplicitPattern, resolvePattern } from "./patterns.ts";
import {
  callExpr,
  explicitPattern,
  invalidExpr,
  lambdaExpr,
  localExpr,
  type Binder,
  type Clause,
  type Expr,
  type Outcome,
} from "./resolved.ts";
import { MAX_DEPTH, nameText, type Resolver } from "./resolver.ts";
import { isBinder } from "./scope.ts";
import { reportStrayBraces, reportTooDeep, resolveSequence } from "./sequences.ts";
import { resolveParameters } from "./signatures.ts";

export function resolveExpr(r: Resolver, expression: Syntax.Expression): Expr {
  const { kind } = expression;
  const levels = kind === "let" || kind === "do" ? 1 + expression.statements.length : 1;
  if (r.depth + levels > MAX_DEPTH) return reportTooDeep(r, expression);
  r.depth += levels;
  const expr = resolveByKind(r, expression);
  r.depth -= levels;
  return expr;
}

function resolveByKind(r: Resolver, expression: Syntax.Expression): Expr {
  const { start, end } = expression;
  switch (expression.kind) {
    case "integer":
    case "string":
    case "hole":
    case "invalid":
      return expression;
    case "universe":
      if (!expression.level) return expression;
      r.problems.error("type/universe", expression, "Juvix has a single universe", {
        hint: "write `Type` with no level",
      });
      return invalidExpr(expression);
    case "name":
      return resolveLoneName(r, expression.name);
    case "sequence":
      return resolveSequence(r, expression);
    case "group": {
      const { inner } = expression;
      const expr = inner.kind === "name" ? resolveName(r, inner.name) : resolveExpr(r, inner);
      return expression.plicity === "explicit" ? expr : reportStrayBraces(r, expression);
    }
    case "list":
      return {
        kind: "list",
        items: expression.items.map((item) => resolveExpr(r, item)),
        start,
        end,
      };
    case "function-type":
      return r.inBlock(expression, () => {
        const parameters = resolveParameters(r, [expression.parameters]);
        return { kind: "pi", parameters, result: resolveExpr(r, expression.result), start, end };
      });
    case "lambda":
      return { kind: "lambda", clauses: resolveClauses(r, expression.clauses), start, end };
    case "let":
      return r.inBlock(expression, () => {
        const groups = resolveLocalDefinitions(r, expression.statements, "let");
        return { kind: "let", groups, body: resolveExpr(r, expression.body), start, end };
      });
    case "case":
      return resolveCase(r, expression);
    case "if":
      return { kind: "if", outcomes: resolveOutcomes(r, expression.outcomes), start, end };
    case "do":
      return resolveDo(r, expression, 0);
    case "iterator-call":
      return resolveIterator(r, expression);
    case "named-call": {
      const callee = resolveName(r, expression.name);
      if (expression.args.length === 0) return callee;
      const groups = r.inBlock(expression, () =>
        resolveLocalDefinitions(r, expression.args, "call"),
      );
      return { kind: "named-call", callee, groups, start, end };
    }
  }
}

function resolveLoneName(r: Resolver, name: Name): Expr {
  const symbol = resolveSymbol(r, name);
  if (!symbol || isBinder(symbol) || !isOperator(symbol.fixity)) return symbolExpr(r, symbol, name);
  reportMissingOperand({ ...spanOf(name), text: nameText(name) }, "left", r.problems);
  return invalidExpr(name);
}

/** A name as a plain value, whatever its fixity. */
export function resolveName(r: Resolver, name: Name): Expr {
  return symbolExpr(r, resolveSymbol(r, name), name);
}

export function symbolExpr(
  r: Resolver,
  symbol: Binder | ExportedSymbol | undefined,
  name: Name,
): Expr {
  if (symbol && isBinder(symbol)) return localExpr(symbol, name);
  if (!symbol || symbol.kind === "invalid") return invalidExpr(name);
  const { id } = symbol;
  const { start, end, last } = name;
  r.references.add(id);
  return {
    kind: "global",
    id,
    start,
    end,
    written: isNamed(id, last.text) ? undefined : last.text,
  };
}

export function resolveClauses(r: Resolver, clauses: readonly Syntax.Clause[]): Clause[] {
  return clauses.map((clause) =>
    r.inBlock(clause, () => {
      const patterns = clause.patterns.map((pattern) => resolvePattern(r, pattern));
      return { patterns, body: resolveExpr(r, clause.body), start: clause.start, end: clause.end };
    }),
  );
}

function resolveCase(r: Resolver, expression: Syntax.Case): Expr {
  const subject = resolveExpr(r, expression.subject);
  const branches = expression.branches.map((branch) =>
    r.inBlock(branch, () => {
      const pattern = resolveExplicitPattern(r, branch.pattern);
      return {
        pattern,
        outcomes: resolveOutcomes(r, branch.outcomes),
        start: branch.start,
        end: branch.end,
      };
    }),
  );
  return { kind: "case", subject, branches, start: expression.start, end: expression.end };
}

function resolveOutcomes(r: Resolver, outcomes: readonly Syntax.Outcome[]): Outcome[] {
  return outcomes.map(({ condition, body, start, end }) => ({
    condition: condition && resolveExpr(r, condition),
    body: resolveExpr(r, body),
    start,
    end,
  }));
}

/** The statements from `index` on, as calls of the monad's `bind`. */
function resolveDo(r: Resolver, block: Syntax.Do, index: number): Expr {
  const statement = block.statements[index];
  if (!statement) return invalidExpr(block);
  const span = spanning(statement, block);
  if (index === block.statements.length - 1) {
    if (statement.kind === "action") return resolveExpr(r, statement.value);
    r.problems.error("syntax/do-result", statement, "a `do` block must end with an expression", {
      hint: "add its result after this statement, such as `pure unit`",
    });
    return invalidExpr(span);
  }
  if (statement.kind === "let") {
    return r.inBlock(span, () => {
      const groups = resolveLocalDefinitions(r, statement.statements, "let");
      return { kind: "let", groups, body: resolveDo(r, block, index + 1), ...span };
    });
  }
  const action = resolveExpr(r, statement.value);
  const rest = r.inBlock(span, () => {
    const pattern =
      statement.kind === "bind"
        ? resolveExplicitPattern(r, statement.pattern)
        : explicitPattern(statement);
    return lambdaExpr([pattern], resolveDo(r, block, index + 1), statement);
  });
  const bind: Expr = {
    kind: "builtin",
    name: "monad-bind",
    feature: "`do`",
    start: statement.start,
    end: statement.end,
  };
  return callExpr(bind, [action, rest], span);
}

/** `for (acc := a) (x in xs) {body}` is `for \{acc x := body} a xs`. */
function resolveIterator(r: Resolver, call: Syntax.IteratorCall): Expr {
  const symbol = resolveSymbol(r, call.name);
  const callee = symbolExpr(r, symbol, call.name);
  const bindings = [...call.initialisers, ...call.ranges];
  const values = bindings.map(({ value }) => resolveExpr(r, value));
  const step = r.inBlock(call, () => {
    const patterns = bindings.map(({ pattern }) => resolvePattern(r, pattern));
    return lambdaExpr(patterns, resolveExpr(r, call.body), call);
  });
  const fits = !symbol || callee.kind === "invalid" || checkIteratorShape(r, call, symbol);
  return fits ? callExpr(callee, [step, ...values], call) : invalidExpr(call);
}

function checkIteratorShape(
  r: Resolver,
  call: Syntax.IteratorCall,
  symbol: Binder | ExportedSymbol,
): boolean {
  const name = nameText(call.name);
  const shape = isBinder(symbol) ? undefined : symbol.iterator;
  if (!shape) {
    r.problems.error("scope/iterator", call.name, `\`${name}\` is not an iterator`, {
      hint: `declare it with \`syntax iterator ${name};\` before it is used`,
    });
    return false;
  }
  const parts = [
    [shape.initialisers, call.initialisers.length, "initialiser", "(acc := start)"],
    [shape.ranges, call.ranges.length, "range", "(x in items)"],
  ] as const;
  for (const [wanted, given, noun, example] of parts) {
    if (wanted === undefined || wanted === given) continue;
    const message = `\`${name}\` takes ${count(wanted, noun)}, but has ${given || "none"} here`;
    r.problems.error("scope/iterator", call.name, message, {
      notes: [`each is written like \`${example}\``],
    });
    return false;
  }
  return true;
}
