// The work that these benchmarks give a ledger: increments of the counter template.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { bytesToAtom, cue } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";

export const executable = fileURLToPath(new URL("../../cli/bin/jvx.cjs", import.meta.url));

export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** Compiles the template in a folder. The result makes a request: with no counter, for the first. */
export function counterRequests(folder) {
  const jvx = (...args) =>
    execFileSync(process.execPath, [executable, ...args], { cwd: folder, stdio: "pipe" });
  jvx("new", "counter", "--template", "counter");
  const [create, increment] = ["Create", "Increment"].map((name) => {
    jvx("compile", `counter/${name}.juvix`);
    return cue(fs.readFileSync(path.join(folder, `${name}.nockma`)));
  });
  return (counter, root) => {
    const seed = bytesToAtom(randomBytes(32));
    const args = counter ? [counter, root, seed] : [seed];
    return runProgram(counter ? increment : create, { args }).value;
  };
}
