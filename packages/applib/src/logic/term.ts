import { codec, type Codec } from "@jvx/anoma-encode";
import { constant, type Formula } from "./formula.ts";

/**
 * Stands for a value of type `T` that is known only when the logic runs on a node. It is a piece
 * of Nock: JavaScript's own operators mean nothing on it, so combine terms with `rule`.
 */
export class Term<T> {
  /** @internal */
  readonly formula: Formula;
  /** The layout of the value. */
  readonly codec: Codec<T>;

  /** @internal */
  constructor(formula: Formula, layout: Codec<T>) {
    this.formula = formula;
    this.codec = layout;
  }
}

/** A term that is true or false. */
export type Condition = Term<boolean>;

/** A term, or a constant in its place. */
export type Operand<T> = Term<T> | T | (T extends bigint ? number : never);

export function condition(formula: Formula): Condition {
  return new Term(formula, codec.bool);
}

export function formulaOf<T>(operand: Operand<T>, layout: Codec<T>): Formula {
  return operand instanceof Term ? operand.formula : constant(layout.encode(operand as T));
}

/** Refuses a term such as `codec.encoded(codec.nat)`, whose type is right but whose atom is not. */
export function bareFormula<T>(operand: Operand<T>, layout: Codec<T>): Formula {
  if (operand instanceof Term && operand.codec.isScalar === undefined) {
    throw new TypeError("expected a bare number or Bool; open an encoded one with rule.decoded");
  }
  return formulaOf(operand, layout);
}

/** Refuses a JavaScript boolean, which would have been decided once, when the logic was defined. */
export function testOf(test: Condition): Formula {
  if (test instanceof Term) return bareFormula(test, codec.bool);
  throw new TypeError(`expected a condition built with rule, found ${typeof test}`);
}
