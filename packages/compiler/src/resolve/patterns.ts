import { exportNamed } from "./scope.ts";
import type * as Syntax from "@jvx/syntax";
import type { Identifier, Name, Span } from "@jvx/syntax";
import { spanning, spanOf } from "../common/problems.ts";
import { findSymbolOfKind, reachModules } from "./lookup.ts";
import { modulePaths, reportUnknown } from "./name-errors.ts";
import type { ExportedSymbol, Namespace } from "../model/namespace.ts";
import { groupOperators, isOperator, reportMissingOperand, type Piece } from "./operators.ts";
import {
  explicitPattern,
  variablePattern,
  type Binder,
  type Pattern,
  type PatternShape,
} from "./resolved.ts";
import { nameText, type Resolver } from "./resolver.ts";

/** Binds the pattern's variables in the current scope. */
export function resolvePattern(r: Resolver, pattern: Syntax.Pattern): Pattern {
  switch (pattern.kind) {
    case "hole":
      return explicitPattern(pattern);
    case "name":
      return resolveLoneName(r, pattern);
    case "sequence":
      return resolveSequence(r, pattern.items, pattern);
    case "group":
      return resolveGroup(r, pattern);
    case "list": {
      const items = pattern.items.map((item) => resolveExplicitPattern(r, item));
      return explicitPattern(pattern, { kind: "list", items });
    }
    case "as":
      return resolveAs(r, pattern);
    case "record":
      return resolveRecord(r, pattern);
  }
}

/** For the places where no argument is being passed, so that braces mean nothing. */
export function resolveExplicitPattern(r: Resolver, written: Syntax.Pattern): Pattern {
  const pattern = resolvePattern(r, written);
  if (pattern.plicity === "explicit") return pattern;
  r.problems.error(
    "syntax/pattern",
    pattern,
    "braces match an implicit argument, and this is none",
    {
      hint: "use parentheses",
    },
  );
  return invalidPattern(pattern, [pattern]);
}

function resolveGroup(r: Resolver, group: Syntax.PatternGroup): Pattern {
  const { inner, plicity } = group;
  if (plicity !== "explicit")
    return { ...resolveExplicitPattern(r, inner), ...spanOf(group), plicity };
  return resolvePattern(r, inner);
}

function resolveAs(r: Resolver, written: Syntax.AsPattern): Pattern {
  const binder = bindVariable(r, written.name);
  const inner = resolvePattern(r, written.pattern);
  if (!inner.binder) return { ...inner, ...spanOf(written), binder };
  const message = `\`${binder.name}\` and \`${inner.binder.name}\` would name the same value`;
  r.problems.error("syntax/pattern", written, message, { hint: "keep one of the two names" });
  return invalidPattern(written, [variablePattern(binder), inner]);
}

function resolveRecord(r: Resolver, record: Syntax.RecordPattern): Pattern {
  const constructor = findSymbolOfKind(r, record.name, "constructor");
  if (constructor === "none") reportUnknown(r, record.name, "symbols", "constructor");
  const fields = record.fields.map(({ name, pattern }) => ({
    name,
    pattern: pattern ? resolvePattern(r, pattern) : variablePattern(bindVariable(r, name)),
  }));
  if (constructor === undefined || constructor === "none") {
    return invalidPattern(
      record,
      fields.map(({ pattern }) => pattern),
    );
  }
  r.references.add(constructor.id);
  return explicitPattern(record, { kind: "record", id: constructor.id, fields });
}

function resolveLoneName(r: Resolver, pattern: Syntax.Pattern & { kind: "name" }): Pattern {
  const symbol = findSymbolOfKind(r, pattern.name, "constructor");
  if (symbol === "none") return resolveVariable(r, pattern.name);
  if (symbol && !isOperator(symbol.fixity))
    return explicitPattern(pattern, constructorShape(r, symbol, []));
  if (symbol)
    reportMissingOperand({ ...spanOf(pattern), text: nameText(pattern.name) }, "left", r.problems);
  return invalidPattern(pattern, []);
}

