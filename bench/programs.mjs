// Juvix through Nock, against the same algorithm by hand in JavaScript. Both run as processes, and
// each is charged the time that it takes beyond that of the same program on an input of 0.
import assert from "node:assert/strict";
import fs from "node:fs";
import { figuresOf, inRepository, mapValues } from "./stopwatch.mjs";

/** For each program of `programs/`, an input on which it runs for about half a second. */
const PROGRAMS = {
  Loop: { size: 80_000_000 },
  Ackermann: { size: 16 },
  MergeSort: { size: 250 },
  MapFold: { size: 25_000 },
  MapInserts: { size: 120_000 },
  StateMonad: { size: 100_000_000 },
  ListBuilding: { size: 300 },
  Closures: { size: 600_000 },
  SignedInts: { size: 30_000_000, ofBaseline: 2.5 },
  BigAtoms: { size: 1800 },
  StringBuilding: { size: 20_000, ofBaseline: 5 },
  StringOrder: { size: 1000, ofBaseline: 5 },
};

const MANIFEST = fs.readFileSync(inRepository("bench/programs/Package.juvix"), "utf8");
/** The rows of `jvx run` so far. */
const measured = [];

function* measure(stopwatch, name) {
  const { size, ofBaseline = 8 } = PROGRAMS[name];
  const source = fs.readFileSync(inRepository(`bench/programs/${name}.juvix`), "utf8");
  const file = `${name}.juvix`;
  const entries = [0, size].map((input) => `on${input} : Nat := main ${input};\n`);
  const texts = [
    ["Package.juvix", MANIFEST],
    [file, source + entries.join("")],
  ];
  const jvx = (root, argsFor) => {
    const cwd = stopwatch.folder(texts);
    // So that every timed run finds the same cache.
    stopwatch.jvx(root, argsFor("0"), cwd);
    return (input) => stopwatch.jvx(root, argsFor(input), cwd);
  };
  const contenders = {
    ...stopwatch.forEachBuild((root) => jvx(root, (input) => ["run", file, "--arg", input])),
    evaluated: jvx(inRepository(""), (input) => ["eval", file, "-s", `on${input}`]),
    baseline: (input) => stopwatch.node([inRepository("bench/by-hand.mjs"), name, input]),
  };
  const on = (input) => stopwatch.race(mapValues(contenders, (run) => () => run(String(input))));
  const idle = on(0);
  const net = mapValues(on(size), (busy, key) => ({ ...busy, time: busy.time - idle[key].time }));
  for (const [key, { result }] of Object.entries(net)) {
    assert.equal(result, net.baseline.result, `${name}: ${key} disagrees with the baseline`);
  }

  const { evaluated, ...run } = figuresOf(net);
  yield { name: `run ${name}`, ...run, ofBaseline };
  yield { name: `eval ${name}`, ours: evaluated, baseline: run.baseline, ofBaseline };
  if (measured.push(run) < Object.keys(PROGRAMS).length) return;
  const mean = (key) =>
    run[key] && measured.reduce((product, row) => product * row[key], 1) ** (1 / measured.length);
  const means = { ours: mean("ours"), released: mean("released"), baseline: mean("baseline") };
  yield { name: "run: the geometric mean", ...means, ofBaseline: 5 };
}

export const programRows = Object.fromEntries(
  Object.keys(PROGRAMS).map((name) => [`juvix/${name}`, (stopwatch) => measure(stopwatch, name)]),
);
