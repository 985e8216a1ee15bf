// Tells when the ledger has changed. The node's own writer says so at once. Other processes may
// write to the same file, so while anyone waits, the store's revision is polled too.
import { createHash } from "node:crypto";
import type { Head, Store } from "../ledger/store.ts";
import type { Block } from "../ledger/types.ts";

const pollMilliseconds = 25;

/** The ledger at one moment. */
export interface Glance {
  /** Index 0 and an empty root before the first transaction. */
  readonly head: Head;
  readonly block: Block | undefined;
  /** When each waiting intent expires, by ID and oldest first. */
  readonly pool: ReadonlyMap<string, number | undefined>;
  readonly poolHash: string;
}

export class LedgerWatch {
  readonly #store: Store;
  readonly #waiting = new Set<() => void>();
  #latest: { glance: Glance; revision: string; goodUntil: number } | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Gives the same object for as long as nothing changes. */
  glance(): Glance {
    // The revision is read first, so that a write that comes in between is noticed next time.
    const revision = this.#store.revision();
    const latest = this.#latest;
    if (latest?.revision === revision && Date.now() < latest.goodUntil) return latest.glance;
    const glance = this.#store.consistently(() => glanceAt(this.#store));
    let goodUntil = Infinity;
    for (const expires of glance.pool.values())
      goodUntil = Math.min(goodUntil, expires ?? Infinity);
    this.#latest = { glance, revision, goodUntil };
    return glance;
  }

  /** Settles when the ledger may no longer be as it was seen, or on `wake`, or on the signal. */
  async changeFrom(seen: Glance, signal: AbortSignal): Promise<void> {
    if (signal.aborted || this.glance() !== seen) return;
    this.#timer ??= setInterval(() => this.#poll(), pollMilliseconds);
    await new Promise<void>((resolve) => {
      const finish = (): void => {
        this.#waiting.delete(finish);
        signal.removeEventListener("abort", finish);
        resolve();
      };
      this.#waiting.add(finish);
      signal.addEventListener("abort", finish);
    });
  }

  async *poolChanges(signal: AbortSignal): AsyncGenerator<void> {
    for (let seen: string | undefined; !signal.aborted;) {
      const glance = this.glance();
      if (glance.poolHash !== seen) yield;
      seen = glance.poolHash;
      await this.changeFrom(glance, signal);
    }
  }

  wake(): void {
    for (const finish of this.#waiting) finish();
  }

  #poll(): void {
    if (this.#waiting.size === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
      return;
    }
    try {
      const { revision, goodUntil = 0 } = this.#latest ?? {};
      if (this.#store.revision() === revision && Date.now() < goodUntil) return;
    } catch {
      // Those who wait meet the failure when they look.
    }
    this.wake();
  }
}

function glanceAt(store: Store): Glance {
  const { index = 0, root = "" } = store.head() ?? {};
  const pool = store.intentExpiries();
  const hash = createHash("sha256");
  for (const [id, expires] of pool) hash.update(`${id} ${expires}\n`);
  const poolHash = hash.digest("hex").slice(0, 16);
  return { head: { index, root }, block: store.latestBlock(), pool, poolHash };
}

/** Whether the ledger's history passes through a root, or one that starts with these digits. */
export function hasPassed(store: Store, { index, root }: Head): boolean {
  if (index === 0) return true;
  const [head] = store.heads({ after: index - 1, limit: 1 });
  return head !== undefined && head.root.startsWith(root);
}
