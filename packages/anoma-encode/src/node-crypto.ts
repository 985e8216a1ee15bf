// Under Node, hashes and Ed25519 come from OpenSSL, which is many times faster than JavaScript and
// builds no tables. It is asked for at run time, so that a bundler for browsers sees no `node:`.
// oxlint-disable-next-line import/no-nodejs-modules -- only its types
import type * as NodeCrypto from "node:crypto";

export type { NodeCrypto };

let loaded: typeof NodeCrypto | undefined;

/** Undefined in a browser. */
export function nodeCrypto(): typeof NodeCrypto | undefined {
  return (loaded ??= globalThis.process?.getBuiltinModule?.("node:crypto"));
}
