import type { Site } from "@jvx/compiler";
import { moduleOf, modulePathOf, pathOf } from "@jvx/compiler/query";
import type { Profile } from "@jvx/nock";
import type { Terminal } from "./terminal.ts";
import { table } from "./transaction-view.ts";
import { grouped } from "./words.ts";

const SHOWN_ROWS = 25;

export interface FunctionCost {
  readonly name: string;
  gas: number;
  milliseconds: number;
}

/** What each Juvix function spent itself, dearest first. */
export function costsByFunction(profile: Profile, sites: readonly Site[]): FunctionCost[] {
  const costs = new Map<string, FunctionCost>();
  for (const [spot, { gas, milliseconds }] of profile) {
    const id = sites[spot ?? -1]?.definition;
    const name =
      id === undefined
        ? "(linking, and code from elsewhere)"
        : `${modulePathOf(moduleOf(id))}.${pathOf(id)}`;
    const cost = costs.get(name) ?? { name, gas: 0, milliseconds: 0 };
    cost.gas += gas;
    cost.milliseconds += milliseconds;
    costs.set(name, cost);
  }
  return [...costs.values()].sort((left, right) => right.gas - left.gas);
}

export function showProfile(terminal: Terminal, costs: readonly FunctionCost[]): void {
  const total = costs.reduce((sum, { gas }) => sum + gas, 0) || 1;
  const rows = costs
    .slice(0, SHOWN_ROWS)
    .map(({ name, gas, milliseconds }) => [
      name,
      grouped(gas),
      `${((100 * gas) / total).toFixed(1)}%`,
      `${milliseconds.toFixed(1)} ms`,
    ]);
  const lines = table([["function", "gas", "share", "time"], ...rows], terminal.paintLog);
  terminal.log("error", lines.join("\n"));
}
