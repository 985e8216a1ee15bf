import type { ReadsForEvidence } from "./evidence.ts";
import { hex } from "./keys.ts";
import type { LockedSeed } from "./lock.ts";

/** What an identity may do: sign (`commit`), `decrypt`, or `both`. */
export const CAPABILITIES = ["commit", "decrypt", "both"] as const;
/** One of {@link CAPABILITIES}. */
export type Capability = (typeof CAPABILITIES)[number];

export function isCapability(value: unknown): value is Capability {
  return CAPABILITIES.some((capability) => capability === value);
}

/** An identity as a back end keeps it. Someone else's has no `secret`. */
export interface StoredIdentity {
  readonly publicKey: Uint8Array;
  readonly secret?: { readonly capability: Capability; readonly seed: Uint8Array | LockedSeed };
}

/** Where identities and evidence are kept. It only stores: all the rules are in `Identities`. */
export interface IdentityBackend {
  names(): string[];
  read(name: string): StoredIdentity | undefined;
  /** False if the name is taken. Of two calls for one name, only one may succeed. */
  create(name: string, identity: StoredIdentity): boolean;
  /** False if there was none. */
  remove(name: string): boolean;
  evidence(): ReadsForEvidence[];
  /** Replaces any evidence about the same two keys. */
  addEvidence(evidence: ReadsForEvidence): void;
  /** False if there was none. */
  removeEvidence(owner: Uint8Array, reader: Uint8Array): boolean;
}

export function pairKey(owner: Uint8Array, reader: Uint8Array): string {
  return `${hex(owner)}-${hex(reader)}`;
}

/** A back end that forgets everything when the process ends. */
export function memoryBackend(): IdentityBackend {
  const identities = new Map<string, StoredIdentity>();
  const evidence = new Map<string, ReadsForEvidence>();
  // Copies go in and out, as they do with a disk.
  return {
    names: () => [...identities.keys()],
    read: (name) => structuredClone(identities.get(name)),
    create(name, identity) {
      if (identities.has(name)) return false;
      identities.set(name, structuredClone(identity));
      return true;
    },
    remove: (name) => identities.delete(name),
    evidence: () => structuredClone([...evidence.values()]),
    addEvidence(added) {
      evidence.set(pairKey(added.owner, added.reader), structuredClone(added));
    },
    removeEvidence: (owner, reader) => evidence.delete(pairKey(owner, reader)),
  };
}
