export { compileToTypeScript, type GeneratedModule } from "./bindings/index.ts";
export { showValue } from "./query/show-value.ts";
export type { GlobalId, ModuleId } from "./common/ids.ts";
export type { Build, ProjectModule } from "./project/build.ts";
export {
  HostError,
  type Checkout,
  type CheckoutRequest,
  type EntryKind,
  type Host,
} from "./project/host.ts";
export type { Libraries } from "./project/libraries.ts";
export { MemoryHost } from "./project/memory-host.ts";
export type { Package } from "./project/package.ts";
export {
  compileEntry,
  evaluateEntry,
  explainCrash,
  type CompileOptions,
  type EntryProgram,
  type Evaluated,
  type EvaluateEntryOptions,
  type Refused,
} from "./run/program.ts";
export { Project, type ProjectOptions } from "./project/project.ts";
