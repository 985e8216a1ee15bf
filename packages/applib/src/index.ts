export { codec } from "@jvx/anoma-encode";
export {
  defineKind,
  type Kind,
  type KindSpec,
  type Resource,
  type ResourceFields,
} from "./kind.ts";
export type { LogicArgs, ResourceList, ResourceTerms } from "./logic/args.ts";
export { compiledLogic, type Logic } from "./logic/logic.ts";
export * as rule from "./logic/rule.ts";
export type { Condition, Operand, Term } from "./logic/term.ts";
export {
  defineBehaviour,
  type Behaviour,
  type BehaviourSpec,
  type CallTerms,
  type ObjectRef,
} from "./objects/behaviour.ts";
export { expectSymbol, RejectedCall, unpackPair } from "./objects/protocol.ts";
export {
  createAndCall,
  send,
  stateOf,
  withTransaction,
  type Ledger,
  type ObjectOptions,
  type ObjectTransaction,
  type Outcome,
} from "./objects/session.ts";
export { createIdentity, createSigner, randomSeed, type Identity, type Signer } from "./signer.ts";
export {
  compose,
  deltaOf,
  toRequest,
  transaction,
  verify,
  type TransactionBuilder,
} from "./transaction.ts";
export type { Delta, Report, Transaction } from "@jvx/runtime";
