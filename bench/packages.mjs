// The benchmarks that packages keep for themselves, as rows.
import path from "node:path";
import { inRepository, mapValues } from "./stopwatch.mjs";

/** A script exits with 1 when it misses a target, which the rows will show. */
const resultOf = (stopwatch, ...args) => JSON.parse(stopwatch.node(args, { mayFail: true }).result);

export const ledgerRows = {
  *"ledger/transfers"(stopwatch) {
    const [script, folder] = [
      inRepository("packages/devnet/bench/transfers.mjs"),
      stopwatch.folder(),
    ];
    stopwatch.node([script, "prove", folder]);
    const rate = stopwatch.usesCpu ? "perProcessorSecond" : "perSecond";
    const rates = stopwatch.forEachBuild(
      (root) => resultOf(stopwatch, script, "commit", folder, root)[rate],
    );
    yield { name: "signed token transfers", ...rates, unit: "/s", ofRelease: 3 };
  },

  *"ledger/growth"(stopwatch) {
    const result = resultOf(stopwatch, inRepository("packages/devnet/bench/run.mjs"), "--json");
    yield { name: "counter increments", ours: result.perSecond, unit: "/s", limit: 200 };
    const times = { ours: result.lateMilliseconds, baseline: result.earlyMilliseconds };
    yield { name: "the 10,000th against the 100th", ...times, ofBaseline: 2 };
  },

  *"ledger/peers"(stopwatch) {
    const result = resultOf(stopwatch, inRepository("packages/devnet/bench/peers.mjs"), "--json");
    yield { name: "delay to a joined node", ours: result.delayMilliseconds, limit: 50 };
    yield { name: "its 95th percentile", ours: result.slowMilliseconds, limit: 50 };
    const rates = { ours: result.copiesPerSecond, baseline: result.commitsPerSecond };
    yield { name: "catching up, against committing", ...rates, unit: "/s", ofBaseline: 1 };
  },
};

/** The edit that changes what every other module imports. */
const INTERFACE_CHANGE = "hub: a new definition";

export const editorRows = {
  *editor(stopwatch) {
    const results = stopwatch.forEachBuild((root) =>
      resultOf(stopwatch, path.join(root, "packages/lsp/bench/diagnostics.mjs"), "--json"),
    );
    const timesOf = (edit, what) => ({
      ...mapValues(results, ({ edits }) => edits.find(({ name }) => name === edit)?.[what]),
      baseline: results.ours.cold,
    });
    for (const { name } of results.ours.edits) {
      yield { name, ...timesOf(name, "file"), ofBaseline: 0.1 };
    }
    const whole = timesOf(INTERFACE_CHANGE, "project");
    yield { name: `${INTERFACE_CHANGE}, all importers`, ...whole, ofBaseline: 0.15 };
  },
};

export const playgroundRows = {
  *playground(stopwatch) {
    const result = resultOf(
      stopwatch,
      inRepository("packages/playground/bench/load.mjs"),
      "--json",
    );
    const ours = stopwatch.usesCpu ? result.processorMilliseconds : result.milliseconds;
    yield { name: "cold load to a verified HelloWorld", ours, limit: 2000 };
    yield {
      name: "all that it loads, gzipped",
      ours: result.gzippedBytes / 1000,
      unit: "kB",
      limit: 1500,
    };
  },
};
