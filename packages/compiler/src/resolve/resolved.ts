// The tree once names are resolved, operators are grouped, and the sugar that needs no types is gone.
import type { BuiltinName } from "../model/builtins.ts";
import type { Identifier, Plicity, Pragmas, Span } from "@jvx/syntax";
import type { NamedParameter } from "../model/module.ts";
import type { GlobalId } from "../common/ids.ts";

/** The place that introduces a local name. Uses point at it, so scoping is settled for good. */
export interface Binder extends Span {
  readonly name: string;
  readonly index: number;
  readonly scope: Span;
  isUsed: boolean;
  /** Set on a local function. */
  parameters: readonly NamedParameter<Binder>[] | undefined;
  /** Lets the enclosing `let` learn which of its definitions use which. */
  onUse: (() => void) | undefined;
}

export type Expr = Span &
  (
    | { readonly kind: "local"; readonly binder: Binder }
    | { readonly kind: "global"; readonly id: GlobalId; readonly written?: string | undefined }
    /** What a piece of sugar calls; `feature` names that sugar in errors. */
    | { readonly kind: "builtin"; readonly name: BuiltinName; readonly feature: string }
    | { readonly kind: "universe" | "hole" | "invalid" }
    | { readonly kind: "integer"; readonly value: bigint }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "list"; readonly items: readonly Expr[] }
    | { readonly kind: "apply"; readonly callee: Expr; readonly args: readonly Arg[] }
    | { readonly kind: "pi"; readonly parameters: readonly Parameter[]; readonly result: Expr }
    | { readonly kind: "lambda"; readonly clauses: readonly Clause[] }
    | { readonly kind: "let"; readonly groups: readonly LocalGroup[]; readonly body: Expr }
    | { readonly kind: "case"; readonly subject: Expr; readonly branches: readonly Branch[] }
    | { readonly kind: "if"; readonly outcomes: readonly Outcome[] }
    | NamedCall
    | Update
    /** Two groupings of the same operators; the second is tried if the first is ill-typed. */
    | { readonly kind: "either"; readonly first: Expr; readonly second: Expr }
  );

export type ExprOf<Kind extends Expr["kind"]> = Expr & { readonly kind: Kind };

export interface Arg {
  readonly plicity: Plicity;
  readonly value: Expr;
}

export interface NamedCall {
  readonly kind: "named-call";
  readonly callee: Expr;
  /** The arguments define local names, and may use each other as in a `let`. */
  readonly groups: readonly LocalGroup[];
}

export interface Update {
  readonly kind: "update";
  readonly record: Expr;
  readonly type: Span & { readonly id: GlobalId };
  readonly fields: readonly { readonly name: Identifier; readonly value: Expr }[];
}

export interface Parameter {
  readonly binder: Binder | undefined;
  readonly plicity: Plicity;
  readonly type: Expr;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly result: Expr | undefined;
}

export interface FunctionBody extends Signature {
  readonly body: Expr;
  readonly isTerminating: boolean;
}

export interface LocalDefinition extends FunctionBody {
  readonly binder: Binder;
}

export interface LocalGroup {
  readonly isRecursive: boolean;
  readonly definitions: readonly LocalDefinition[];
}

export interface Clause extends Span {
  readonly patterns: readonly Pattern[];
  readonly body: Expr;
}

export interface Branch extends Span {
  readonly pattern: Pattern;
  readonly outcomes: readonly Outcome[];
}

export interface Outcome extends Span {
  readonly condition: Expr | undefined;
  readonly body: Expr;
}

export interface Pattern extends Span {
  readonly plicity: Plicity;
  readonly binder?: Binder | undefined;
  /** Absent for a variable or wildcard. */
  readonly shape?: PatternShape | undefined;
}

export type PatternShape =
  | { readonly kind: "constructor"; readonly id: GlobalId; readonly args: readonly Pattern[] }
  | { readonly kind: "record"; readonly id: GlobalId; readonly fields: readonly FieldPattern[] }
  | { readonly kind: "list"; readonly items: readonly Pattern[] }
  /** `parts` are kept for the names that they bind. */
  | { readonly kind: "invalid"; readonly parts: readonly Pattern[] };

export interface FieldPattern {
  readonly name: Identifier;
  readonly pattern: Pattern;
}

// Top-level definitions

export interface Declared {
  readonly id: GlobalId;
  readonly name: Identifier;
  readonly namedParameters: readonly NamedParameter[];
  readonly builtin?: Identifier | undefined;
  readonly pragmas?: Pragmas | undefined;
}

interface DefinitionBase extends Declared, Signature, Span {
  /** The definitions of this module that it mentions. */
  readonly references: ReadonlySet<GlobalId>;
}

export interface FunctionDefinition extends DefinitionBase, FunctionBody {
  readonly kind: "function";
  readonly role: "plain" | "instance" | "coercion";
}

export interface AxiomDefinition extends DefinitionBase {
  readonly kind: "axiom";
}

export interface DerivedInstance extends DefinitionBase {
  readonly kind: "deriving";
}

/** `result` is the sort after the colon. */
export interface DataDefinition extends DefinitionBase {
  readonly kind: "type";
  readonly isTrait: boolean;
  readonly isPositive: boolean;
  readonly constructors: readonly ConstructorDefinition[];
  /** One for each field, if the type is a record with a single constructor. */
  readonly projections: readonly Declared[];
}

/** The signature is that of the fields; the type's own parameters come before it. */
export interface ConstructorDefinition extends Declared, Signature {
  readonly isRecord: boolean;
}

export type Definition = FunctionDefinition | AxiomDefinition | DerivedInstance | DataDefinition;

/** A `;expr;` of a Judoc comment, with the parameters that it may mention. */
export interface CommentExpression {
  readonly parameters: readonly Parameter[];
  readonly expression: Expr;
}

export function invalidExpr({ start, end }: Span): Expr {
  return { kind: "invalid", start, end };
}

export function localExpr(binder: Binder, { start, end }: Span = binder): Expr {
  return { kind: "local", binder, start, end };
}

export function callExpr(callee: Expr, values: readonly Expr[], { start, end }: Span): Expr {
  const args = values.map((value): Arg => ({ plicity: "explicit", value }));
  return { kind: "apply", callee, args, start, end };
}

export function lambdaExpr(patterns: readonly Pattern[], body: Expr, { start, end }: Span): Expr {
  return { kind: "lambda", clauses: [{ patterns, body, start, end }], start, end };
}

export function explicitPattern({ start, end }: Span, shape?: PatternShape): Pattern {
  return { plicity: "explicit", binder: undefined, shape, start, end };
}

export function variablePattern(binder: Binder): Pattern {
  return { plicity: "explicit", binder, shape: undefined, start: binder.start, end: binder.end };
}

export function bindersOf({ binder, shape }: Pattern): Binder[] {
  return [...(binder ? [binder] : []), ...(shape ? partsOf(shape).flatMap(bindersOf) : [])];
}

function partsOf(shape: PatternShape): readonly Pattern[] {
  switch (shape.kind) {
    case "constructor":
      return shape.args;
    case "record":
      return shape.fields.map(({ pattern }) => pattern);
    case "list":
      return shape.items;
    case "invalid":
      return shape.parts;
  }
}
