import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const inRepository = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

/** In milliseconds. A run this long is steady enough by itself. */
const LONG_RUN = 3000;

/** Times functions and processes. A measurement is `{ time, memory, result }`. */
export class Stopwatch {
  usesCpu;
  #runs;
  #roots;
  #scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-")));

  /** `release` is the root of the built release, if there is one to compare with. */
  constructor({ runs, usesCpu, release }) {
    this.#runs = runs;
    this.usesCpu = usesCpu;
    this.#roots = { ours: inRepository(""), ...(release && { released: release }) };
  }

  /** `{ ours, released }`, each made from the root of that build. */
  forEachBuild(make) {
    return mapValues(this.#roots, make);
  }

  /**
   * Measures each contender in turn, several times over, so that a slow spell of the machine falls
   * on all of them. Noise only ever adds time, so it keeps the best of each.
   */
  race(contenders, { runs = this.#runs, isBrief } = {}) {
    const best = {};
    // A brief process is cheap to repeat, and one hiccup is much of its time.
    for (let run = 0; run < (isBrief ? 4 * runs : runs); run++) {
      for (const [name, measure] of Object.entries(contenders)) {
        if (best[name]?.time > LONG_RUN) continue;
        const measured = measure(run);
        if (!(best[name]?.time < measured.time)) best[name] = measured;
      }
    }
    return best;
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

  call(work) {
    const now = () => (this.usesCpu ? cpuTime() : performance.now());
    const start = now();
    const result = work();
    return { time: now() - start, result };
  }

  /** Runs a Node process. Its result is its output, and its memory the peak, in MB. */
  node(args, { cwd, isBare, mayFail } = {}) {
    const env = {
      ...process.env,
      // Extra certificates slow every start of Node, which would flatter each ratio.
      NODE_EXTRA_CA_CERTS: undefined,
      XDG_CACHE_HOME: this.#scratch,
      JVX_KEYSTORE: `${cwd ?? path.join(this.#scratch, "any")}.keys`,
    };
    const preloaded = isBare ? args : ["--require", inRepository("bench/usage.cjs"), ...args];
    // Its output goes to files, because the release cannot open a ledger while it writes to a pipe.
    const files = [1, 2, 3].map((descriptor) => path.join(this.#scratch, `output-${descriptor}`));
    const outputs = files.map((file) => fs.openSync(file, "w"));
    const options = { cwd, env, stdio: ["ignore", ...outputs] };
    const start = performance.now();
    const { status } = spawnSync(process.execPath, preloaded, options);
    const elapsed = performance.now() - start;
    for (const output of outputs) fs.closeSync(output);
    const [stdout, stderr, usage] = files.map((file) => fs.readFileSync(file, "utf8"));
    if (status !== 0 && !(mayFail && stdout)) {
      throw new Error(`node ${args.join(" ")} failed:\n${stderr.slice(0, 2000)}`);
    }
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage || "{}");
    const time = this.usesCpu ? (userCPUTime + systemCPUTime) / 1000 : elapsed;
    return { time, memory: maxRSS && (maxRSS * 1024) / 1e6, result: stdout.trim() };
  }

  /** Runs `node -e 0`. Reporting its usage would slow it, and so flatter each ratio too. */
  bareNode = () => this.node(["-e", "0"], { isBare: !this.usesCpu });

  /** Runs the jvx of the build at `root`. */
  jvx(root, args, cwd) {
    return this.node([path.join(root, "packages/cli/bin/jvx.cjs"), ...args], { cwd });
  }

  close() {
    fs.rmSync(this.#scratch, { recursive: true, force: true });
  }
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, it]) => [key, change(it, key)]));
}

/** The figures of a row, from the outcome of a race. */
export function figuresOf(outcome) {
  const { ours, released } = mapValues(outcome, ({ memory }) => memory);
  return { ...mapValues(outcome, ({ time }) => time), memory: ours && { ours, released } };
}

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
