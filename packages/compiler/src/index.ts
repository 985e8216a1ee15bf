export { compileToTypeScript, isGeneratedModule, type GeneratedModule } from "./bindings/index.ts";
export type * from "./check/analysis.ts";
export { describeEntry, showValue } from "./check/index.ts";
export type * from "./check/module.ts";
export type { CheckOptions, CheckResult } from "./check/request.ts";
export type { World } from "./check/world.ts";
export { moduleOf, modulePathOf, nameOf, pathOf, type GlobalId, type ModuleId } from "./ids.ts";
export { openLibraries } from "./project/archive.ts";
export type { Build, ProjectModule } from "./project/build.ts";
export type { Resolution } from "./project/dependencies.ts";
export {
  HostError,
  type Checkout,
  type CheckoutRequest,
  type EntryKind,
  type Host,
} from "./project/host.ts";
export type { Libraries } from "./project/libraries.ts";
export type { Dependency, Manifest } from "./project/manifest.ts";
export { MemoryHost } from "./project/memory-host.ts";
export type { ModuleLocation, Package } from "./project/package.ts";
export {
  compileEntry,
  evaluateEntry,
  explainCrash,
  type CompileOptions,
  type EntryProgram,
  type Evaluated,
  type EvaluateEntryOptions,
  type Refused,
} from "./project/program.ts";
export { Project, type ProjectOptions } from "./project/project.ts";
export type * from "./resolve/namespace.ts";
export { closestMatch } from "./suggest.ts";
export type { ConstructorShape, DataShape, ErasedProgram } from "./core/erased.ts";
export type { Site } from "./core/terms.ts";
export { readData, readInt, writeData, writeInt, type Constructed } from "./emit/data.ts";
export { runIO, type IOHost } from "./emit/io.ts";
export {
  compileProgram,
  type CompiledProgram,
  type CompileProblem,
  type CompileResult,
  type ProgramOptions,
} from "./emit/program.ts";
