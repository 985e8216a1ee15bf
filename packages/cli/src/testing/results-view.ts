// Test results, for people and for `--json`.
import type { Project } from "@jvx/compiler";
import { LineIndex, renderDiagnostic } from "@jvx/syntax";
import type { Test, TestFailure, TestResult } from "@jvx/testing";
import { diagnosticsToJson } from "../diagnostics.ts";
import { explanationToJson, explanationWriter, harmless } from "../inspection/view.ts";
import { displayPath } from "../system/files.ts";
import type { Paint, Terminal } from "../terminal.ts";
import { count, grouped } from "../words.ts";

export interface SeededResult extends TestResult {
  readonly seed: number;
}

const STYLES = { failed: "red", passed: "green", skipped: "yellow" } as const;
const MAX_VALUE_LENGTH = 2000;
const CONTEXT_LENGTH = 200;

/** "1 failed, 12 passed". */
export function summary(results: readonly TestResult[], paint: Paint): string {
  return (["failed", "passed", "skipped"] as const)
    .map((status) => [status, results.filter((it) => it.status === status).length] as const)
    .filter(([, total]) => total > 0)
    .map(([status, total]) => paint(STYLES[status], `${grouped(total)} ${status}`))
    .join(", ");
}

export function resultLine({ test, status, cases, gas }: TestResult, paint: Paint): string {
  const cost = [...(cases > 1 ? [count(cases, "case")] : []), `${grouped(gas)} gas`].join(", ");
  const line = `${paint(STYLES[status], status.padEnd(7))} ${test.name}`;
  return cases === 0 ? line : `${line} ${paint("dim", `(${cost})`)}`;
}

/** Each failure in full, then the totals. */
export function showOutcome(
  terminal: Terminal,
  project: Project,
  results: readonly SeededResult[],
  milliseconds: number,
): void {
  const { paint } = terminal;
  for (const { test: failed, failure, cases, seed } of results) {
    if (!failure) continue;
    const origin = failure.inputs.length > 0 ? `, case ${cases} of --seed ${seed}` : "";
    const place = paint("dim", `(${placeOfTest(failed)}${origin})`);
    terminal.print(`\n${paint("red", "FAILED")} ${paint("bold", failed.name)} ${place}`);
    terminal.print(describeFailure(project, failure, terminal.hasColors));
  }
  const seconds = (milliseconds / 1000).toFixed(2);
  terminal.print(
    `\n${count(results.length, "test")}: ${summary(results, paint)}, in ${seconds} s.`,
  );
}

function placeOfTest({ module, start }: Test): string {
  return `${displayPath(module.file)}:${new LineIndex(module.text).position(start).line}`;
}

export function describeFailure(project: Project, failure: TestFailure, colour: boolean): string {
  const { diagnostic, inputs, details, traces, explanations = [] } = failure;
  // A logic's explanation starts with the line that the ledger's refusal would have.
  const explained = new Set(explanations.map((it) => it.diagnostic.message));
  const source = (file: string): string | undefined => project.textOf(file);
  const from = firstDifference(details);
  const rows = [
    ...inputs.map(({ name, text }) => ["input", `${name} := ${shortened(text, 0)}`] as const),
    ...traces.map((text) => ["trace", shortened(text, 0)] as const),
    ...details
      .filter(([, text]) => !explained.has(text))
      .map(([caption, text]) => [caption, shortened(text, from)] as const),
  ];
  const width = Math.max(...rows.map(([caption]) => caption.length));
  const lines = rows.map(([caption, text]) => `  ${caption.padStart(width)}: ${harmless(text)}`);
  const reasons = explanations.map(explanationWriter(project, colour));
  // For a test that gives `false`, the condition is the better place.
  const heading = explained.has(diagnostic.message)
    ? reasons.shift()
    : renderDiagnostic(diagnostic, { source, displayPath, colour });
  return [heading, ...lines, ...reasons.map((reason) => `\n${reason}`)].join("\n");
}

/** Where two long values part, so that the stretch shown of each has the difference in it. */
function firstDifference([first, second]: TestFailure["details"]): number {
  if (first?.[0] !== "expected" || second?.[0] !== "actual") return 0;
  let index = 0;
  while (index < first[1].length && first[1][index] === second[1][index]) index++;
  return index;
}

function shortened(text: string, focus: number): string {
  if (text.length <= MAX_VALUE_LENGTH) return text;
  const start = Math.max(0, focus - CONTEXT_LENGTH);
  const end = start + 3 * CONTEXT_LENGTH;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

export function resultToJson(project: Project, result: SeededResult): object {
  const { test, failure, ...figures } = result;
  return {
    name: test.name,
    file: test.module.file,
    ...figures,
    failure: failure && {
      diagnostic: diagnosticsToJson(project, [failure.diagnostic])[0],
      inputs: failure.inputs.map(({ name, type, text }) => ({ name, type, value: text })),
      details: failure.details.map(([caption, text]) => ({ caption, text })),
      traces: failure.traces,
      explanations: failure.explanations?.map((it) => explanationToJson(project, it)),
    },
  };
}
