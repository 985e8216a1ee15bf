// What tools need beyond building and running: the documentation, the language server, the tests.
export { printType } from "./check/print.ts";
export { evaluatorOf } from "./check/show-value.ts";
export { spineOf, subterms, telescopeOf, type Term } from "./check/term.ts";
export { packageClosure } from "./project/package.ts";
export type { Evaluator } from "./check/evaluator.ts";
export { fieldTypesAt, showTrace, showTyped, traceTypeAt } from "./check/show-value.ts";
export { globalValue, type Value } from "./check/value.ts";
export { PRIME } from "./core/builtins/numbers.ts";
export type { Erased } from "./core/erased.ts";
export type { Compilable, Variant } from "./project/build.ts";
export { compileToEvaluate, placeOf } from "./project/program.ts";
export type { EvaluableProgram } from "./project/program.ts";
export { BUNDLED_PACKAGES, bundledFileOf, bundledIdOf } from "./project/libraries.ts";
export { ModuleFinder, visiblePackages } from "./project/module-finder.ts";
export { childPath, parentPath, segmentsBelow, sourceStem } from "./project/paths.ts";
export { importSites } from "./project/source-file.ts";
export { definitionOf } from "./project/synthetic.ts";
