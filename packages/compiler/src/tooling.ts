// The compiler's insides, for jvx's own packages: the CLI, the documentation, the language server and
// the test runner. They are released together with it, so any release may change what is here.
export { isGeneratedModule } from "./bindings/index.ts";
export type { Analysis, Referent, VisibleName } from "./check/analysis.ts";
export type { Evaluator } from "./check/evaluator.ts";
export type { CheckedModule, ConstructorGlobal, Global, TypeGlobal } from "./check/module.ts";
export { applied, atom as atomPhrase, enclosed, type Phrase } from "./check/phrase.ts";
export { printType } from "./check/print.ts";
export type { CheckResult } from "./check/request.ts";
export {
  evaluatorOf,
  fieldTypesAt,
  phraseOfValue,
  showTrace,
  showTyped,
  traceTypeAt,
} from "./check/show-value.ts";
export { spineOf, telescopeOf, type Term } from "./check/term.ts";
export { globalValue, type Value } from "./check/value.ts";
export type { World } from "./check/world.ts";
export { PRIME } from "./core/builtins/numbers.ts";
export type { DataShape, Erased } from "./core/erased.ts";
export type { Site } from "./core/terms.ts";
export { readData, readInt, writeData, writeInt } from "./emit/data.ts";
export { moduleOf, modulePathOf, nameOf, pathOf } from "./ids.ts";
export { openLibraries } from "./project/archive.ts";
export type { Compilable, Variant } from "./project/build.ts";
export { BUNDLED_PACKAGES, bundledFileOf, bundledIdOf } from "./project/libraries.ts";
export { DESCRIPTION_FILES } from "./project/manifest.ts";
export { ModuleFinder, visiblePackages } from "./project/module-finder.ts";
export { packageClosure } from "./project/package.ts";
export { childPath, parentPath, segmentsBelow, sourceStem } from "./project/paths.ts";
export {
  compileToEvaluate,
  placeOf,
  type EvaluableProgram,
  type TraceSite,
} from "./project/program.ts";
export { importSites } from "./project/source-file.ts";
export { definitionOf } from "./project/synthetic.ts";
export { closestMatch } from "./suggest.ts";
