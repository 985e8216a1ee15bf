import type { FunctionCost } from "@jvx/compiler";
import type { Terminal } from "./terminal.ts";
import { table } from "./transaction-view.ts";
import { grouped } from "./words.ts";

const SHOWN_ROWS = 25;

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
