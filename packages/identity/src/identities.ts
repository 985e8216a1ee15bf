import {
  isCapability,
  type Capability,
  type IdentityBackend,
  type StoredIdentity,
} from "./backend.ts";
import { joinBytes } from "./cipher.ts";
import { IdentityError } from "./error.ts";
import { checkEvidence, readersOf, type ReadsForEvidence } from "./evidence.ts";
import { checkCapability, createHandle, type Identity } from "./handle.ts";
import { keySize, publicKeyOf, sameBytes } from "./keys.ts";
import { lock, unlock } from "./lock.ts";
import { checkName, isName } from "./names.ts";
import { isEncryptedPem, readPem, writePrivatePem, writePublicPem } from "./pem.ts";

/** A function is called only if, and when, the passphrase is needed. */
export type Passphrase = string | (() => string | undefined | Promise<string | undefined>);

/** For storing a secret key, or for using one. */
export interface KeyOptions {
  /** By default, `both` for a new identity, and all that it has for an existing one. */
  readonly capability?: Capability;
  /** Locks a new identity, and unlocks an existing one. */
  readonly passphrase?: Passphrase;
}

/** What is known of an identity without its passphrase. */
export interface IdentityInfo {
  readonly name: string;
  readonly publicKey: Uint8Array;
  /** Undefined for someone else's identity, of which only the public key is known. */
  readonly capability: Capability | undefined;
  /** Whether its secret key needs a passphrase. */
  readonly isLocked: boolean;
}

interface Unlocked extends Pick<Identity, "name" | "publicKey" | "capability"> {
  readonly seed: Uint8Array;
  /** The passphrase that it took, if any. */
  readonly passphrase?: string;
}

/**
 * Generates, connects, lists and deletes identities, and encrypts to them. Each refusal is an
 * {@link IdentityError}.
 *
 * @example
 * const identities = new Identities(memoryBackend());
 * const alice = await identities.generate("alice");
 * await alice.decrypt(await identities.encrypt(data, alice.publicKey));
 */
export class Identities {
  readonly #backend: IdentityBackend;

  constructor(backend: IdentityBackend) {
    this.#backend = backend;
  }

  /** Makes and stores a new identity. An existing one is never replaced. */
  async generate(name: string, options: KeyOptions = {}): Promise<Identity> {
    const seed = crypto.getRandomValues(new Uint8Array(keySize));
    return this.#handle(await this.#storeSecret(this.#freeName(name), seed, options));
  }

  /** A handle with the capability asked for, which the identity must have. */
  async connect(name: string, options: KeyOptions = {}): Promise<Identity> {
    return this.#handle(await this.#unlock(name, options));
  }

  /** Whether the text is the name of a stored identity. */
  has(name: string): boolean {
    return isName(name) && this.#backend.names().includes(checkName(name));
  }

