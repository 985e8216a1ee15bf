import { codec, type Codec } from "@jvx/anoma-encode";
import type { Atom } from "@jvx/nock";
import * as nock from "./formula.ts";
import type { Formula } from "./formula.ts";
import { condition, Term, testOf, type Condition } from "./term.ts";

/** The fields of a resource, as a logic sees them. */
export interface ResourceTerms<V> {
  readonly label: Term<Atom>;
  readonly value: Term<V>;
  readonly quantity: Term<bigint>;
  readonly ephemeral: Condition;
  readonly nonce: Term<Uint8Array>;
  /** The nullifier key commitment, which by convention is the owner's public key. */
  readonly owner: Term<Uint8Array>;
}

/** Some of the resources of an action, as a logic sees them. */
export interface ResourceList<V> {
  readonly count: Term<bigint>;
  /** The sum of their quantities. */
  readonly total: Term<bigint>;
  every(test: (resource: ResourceTerms<V>) => Condition): Condition;
  some(test: (resource: ResourceTerms<V>) => Condition): Condition;
  /** Whether there is exactly one, and it passes the test. */
  only(test: (resource: ResourceTerms<V>) => Condition): Condition;
}

/** All that a logic can see: Juvix's `Logic.Args`. */
export interface LogicArgs<V> {
  /** The resource whose logic is running. */
  readonly self: ResourceTerms<V>;
  /** Whether the action consumes `self`, or else creates it. */
  readonly isConsumed: Condition;
  /** The consumed resources of the kind of `self`. */
  readonly consumed: ResourceList<V>;
  /** The created resources of the kind of `self`. */
  readonly created: ResourceList<V>;
  /** The consumed resources of one other kind. */
  consumedOf<W>(kind: KindPattern<W>): ResourceList<W>;
  /** The created resources of one other kind. */
  createdOf<W>(kind: KindPattern<W>): ResourceList<W>;
  /** The first datum attached to `self`. Reading it when there is none rejects the action. */
  data<T>(layout: Codec<T>): Term<T>;
}

/** As much of a `Kind` as it takes to pick out and read its resources. */
interface KindPattern<V> {
  readonly id: Atom;
  readonly value: Codec<V>;
}

function fieldsIn<Name extends string>(
  record: Formula,
  names: readonly Name[],
): Record<Name, Formula> {
  const entries = names.map((name, index) => [name, nock.field(record, index, names.length)]);
  return Object.fromEntries(entries) as Record<Name, Formula>;
}

const argumentNames = ["self", "isConsumed", "consumed", "created", "data"] as const;
const fieldNames = [
  "logic",
  "label",
  "value",
  "quantity",
  "ephemeral",
  "nonce",
  "owner",
  "randSeed",
] as const;

export const argument: Record<(typeof argumentNames)[number], Formula> = fieldsIn(
  nock.sample,
  argumentNames,
);

export function resourceFields(resource: Formula): Record<(typeof fieldNames)[number], Formula> {
  return fieldsIn(resource, fieldNames);
}

/** The atom of the first `[atom keep]` under the tag of `self`. */
export const firstDatum: Formula = nock.head(nock.head(argument.data));

/** A key or a nonce. */
export const bytes32: Codec<Uint8Array> = codec.sizedByteArray(32);

function filter(list: Formula, keep: (item: Formula) => Formula): Formula {
  return nock.fold(list, nock.nil, (item, rest) =>
    nock.branch(keep(item), nock.cons(item, rest), rest),
  );
}

/** A logic cannot hold its own kind, which is a hash of it, so it compares with `self`. */
export function ofOwnKind(list: Formula): Formula {
  const self = resourceFields(argument.self);
  return filter(list, (item) => {
    const { label, logic } = resourceFields(item);
    return nock.conjunction(nock.same(label, self.label), nock.same(logic, self.logic));
  });
}

/** Whether the list has exactly one item, and that passes the test. */
export function withOnly(list: Formula, test: (item: Formula) => Formula): Formula {
  return nock.bind(list, (items) =>
    nock.conjunction(
      nock.isPair(items),
      nock.same(nock.tail(items), nock.nil),
      test(nock.head(items)),
    ),
  );
}

/** A ledger takes a bare atom for the same 32 bytes, so a comparison must not tell them apart. */
export function sized(field: Formula): Term<Uint8Array> {
  const pair = nock.branch(nock.isPair(field), field, nock.cons(nock.constant(32), field));
  return new Term(pair, bytes32);
}

function resourceTerms<V>(resource: Formula, layout: Codec<V>): ResourceTerms<V> {
  const { label, value, quantity, ephemeral, nonce, owner } = resourceFields(resource);
  return {
    label: new Term(label, codec.atom),
    value: new Term(value, layout),
    quantity: new Term(quantity, codec.nat),
    ephemeral: condition(ephemeral),
    nonce: sized(nonce),
    owner: sized(owner),
  };
}

function resourceList<V>(list: Formula, layout: Codec<V>): ResourceList<V> {
  const passes = (test: (resource: ResourceTerms<V>) => Condition, item: Formula): Formula =>
    testOf(test(resourceTerms(item, layout)));
  const sum = (step: (item: Formula, rest: Formula) => Formula): Term<bigint> =>
    new Term(nock.fold(list, nock.constant(0), step), codec.nat);
  return {
    count: sum((_, rest) => nock.successor(rest)),
    total: sum((item, rest) => nock.call("add", nock.cons(resourceFields(item).quantity, rest))),
    every: (test) =>
      condition(
        nock.fold(list, nock.yes, (item, rest) => nock.branch(passes(test, item), rest, nock.no)),
      ),
    some: (test) =>
      condition(
        nock.fold(list, nock.no, (item, rest) => nock.branch(passes(test, item), nock.yes, rest)),
      ),
    only: (test) => condition(withOnly(list, (item) => passes(test, item))),
  };
}

export function logicArgs<V>(layout: Codec<V>): LogicArgs<V> {
  const ofKind = <W>(list: Formula, { id, value }: KindPattern<W>): ResourceList<W> =>
    resourceList(
      filter(list, (item) => nock.same(nock.call("kind", item), nock.constant(id))),
      value,
    );
  return {
    self: resourceTerms(argument.self, layout),
    isConsumed: condition(argument.isConsumed),
    consumed: resourceList(ofOwnKind(argument.consumed), layout),
    created: resourceList(ofOwnKind(argument.created), layout),
    consumedOf: (kind) => ofKind(argument.consumed, kind),
    createdOf: (kind) => ofKind(argument.created, kind),
    data: (datum) => new Term(nock.call("cue", firstDatum), datum),
  };
}
