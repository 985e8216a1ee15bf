// A report of an earlier run must never pass for this one's.
import fs from "node:fs";
import type { Project } from "@jvx/compiler";
import { renderDiagnostic, type Diagnostic } from "@jvx/syntax";
import { errorToJUnit } from "@jvx/testing";
import { displayPath, writeOutput } from "../system/files.ts";

/** Stands until the results replace it, and so also if the run is killed. */
export function markUnfinished(file: string): void {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  writeOutput(file, errorToJUnit("the run did not finish", ""));
}

export function markUncompiled(file: string, project: Project, all: readonly Diagnostic[]): void {
  const errors = all
    .filter(({ severity }) => severity === "error")
    .map((it) => renderDiagnostic(it, { source: (name) => project.textOf(name), displayPath }));
  writeOutput(file, errorToJUnit("the tests do not compile", errors.join("\n\n")));
}
