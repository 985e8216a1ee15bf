// Re-exports of the compiler's insides, which any release may change. New code takes what it needs
// from `@jvx/compiler`, `@jvx/compiler/query` and `@jvx/compiler/project`.
export { isGeneratedModule } from "./bindings/index.ts";
export type { Analysis, Referent, VisibleName } from "./model/analysis.ts";
export type { Evaluator } from "./model/evaluator.ts";
export type { CheckedModule, ConstructorGlobal, Global, TypeGlobal } from "./model/module.ts";
export { applied, atom as atomPhrase, enclosed, type Phrase } from "./model/phrase.ts";
export { printType } from "./model/print.ts";
export type { CheckResult } from "./model/request.ts";
export {
  evaluatorOf,
  fieldTypesAt,
  phraseOfValue,
  showTrace,
  showTyped,
  traceTypeAt,
} from "./query/show-value.ts";
export { spineOf, telescopeOf, type Term } from "./model/term.ts";
export { globalValue, type Value } from "./model/value.ts";
export type { World } from "./model/world.ts";
export { PRIME } from "./core/builtins/numbers.ts";
export type { DataShape, Erased } from "./model/erased.ts";
export type { Site } from "./core/terms.ts";
export { readData, readInt, writeData, writeInt } from "./emit/data.ts";
export { moduleOf, modulePathOf, nameOf, pathOf } from "./common/ids.ts";
export { openLibraries } from "./project/archive.ts";
export type { Compilable, Variant } from "./project/build.ts";
export { BUNDLED_PACKAGES, bundledFileOf, bundledIdOf } from "./project/libraries.ts";
export { DESCRIPTION_FILES } from "./project/manifest.ts";
export { ModuleFinder, visiblePackages } from "./project/module-finder.ts";
export { packageClosure } from "./project/package.ts";
export { childPath, parentPath, segmentsBelow, sourceStem } from "./project/paths.ts";
export { compileToEvaluate, placeOf } from "./run/program.ts";
export type { CompiledProgram as EvaluableProgram } from "./emit/program.ts";
export { importSites } from "./project/source-file.ts";
export { definitionOf } from "./project/synthetic.ts";
export { closestMatch } from "./common/suggest.ts";
