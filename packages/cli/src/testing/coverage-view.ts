import type { CoveredBranch, CoveredLine, ModuleCoverage, Project } from "@jvx/compiler";
import { displayPath } from "../system/files.ts";
import type { Terminal } from "../terminal.ts";
import { table } from "../transaction-view.ts";
import { brief, printable } from "../words.ts";

const NEVER = { taken: "is never taken", true: "is never true", false: "is never false" } as const;

export function showCoverage(
  terminal: Terminal,
  project: Project,
  modules: readonly ModuleCoverage[],
): void {
  const { paint } = terminal;
  const rows = modules.map(({ module, lines, branches }) => [
    module,
    share(lines),
    share(branches),
    brief(missedLines(lines)),
  ]);
  const total = [
    "all",
    share(modules.flatMap((it) => it.lines)),
    share(modules.flatMap((it) => it.branches)),
  ];
  const heading = ["module", "lines", "branches", "lines not run"];
  terminal.print(["", ...table([heading, ...rows, total], paint)].join("\n"));

  const missed = modules.flatMap(({ file, branches }) => {
    const text = project.textOf(file) ?? "";
    const describe = ({ line, start, end, kind }: CoveredBranch): string[] => [
      `${displayPath(file)}:${line}`,
      `\`${brief(printable(text.slice(start, end).replace(/\s+/g, " ")))}\` ${NEVER[kind]}`,
    ];
    return branches.filter(({ count, logics }) => count === 0 && logics.length > 0).map(describe);
  });
  if (missed.length === 0) return;
  terminal.print(`\n${paint("bold", "Branches of logics that no test took")}`);
  terminal.print(
    table([["", ""], ...missed], paint)
      .slice(1)
      .join("\n"),
  );
}

function share(items: readonly CoveredLine[]): string {
  const hit = items.filter(({ count }) => count > 0).length;
  // Rounded down, so that 100% means all.
  return items.length === 0
    ? "-"
    : `${Math.floor((100 * hit) / items.length)}% (${hit}/${items.length})`;
}

/** Such as `4, 9-12`. A range runs over lines that have no code. */
function missedLines(lines: readonly CoveredLine[]): string {
  const ranges: [from: number, to: number][] = [];
  lines.forEach(({ line, count }, index) => {
    if (count > 0) return;
    if (lines[index - 1]?.count === 0) ranges.at(-1)![1] = line;
    else ranges.push([line, line]);
  });
  return ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(", ");
}
