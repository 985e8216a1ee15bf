export { compileToTypeScript, isGeneratedModule, type GeneratedModule } from "./bindings/index.ts";
export { showValue } from "./query/show-value.ts";
export type { GlobalId, ModuleId } from "./common/ids.ts";
export { closestMatch } from "./common/suggest.ts";
export type { Site } from "./core/terms.ts";
export type { CompiledProgram } from "./emit/program.ts";
export type { Call } from "./inspect/call-tree.ts";
export type { CoveredBranch, CoveredLine, ModuleCoverage } from "./inspect/coverage.ts";
export { renderExplanation, type ExplainedCall, type Explanation } from "./inspect/explanation.ts";
export {
  Inspector,
  type InspectorOptions,
  type LogicReplay,
  type Watching,
} from "./inspect/inspector.ts";
export { showUntyped } from "./inspect/printer.ts";
export {
  locateCrash,
  profileEntry,
  type FunctionCost,
  type RerunOptions,
} from "./inspect/rerun.ts";
export type { Traced, Watch, WatchLimits, WatchOptions } from "./inspect/watch.ts";
export { logicHashes, Logics, type DefinedLogic, type LogicHashes } from "./inspect/logics.ts";
export type { Erased } from "./model/erased.ts";
export type { CheckResult } from "./model/request.ts";
export { recallProgram } from "./run/kept-program.ts";
export type { ResultCodec, ResultKey, Results } from "./project/results.ts";
export type { Build, Compilable, ProjectModule, Variant } from "./project/build.ts";
export {
  HostError,
  type Checkout,
  type CheckoutRequest,
  type EntryKind,
  type Host,
} from "./project/host.ts";
export type { Libraries } from "./project/libraries.ts";
export { MemoryHost } from "./project/memory-host.ts";
export type { Migrator, MigratorSite } from "./project/migrator.ts";
export type { Package } from "./project/package.ts";
export {
  compileEntry,
  compileToEvaluate,
  evaluateEntry,
  explainCrash,
  isLimit,
  placeOf,
  type CompileOptions,
  type EntryProgram,
  type Evaluated,
  type EvaluateEntryOptions,
  type Refused,
} from "./run/program.ts";
export { Project, type ProjectOptions } from "./project/project.ts";
