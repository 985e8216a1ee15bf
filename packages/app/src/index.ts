export { ARGUMENT_FILE, ArgumentError } from "./arguments/error.ts";
export {
  documentationOf,
  parametersOf,
  type EntryDocumentation,
  type EntryPoint,
  type Parameter,
  type Role,
} from "./arguments/parameters.ts";
export {
  isOptional,
  readArguments,
  splitNamed,
  type ArgumentSources,
  type Identities,
  type Literal,
} from "./arguments/read.ts";
export { isSolverList, isTransactionType } from "./applib.ts";
export { Describer, type DescriberOptions, type Description } from "./describe/describer.ts";
export type { KeyNamer } from "./describe/nouns.ts";
export { unspentByHash, type LogicCount } from "./kinds/counts.ts";
export { findDrift, isBreaking, type Drift } from "./kinds/drift.ts";
export { explainDrift, type DriftContext } from "./kinds/explain.ts";
export {
  EMPTY_LOCK,
  extendLock,
  LOCK_FILE,
  LockError,
  parseLock,
  printLock,
  updateLock,
  type KindsLock,
  type Layout,
  type LockedLogic,
} from "./kinds/lock.ts";
export { checkApp, type AppBuild } from "./kinds/modules.ts";
export {
  surveyOf,
  type Survey,
  type Surveyed,
  type SurveyedLogic,
  type SurveyedType,
} from "./kinds/survey.ts";
