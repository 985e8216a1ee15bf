import type { Build } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";
import { indexOf } from "../names/module-index.ts";

export function reportedIn(build: Build, file: string): Diagnostic[] {
  return build.diagnostics.filter((diagnostic) => diagnostic.file === file);
}

/** The build's diagnostics of one file, and its broken references in Judoc. */
export function diagnosticsOf(build: Build, file: string): Diagnostic[] {
  const found = reportedIn(build, file);
  const module = build.moduleAt(file);
  if (!module && found.length === 0) return notChecked(build, file);
  // Judoc takes a second check, which most files give no cause for.
  if (!module || !/---.*;|\{--/.test(module.text)) return found;
  const { diagnostics } = indexOf(module).result;
  return [...found, ...diagnostics.filter(({ code }) => code.startsWith("doc/"))];
}

/** A file whose package cannot be read would otherwise look sound. */
function notChecked(build: Build, file: string): Diagnostic[] {
  const cause = build.diagnostics.find(({ severity }) => severity === "error");
  if (!cause) return [];
  const message = "this file is not checked, because its package has an error";
  const related = [
    { file: cause.file, start: cause.start, end: cause.end, message: cause.message },
  ];
  return [
    { severity: "warning", code: "package/not-checked", file, start: 0, end: 0, message, related },
  ];
}
