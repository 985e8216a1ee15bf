// Measures the built toolchain against the last release, and against baselines, all in one run.
import os from "node:os";
import { parseArgs } from "node:util";
import { commandRows, scalingRows } from "./commands.mjs";
import { nounRows } from "./nouns.mjs";
import { editorRows, ledgerRows, playgroundRows } from "./packages.mjs";
import { programRows } from "./programs.mjs";
import { builtRelease, RELEASE } from "./release.mjs";
import { Stopwatch } from "./stopwatch.mjs";
import { printHeader, printRow } from "./table.mjs";

const USAGE = "Usage: npm run bench -- [FILTER…] [--cpu] [--runs N] [--release FOLDER | --alone]";

/** Each benchmark, by its name, is a function from a stopwatch to its rows. */
const TABLES = [
  { title: "Commands", baseline: "Bare Node", benchmarks: commandRows },
  { title: "Scaling and size", baseline: "A tenth", benchmarks: scalingRows },
  { title: "Programs", baseline: "By hand", benchmarks: programRows },
  { title: "Nouns", benchmarks: nounRows },
  { title: "The ledger", benchmarks: ledgerRows },
  { title: "The editor", baseline: "Cold check", benchmarks: editorRows },
  { title: "The playground", benchmarks: playgroundRows },
];

function refuse(...lines) {
  console.error(lines.join("\n"));
  process.exit(2);
}

function orRefuse(work) {
  try {
    return work();
  } catch (error) {
    return refuse(`error: ${error.message}`, USAGE);
  }
}

const options = {
  cpu: { type: "boolean", default: false },
  runs: { type: "string", default: "3" },
  release: { type: "string" },
  alone: { type: "boolean" },
};
const { values: flags, positionals: filters } = orRefuse(() =>
  parseArgs({ allowPositionals: true, options }),
);
const runs = Number(flags.runs);
const names = TABLES.flatMap(({ benchmarks }) => Object.keys(benchmarks));
const isChosen = (name) => filters.length === 0 || filters.some((filter) => name.includes(filter));
if (!names.some(isChosen) || !(runs >= 1)) refuse(USAGE, `Benchmarks: ${names.join(", ")}`);
const release = flags.alone ? undefined : orRefuse(() => builtRelease(flags.release));

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
const against = release ? `, in turns with ${RELEASE}` : "";
console.log(`Node ${process.version}, ${machine}, load ${os.loadavg()[0].toFixed(1)}.`);
console.log(`${flags.cpu ? "Processor" : "Elapsed"} time, the best of ${runs}${against}.`);

const stopwatch = new Stopwatch({ runs, usesCpu: flags.cpu, release });
try {
  for (const { title, baseline, benchmarks } of TABLES) {
    const chosen = Object.keys(benchmarks).filter(isChosen);
    if (chosen.length > 0) printHeader(title, baseline);
    for (const name of chosen) {
      for await (const row of benchmarks[name](stopwatch)) if (!printRow(row)) process.exitCode = 1;
    }
  }
} finally {
  stopwatch.close();
}
