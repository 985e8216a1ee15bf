// How fast a joined node catches up, and how soon it has a new transaction, with both nodes as
// processes on loopback. Run `npm run build` first. `--json` prints the figures as JSON.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { NodeClient } from "@jvx/devnet/client";
import { openLedger } from "@jvx/devnet/disk";
import { cue, jam } from "@jvx/nock";
import { counterRequests, executable, median } from "./counter.mjs";

const history = 5000;
const samples = 200;
const targetMilliseconds = 50;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-"));
const children = [];

async function startNode(name, ...flags) {
  const args = [executable, "node", "--port", "0", "--json", "--data-dir", name, ...flags];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "close");
  children.push({ child, ended });
  const [line] = await Promise.race([once(child.stdout, "data"), ended]);
  const { url, peer } = JSON.parse(line);
  return { client: new NodeClient(url), peer };
}

/** Fills a ledger, timed as in `run.mjs`. */
async function commitHistory(requestFor) {
  const ledger = await openLedger(path.join(folder, "first"));
  let counter;
  let elapsed = 0;
  for (let count = 0; count < history; count++) {
    const request = jam(requestFor(counter, ledger.root()));
    const start = performance.now();
    counter = ledger.submitCandidate(cue(request)).created[0].noun;
    elapsed += performance.now() - start;
  }
  ledger.close();
  return (1000 * history) / elapsed;
}

/** From sending a transaction to the ordering node, until the joined node tells of it. */
async function delays(first, joined, requestFor) {
  const events = joined.events({ types: ["pool", "transaction"] });
  await events.next();
  const times = [];
  while (times.length < samples) {
    const [counter] = await first.unspent();
    const request = requestFor(counter.noun, await first.root());
    const start = performance.now();
    const arrival = events.next().then(() => times.push(performance.now() - start));
    if (!(await first.submitCandidate(request)).valid) throw new Error("an increment was rejected");
    await arrival;
  }
  await events.return();
  return times.sort((left, right) => left - right);
}

async function measure() {
  const requestFor = counterRequests(folder);
  const commitsPerSecond = await commitHistory(requestFor);
  const first = await startNode("first", "--peer-port", "0");
  // The clock includes starting the process.
  const start = performance.now();
  const joined = await startNode("joined", "--join", first.peer);
  while ((await joined.client.status()).transactions < history) await sleep(20);
  const copiesPerSecond = (1000 * history) / (performance.now() - start);
  const times = await delays(first.client, joined.client, requestFor);
  if ((await first.client.root()) !== (await joined.client.root())) throw new Error("roots differ");
  const slowMilliseconds = times[Math.floor(0.95 * samples)];
  return { commitsPerSecond, copiesPerSecond, delayMilliseconds: median(times), slowMilliseconds };
}

try {
  const result = await measure();
  const { commitsPerSecond, copiesPerSecond, delayMilliseconds, slowMilliseconds } = result;
  if (process.argv.includes("--json")) console.log(JSON.stringify(result));
  else {
    console.log(`commits a second      ${commitsPerSecond.toFixed(0)}`);
    console.log(`copies a second       ${copiesPerSecond.toFixed(0)} (at least as many)`);
    console.log(`delay, the median     ${delayMilliseconds.toFixed(1)} ms`);
    console.log(
      `the 95th percentile   ${slowMilliseconds.toFixed(1)} ms (at most ${targetMilliseconds})`,
    );
  }
  const holds = copiesPerSecond >= commitsPerSecond && slowMilliseconds <= targetMilliseconds;
  if (!holds) process.exitCode = 1;
} finally {
  await Promise.all(children.map(({ child, ended }) => child.kill() && ended));
  fs.rmSync(folder, { recursive: true, force: true });
}
