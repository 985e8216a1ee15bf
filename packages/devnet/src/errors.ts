/** The ledger cannot be opened, read or written. What it held before is unharmed. */
export class LedgerError extends Error {
  override readonly name = "LedgerError";
}

/** What the ledger has stored is not what was written. */
export class LedgerDamage extends LedgerError {
  readonly problem: string;

  /** @param file Given if the file as a whole is at fault, and not a row in it. */
  constructor(problem: string, file?: string) {
    const subject = file === undefined ? "the ledger" : `cannot use the ledger ${file}: it`;
    super(`${subject} is damaged: ${problem}; restore it, or reset it to start again`);
    this.problem = problem;
  }
}

/** Keyed storage refuses a request: a key is malformed, unknown, taken or without a value. */
export class StorageError extends Error {
  override readonly name = "StorageError";
}

/** A node cannot be reached, refuses a request, or answers with something else than Anoma's API. */
export class NodeError extends Error {
  override readonly name = "NodeError";
  /** The HTTP status, if there was an answer. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