function resolveSequence(r: Resolver, items: readonly Syntax.Pattern[], span: Span): Pattern {
  const pieces: Piece<Pattern>[] = [];
  const parts: Pattern[] = [];
  let run: Pattern[] = [];
  let lacksOperand = false;
  const endRun = (): void => {
    const head = run[0];
    lacksOperand ||= !head;
    if (head) pieces.push({ operand: lacksOperand ? head : applyPattern(r, head, run.slice(1)) });
    parts.push(...run);
    run = [];
  };

  for (const item of items) {
    const symbol = item.kind === "name" ? findSymbolOfKind(r, item.name, "constructor") : undefined;
    if (item.kind !== "name") run.push(resolvePattern(r, item));
    else if (symbol === undefined) run.push(invalidPattern(item, []));
    else if (symbol === "none") run.push(resolveVariable(r, item.name));
    else if (isOperator(symbol.fixity)) {
      endRun();
      const build = (args: readonly Pattern[]): Pattern =>
        explicitPattern(
          spanning(args[0] ?? item, args[1] ?? item),
          constructorShape(r, symbol, args),
        );
      const text = nameText(item.name);
      pieces.push({
        operator: { start: item.start, end: item.end, text, fixity: symbol.fixity, build },
      });
    } else run.push(explicitPattern(item, constructorShape(r, symbol, [])));
  }
  endRun();
  return groupOperators(pieces, r.problems) ?? invalidPattern(span, parts);
}

function constructorShape(
  r: Resolver,
  { id }: ExportedSymbol,
  args: readonly Pattern[],
): PatternShape {
  r.references.add(id);
  return { kind: "constructor", id, args };
}

function resolveVariable(r: Resolver, name: Name): Pattern {
  if (name.qualifier.length === 0) return variablePattern(bindVariable(r, name.last));
  reportUnknown(r, name, "symbols", "constructor");
  return invalidPattern(name, []);
}

function bindVariable(r: Resolver, name: Identifier): Binder {
  const binder = r.bind(name);
  r.expectedUses.push(binder);
  return binder;
}

function applyPattern(r: Resolver, head: Pattern, args: readonly Pattern[]): Pattern {
  const last = args.at(-1);
  if (!last) return head;
  const span = spanning(head, last);
  const { shape, binder, plicity } = head;
  if (shape?.kind === "constructor" && plicity === "explicit" && !binder) {
    return explicitPattern(span, {
      kind: "constructor",
      id: shape.id,
      args: [...shape.args, ...args],
    });
  }
  if (shape?.kind !== "invalid") reportNotConstructor(r, head, args);
  return invalidPattern(span, [head, ...args]);
}

function reportNotConstructor(r: Resolver, head: Pattern, args: readonly Pattern[]): void {
  // In `x :: xs` with no `::` in scope, it is the operator that the user took for a constructor.
  const operator = args.find(({ binder }) => binder && /^[^\p{L}\p{N}_]+$/u.test(binder.name));
  const { binder, plicity, shape } = operator ?? head;
  if (!binder || shape || plicity !== "explicit") {
    r.problems.error("syntax/pattern", head, "only a constructor can take arguments in a pattern");
    return;
  }

  const last = { ...spanOf(binder), text: binder.name };
  reportUnknown(r, { ...spanOf(binder), qualifier: [], last }, "symbols", "constructor");
}

function invalidPattern(span: Span, parts: readonly Pattern[]): Pattern {
  return explicitPattern(span, { kind: "invalid", parts });
}

const modulesByFile = new WeakMap<
  Resolver,
  readonly (readonly [path: string, module: Namespace])[]
>();

/** The modules that a file can name with no more imports. */
function modulesAtHand(r: Resolver): readonly (readonly [path: string, module: Namespace])[] {
  let modules = modulesByFile.get(r);
  if (!modules) {
    modules = [...new Set(modulePaths(r))].flatMap((path) =>
      reachModules(r, r.root, path.split(".")).flatMap(({ namespace }) =>
        namespace ? [[path, namespace] as const] : [],
      ),
    );
    modulesByFile.set(r, modules);
  }
  return modules;
}

/**
 * A pattern variable named like a constructor that is not in scope silently matches everything.
 * To be asked only once the file is resolved.
 */
export function constructorHint(r: Resolver, name: string): string | undefined {
  r.consulted.readsModuleNames = true;
  r.consulted.names.add(name);
  const [type] =
    modulesAtHand(r).find(
      ([, module]) => exportNamed(module, "symbols", name)?.kind === "constructor",
    ) ?? [];
  if (type === undefined) return undefined;
  return `\`${name}\` is a variable here, and matches anything; for the constructor, write \`${type}.${name}\` or \`open ${type};\``;
}
