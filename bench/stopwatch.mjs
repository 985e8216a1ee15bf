import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const inRepository = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const JVX = inRepository("packages/cli/bin/jvx.cjs");

/** Times functions and processes. Noise only ever adds time, so it keeps the best of its runs. */
export class Stopwatch {
  #runs;
  #usesCpu;
  #scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-")));

  constructor({ runs, usesCpu }) {
    this.#runs = runs;
    this.#usesCpu = usesCpu;
  }

  /** The time of `node -e 0`, now. Reporting its usage would slow it, and so flatter each ratio. */
  bareNode() {
    return this.node(["-e", "0"], { isBrief: true, isBare: !this.#usesCpu }).time;
  }

  /** A new folder that holds these texts, by path. */
  folder(texts = []) {
    const root = fs.mkdtempSync(path.join(this.#scratch, "project-"));
    for (const [file, text] of texts) {
      fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      fs.writeFileSync(path.join(root, file), text);
    }
    return root;
  }

  /** Times `work`, which is given what `before` made for that run. */
  call(work, { before, runs = this.#runs } = {}) {
    const now = () => (this.#usesCpu ? cpuTime() : performance.now());
    return best(runs, () => {
      const input = before?.();
      const start = now();
      const result = work(input);
      return { time: now() - start, result };
    });
  }

  /** Times a Node process, and gives its output and its peak memory in MB too. */
  node(args, { cwd, before, runs = this.#runs, isBrief, isBare, mayFail } = {}) {
    // Extra certificates slow every start of Node, which would flatter each ratio too.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: this.#scratch };
    const preloaded = isBare ? args : ["--require", inRepository("bench/usage.cjs"), ...args];
    const options = { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] };
    // A brief process is cheap to repeat, and one hiccup is much of its time.
    return best(isBrief ? 5 * runs : runs, (run) => {
      before?.(run);
      const start = performance.now();
      const { status, stdout, stderr, output } = spawnSync(process.execPath, preloaded, options);
      const elapsed = performance.now() - start;
      if (status !== 0 && !(mayFail && stdout)) {
        throw new Error(`node ${args.join(" ")} failed:\n${stderr.slice(0, 2000)}`);
      }
      const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3] || "{}");
      const time = this.#usesCpu ? (userCPUTime + systemCPUTime) / 1000 : elapsed;
      return { time, memory: (maxRSS * 1024) / 1e6, result: stdout.trim() };
    });
  }

  jvx(args, options) {
    return this.node([JVX, ...args], options);
  }

  close() {
    fs.rmSync(this.#scratch, { recursive: true, force: true });
  }
}

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function best(runs, measure) {
  const all = Array.from({ length: runs }, (_, run) => measure(run));
  return all.reduce((left, right) => (right.time < left.time ? right : left));
}
