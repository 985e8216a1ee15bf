// Juvix through Nock, against the same algorithm by hand in JavaScript. Both run as processes, and
// each is charged the time that it takes beyond that of the same program on an input of 0.
import assert from "node:assert/strict";
import fs from "node:fs";
import { inRepository } from "./stopwatch.mjs";

/** Inputs on which each program of `programs/` runs for about a second. */
const SIZES = {
  Loop: 100_000_000,
  Ackermann: 12,
  MergeSort: 300,
  MapFold: 30_000,
  MapInserts: 300_000,
  StateMonad: 150_000_000,
};

const MANIFEST = fs.readFileSync(inRepository("bench/programs/Package.juvix"), "utf8");
/** The ratios measured so far, by command. */
const ratios = { run: [], eval: [] };

function* measure(stopwatch, name) {
  const size = SIZES[name];
  const source = fs.readFileSync(inRepository(`bench/programs/${name}.juvix`), "utf8");
  const file = `${name}.juvix`;
  const entries = [0, size].map((input) => `on${input} : Nat := main ${input};\n`);
  const cwd = stopwatch.folder([
    ["Package.juvix", MANIFEST],
    [file, source + entries.join("")],
  ]);
  const net = (timeOn) => {
    const [idle, busy] = [timeOn("0"), timeOn(String(size))];
    return { time: busy.time - idle.time, result: busy.result };
  };

  const byHand = net((input) => stopwatch.node([inRepository("bench/by-hand.mjs"), name, input]));
  const commands = {
    run: (input) => ["run", file, "--arg", input],
    eval: (input) => ["eval", file, "-s", `on${input}`],
  };
  for (const [command, argsFor] of Object.entries(commands)) {
    const { time, result } = net((input) => stopwatch.jvx(argsFor(input), { cwd }));
    assert.equal(result, byHand.result, `${command} ${name} disagrees with its baseline`);
    ratios[command].push(time / byHand.time);
    yield { name: `${command} ${name}`, value: time, baseline: byHand.time, atMost: 8 };
    if (ratios[command].length < Object.keys(SIZES).length) continue;
    const mean = ratios[command].reduce((a, b) => a * b) ** (1 / ratios[command].length);
    yield { name: `${command}: the geometric mean`, value: mean, unit: "×", atMost: 5 };
  }
}

export const programRows = Object.fromEntries(
  Object.keys(SIZES).map((name) => [`juvix/${name}`, (stopwatch) => measure(stopwatch, name)]),
);
