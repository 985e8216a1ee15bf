// Rows as the Markdown tables of docs/performance.md.
//
// A row has a `name`, and the figures `ours`, `released` and `baseline` in one `unit`; the last two
// may be absent. Its targets are `ofRelease` and `ofBaseline`, which bound a ratio, and `limit`,
// which bounds `ours`. They are upper bounds, but lower ones for a rate.
import { RELEASE } from "./release.mjs";

/** No row may be slower than the release, beyond what two runs of one build differ by. */
const NOISE = 1.15;
const MOST_MEMORY = 1.25;
const WIDTHS = [44, 10, 10, 7, 10, 8, 15, 24];

function line(cells) {
  const pad = (cell, at) => (at % 7 === 0 ? cell.padEnd(WIDTHS[at]) : cell.padStart(WIDTHS[at]));
  console.log(`| ${cells.map(pad).join(" | ")} |`);
}

export function printHeader(title, baseline = "Baseline") {
  console.log(`\n### ${title}\n`);
  line(["Work", "jvx", RELEASE, "Ratio", baseline, "Ratio", "Memory, MB", "Target"]);
  line(WIDTHS.map((width, at) => "-".repeat(width - 1) + (at % 7 === 0 ? "-" : ":")));
}

function figure(value) {
  if (value >= 100 || Number.isInteger(value)) return value.toFixed(0);
  return value.toPrecision(value < 0.1 ? 2 : 3);
}

/** Prints a row, and tells whether it meets its targets. */
export function printRow(row) {
  const { name, ours, released, baseline, memory, unit = "ms" } = row;
  const isRate = unit === "/s";
  const meets = (value, bound) => (isRate ? value >= bound : value <= bound);
  const targets = [
    [row.ofRelease, ours / released, `× ${RELEASE}`],
    [row.ofBaseline, ours / baseline, "×"],
    [row.limit, ours, ` ${unit}`],
  ].filter(([bound, value]) => bound !== undefined && !Number.isNaN(value));
  const faults = [
    targets.some(([bound, value]) => !meets(value, bound)) && "**missed**",
    released && !meets(ours / released, isRate ? 1 / NOISE : NOISE) && "**worse**",
    memory?.ours > MOST_MEMORY * memory?.released && "**more memory**",
  ].filter(Boolean);

  const amount = (value) => (value === undefined ? "" : `${figure(value)} ${unit}`.trim());
  const beside = (other) => [amount(other), other ? `${figure(ours / other)}×` : ""];
  const peaks = [memory?.ours, memory?.released].flatMap((peak) => peak?.toFixed(0) ?? []);
  const bounds = targets.map(
    ([bound, , what]) => `${isRate ? "≥" : "≤"} ${Number(bound.toPrecision(2))}${what}`,
  );
  const verdict = [...bounds, ...faults].join(", ");
  line([name, amount(ours), ...beside(released), ...beside(baseline), peaks.join(" / "), verdict]);
  return faults.length === 0;
}
