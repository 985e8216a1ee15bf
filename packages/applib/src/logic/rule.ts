// The combinators from which logics are built. Each gives a term; none computes anything now.

import { codec, type Codec, type Fields, type InferEach } from "@jvx/anoma-encode";
import type { Noun } from "@jvx/nock";
import type { GateName } from "@jvx/runtime/axes";
import { approvalPurpose } from "../signer.ts";
import { argument, bytes32 } from "./args.ts";
import * as nock from "./formula.ts";
import type { Formula } from "./formula.ts";
import {
  bareFormula,
  condition,
  formulaOf,
  Term,
  testOf,
  type Condition,
  type Operand,
} from "./term.ts";

/** Holds for every action. */
export const always: Condition = condition(nock.yes);

/** Holds for no action. */
export const never: Condition = condition(nock.no);

/** Whether each test holds. Those after one that fails are not evaluated. */
export function all(...tests: Condition[]): Condition {
  return condition(nock.conjunction(...tests.map(testOf)));
}

/** Whether some test holds. Those after it are not evaluated. */
export function any(...tests: Condition[]): Condition {
  return tests.reduceRight((rest, test) => ifElse(test, always, rest), never);
}

/** Whether the test fails. */
export function not(test: Condition): Condition {
  return ifElse(test, never, always);
}

/** One of two values. The other is not evaluated. */
export function ifElse<T>(test: Condition, ifYes: Term<T>, ifNo: NoInfer<Operand<T>>): Term<T> {
  const layout = ifYes.codec;
  if (ifNo instanceof Term && ifNo.codec.isEncoded !== layout.isEncoded) throw stillEncoded();
  return new Term(nock.branch(testOf(test), ifYes.formula, formulaOf(ifNo, layout)), layout);
}

/** A constant as a term. */
export function literal<T>(layout: Codec<T>, value: NoInfer<T>): Term<T> {
  return new Term(nock.constant(layout.encode(value)), layout);
}

/** Whether two values are equal. An encoded one is opened first, since a noun has many jams. */
export function eq<T>(left: Term<T>, right: NoInfer<Operand<T>>): Condition {
  const other = right instanceof Term ? right : literal(left.codec, right as T);
  return condition(nock.same(opened(left), opened(other)));
}

function opened(term: Term<unknown>): Formula {
  return term.codec.isEncoded ? nock.call("cue", term.formula) : term.formula;
}

function stillEncoded(): TypeError {
  return new TypeError("expected a value that is not encoded; open it with rule.decoded");
}

/** An operation on two natural numbers. */
export type Arithmetic<Result> = (left: Operand<bigint>, right: Operand<bigint>) => Term<Result>;

function arithmetic<Result>(gate: GateName, result: Codec<Result>): Arithmetic<Result> {
  return (left, right) => {
    const operands = nock.cons(bareFormula(left, codec.nat), bareFormula(right, codec.nat));
    return new Term(nock.call(gate, operands), result);
  };
}

/** `left < right` */
export const lt: Arithmetic<boolean> = arithmetic("lth", codec.bool);
/** `left <= right` */
export const lte: Arithmetic<boolean> = arithmetic("lte", codec.bool);
/** `left > right` */
export const gt: Arithmetic<boolean> = arithmetic("gth", codec.bool);
/** `left >= right` */
export const gte: Arithmetic<boolean> = arithmetic("gte", codec.bool);
/** `left + right` */
export const add: Arithmetic<bigint> = arithmetic("add", codec.nat);
/** `left - right`. A result below 0 rejects the action. */
export const sub: Arithmetic<bigint> = arithmetic("sub", codec.nat);
/** `left * right` */
export const mul: Arithmetic<bigint> = arithmetic("mul", codec.nat);

/** Opens a value that is laid out as `codec.encoded(inner)`. */
export function decoded<T>(encoded: Term<T>, inner: Codec<NoInfer<T>>): Term<T> {
  return new Term(nock.call("cue", encoded.formula), inner);
}

/** The fields of a value that is laid out as `codec.record(layouts)`. */
export function fields<F extends Fields>(
  record: NoInfer<Term<InferEach<F>>> | Term<Noun>,
  layouts: F,
): { readonly [Name in keyof F]: Term<InferEach<F>[Name]> } {
  if (record.codec.isEncoded) throw stillEncoded();
  const terms = Object.entries(layouts).map(([name, layout], index, { length }) => [
    name,
    new Term(nock.field(record.formula, index, length), layout),
  ]);
  return Object.fromEntries(terms) as ReturnType<typeof fields<F>>;
}

/** Whether the holder of a public key approved this very action, with the builder's `sign`. */
export function signedBy(publicKey: Operand<Uint8Array>): Condition {
  const key = nock.tail(formulaOf(publicKey, bytes32));
  const approval = nock.cons(nock.constant(approvalPurpose), argument.consumed, argument.created);
  return condition(
    nock.bind(nock.call("jam", approval), (message) =>
      nock.fold(argument.data, nock.no, (datum, rest) => {
        const valid = nock.call("verifyDetached", nock.cons(nock.head(datum), message, key));
        return nock.branch(valid, nock.yes, rest);
      }),
    ),
  );
}
