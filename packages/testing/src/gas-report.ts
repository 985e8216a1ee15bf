// What each logic costs over a run of the tests, and a snapshot to hold later runs to.
import type { Logics } from "@jvx/compiler";
import { logicHashes } from "@jvx/compiler";
import type { Atom } from "@jvx/nock";
import { byteLength } from "@jvx/nock";
import type { LogicRun } from "@jvx/runtime";

/** The gas of one logic's calls, accepted or not. */
export interface LogicCost {
  /** Its definition, or `(logic HASH)` for one that the project does not define. */
  readonly name: string;
  readonly calls: number;
  readonly least: number;
  readonly median: number;
  readonly most: number;
  /** In bytes, with the values that it holds: the largest that was seen. */
  readonly size: number;
}

/** Collects the runs of logics. Give `add` to `runTests` as its `onLogic`. */
export class GasReport {
  /** By kind, which is a short key for a logic. */
  readonly #kinds = new Map<Atom, { readonly logic: Atom; readonly gas: number[] }>();

  readonly add = ({ resource: { kind, resource }, gasUsed }: LogicRun): void => {
    const known = this.#kinds.get(kind) ?? { logic: resource.logic, gas: [] };
    this.#kinds.set(kind, known);
    known.gas.push(gasUsed);
  };

  /** By name. */
  costs(logics: Logics): LogicCost[] {
    const byName = new Map<string, { gas: number[]; size: number }>();
    for (const { logic, gas } of this.#kinds.values()) {
      const name = logics.find(logic)?.name ?? `(logic ${logicHashes(logic).exact.slice(0, 8)})`;
      const known = byName.get(name) ?? { gas: [], size: 0 };
      for (const used of gas) known.gas.push(used);
      byName.set(name, { ...known, size: Math.max(known.size, byteLength(logic)) });
    }
    return [...byName.keys()].sort().map((name) => {
      const { gas, size } = byName.get(name)!;
      const sorted = gas.sort((a, b) => a - b);
      const median = sorted[(sorted.length - 1) >> 1]!;
      return { name, calls: sorted.length, least: sorted[0]!, median, most: sorted.at(-1)!, size };
    });
  }
}

const VERSION = 1;
const FIGURES = ["least", "median", "most", "size"] as const;

type Figures = Pick<LogicCost, (typeof FIGURES)[number]>;

/** A figure that is above its snapshot's. A logic that the snapshot lacks has no `before`. */
export interface GasGrowth {
  readonly name: string;
  readonly figure: keyof Figures;
  readonly before: number | undefined;
  readonly now: number;
}

/** The text of a snapshot file: JSON, with a line for each logic. */
export function toGasSnapshot(costs: readonly LogicCost[]): string {
  const lines = costs.map((cost) => {
    const figures = FIGURES.map((figure) => `"${figure}": ${cost[figure]}`);
    return `\n    ${JSON.stringify(cost.name)}: { ${figures.join(", ")} }`;
  });
  return `{\n  "version": ${VERSION},\n  "logics": {${lines.join(",")}\n  }\n}\n`;
}

/**
 * What has grown since a snapshot. A logic that no test ran this time is not compared.
 * @throws SyntaxError if the text is not a snapshot.
 */
export function growthSince(snapshot: string, costs: readonly LogicCost[]): GasGrowth[] {
  const recorded = readSnapshot(snapshot);
  return costs.flatMap(({ name, ...now }): GasGrowth[] => {
    const before = recorded.get(name);
    if (!before) return [{ name, figure: "most", before: undefined, now: now.most }];
    return FIGURES.filter((figure) => now[figure] > before[figure]).map((figure) => {
      return { name, figure, before: before[figure], now: now[figure] };
    });
  });
}

function readSnapshot(text: string): Map<string, Figures> {
  const { version, logics } = Object(JSON.parse(text.replace(/^\uFEFF/, "")));
  if (typeof version === "number" && version > VERSION) {
    throw new SyntaxError(`it has version ${version}, so a newer jvx wrote it`);
  }
  if (version !== VERSION || typeof logics !== "object" || logics === null) {
    throw new SyntaxError(`expected "version": ${VERSION} and an object "logics"`);
  }
  const entries = Object.entries(logics as Record<string, Figures | null>);
  for (const [name, figures] of entries) {
    const missing = FIGURES.find((figure) => typeof figures?.[figure] !== "number");
    if (missing) throw new SyntaxError(`${JSON.stringify(name)} has no number "${missing}"`);
  }
  return new Map(entries as [string, Figures][]);
}
