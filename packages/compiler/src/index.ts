export { compileToTypeScript, isGeneratedModule, type GeneratedModule } from "./bindings/index.ts";
export { showValue } from "./query/show-value.ts";
export type { GlobalId, ModuleId } from "./common/ids.ts";
export { closestMatch } from "./common/suggest.ts";
export type { Site } from "./core/terms.ts";
export { logicHashes, Logics, type DefinedLogic, type LogicHashes } from "./inspect/logics.ts";
export type { Erased } from "./model/erased.ts";
export type { CheckResult } from "./model/request.ts";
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
  placeOf,
  type EvaluableProgram,
  type TraceSite,
  type CompileOptions,
  type EntryProgram,
  type Evaluated,
  type EvaluateEntryOptions,
  type Refused,
} from "./run/program.ts";
export { Project, type ProjectOptions } from "./project/project.ts";
