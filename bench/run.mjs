// Measures the built toolchain. Each row is held against a baseline taken in the same run.
// Usage: npm run bench -- [FILTER…] [--cpu] [--runs N]
import os from "node:os";
import { parseArgs } from "node:util";
import { commandRows } from "./commands.mjs";
import { nounRows } from "./nouns.mjs";
import { packageRows } from "./packages.mjs";
import { programRows } from "./programs.mjs";
import { Stopwatch } from "./stopwatch.mjs";

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { cpu: { type: "boolean", default: false }, runs: { type: "string", default: "3" } },
});
const runs = Number(flags.runs);

/** Each benchmark, by its name, is a function from a stopwatch to its rows. */
const BENCHMARKS = Object.entries({ ...commandRows, ...programRows, ...nounRows, ...packageRows });
const WIDTHS = [44, 12, 12, 9, 10];

function line(cells, verdict = "") {
  const padded = cells.map((cell, at) => (at ? cell.padStart(WIDTHS[at]) : cell.padEnd(WIDTHS[0])));
  console.log(`${padded.join("")}  ${verdict}`.trimEnd());
}

const figure = (value) =>
  value >= 100 || Number.isInteger(value) ? value.toFixed(0) : value.toPrecision(3);

/**
 * Prints a row, and tells whether it meets its target. `atMost` bounds the ratio to the baseline
 * and `fasterBy` its inverse; with no baseline, `atMost` and `atLeast` bound the value itself.
 */
function report({ name, value, baseline, unit = "ms", atMost, atLeast, fasterBy }) {
  const ratio = fasterBy === undefined ? value / (baseline ?? 1) : baseline / value;
  const floor = fasterBy ?? atLeast;
  const holds = floor === undefined ? ratio <= (atMost ?? Infinity) : ratio >= floor;
  const bound = floor ?? atMost;
  const show = (amount) => (amount === undefined ? "" : `${figure(amount)} ${unit}`);
  const times = baseline === undefined ? "" : "×";
  const target = bound === undefined ? "" : `${floor === undefined ? "≤" : "≥"} ${bound}${times}`;
  const cells = [name, show(value), show(baseline), times && `${figure(ratio)}×`, target];
  line(cells, holds ? "" : "MISSED");
  return holds;
}

const chosen = BENCHMARKS.filter(
  ([name]) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
);
if (chosen.length === 0 || !(runs >= 1)) {
  console.error("Usage: npm run bench -- [FILTER…] [--cpu] [--runs N]");
  console.error(`Benchmarks: ${BENCHMARKS.map(([name]) => name).join(", ")}`);
  process.exit(2);
}

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
console.log(`Node ${process.version}, ${machine}, load ${os.loadavg()[0].toFixed(1)}`);
console.log(`${flags.cpu ? "Processor" : "Elapsed"} time, the best of ${runs}\n`);
line(["Work", "jvx", "Baseline", "Ratio", "Target"]);

const stopwatch = new Stopwatch({ runs, usesCpu: flags.cpu });
try {
  for (const [, measure] of chosen) {
    for (const row of measure(stopwatch)) if (!report(row)) process.exitCode = 1;
  }
} finally {
  stopwatch.close();
}
