// What `jvx test` can measure beside its verdicts: coverage, and the gas of logics.
import fs from "node:fs";
import path from "node:path";
import type { Build, Project } from "@jvx/compiler";
import { Inspector } from "@jvx/compiler";
import { reasonOf } from "@jvx/files";
import { decodeSource } from "@jvx/syntax";
import type { GasGrowth, LogicCost, RunOptions } from "@jvx/testing";
import { GasReport, growthSince, toGasSnapshot, toLcov } from "@jvx/testing";
import { Option } from "commander";
import { Failure } from "../failure.ts";
import { displayPath, writeOutput } from "../system/files.ts";
import type { Terminal } from "../terminal.ts";
import { table } from "../transaction-view.ts";
import { grouped } from "../words.ts";
import { showCoverage } from "./coverage-view.ts";

const SNAPSHOT_FILE = "gas-snapshot.json";

export interface MeasureFlags {
  readonly coverage?: true;
  readonly lcov?: string;
  readonly gasReport?: true;
  readonly gasSnapshot?: true;
  readonly gasCheck?: true;
  readonly optimize?: number;
}

export function measureOptions(): Option[] {
  // A snapshot is of all the tests, on the code that ships.
  const partial = ["optimize", "failed", "filter", "list"];
  return [
    new Option("--coverage", "show the lines and branches that the tests ran"),
    new Option("--lcov <file>", "write that coverage in LCOV's format"),
    new Option("--gas-report", "show the gas and the size of each logic"),
    new Option("--gas-snapshot", `record those in ${SNAPSHOT_FILE}`).conflicts(partial),
    new Option("--gas-check", `fail if any is above ${SNAPSHOT_FILE}`).conflicts([
      ...partial,
      "gasSnapshot",
    ]),
  ];
}

export class Measures {
  /** For `runTests`. */
  readonly options: RunOptions;
  readonly #project: Project;
  readonly #flags: MeasureFlags;
  readonly #inspector: Inspector;
  readonly #gas: GasReport | undefined;
  readonly #snapshotFile: string;
  /** Read before the tests, so that a missing file does not waste their run. */
  readonly #snapshot: string | undefined;

  constructor(project: Project, build: Build, flags: MeasureFlags) {
    this.#project = project;
    this.#flags = flags;
    this.#inspector = new Inspector(build, { optimise: flags.optimize !== 0 });
    this.#gas =
      flags.gasReport || flags.gasSnapshot || flags.gasCheck ? new GasReport() : undefined;
    this.#snapshotFile = path.join(project.root, SNAPSHOT_FILE);
    this.#snapshot = flags.gasCheck && this.#readSnapshot();
    const coverage = flags.coverage || flags.lcov !== undefined;
    this.options = { inspector: this.#inspector, coverage, onLogic: this.#gas?.add };
  }

  /** Writes the files that were asked for, and gives the rest. */
  finish(hasPassed: boolean): { json: object; show(terminal: Terminal): void; hasGrown: boolean } {
    const flags = this.#flags;
    const coverage = this.options.coverage ? this.#inspector.coverage() : undefined;
    if (flags.lcov !== undefined) writeOutput(flags.lcov, toLcov(coverage!, displayPath));
    const costs = this.#gas?.costs(this.#inspector.logics);
    const growth = this.#snapshot === undefined ? undefined : growthSince(this.#snapshot, costs!);
    // A scenario that failed half-way has not run all its logics.
    if (flags.gasSnapshot && hasPassed) writeOutput(this.#snapshotFile, toGasSnapshot(costs!));
    const show = (terminal: Terminal): void => {
      if (flags.coverage) showCoverage(terminal, this.#project, coverage!);
      if (flags.gasReport) showCosts(terminal, costs!);
      const file = `\`${displayPath(this.#snapshotFile)}\``;
      if (flags.gasSnapshot && !hasPassed)
        terminal.warn(`a test failed, so ${file} is not written`);
      else if (flags.gasSnapshot) terminal.log("info", `Wrote ${file}.`);
      if (growth) showGrowth(terminal, growth, file);
    };
    const json = { coverage: flags.coverage && coverage, logics: costs, gasGrowth: growth };
    return { json, show, hasGrown: growth !== undefined && growth.length > 0 };
  }

  #readSnapshot(): string {
    try {
      const { text } = decodeSource(fs.readFileSync(this.#snapshotFile), this.#snapshotFile);
      growthSince(text, []);
      return text;
    } catch (error) {
      const reason = error instanceof SyntaxError ? error.message : reasonOf(error);
      const hint = "`jvx test --gas-snapshot` writes it";
      throw new Failure(`cannot read \`${displayPath(this.#snapshotFile)}\`: ${reason}`, hint);
    }
  }
}

function showCosts(terminal: Terminal, costs: readonly LogicCost[]): void {
  if (costs.length === 0) return terminal.print("\nNo logic ran: only a scenario has a ledger.");
  const rows = costs.map(({ name, calls, least, median, most, size }) => [
    name,
    ...[calls, least, median, most, size].map(grouped),
  ]);
  const heading = ["logic", "calls", "least gas", "median", "most", "bytes"];
  terminal.print(["", ...table([heading, ...rows], terminal.paint)].join("\n"));
}

function showGrowth(terminal: Terminal, growth: readonly GasGrowth[], file: string): void {
  if (growth.length === 0) return terminal.print(`No logic has grown since ${file}.`);
  const lines = growth.map(({ name, figure, before, now }) => {
    if (before === undefined) return `  \`${name}\` is not in it`;
    const what = figure === "size" ? "size" : `${figure} gas`;
    return `  \`${name}\`: its ${what} rose from ${grouped(before)} to ${grouped(now)}`;
  });
  terminal.error(
    [`logics have grown since ${file}`, ...lines].join("\n"),
    "if that is meant, record it with `jvx test --gas-snapshot`",
  );
}
