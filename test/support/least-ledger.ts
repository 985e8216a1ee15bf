import { checkTransaction, transactionCodec } from "@jvx/runtime";

/** The least ledger that makes all the checks. Its root is the number of transactions so far. */
export function testLedger() {
  const created = new Map();
  const spent = new Set();
  let height = 0;
  const view = {
    hasCommitment: ({ id }) => created.has(id),
    hasNullifier: ({ id }) => spent.has(id),
    membership({ id }, root) {
      if (root > height) return "unknown-root";
      return created.get(id)?.height <= root ? "present" : "absent";
    },
  };
  return {
    root: () => height,
    unspent: ({ kind }) =>
      [...created.values()].filter(
        (entry) => entry.kind === kind && !spent.has(entry.id) && !entry.resource.ephemeral,
      ),
    submit(transaction) {
      const report = checkTransaction(transactionCodec.encode(transaction), { ledger: view });
      if (report.valid) {
        height++;
        for (const entry of report.created) created.set(entry.id, { ...entry, height });
        for (const { id } of report.consumed) spent.add(id);
      }
      return report;
    },
  };
}

/** The names of the checks that a report fails. */
export const failed = (report) => report.failures.map(({ check }) => check);
