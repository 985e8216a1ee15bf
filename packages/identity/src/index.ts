export {
  CAPABILITIES,
  memoryBackend,
  type Capability,
  type IdentityBackend,
  type StoredIdentity,
} from "./backend.ts";
export { IdentityError, type IdentityErrorCode } from "./error.ts";
export { formatEvidence, parseEvidence, type ReadsForEvidence } from "./evidence.ts";
export type { Identity } from "./handle.ts";
export { Identities, type IdentityInfo, type KeyOptions, type Passphrase } from "./identities.ts";
export { checkPublicKey, verify } from "./keys.ts";
export { defaultKeystoreDirectory, keystoreBackend } from "./keystore.ts";
export type { LockedSeed } from "./lock.ts";
export { isEncryptedPem } from "./pem.ts";
