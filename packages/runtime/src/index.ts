export { holdsOwnLibrary } from "./library/bundled.ts";
export { anomaJets } from "./library/jets.ts";
export { anomaLibrary } from "./library/library.ts";
export {
  checkCandidate,
  checkResult,
  constantCandidate,
  type CheckedResult,
} from "./machine/candidate.ts";
export { checkTransaction, isLogicMismatch } from "./machine/check.ts";
export { deltaCodec, negateDelta, resourceDelta, sumDeltas, type Delta } from "./machine/delta.ts";
export {
  describeLabel,
  describeQuantity,
  describeResource,
  shortHash,
} from "./machine/describe.ts";
export type {
  Balance,
  CheckedResource,
  CheckName,
  CheckOptions,
  Failure,
  LedgerView,
  LogicRun,
  Membership,
  Report,
} from "./machine/report.ts";
export {
  commitmentOf,
  kindOf,
  nullifierOf,
  openTag,
  ownerOf,
  resourceCodec,
  tagResource,
  type Bytes32,
  type Resource,
  type TaggedResource,
  type TagType,
} from "./machine/resource.ts";
export {
  actionCodec,
  actionDelta,
  composeTransactions,
  createAction,
  transactionCodec,
  transactionDelta,
  type Action,
  type ActionParts,
  type AppData,
  type AppDatum,
  type ComplianceUnit,
  type Transaction,
} from "./machine/transaction.ts";
export { callClosure, runProgram, type CallOptions, type RunOptions } from "./program.ts";
