// What tools ask of a checked program: the type of a name, instances, and values by their types.
export {
  constructorName,
  isBundled,
  moduleOf,
  modulePathOf,
  nameOf,
  pathOf,
} from "../common/ids.ts";
export { readInt, writeInt } from "../emit/data.ts";
export type { Analysis, Referent, VisibleName } from "../model/analysis.ts";
export { applied, atom as atomPhrase, enclosed, type Phrase } from "../model/phrase.ts";
export type { World } from "../model/world.ts";
export { findInstance, parametersFor, type InstanceSearch } from "./instances.ts";
export type { BuiltinName } from "../model/builtins.ts";
export type { Global } from "../model/module.ts";
export { PRIME } from "../core/builtins/numbers.ts";
export { encodingsOf, type Encoding } from "./encodings.ts";
export { layoutText } from "./layout.ts";
export { mentionsAround, mentionsOf } from "./mentions.ts";
export { findMisfit, wrappedBy, type Misfit } from "./misfit.ts";
export { outlineOf, type Outline, type TypeShape } from "./outline.ts";
export {
  typeNamed,
  typeOf,
  type DataValue,
  type FunctionForm,
  type Type,
  type TypeConstructor,
  type TypeForm,
} from "./type.ts";
