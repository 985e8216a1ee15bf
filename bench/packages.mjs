// The benchmarks that packages keep for themselves, as rows.
import { inRepository } from "./stopwatch.mjs";

function resultOf(stopwatch, script) {
  // A script exits with 1 when it misses a target, which the rows will show.
  const options = { runs: 1, mayFail: true };
  return JSON.parse(stopwatch.node([inRepository(script), "--json"], options).result);
}

export const packageRows = {
  *devnet(stopwatch) {
    const result = resultOf(stopwatch, "packages/devnet/bench/run.mjs");
    yield { name: "ledger: transactions", value: result.perSecond, unit: "/s", atLeast: 200 };
    const times = { value: result.lateMilliseconds, baseline: result.earlyMilliseconds };
    yield { name: "ledger: the 10,000th against the 100th", ...times, atMost: 2 };
  },

  *lsp(stopwatch) {
    const { cold, edits } = resultOf(stopwatch, "packages/lsp/bench/diagnostics.mjs");
    for (const { name, file } of edits) {
      yield { name: `editor, ${name}`, value: file, baseline: cold, atMost: 0.1 };
    }
  },
};
