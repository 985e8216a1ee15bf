// Which tests failed when they last ran, and with which seed, for `--failed`.
import fs from "node:fs";
import path from "node:path";
import type { Project } from "@jvx/compiler";
import { replaceFile } from "@jvx/files";
import type { SeededResult } from "./results-view.ts";

const VERSION = 1;

function fileOf(project: Project): string {
  return path.join(project.buildDirectory, "jvx", "failed-tests.json");
}

/** Seeds by test name. Like the cache beside it, a record that cannot be read counts as empty. */
export function readFailedTests(project: Project): Map<string, number> {
  try {
    const { version, seeds } = JSON.parse(fs.readFileSync(fileOf(project), "utf8"));
    const entries: [string, number][] = version === VERSION ? Object.entries(seeds) : [];
    return new Map(entries.filter(([, seed]) => Number.isSafeInteger(seed)));
  } catch {
    return new Map();
  }
}

/** What is known of the tests that did not run is kept. */
export function recordResults(project: Project, results: readonly SeededResult[]): void {
  const seeds = readFailedTests(project);
  for (const { test, status, seed } of results) {
    if (status === "failed") seeds.set(test.name, seed);
    else seeds.delete(test.name);
  }
  const file = fileOf(project);
  try {
    if (seeds.size === 0) fs.rmSync(file, { force: true });
    else replaceFile(file, JSON.stringify({ version: VERSION, seeds: Object.fromEntries(seeds) }));
  } catch {
    // A read-only project can still be tested.
  }
}
