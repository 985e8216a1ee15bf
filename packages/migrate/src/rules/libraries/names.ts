// The names that the bundled libraries once had.
import type { Release } from "../../releases.ts";

export type Library = "stdlib" | "mtl" | "applib";

export interface Rename {
  readonly library: Library;
  /** As it was written, with any module that belongs to the name. */
  readonly old: string;
  /** The path of today's definition within its file. */
  readonly now: string;
}

function renames(library: Library, rows: string): Rename[] {
  return rows
    .trim()
    .split(/\s*[;\n]\s*/)
    .flatMap((row) => {
      const [old, now] = row.split(" → ") as [string, string];
      return old.split(" ").map((each) => ({ library, old: each, now: now.replace("…", each) }));
    });
}

function constructors(library: Library, types: string): Rename[] {
  return types
    .trim()
    .split(/\s+/)
    .map((type) => ({ library, old: `mk${type}`, now: `${type}.mk` }));
}

/** In a row, `…` stands for the old name. Of two rows for one name, the first that is in scope holds. */
export const RENAMES: readonly Rename[] = [
  ...constructors(
    "stdlib",
    `Eq Ord Show Functor Applicative Monad Foldable Traversable Integral Numeric DivMod Partial
     Range StepRange Map Binding Queue UnbalancedSet Point PoseidonState`,
  ),
  ...renames(
    "stdlib",
    `Eq.eq → Eq.isEqual; Ord.cmp → Ord.compare
     LT → Ordering.LessThan; EQ → Ordering.Equal; GT → Ordering.GreaterThan
     isLT → isLessThan; isEQ → isEqual; isGT → isGreaterThan
     elem → isElement; null → isEmpty; liftFoldr → listFoldr; member? → isMember
     map → listMap; foldl → listFoldl; foldr → listFoldr; for → listFor; rfor → listRfor
     if → ite; ∘ → <<; $ → <|; fail → failwith
     boolEqI → eqBoolI; boolOrdI → ordBoolI; eqAVLTreeI → eqSetI; ordAVLTreeI → ordSetI
     AVLTree → Set; AVLTree.node → Set.node; AVLTree.empty → Set.empty
     toNat nonNeg negNat neg abs + - * div mod → Int.…; intSubNat → Int.subNat
     Natural.fromNat → FromNatural.fromNat; Natural.div → DivMod.div; Natural.mod → DivMod.mod
     fromOk fromError → Result.…; resultToMaybe → Result.toMaybe; maybeToResult → Result.fromMaybe
     fold length toList → BinaryTree.…; to-list → BinaryTree.toList`,
  ),
  { library: "stdlib", old: "eq", now: "Eq.isEqual" },
  { library: "stdlib", old: "cmp", now: "Ord.compare" },
  ...constructors("mtl", "StateT ReaderT ErrorT State Reader Error MonadTransformer"),
  ...renames(
    "mtl",
    `MonadState → State; MonadReader → Reader; MonadError Except → Error; MonadTrans → MonadTransformer
     ExceptT → ErrorT; mkExceptT → ErrorT.mk; mkExcept → Error.mk; mkMonadTrans → MonadTransformer.mk
     runExcept → runError; ExceptT.runExceptT → ErrorT.runErrorT; runIdentity → Identity.run
     Except.throw MonadError.throw → Error.throw; MonadReader.ask → Reader.ask
     State.get MonadState.get → get; State.put MonadState.put → put`,
  ),
  ...constructors(
    "applib",
    `Resource Label Identity ExternalIdentity InternalIdentity Signature FixedSize ByteArray Random
     Tx TxContext TransactionRequest TransactionCandidate AnomaAtom`,
  ),
  ...renames(
    "applib",
    `anomaEncode → builtinAnomaEncode; anomaDecode → builtinAnomaDecode
     Encode.encode → Encoded.encode; Encode.decode → Encoded.decode
     size zero → ByteArray.…
     StandardInputs → TxContext; mkStandardInputs → TxContext.mk; getStandardInputs → Tx.getTxContext
     StandardInputs.caller → TxContext.caller; StandardInputs.currentRoot → TxContext.currentRoot
     runTx → Tx.run; StandardTx TxBuilder → Tx.Builder; buildTransactionRequest → TransactionRequest.build
     Value → AnomaAtom; mkValue Value.mk → AnomaAtom.fromNat; Value.unValue → AnomaAtom.toNat
     HasQuantity.get → Resource.quantity; HasLabel.get → Resource.label; HasKind.get → kind
     Label.unLabel → Label.toNat; tagToNat → Tag.toNat
     mkCommitment Commitment.mk → Commitment.fromNat; unCommitment Commitment.unCommitment → Commitment.toNat
     mkNullifier Nullifier.mk → Nullifier.fromNat; unNullifier Nullifier.unNullifier → Nullifier.toNat
     mkNullifierKey NullifierKey.mk → NullifierKey.fromByteArray
     mkNullifierKeyCommitment NullifierKeyCommitment.mk → NullifierKeyCommitment.fromByteArray
     Root CommitmentTree.Root → CommitmentRoot; Root.mkRoot mkRoot Root.fromNat → CommitmentRoot.fromNat
     unRoot Root.toNat → CommitmentRoot.toNat
     Resource.logicRef → Resource.logic; Resource.labelRef → Resource.label
     Resource.valueRef → Resource.value; Resource.randSeed → Resource.unusedRandSeed
     resourceDelta resource-delta → Resource.delta; actionDelta → Action.delta; actionsDelta → Action.listDelta
     Logic.Arg Logic.Witness → Logic.Args
     Logic.Arg.self → Logic.Args.self; Logic.Arg.isConsumed → Logic.Args.isConsumed
     Logic.Arg.consumed Logic.Witness.consumed Witness.consumed → Logic.Args.consumed
     Logic.Arg.created Logic.Witness.created Witness.created → Logic.Args.created`,
  ),
];

