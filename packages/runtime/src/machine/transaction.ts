import { codec, CodecError, type Codec } from "@jvx/anoma-encode";
import { Cell, type Atom, type Noun } from "@jvx/nock";
import { deltaCodec, exchangeDelta, sumDeltas, type Delta } from "./delta.ts";
import { tagResource, type Resource, type TaggedResource } from "./resource.ts";

/** A piece of app data. A ledger stores it as a blob if `keep` is true. */
export interface AppDatum {
  readonly value: Atom;
  readonly keep: boolean;
}

/** For some tags, the data that is handed to the logic of that tag's resource. */
export type AppData = readonly (readonly [tag: Atom, data: readonly AppDatum[]])[];

/** The claim that some of an action's tags are well formed and have a certain delta. */
export interface ComplianceUnit {
  readonly consumed: readonly {
    readonly nullifier: Atom;
    /** A root under which the resource exists. It is ignored for an ephemeral resource. */
    readonly root: Atom;
    readonly logic: Atom;
  }[];
  readonly created: readonly { readonly commitment: Atom; readonly logic: Atom }[];
  /** Still encoded, since checking only compares it: `deltaCodec` reads it. */
  readonly delta: Atom;
}

/** Resources that are consumed and created together. Each one's logic sees all the others. */
export interface Action {
  readonly commitments: readonly Atom[];
  readonly nullifiers: readonly Atom[];
  /** `[logic 0]` for each tag. Checking ignores these, and takes the logic from the resource. */
  readonly logicProofs: readonly (readonly [tag: Atom, proof: readonly [Noun, Noun]])[];
  readonly complianceUnits: readonly ComplianceUnit[];
  readonly appData: AppData;
}

/** Actions that take effect together. An intent is one that need not balance. */
export interface Transaction {
  /** Never checked: the roots that count are those in the compliance units. */
  readonly roots: readonly Atom[];
  readonly actions: readonly Action[];
}

const { atom, list, map, record, set } = codec;

const emptyProof: Codec<0> = {
  encode: () => 0,
  decode(noun) {
    if (noun === 0) return 0;
    throw new CodecError("expected 0, since the transparent resource machine has no proofs");
  },
};

export const appDataListCodec: Codec<readonly AppDatum[]> = list(
  record({ value: atom, keep: codec.bool }),
);

export const appDataCodec: Codec<AppData> = map(atom, appDataListCodec);

const unitCodec: Codec<ComplianceUnit> = codec.transform(
  record({
    proof: emptyProof,
    instance: record({
      consumed: list(record({ nullifier: atom, root: atom, logic: atom })),
      created: list(record({ commitment: atom, logic: atom })),
      delta: atom,
    }),
    verifyingKey: emptyProof,
  }),
  {
    encode: (instance: ComplianceUnit) => ({ proof: 0, instance, verifyingKey: 0 }) as const,
    decode: ({ instance }) => instance,
  },
);

/** An action as a noun. */
export const actionCodec: Codec<Action> = record({
  commitments: list(atom),
  nullifiers: list(atom),
  logicProofs: map(atom, codec.tuple(codec.noun, codec.noun)),
  complianceUnits: set(unitCodec),
  appData: appDataCodec,
});

/** Room for some 20,000 resources. */
const maxCells = 250_000;

/** A jam of a few kilobytes can share one long list among many actions, and so hold billions. */
function withFewCells<T>(inner: Codec<T>): Codec<T> {
  return {
    encode: (value) => inner.encode(value),
    decode(noun) {
      const pending = [noun];
      for (let cells = 0; cells <= maxCells;) {
        const part = pending.pop();
        if (part === undefined) return inner.decode(noun);
        if (!(part instanceof Cell)) continue;
        pending.push(part.head, part.tail);
        cells++;
      }
      throw new CodecError(`written out in full, it is larger than the limit of ${maxCells} cells`);
    },
  };
}

/** A transaction as a noun. Decoding refuses one of more than 250,000 cells. */
export const transactionCodec: Codec<Transaction> = codec.transform(
  withFewCells(record({ roots: set(atom), actions: set(actionCodec), deltaProof: emptyProof })),
  {
    encode: (transaction: Transaction) => ({ ...transaction, deltaProof: 0 }) as const,
    decode: ({ roots, actions }) => ({ roots, actions }),
  },
);

/** What `createAction` makes an action from. */
export interface ActionParts {
  readonly consumed: readonly { readonly resource: Resource; readonly root: Atom }[];
  readonly created: readonly Resource[];
  readonly appData?: AppData;
}

/** `anoma-action-create`: an action with one compliance unit over all its resources, in order. */
export function createAction(parts: ActionParts): Action {
  const consumed = parts.consumed.map(({ resource, root }) => ({ ...tagResource(resource), root }));
  const created = parts.created.map(tagResource);
  const unit: ComplianceUnit = {
    consumed: consumed.map(({ nullifier, root, resource: { logic } }) => ({
      nullifier,
      root,
      logic,
    })),
    created: created.map(({ commitment, resource: { logic } }) => ({ commitment, logic })),
    delta: atom.decode(deltaCodec.encode(exchangeDelta(consumed, created))),
  };
  // A repeated resource still makes an action, so that checking it can name the repeat.
  const distinct = (all: readonly TaggedResource[]): TaggedResource[] => [
    ...new Map(all.map((each) => [each.id, each])).values(),
  ];
  return {
    commitments: created.map(({ commitment }) => commitment),
    nullifiers: consumed.map(({ nullifier }) => nullifier),
    logicProofs: [
      ...distinct(consumed).map(
        ({ nullifier, resource }) => [nullifier, [resource.logic, 0]] as const,
      ),
      ...distinct(created).map(
        ({ commitment, resource }) => [commitment, [resource.logic, 0]] as const,
      ),
    ],
    complianceUnits: [unit],
    appData: parts.appData ?? [],
  };
}

/** The sum of the deltas that an action's compliance units claim. */
export function actionDelta(action: Action): Delta {
  return sumDeltas(action.complianceUnits.map(({ delta }) => deltaCodec.decode(delta)));
}

/** The sum of the deltas that a transaction's actions claim. */
export function transactionDelta(transaction: Transaction): Delta {
  return sumDeltas(transaction.actions.map(actionDelta));
}

/** `anoma-transaction-compose`: the union of the roots, and of the actions. */
export function composeTransactions(transactions: readonly Transaction[]): Transaction {
  const joined = {
    roots: transactions.flatMap(({ roots }) => roots),
    actions: transactions.flatMap(({ actions }) => actions),
  };
  // Only as a set do the parts lose their repeats and take the order in which they are checked.
  return transactionCodec.decode(transactionCodec.encode(joined));
}
