import { Ledger, type LedgerOptions } from "./ledger/ledger.ts";
import { SqliteStore } from "./ledger/sqlite-store.ts";

export {
  deleteSavedLedger,
  resetLedger,
  restoreLedger,
  savedLedgers,
  saveLedger,
  type Replacement,
  type SavedLedger,
} from "./ledger/saved.ts";
export { ledgerFile } from "./ledger/sqlite-store.ts";

/**
 * Opens the ledger in a folder, creating or migrating it as needed. Several processes may share it.
 * @throws LedgerError if the file is not a ledger, is damaged, or was written by a newer release.
 */
export async function openLedger(directory: string, options: LedgerOptions = {}): Promise<Ledger> {
  return new Ledger(await SqliteStore.open(directory), options);
}

/** Yields at once, and then whenever the pool of the ledger in a folder has changed, by any process. */
export async function* poolChanges(directory: string, signal: AbortSignal): AsyncGenerator<void> {
  const { LedgerWatch } = await import("./node/watch.ts");
  const store = await SqliteStore.open(directory);
  try {
    yield* new LedgerWatch(store).poolChanges(signal);
  } finally {
    store.close();
  }
}
