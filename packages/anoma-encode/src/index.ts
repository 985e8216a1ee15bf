export * as besideInt from "./beside-int.ts";
export { fromAnomaContents, toAnomaContents } from "./byte-array.ts";
export { anomaDecode, anomaEncode, type Codec, type Infer } from "./codec.ts";
export * as codec from "./codecs/index.ts";
export type { Fields, InferEach } from "./codecs/products.ts";
export type { InferVariant, VariantOptions } from "./codecs/variant.ts";
export {
  keyPairFromSeed,
  sign,
  signDetached,
  verify,
  verifyDetached,
  type KeyPair,
} from "./ed25519.ts";
export { isEd25519PublicKey, verifyEd25519 } from "./ed25519-bytes.ts";
export { CodecError, type PathStep } from "./error.ts";
export { keccak256, sha256 } from "./hash.ts";
export { compareByMug, compareByPriority, compareByStructure } from "./order.ts";
export { randomBits, randomBytes, splitRandom, type Draw } from "./random.ts";
export {
  secp256k1PublicKey,
  secp256k1Sign,
  secp256k1Verify,
  type RecoverableSignature,
} from "./secp256k1.ts";
export { setFromList, setToList, setUnion } from "./set.ts";
