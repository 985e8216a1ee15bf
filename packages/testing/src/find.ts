import type { Build, ProjectModule } from "@jvx/compiler";
import { closestMatch } from "@jvx/compiler";
import { pathOf } from "@jvx/compiler/query";
import { findExamples } from "@jvx/docs/examples";
import type { Test } from "./test.ts";

/** The marked definitions and the Judoc examples of some modules of a build, in source order. */
export function findTests(build: Build, modules: readonly ProjectModule[] = build.roots): Test[] {
  return modules.flatMap((module) =>
    [...definitionsIn(build, module), ...examplesIn(module)].sort((a, b) => a.start - b.start),
  );
}

function definitionsIn({ world }: Build, module: ProjectModule): Test[] {
  return module.checked.erased.functions.flatMap(({ id, pragmas = {} }): Test[] => {
    // A misspelt mark counts, and fails when it is run, or the test would be left out unnoticed.
    if (!Object.keys(pragmas).some(isNearTest) || pragmas["test"] === false) return [];
    const { start, end } = world.global(id);
    const name = `${module.name}.${pathOf(id)}`;
    return [{ name, module, start, end, origin: { kind: "definition", id } }];
  });
}

function isNearTest(key: string): boolean {
  return key === "test" || closestMatch(key, ["test"]) !== undefined;
}

/** They are numbered within their comment, so that a name survives edits elsewhere. */
function examplesIn(module: ProjectModule): Test[] {
  // A module that came from the cache has not been parsed, and most need not be.
  if (!module.text.includes(">>>")) return [];
  const counts = new Map<string, number>();
  return findExamples(module.text, module.tree).map((example) => {
    const owner = example.owner === "" ? module.name : `${module.name}.${example.owner}`;
    const number = (counts.get(owner) ?? 0) + 1;
    counts.set(owner, number);
    const { start, end } = example.expression;
    const name = `${owner} (example ${number})`;
    return { name, module, start, end, origin: { kind: "example", example } };
  });
}
