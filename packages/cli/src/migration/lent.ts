// All that `@jvx/migrate` imports. Its script is built without them, and is handed the running ones.
export { HostError, MemoryHost, Project } from "@jvx/compiler";
export { childPath, packageClosure, parentPath, segmentsBelow } from "@jvx/compiler/project";
export { nameOf, pathOf, typeOf } from "@jvx/compiler/query";
export {
  decodeSource,
  findCodeBlocks,
  findLexemes,
  isLiterate,
  parseModule,
  partsOf,
} from "@jvx/syntax";
