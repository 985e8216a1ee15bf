import type { CoveredLine, ModuleCoverage } from "@jvx/compiler";

/** Coverage in the tracefile format of LCOV, which editors and CI services read. */
export function toLcov(
  modules: readonly ModuleCoverage[],
  pathOf: (file: string) => string = (file) => file,
): string {
  return modules.map((module) => recordOf(module, pathOf(module.file)).join("\n")).join("");
}

function recordOf({ functions, lines, branches }: ModuleCoverage, path: string): string[] {
  const totals = (prefix: string, items: readonly CoveredLine[]): string[] => [
    `${prefix}F:${items.length}`,
    `${prefix}H:${items.filter(({ count }) => count > 0).length}`,
  ];
  // A comma would end the name, and an operator may have one.
  const named = functions.map((it) => ({ ...it, name: it.name.replaceAll(",", "%2C") }));
  const reached = new Set(branches.flatMap(({ choice, count }) => (count > 0 ? choice : [])));
  return [
    "TN:",
    `SF:${path}`,
    ...named.map(({ line, name }) => `FN:${line},${name}`),
    ...named.map(({ count, name }) => `FNDA:${count},${name}`),
    ...totals("FN", functions),
    ...branches.map(
      ({ line, choice, count }, index) =>
        `BRDA:${line},${choice},${index},${reached.has(choice) ? count : "-"}`,
    ),
    ...totals("BR", branches),
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    ...totals("L", lines),
    "end_of_record\n",
  ];
}
