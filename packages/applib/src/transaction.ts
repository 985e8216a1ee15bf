import { anomaEncode, type Codec } from "@jvx/anoma-encode";
import type { Atom, Noun } from "@jvx/nock";
import {
  checkTransaction,
  composeTransactions,
  constantCandidate,
  createAction,
  describeLabel,
  transactionCodec,
  transactionDelta,
  type AppData,
  type CheckOptions,
  type Delta,
  type Report,
  type Transaction,
} from "@jvx/runtime";
import { typed, type Resource } from "./kind.ts";
import { approve, random32, type Signer } from "./signer.ts";

interface Datum {
  readonly value: Atom;
  readonly keep: boolean;
}

interface Draft {
  readonly consumed: readonly { readonly resource: Resource; readonly root: Atom }[];
  readonly created: readonly Resource[];
  readonly attached: readonly { readonly resource: Resource; readonly datum: Datum }[];
}

/** Collects one action. Each method gives a new builder, and leaves this one as it was. */
export interface TransactionBuilder {
  /** Spends a resource that exists at `root`, usually the ledger's latest. */
  consume(resource: Resource, root: Atom): TransactionBuilder;
  /** Brings resources into being. */
  create(...resources: Resource[]): TransactionBuilder;
  /**
   * Gives app data to a resource's logic. With `keep`, the node stores it as a blob. Signatures
   * do not cover it.
   */
  attach<T>(
    resource: Resource,
    layout: Codec<T>,
    value: NoInfer<T>,
    options?: { readonly keep?: boolean },
  ): TransactionBuilder;
  /**
   * Evens out each kind with an ephemeral resource, which takes its value and owner from the first
   * of that kind. This mints or burns the difference, if the logic allows it.
   */
  balance(): TransactionBuilder;
  /** The transaction. If it does not balance, it is an intent: see `compose`. */
  build(): Transaction;
  /** The transaction, with each signer's approval of the whole action for `rule.signedBy`. */
  sign(...signers: Signer[]): Promise<Transaction>;
}

/** Starts a transaction of one action. */
export function transaction(): TransactionBuilder {
  return builder({ consumed: [], created: [], attached: [] });
}

function builder(draft: Draft): TransactionBuilder {
  const { consumed, created, attached } = draft;
  return {
    consume: (resource, root) => builder({ ...draft, consumed: [...consumed, { resource, root }] }),
    create: (...resources) => builder({ ...draft, created: [...created, ...resources] }),
    attach(resource, layout, value, { keep = false } = {}) {
      const datum = { value: anomaEncode(layout, value), keep };
      return builder({ ...draft, attached: [...attached, { resource, datum }] });
    },
    balance: () => builder(balanced(draft)),
    build: () => assemble(draft, []),
    async sign(...signers) {
      const spent = consumed.map(({ resource }) => resource.noun);
      const made = created.map(({ noun }) => noun);
      const signatures = await Promise.all(signers.map((signer) => approve(signer, spent, made)));
      return assemble(draft, signatures);
    },
  };
}

function balanced(draft: Draft): Draft {
  const kinds = new Map<Atom, { readonly model: Resource; surplus: bigint }>();
  const count = (resource: Resource, sign: bigint): void => {
    const entry = kinds.get(resource.kind.id) ?? { model: resource, surplus: 0n };
    entry.surplus += sign * resource.quantity;
    kinds.set(resource.kind.id, entry);
  };
  for (const { resource } of draft.consumed) count(resource, 1n);
  for (const resource of draft.created) count(resource, -1n);

  const consumed = [...draft.consumed];
  const created = [...draft.created];
  for (const { model, surplus } of kinds.values()) {
    const filler = (quantity: bigint): Resource =>
      typed(model.kind, { ...model.raw, quantity, ephemeral: true, nonce: random32() });
    if (surplus > 0n) created.push(filler(surplus));
    if (surplus < 0n) consumed.push({ resource: filler(-surplus), root: 0 });
  }
  return { ...draft, consumed, created };
}

function assemble(draft: Draft, signatures: readonly Atom[]): Transaction {
  const action = createAction({
    consumed: draft.consumed.map(({ resource, root }) => ({ resource: resource.raw, root })),
    created: draft.created.map(({ raw }) => raw),
    appData: appData(draft, signatures),
  });
  return { roots: [...new Set(draft.consumed.map(({ root }) => root))], actions: [action] };
}

/** Every tag gets the signatures, after its own data, since any logic may ask for one. */
function appData({ consumed, created, attached }: Draft, signatures: readonly Atom[]): AppData {
  const spent = new Map(consumed.map(({ resource }) => [resource.id, resource.nullifier]));
  const made = new Map(created.map(({ id, commitment }) => [id, commitment]));
  const stray = attached.find(({ resource: { id } }) => !spent.has(id) && !made.has(id));
  if (stray !== undefined) {
    const label = describeLabel(stray.resource.kind.label);
    throw new Error(`data is attached to a resource (label ${label}) that is not in the action`);
  }
  return [...spent, ...made].flatMap(([id, tag]) => {
    const data = [
      ...attached.filter(({ resource }) => resource.id === id).map(({ datum }) => datum),
      ...signatures.map((value) => ({ value, keep: false })),
    ];
    return data.length === 0 ? [] : [[tag, data] as const];
  });
}

/** One transaction with the actions of all. Intents that balance each other become valid. */
export function compose(...transactions: Transaction[]): Transaction {
  return composeTransactions(transactions);
}

/** For each kind's id, the quantity consumed less that created. A lone resource is consumed. */
export function deltaOf(subject: Transaction | Resource): Delta {
  if ("actions" in subject) return transactionDelta(subject);
  return new Map(subject.quantity === 0n ? [] : [[subject.kind.id, subject.quantity]]);
}

/**
 * Makes the checks that a node makes, and reports every failure with its reason. Without a
 * `ledger` it cannot know whether the consumed resources exist and are unspent.
 */
export function verify(subject: Transaction, options: CheckOptions = {}): Report {
  return checkTransaction(transactionCodec.encode(subject), options);
}

/** The noun that a node's mempool takes: Juvix's `TransactionRequest.fromTransaction`. */
export function toRequest(subject: Transaction): Noun {
  return constantCandidate(transactionCodec.encode(subject));
}
