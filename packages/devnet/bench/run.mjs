// How many increments of the counter template a ledger on disk accepts each second, and whether
// that slows as it grows. Run `npm run build` first. `--json` prints the figures as JSON.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { openLedger } from "@jvx/devnet/disk";
import { bytesToAtom, cue, jam } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";

const total = 10_000;
/** One timing is noise, so "the nth transaction" is the median of this many around it. */
const window = 100;
const targets = { perSecond: 200, growth: 2 };

const executable = fileURLToPath(new URL("../../cli/bin/jvx.cjs", import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-"));
const jvx = (...args) =>
  execFileSync(process.execPath, [executable, ...args], { cwd: folder, stdio: "pipe" });

function compile(name) {
  jvx("compile", `counter/${name}.juvix`);
  return cue(fs.readFileSync(path.join(folder, `${name}.nockma`)));
}

function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

async function measure() {
  jvx("new", "counter", "--template", "counter");
  const [create, increment] = [compile("Create"), compile("Increment")];
  const ledger = await openLedger(folder);
  const times = [];
  let counter, requestBytes;
  let processorMicroseconds = 0;
  while (times.length < total + window / 2) {
    const seed = bytesToAtom(randomBytes(32));
    const args = counter ? [counter, ledger.root(), seed] : [seed];
    // Proving is the submitter's work. The clock runs from the request's bytes to the commit.
    const request = jam(runProgram(counter ? increment : create, { args }).value);
    const usage = process.cpuUsage();
    const start = performance.now();
    const outcome = ledger.submitCandidate(cue(request));
    times.push(performance.now() - start);
    const { user, system } = process.cpuUsage(usage);
    processorMicroseconds += user + system;
    if (!outcome.valid) throw new Error(outcome.failures[0].message);
    counter = outcome.created[0].noun;
    requestBytes = request.length;
  }
  ledger.close();
  const around = (nth) => median(times.slice(nth - window / 2, nth + window / 2));
  return {
    perSecond: (1000 * times.length) / times.reduce((sum, time) => sum + time),
    earlyMilliseconds: around(100),
    lateMilliseconds: around(total),
    growth: around(total) / around(100),
    // Unlike the others, this figure hardly changes on a busy machine.
    processorMilliseconds: processorMicroseconds / 1000 / times.length,
    requestBytes,
  };
}

try {
  const result = await measure();
  if (process.argv.includes("--json")) console.log(JSON.stringify(result));
  else {
    const { perSecond, earlyMilliseconds, lateMilliseconds, growth, requestBytes } = result;
    console.log(`request size             ${requestBytes} bytes`);
    console.log(`transactions a second    ${perSecond.toFixed(0)} (at least ${targets.perSecond})`);
    console.log(`processor time for each  ${result.processorMilliseconds.toFixed(2)} ms`);
    console.log(`the 100th                ${earlyMilliseconds.toFixed(2)} ms`);
    console.log(`the 10,000th             ${lateMilliseconds.toFixed(2)} ms`);
    console.log(`their ratio              ${growth.toFixed(2)} (at most ${targets.growth})`);
  }
  if (result.perSecond < targets.perSecond || result.growth > targets.growth) process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
