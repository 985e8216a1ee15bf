// How many increments of the counter template a ledger on disk accepts each second, and whether
// that slows as it grows. Run `npm run build` first. `--json` prints the figures as JSON.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { openLedger } from "@jvx/devnet/disk";
import { cue, jam } from "@jvx/nock";
import { counterRequests, median } from "./counter.mjs";

const total = 10_000;
/** One timing is noise, so "the nth transaction" is the median of this many around it. */
const window = 100;
const targets = { perSecond: 200, growth: 2 };

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-"));

async function measure() {
  const requestFor = counterRequests(folder);
  const ledger = await openLedger(folder);
  const times = [];
  let counter, requestBytes;
  let processorMicroseconds = 0;
  while (times.length < total + window / 2) {
    // Proving is the submitter's work. The clock runs from the request's bytes to the commit.
    const request = jam(requestFor(counter, ledger.root()));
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
