// What the modules that `jvx compile ts` writes import. Such modules outlive the release that wrote
// them, so nothing here may change its meaning without a new `format`.
export type { Codec } from "@jvx/anoma-encode";
export type { Atom, Noun } from "@jvx/nock";
export {
  actionCodec,
  deltaCodec,
  resourceCodec,
  transactionCodec,
  type Action,
  type Delta,
  type Resource as RawResource,
  type Transaction,
} from "@jvx/runtime";
export type { Logic } from "../logic/logic.ts";
export {
  encodedLogicCodec,
  identityCodec,
  logicCodec,
  resourceLikeCodec,
  type ResourceLike,
} from "./codecs.ts";
export type { Identity } from "../signer.ts";
export { jsonCodec, type Json } from "./json.ts";
export { loadProgram, type Program, type StoredProgram } from "./load.ts";