/** Functions that the standard library has dropped, and `Stdlib.Legacy` keeps. */
export const DROPPED: ReadonlySet<string> = new Set(["snoc", "phead"]);

export const MOVED_MODULES: ReadonlyMap<string, string> = new Map([
  ["Stdlib.Data.Product", "Stdlib.Data.Pair"],
  ["Stdlib.Data.Product.Base", "Stdlib.Data.Pair.Base"],
  ["Stdlib.Data.Nat.Range", "Stdlib.Data.Range"],
  ["Stdlib.Data.Int.Range", "Stdlib.Data.Range"],
  ["Stdlib.Data.Nat.Gcd", "Stdlib.Extra.Gcd"],
  ["Stdlib.Data.Ord", "Stdlib.Trait.Ord"],
  ["Mtl.Identity", "Mtl.Data.Identity"],
  ["Mtl.ReaderT", "Mtl.Data.ReaderT"],
  ["Mtl.StateT", "Mtl.Data.StateT"],
  ["Mtl.ExceptT", "Mtl.Data.ErrorT"],
  ["Mtl.Data.ExceptT", "Mtl.Data.ErrorT"],
  ["Mtl.MonadError", "Mtl.Trait.Error"],
  ["Mtl.Trait.Except", "Mtl.Trait.Error"],
  ["Mtl.MonadReader", "Mtl.Trait.Reader"],
  ["Mtl.MonadState", "Mtl.Trait.State"],
  ["Mtl.MonadTrans", "Mtl.Trait.MonadTransformer"],
  ["Applib.Data.StandardInputs", "Applib.Data.TxContext"],
  ["Anoma.Resource", "BaseLayer.ResourceMachine"],
  ["Anoma.Resource.Types", "BaseLayer.ResourceMachine"],
  ["Anoma.Resource.Object", "BaseLayer.ResourceMachine"],
  ["Anoma.Resource.Tag", "BaseLayer.ResourceMachine"],
  ["Anoma.Resource.Computable", "BaseLayer.ResourceMachine"],
  ["Anoma.State.CommitmentTree", "BaseLayer.ResourceMachine"],
]);

/** By today's function or constructor: the old names of its parameters, each with its new one. */
export const RENAMED_PARAMETERS: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map(
  Object.entries<Record<string, string>>({
    "Eq.mk": { eq: "isEqual" },
    "Ord.mk": { cmp: "compare" },
    "Resource.mk": {
      logicRef: "logic",
      labelRef: "label",
      valueRef: "value",
      randSeed: "unusedRandSeed",
    },
    "ErrorT.mk": { runExceptT: "runErrorT" },
    "Identity.mkIdentity": { runIdentity: "run" },
    "Tx.mk": { getStandardInputs: "getTxContext" },
    foldl: { g: "fun", ini: "initialValue", ls: "container" },
    foldr: { g: "fun", ini: "initialValue", ls: "container" },
    filter: { f: "predicate" },
    partition: { f: "predicate" },
    any: { f: "predicate" },
    all: { f: "predicate" },
    zipWith: { f: "fun" },
    listMap: { f: "fun" },
    concatMap: { f: "fun" },
    length: { l: "list" },
    reverse: { l: "list" },
    mergeSort: { l: "list" },
    intersperse: { sep: "separator" },
    head: { a: "defaultValue" },
    fromMaybe: { a: "defaultValue" },
    maybe: { b: "defaultValue", f: "fun" },
    to: { l: "low", h: "high" },
  }),
);

/** What the standard library has gained, by the release that brought it. Older code may define the same. */
const GAINED: Readonly<Partial<Record<Release, string>>> = {
  "0.5.3": `head phead failwith == /= <= < > >= min max fromOrdToEq Natural Integral fromNat fromInt -
    Partial fail runPartial`,
  "0.6.2": "Field Numeric DivMod /",
  "0.6.3": "ite Pair << >> <| |> >-> >>>",
  "0.6.4": "find Result ok error handleResult mapError mapOk isError isOk",
  "0.6.5": `Byte Range StepRange to step Functor Foldable FromNatural Monomorphic Polymorphic <$> $> void
    listMap listFor listRfor listFoldl fromPolymorphicFunctor fromPolymorphicFoldable`,
  "0.6.6": `Applicative Monad pure ap bind >>= >=> applicativeSeq liftA2 mapA_ replicateA when functor
    applicative`,
  "0.6.7": `assert isMember isElement isEmpty isJust LessThan Equal GreaterThan isLessThan isEqual
    isGreaterThan eqBoolI ordBoolI showResultI`,
  "0.6.10": `Map Set todo listFoldr Traversable MonoTraversable traverse sequenceA defaultTraverse
    defaultSequenceA functorI foldableI Semigroup show impossible empty mk compare orderingShowI orderingOrdI`,
};

export const GAINED_NAMES: ReadonlySet<string> = new Set(
  Object.values(GAINED).join(" ").split(/\s+/),
);

/** The prelude's modules of these names have come to hold more than their types' constructors. */
export const GROWN_MODULES: ReadonlySet<string> = new Set([
  "Nat",
  "Int",
  "Field",
  "Byte",
  "Result",
]);

export function libraryOf(id: string): Library | undefined {
  if (/^(?:stdlib|base)(?:-\d+)?\//.test(id)) return "stdlib";
  if (/^mtl(?:-\d+)?\//.test(id)) return "mtl";
  return /^(?:anoma-)?applib[\d.-]*\//.test(id) ? "applib" : undefined;
}
