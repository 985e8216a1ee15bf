import type { Atom, EvaluateOptions, NockCrash, Noun } from "@jvx/nock";
import type { TaggedResource } from "./resource.ts";
import type { Transaction } from "./transaction.ts";

/** The checks that a transaction must pass, in the order in which they are made. */
export type CheckName =
  /** A candidate runs to a result. */
  | "candidate"
  /** The noun has the layout of a transaction. */
  | "format"
  /** Each commitment and nullifier is exactly that of some resource. */
  | "tag"
  /** No commitment or nullifier occurs twice, in one action or across them. */
  | "repeated-tag"
  /** An action's compliance units hold each of its tags once, and no others. */
  | "coverage"
  /** A compliance unit's delta is that of its resources. */
  | "unit-delta"
  /** A consumed resource that is not ephemeral names a root that the ledger has had. */
  | "unknown-root"
  /** It was created at or before that root. */
  | "membership"
  /** Each resource's logic gives true. */
  | "logic"
  /** For each kind, as much is consumed as is created. */
  | "balance"
  /** The ledger does not have the nullifier yet. */
  | "already-consumed"
  /** The ledger does not have the commitment yet. */
  | "already-created"
  /** Each intent that a solver settles is still in the pool. */
  | "not-waiting";

/** One reason why a transaction is not valid. */
export interface Failure {
  readonly check: CheckName;
  /** A full clause, which names the resource where there is one. */
  readonly message: string;
  /** The position of the action among the transaction's, from 0. */
  readonly action?: number;
  readonly resource?: CheckedResource;
  /** For a logic or a candidate that crashed or reached a limit. */
  readonly crash?: NockCrash;
}

/** A resource, and its place in a transaction. */
export interface CheckedResource extends TaggedResource {
  readonly side: "consumed" | "created";
  /** The position of its action, from 0. */
  readonly action: number;
}

/** One call of a resource's logic, with all that it takes to make it again. */
export interface LogicRun {
  readonly resource: CheckedResource;
  /** `[self isConsumed consumed created data]`. */
  readonly args: readonly Noun[];
  readonly gasUsed: number;
  /** How many values it traced. */
  readonly traceCount: number;
  /** Absent if it accepted. */
  readonly failure?: Failure | undefined;
}

/** The total quantities of one kind. */
export interface Balance {
  readonly kind: Atom;
  readonly label: Atom;
  readonly consumed: bigint;
  readonly created: bigint;
}

/** Everything that checking found out. It holds every independent failure, not only the first. */
export interface Report {
  /** Whether `failures` is empty. */
  readonly valid: boolean;
  readonly failures: readonly Failure[];
  /** Undefined if the `candidate` or `format` check failed. */
  readonly transaction: Transaction | undefined;
  /** The noun that `transaction` was decoded from. */
  readonly noun?: Noun;
  readonly consumed: readonly CheckedResource[];
  readonly created: readonly CheckedResource[];
  readonly balances: readonly Balance[];
  /** Consumed resources whose existence only a ledger can check, when none was given. */
  readonly unverified: readonly CheckedResource[];
  /** The app data that a ledger is asked to keep. */
  readonly blobs: readonly Atom[];
  /** In the order in which they ran; absent if checking did not get that far. */
  readonly logics?: readonly LogicRun[];
  readonly gasUsed: number;
}

/** Whether a resource had been created by the time of a root. */
export type Membership = "present" | "absent" | "unknown-root";

/** What the checks ask of a ledger. They only read: storing a valid transaction is its own job. */
export interface LedgerView {
  hasCommitment(resource: TaggedResource): boolean;
  hasNullifier(resource: TaggedResource): boolean;
  membership(resource: TaggedResource, root: Atom): Membership;
}

/** Options of the checks. */
export interface CheckOptions extends Pick<
  EvaluateOptions,
  "interrupt" | "profile" | "tier" | "trace"
> {
  /** Without one, stored tags go unchecked, and so does membership unless the root is a set. */
  readonly ledger?: LedgerView | undefined;
  /** The gas for the candidate and all the logics together. The default is 50 million. */
  readonly gas?: number | undefined;
  /** Roughly the most bytes for each evaluation, and for the transaction. The default is 256 MiB. */
  readonly memory?: number | undefined;
  /** Answers a candidate's scries. Logics never get to scry. */
  readonly scry?: EvaluateOptions["scry"];
  /** The argument of a candidate's transaction function. The default is 0. */
  readonly transactionId?: Noun | undefined;
  /** A library other than ours that the closures may have captured. */
  readonly library?: Noun | undefined;
}
