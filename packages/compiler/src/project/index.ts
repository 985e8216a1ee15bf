// For tools that find their way among a project's packages and files, as an editor does.
export { dependencyText, withDependency, type NewDependency } from "./add-dependency.ts";
export { openLibraries } from "./archive.ts";
export { BUNDLED_PACKAGES, bundledFileOf, bundledIdOf, repositoryOf } from "./libraries.ts";
export { DESCRIPTION_FILES } from "./manifest.ts";
export { ModuleFinder, visiblePackages } from "./module-finder.ts";
export { packageClosure } from "./package.ts";
export { childPath, parentPath, segmentsBelow, sourceStem } from "./paths.ts";
export { importSites } from "./source-file.ts";
export { definitionOf, withStatement } from "./synthetic.ts";
