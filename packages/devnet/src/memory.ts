// The ledger without a disk or a server. It runs in browsers too.
import { Ledger, type LedgerOptions } from "./ledger/ledger.ts";
import { MemoryStore } from "./ledger/memory-store.ts";

export { LedgerError, StorageError } from "./errors.ts";
export { keyToAtom } from "./ledger/keys.ts";
export type { Ledger, LedgerOptions } from "./ledger/ledger.ts";
export type { Limits } from "./ledger/limits.ts";
export { readSchema } from "./ledger/schema.ts";
export { decodeSettlements, encodePool } from "./ledger/solver-nouns.ts";
export { writeProgram } from "./ledger/stepped.ts";
export type {
  Amount,
  Block,
  HistoryEntry,
  HistoryQuery,
  IntentOptions,
  LedgerResource,
  LedgerTransaction,
  Matches,
  Page,
  PageQuery,
  ResourceCount,
  ResourceFilter,
  ResourceQuery,
  Settlement,
  SteppedOutcome,
  StorageSlot,
  WaitingIntent,
} from "./ledger/types.ts";
export { summarise, toReceipt } from "./receipt.ts";
export type { Outcome, Receipt, ReceiptFailure, ResourceSummary } from "./receipt.ts";

/** An empty ledger that makes every check and keeps nothing: for tests. */
export function memoryLedger(options: LedgerOptions = {}): Ledger {
  return new Ledger(new MemoryStore(), options);
}
