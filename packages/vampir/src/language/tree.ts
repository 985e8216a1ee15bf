// A run of operators or arguments is one node, so a long sum or list makes no deep tree.
import type { Span } from "@jvx/syntax";
import type { Operation } from "../field.ts";

export interface Name extends Span {
  readonly kind: "name";
  readonly text: string;
}

export type Literal =
  | (Span & { readonly kind: "integer"; readonly value: bigint })
  | (Span & { readonly kind: "unit" | "nil" });

/** `a, b, c` or `a : b : c`. Both group to the right, and have at least two items. */
export interface Sequence<Item> extends Span {
  readonly kind: "pair" | "cons";
  readonly items: readonly Item[];
}

export type Pattern =
  | Name
  | Literal
  | Sequence<Pattern>
  | (Span & { readonly kind: "as"; readonly pattern: Pattern; readonly names: readonly Name[] });

export interface Lambda extends Span {
  readonly kind: "function";
  /** Set by `def NAME PARAMETERS = …`. */
  readonly name?: string;
  readonly parameters: readonly Pattern[];
  readonly body: Expression;
}

export interface Application extends Span {
  readonly kind: "apply";
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
}

/** Operators of one precedence that group to the left. */
export interface Chain extends Span {
  readonly kind: "chain";
  readonly first: Expression;
  readonly links: readonly { readonly operator: Operation | "="; readonly operand: Expression }[];
}

/** `a ^ b ^ c`, which groups to the right. */
export interface Power extends Span {
  readonly kind: "power";
  readonly items: readonly Expression[];
}

export interface Negation extends Span {
  readonly kind: "negate";
  readonly signs: number;
  readonly operand: Expression;
}

export interface Block extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly result: Expression;
}

export type Expression =
  Name | Literal | Sequence<Expression> | Lambda | Application | Chain | Power | Negation | Block;

export interface Definition extends Span {
  readonly kind: "def";
  readonly pattern: Pattern;
  readonly value: Expression;
}

export type Statement = Definition | Expression;

export interface Program {
  readonly publics: readonly Name[];
  readonly definitions: readonly Definition[];
  /** They run after all the definitions, wherever they stand. */
  readonly expressions: readonly Expression[];
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}