  /** The public facts about one identity. */
  describe(name: string): IdentityInfo {
    return infoOf(checkName(name), this.#read(checkName(name)));
  }

  /** All identities, by name. With `onUnreadable`, a damaged one is reported there and left out. */
  list(onUnreadable?: (error: IdentityError) => void): IdentityInfo[] {
    const names = this.#backend.names().sort();
    return names.flatMap((name) => {
      try {
        const stored = this.#backend.read(name);
        return stored ? [infoOf(name, stored)] : [];
      } catch (error) {
        if (!onUnreadable || !(error instanceof IdentityError)) throw error;
        onUnreadable(error);
        return [];
      }
    });
  }

  /** Destroys an identity for good. Its handles stop working. */
  delete(name: string): void {
    if (!this.#backend.remove(checkName(name))) throw unknownIdentity(name);
  }

  /**
   * Stores the key of an OpenSSL PEM file: a private key, or someone's public key. An encrypted
   * file is opened with the passphrase, which then locks the identity too.
   */
  async importPem(name: string, pem: string, options: KeyOptions = {}): Promise<IdentityInfo> {
    const free = this.#freeName(name);
    const opener = isEncryptedPem(pem) ? await demand(options, "the PEM file") : undefined;
    const { publicKey, seed } = readPem(pem, opener);
    if (seed) {
      await this.#storeSecret(free, seed, { ...options, passphrase: opener ?? options.passphrase });
    } else if (options.capability === undefined) {
      this.#create(free, { publicKey });
    } else {
      throw new IdentityError("capability", "a public key alone can have no capability");
    }
    return this.describe(free);
  }

  /** The secret key as PEM. That of a locked identity is encrypted too, unless `unencrypted`. */
  async exportPem(
    name: string,
    options: { readonly passphrase?: Passphrase; readonly unencrypted?: boolean } = {},
  ): Promise<string> {
    const { seed, passphrase } = await this.#unlock(name, options);
    return writePrivatePem(seed, options.unencrypted ? undefined : passphrase);
  }

  /** The public key as PEM. */
  exportPublicPem(name: string): string {
    return writePublicPem(this.describe(name).publicKey);
  }

  /** The 32 secret bytes, for a program that signs by itself. Prefer a handle, which hides them. */
  async exportSeed(name: string, options: KeyOptions = {}): Promise<Uint8Array> {
    return (await this.#unlock(name, options)).seed;
  }

  /** Encrypts to a public key; with `useReadsFor`, to all of {@link Identities.readersOf} it. */
  async encrypt(
    data: Uint8Array,
    recipient: Uint8Array,
    { useReadsFor = false }: { readonly useReadsFor?: boolean } = {},
  ): Promise<Uint8Array> {
    const { sealEnvelope } = await import("./envelope.ts");
    return sealEnvelope(data, useReadsFor ? this.readersOf(recipient) : [recipient]);
  }

  /** The recipient, and all who read for it by the stored evidence, directly or through others. */
  readersOf(recipient: Uint8Array): Uint8Array[] {
    return readersOf(recipient, this.evidence());
  }

  /** All the stored evidence. */
  evidence(): ReadsForEvidence[] {
    return this.#backend.evidence();
  }

  /** Stores evidence, if its owner signed it. */
  addEvidence(evidence: ReadsForEvidence): void {
    checkEvidence(evidence);
    this.#backend.addEvidence(evidence);
  }

  /** Forgets evidence, and says whether there was any. Copies that others hold stay valid. */
  removeEvidence(owner: Uint8Array, reader: Uint8Array): boolean {
    return this.#backend.removeEvidence(owner, reader);
  }

  #read(name: string): StoredIdentity {
    const stored = this.#backend.read(name);
    if (stored) return stored;
    throw unknownIdentity(name);
  }

  /** Checked early, so that nobody types a passphrase in vain. `#create` has the last word. */
  #freeName(name: string): string {
    if (this.has(name)) throw takenName(name);
    return checkName(name);
  }

  #create(name: string, identity: StoredIdentity): void {
    if (!this.#backend.create(name, identity)) throw takenName(name);
  }

  async #storeSecret(name: string, seed: Uint8Array, options: KeyOptions): Promise<Unlocked> {
    const capability = capabilityIn(options) ?? "both";
    const publicKey = publicKeyOf(seed);
    const passphrase = await resolve(options.passphrase);
    const context = lockContext(publicKey, capability);
    const kept = passphrase === undefined ? seed : await lock(seed, passphrase, context);
    this.#create(name, { publicKey, secret: { capability, seed: kept } });
    return { name, publicKey, capability, seed };
  }

  async #unlock(text: string, options: KeyOptions): Promise<Unlocked> {
    const name = checkName(text);
    const subject = `the identity \`${name}\``;
    const { publicKey, secret } = this.#read(name);
    if (!secret) throw new IdentityError("capability", `${subject} has only a public key`);
    const capability = capabilityIn(options) ?? secret.capability;
    checkCapability(subject, secret.capability, capability);
    if (secret.seed instanceof Uint8Array) {
      const { seed } = secret;
      if (sameBytes(publicKeyOf(seed), publicKey)) return { name, publicKey, capability, seed };
      throw new IdentityError("keystore", `${subject} is damaged: its two keys do not match`);
    }
    const passphrase = await demand(options, subject);
    const seed = await unlock(secret.seed, passphrase, lockContext(publicKey, secret.capability));
    if (seed) return { name, publicKey, capability, seed, passphrase };
    throw new IdentityError("passphrase", `the passphrase does not unlock ${subject}`);
  }

  #handle(unlocked: Unlocked): Identity {
    return createHandle(unlocked, unlocked.seed, () => {
      const stored = this.#backend.read(unlocked.name);
      return stored?.secret !== undefined && sameBytes(stored.publicKey, unlocked.publicKey);
    });
  }
}

function infoOf(name: string, { publicKey, secret }: StoredIdentity): IdentityInfo {
  const isLocked = secret !== undefined && !(secret.seed instanceof Uint8Array);
  return { name, publicKey, capability: secret?.capability, isLocked };
}

/** A locked seed opens only beside the public key and the capability that it was stored with. */
function lockContext(publicKey: Uint8Array, capability: Capability): Uint8Array {
  return joinBytes(publicKey, new TextEncoder().encode(capability));
}

function capabilityIn({ capability }: KeyOptions): Capability | undefined {
  if (capability === undefined || isCapability(capability)) return capability;
  throw new IdentityError("capability", "a capability is `commit`, `decrypt` or `both`");
}

async function resolve(passphrase: Passphrase | undefined): Promise<string | undefined> {
  return typeof passphrase === "function" ? passphrase() : passphrase;
}

async function demand(options: KeyOptions, subject: string): Promise<string> {
  const passphrase = await resolve(options.passphrase);
  if (passphrase !== undefined) return passphrase;
  throw new IdentityError("passphrase", `${subject} needs a passphrase`);
}

function unknownIdentity(name: string): IdentityError {
  return new IdentityError("unknown", `there is no identity \`${name}\``);
}

function takenName(name: string): IdentityError {
  return new IdentityError("exists", `the identity \`${name}\` exists already`);
}
