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
