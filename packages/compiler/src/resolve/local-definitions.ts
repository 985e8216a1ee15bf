// The statements of a `let`, and the arguments of a named call, which scope in the same way:
// a function is visible throughout, and a plain value only after its definition.
import type * as Syntax from "@jvx/syntax";
import { components } from "../common/components.ts";
import { spanOf } from "../common/problems.ts";
import { resolveExpr, resolveName } from "./expressions.ts";
import { resolveOpen } from "./imports.ts";
import { resolveExplicitPattern } from "./patterns.ts";
import {
  bindersOf,
  localExpr,
  type Binder,
  type Expr,
  type FunctionBody,
  type LocalDefinition,
  type LocalGroup,
  type Pattern,
} from "./resolved.ts";
import { plainName, type Resolver } from "./resolver.ts";
import { namedParametersOf, resolveFunction } from "./signatures.ts";
import { resolveAlias } from "./syntax-declarations.ts";

/** Defines the names in the current scope, and orders the definitions by what they need. */
export function resolveLocalDefinitions(
  r: Resolver,
  statements: readonly (Syntax.LetStatement | Syntax.Pun)[],
  place: "let" | "call",
): LocalGroup[] {
  const block = new Block(r, place);
  // A pun means the name outside the call, even where an argument of the same name is a function.
  const puns = statements.map(
    (each) => each.kind === "pun" && resolveName(r, plainName(each.name)),
  );
  const functions = statements.map((each) =>
    isFunction(each) ? block.declare(each.name) : undefined,
  );
  for (const binder of functions) if (binder) r.reveal(binder);

  statements.forEach((statement, index) => {
    switch (statement.kind) {
      case "function":
        block.defineFunction(statement, functions[index]);
        break;
      case "pun":
        block.definePun(statement.name, puns[index] as Expr);
        break;
      case "destructure":
        block.destructure(statement);
        break;
      case "alias":
        resolveAlias(r, statement);
        break;
      case "open":
        resolveOpen(r, statement);
        break;
    }
  });
  return block.groups();
}

function isFunction(
  statement: Syntax.LetStatement | Syntax.Pun,
): statement is Syntax.FunctionDefinition {
  if (statement.kind !== "function") return false;
  return statement.parameters.length > 0 || statement.body.kind === "clauses";
}

class Block {
  readonly #r: Resolver;
  readonly #place: "let" | "call";
  readonly #definitions = new Map<Binder, LocalDefinition>();
  readonly #needs = new Map<Binder, readonly Binder[]>();
  /** No definition uses itself or a later one, so each is a group of its own, in order. */
  #isOrdered = true;
  /** The binders of this block that the statement in hand has used so far. */
  #used = new Set<Binder>();

  constructor(r: Resolver, place: "let" | "call") {
    this.#r = r;
    this.#place = place;
  }

  declare(name: Syntax.Identifier): Binder {
    const binder = this.#r.hiddenBinder(name, name.text);
    binder.onUse = () => this.#used.add(binder);
    if (this.#place === "let") this.#r.expectedUses.push(binder);
    return binder;
  }

  defineFunction(statement: Syntax.FunctionDefinition, declared: Binder | undefined): void {
    const binder = declared ?? this.declare(statement.name);
    const parameters = namedParametersOf(statement, (_, name) =>
      this.#r.hiddenBinder(name, `a default of ${binder.name}`),
    );
    binder.parameters = parameters;
    const defaults: Binder[] = [];
    this.#used = new Set();
    const definition = resolveFunction(this.#r, statement, (index, body, defaultTakes) => {
      const defaultValue = parameters[index]?.defaultValue;
      if (!defaultValue) return;
      if (defaultTakes) parameters[index] = { ...parameters[index]!, defaultTakes };
      this.#define(defaultValue, body, this.#used);
      defaults.push(defaultValue);
    });
    this.#define(
      binder,
      definition,
      defaults.length > 0 ? [...this.#used, ...defaults] : this.#used,
    );
    if (!declared) this.#r.reveal(binder);
  }

  definePun(name: Syntax.Identifier, value: Expr): void {
    this.#define(this.#r.hiddenBinder(name, name.text), plainValue(value), []);
  }

  destructure(statement: Syntax.PatternDefinition): void {
    this.#used = new Set();
    const { whole, parts } = resolveDestructuring(this.#r, statement);
    const source = this.#r.hiddenBinder(statement.pattern, "_");
    this.#define(source, whole, this.#used);
    for (const { name, select } of parts) {
      const binder = this.declare(name);
      this.#define(binder, plainValue(select(localExpr(source))), [source]);
      this.#r.reveal(binder);
    }
  }

  groups(): LocalGroup[] {
    if (this.#isOrdered) {
      return [...this.#definitions.values()].map((each) => ({
        isRecursive: false,
        definitions: [each],
      }));
    }
    const needs = (binder: Binder): readonly Binder[] => this.#needs.get(binder) ?? [];
    return components(this.#definitions.keys(), needs).map(({ members, isCyclic }) => ({
      isRecursive: isCyclic,
      definitions: members
        .toSorted((a, b) => a.start - b.start)
        .flatMap((binder) => this.#definitions.get(binder) ?? []),
    }));
  }

  #define(binder: Binder, body: FunctionBody, needs: Iterable<Binder>): void {
    const { parameters, result, isTerminating } = body;
    const needed = [...needs];
    this.#isOrdered &&= needed.every((each) => this.#definitions.has(each));
    this.#definitions.set(binder, { binder, parameters, result, body: body.body, isTerminating });
    this.#needs.set(binder, needed);
  }
}

export function plainValue(body: Expr, result?: Expr): FunctionBody {
  return { parameters: [], result, body, isTerminating: false };
}

export interface Destructuring {
  readonly whole: FunctionBody;
  readonly parts: readonly { name: Syntax.Identifier; select: (whole: Expr) => Expr }[];
}

/** `(a, b) := e` defines the whole of `e`, and then each name as a `case` on that whole. */
export function resolveDestructuring(
  r: Resolver,
  statement: Syntax.PatternDefinition,
): Destructuring {
  const type = statement.type && resolveExpr(r, statement.type);
  const whole = plainValue(resolveExpr(r, statement.value), type);
  const span = spanOf(statement.pattern);
  const pattern: Pattern = r.inBlock(span, () => resolveExplicitPattern(r, statement.pattern));
  const parts = bindersOf(pattern).map((binder) => {
    binder.isUsed = true;
    r.forgetDeclaration(binder);
    const outcomes = [{ condition: undefined, body: localExpr(binder), ...span }];
    return {
      name: { ...spanOf(binder), text: binder.name },
      select: (subject: Expr): Expr => {
        return { kind: "case", subject, branches: [{ pattern, outcomes, ...span }], ...span };
      },
    };
  });
  return { whole, parts };
}
