// A process that submits until it is killed, and prints each index once it is acknowledged.
import fs from "node:fs";
import { openLedger } from "../src/disk.ts";
import { exchange, mint, resource } from "../../../test/support/transactions.ts";

async function write(directory) {
  const ledger = await openLedger(directory);
  for (;;) {
    const [current] = ledger.unspent();
    const next = resource("counter", { value: (current?.resource.value ?? 0) + 1 });
    const transaction = current ? exchange([current.resource], [next], ledger.root()) : mint(next);
    fs.writeSync(1, `${ledger.submit(transaction).index}\n`);
  }
}

write(process.argv[2]);
